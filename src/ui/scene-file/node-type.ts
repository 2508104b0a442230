import type { SceneNode } from '../../scene/scene-node';
import type { Properties, PropertiesOf } from './property';

/** A row of the table that both the reader and the schema follow. */
export interface NodeType {
  readonly properties: Properties;
  readonly required: readonly string[];
  create(options: Record<string, unknown>): SceneNode;
}

export type NodeTypes = ReadonlyMap<string, NodeType>;

export function nodeType<Options, Base = object>(
  base: NodeType | undefined,
  create: (options: Options) => SceneNode,
  own: PropertiesOf<Options, Base>,
  required: readonly (keyof Options & string)[] = [],
): NodeType {
  return {
    properties: { ...base?.properties, ...(own as Properties) },
    required: [...new Set([...(base?.required ?? []), ...required])],
    create: (options) => create(options as Options),
  };
}
