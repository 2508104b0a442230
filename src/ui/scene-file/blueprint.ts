import { blame, type JsonReader } from '../../core/json';
import { reloadHook } from '../../core/reload-hook';
import { Scene } from '../../scene/scene';
import type { SceneNode } from '../../scene/scene-node';
import type { NodeType } from './node-type';
import {} from './property';

/** What a tree amounts to once its templates and includes are written out. */
export interface Bulk {
  readonly nodes: number;
  /** Of its properties, as JSON. */
  readonly characters: number;
  readonly levels: number;
}

/** A checked node with its assets at hand. It never changes, so templates can share it. */
export interface Blueprint {
  readonly type: NodeType;
  readonly options: Readonly<Record<string, unknown>>;
  readonly children: readonly Blueprint[];
  /** The place to blame if the constructor refuses the options. */
  readonly source: JsonReader;
  readonly bulk: Bulk;
}

/** What a node was made from, and the children that the file gave it. */
export interface Built {
  readonly blueprint: Blueprint;
  readonly children: readonly SceneNode[];
}

export function build(blueprint: Blueprint): SceneNode {
  const { type, options, children, source } = blueprint;
  const nodes = children.map((child) => {
    const node = build(child);
    if (node instanceof Scene) throw child.source.error('is a scene, which only the root can be.');
    return node;
  });
  return blame(source, () => {
    const node = type.create(copyOf(options) as Record<string, unknown>);
    for (const child of nodes) node.add(child);
    reloadHook.observer?.made(node, { blueprint, children: nodes } satisfies Built);
    return node;
  });
}

/** Copies plain data, so that no tree can change another. Assets and themes stay shared. */
function copyOf(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(copyOf);
  if (!value || Object.getPrototypeOf(value) !== Object.prototype) return value;
  return Object.fromEntries(Object.entries(value).map(([key, member]) => [key, copyOf(member)]));
}
