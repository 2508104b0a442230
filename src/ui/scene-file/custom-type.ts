import type { Color } from '../../core/color';
import { checkChoice, invalid } from '../../core/validate';
import type { Texture } from '../../gpu/texture';
import { SceneNode, type SceneNodeOptions } from '../../scene/scene-node';
import type { Font } from '../../text/api/font';
import { type NodeType, nodeType, type NodeTypes } from './node-type';
import { boolean, choice, integer, number, plain, type Property, string } from './property';
import { color, font, texture } from './values';

/** What each kind of property holds. */
export interface Values {
  number: number;
  integer: number;
  string: string;
  boolean: boolean;
  color: Color;
  font: Font;
  texture: Texture;
  json: unknown;
}

/** What a property of your own node type holds: a kind of value, or one of some strings. */
export type ScenePropertyKind = keyof Values | readonly string[];

/** What a property of one kind holds. */
export type ValueOf<Kind> = Kind extends keyof Values
  ? Values[Kind]
  : Kind extends readonly (infer Choice)[]
    ? Choice
    : never;

/** A node type of your own, for `SceneFile.register`. */
export interface SceneNodeType<Properties extends Record<string, ScenePropertyKind>> {
  /** The type whose properties it also has. Default: `'SceneNode'`. */
  readonly base?: string;
  readonly properties?: Properties;
  /** Makes a node from the properties that the file gives. Its children are added afterwards. */
  create(
    options: SceneNodeOptions & { -readonly [Key in keyof Properties]?: ValueOf<Properties[Key]> },
  ): SceneNode;
}

const KINDS: Record<keyof Values, Property> = {
  number: number(),
  integer: integer(),
  string,
  boolean,
  color,
  font,
  texture,
  json: plain({}, ({ value }) => value),
};
const RESERVED = ['type', 'template', 'include', 'parts', 'children', '__proto__'];

/** Being of a class marks options as the game's own data, whose extra names get no warning. */
class CustomOptions {}

export function customType(
  definition: SceneNodeType<Record<string, ScenePropertyKind>>,
  types: NodeTypes,
): NodeType {
  if (typeof definition?.create !== 'function') {
    throw invalid('A node type', 'an object with a create() function', definition);
  }
  const { base = 'SceneNode', properties = {} } = definition;
  const own = Object.entries(properties).map(([key, kind]): [string, Property] => {
    if (RESERVED.includes(key)) throw invalid("A property's name", 'one that is not reserved', key);
    if (typeof kind !== 'string' && kind?.length > 0) return [key, choice([...kind])];
    const kinds = Object.keys(KINDS) as (keyof Values)[];
    return [key, KINDS[checkChoice(`The kind of "${key}"`, kind as keyof Values, kinds)]];
  });
  const create = (options: object): SceneNode => {
    const node = definition.create(Object.assign(new CustomOptions(), options) as never);
    if (!(node instanceof SceneNode)) throw invalid('The result of create()', 'a SceneNode', node);
    return node;
  };
  const baseType = types.get(checkChoice("A node type's base", base, [...types.keys()]));
  return nodeType(baseType, create, Object.fromEntries(own));
}
