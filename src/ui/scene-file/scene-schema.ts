import type { NodeType, NodeTypes } from './node-type';
import { objectSchema, type Schema, schemasOf } from './property';
import { SCENE_VERSION } from './scene-reader';

const STRING = { type: 'string' };
const CHILDREN = { type: 'array', items: reference('node') };

/** The JSON Schema (draft 7) of files that use these types. */
export function schemaOf(types: NodeTypes): Schema {
  const names = [...types.keys()];
  const amendment = { ...anyProperties(types), children: CHILDREN };
  const parts = { type: 'object', additionalProperties: reference('part') };
  const reuse = { template: STRING, include: STRING, parts, ...amendment };
  const definitions: Record<string, unknown> = {
    node: {
      type: 'object',
      if: { required: ['type'] },
      then: { properties: { type: { enum: names } }, allOf: names.map(branchOf) },
      else: reference('reuse'),
    },
    reuse: {
      ...objectSchema(reuse),
      oneOf: [{ required: ['template'] }, { required: ['include'] }],
    },
    part: objectSchema(amendment),
    ...Object.fromEntries([...types].map(([name, type]) => [name, typeSchema(name, type)])),
  };
  const file = {
    $schema: STRING,
    version: { const: SCENE_VERSION },
    templates: { type: 'object', additionalProperties: reference('node') },
    root: reference('node'),
  };
  const shared: Record<string, unknown> = {};
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'Inkframe scene file',
    ...objectSchema(file, ['version', 'root']),
    definitions: { ...(hoistNamed(definitions, shared) as object), ...shared },
  };
}

function reference(name: string): Schema {
  return { $ref: `#/definitions/${name}` };
}

/** With `if`, and not `oneOf`, an editor reports only the errors of the type that was meant. */
function branchOf(name: string): Schema {
  return { if: { properties: { type: { const: name } } }, then: reference(name) };
}

function typeSchema(name: string, { properties, required }: NodeType): Schema {
  const members = { type: { const: name }, ...schemasOf(properties), children: CHILDREN };
  return objectSchema(members, required);
}

/** A schema cannot follow a template to its type, so it allows what any type allows. */
function anyProperties(types: NodeTypes): Record<string, Schema> {
  const forms = new Map<string, Map<string, Schema>>();
  for (const { properties } of types.values()) {
    for (const [key, { schema }] of Object.entries(properties)) {
      forms.set(key, (forms.get(key) ?? new Map()).set(JSON.stringify(schema), schema));
    }
  }
  return Object.fromEntries(
    [...forms].map(([key, schemas]) => {
      const anyOf = [...schemas.values()];
      return [key, anyOf.length === 1 ? anyOf[0] : { anyOf }];
    }),
  );
}

/** Moves each schema that has a title into `shared`, and leaves a reference in its place. */
export function hoistNamed(value: unknown, shared: Record<string, unknown>): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map((item) => hoistNamed(item, shared));
  const entries = Object.entries(value).map(([key, member]) => [key, hoistNamed(member, shared)]);
  const { title, ...rest } = Object.fromEntries(entries) as Schema;
  if (typeof title !== 'string') return Object.fromEntries(entries);
  shared[title] = rest;
  return reference(title);
}
