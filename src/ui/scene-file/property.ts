import { blame, type JsonReader } from '../../core/json';
import { describeValue } from '../../core/validate';

/** A piece of JSON Schema. */
export type Schema = Readonly<Record<string, unknown>>;

/** Work that may wait for assets. */
export type Steps<T> = Generator<unknown, T, unknown>;

export type AssetKind =
  'font' | 'hyphenator' | 'texture' | 'image' | 'level' | 'atlas' | 'scene' | 'theme' | 'sound';

/** Gives the asset that a string in the file names. */
export type FetchAsset = (kind: AssetKind, name: JsonReader) => Steps<unknown>;

/** One kind of value in a scene file: how to read it, and the schema that says the same. */
export interface Property {
  readonly schema: Schema;
  read(value: JsonReader, fetch: FetchAsset): Steps<unknown>;
  /** Whether an override changes only the members that it names. */
  readonly merges?: boolean;
}

export type Properties = Readonly<Record<string, Property>>;

/** A property for each option, so that the compiler notices an option that files cannot set. */
export type PropertiesOf<Options, Base = object> = {
  readonly [
    Key in keyof Options as Key extends keyof Base | `on${Capitalize<string>}` ? never : Key
  ]-?: Property;
};

/** A property that needs no asset. */
export function plain(schema: Schema, read: (value: JsonReader) => unknown): Property {
  return {
    schema,
    // eslint-disable-next-line require-yield -- It has nothing to wait for.
    *read(value) {
      return read(value);
    },
  };
}

export const string = plain({ type: 'string' }, (value) => value.string());
export const boolean = plain({ type: 'boolean' }, (value) => value.boolean());

export function number(min = -Infinity, max = Infinity): Property {
  return plain({ type: 'number', ...bounds(min, max) }, (value) => value.number(min, max));
}

export function integer(min = -Infinity, max = Infinity): Property {
  return plain({ type: 'integer', ...bounds(min, max) }, (value) => value.integer(min, max));
}

export function choice(choices: readonly string[]): Property {
  return plain({ enum: choices }, (value) => value.choice(choices));
}

export function asset(kind: AssetKind): Property {
  return {
    schema: {
      type: 'string',
      description: `The name of an asset: the ${kind}'s key, or its file.`,
    },
    read: (value, fetch) => fetch(kind, value),
  };
}

export function list(item: Property, min = 0, max = Infinity): Property {
  const lengths = { ...(min > 0 && { minItems: min }), ...(max < Infinity && { maxItems: max }) };
  return {
    schema: { type: 'array', items: item.schema, ...lengths },
    *read(value, fetch) {
      const items: unknown[] = [];
      for (const member of value.array(min, max)) items.push(yield* item.read(member, fetch));
      return items;
    },
  };
}

export function record(properties: Properties, required: readonly string[] = []): Property {
  const keys = Object.keys(properties);
  return {
    schema: objectSchema(schemasOf(properties), required),
    merges: true,
    read: (value, fetch) => readMembers(value.object(keys), properties, required, fetch),
  };
}

/** An object whose keys are free. */
export function dictionary(item: Property): Property {
  return {
    schema: { type: 'object', additionalProperties: item.schema },
    merges: true,
    *read(value, fetch) {
      const entries: [string, unknown][] = [];
      for (const [key, member] of value.entries())
        entries.push([key, yield* item.read(member, fetch)]);
      return Object.fromEntries(entries);
    },
  };
}

/** A value of several forms, which its JSON type tells apart. `expected` lists them in words. */
export function either(
  expected: string,
  forms: { [Type in 'number' | 'string' | 'boolean' | 'array' | 'object']?: Property },
): Property {
  return {
    schema: { anyOf: Object.values(forms).map((form) => form.schema) },
    read(member, fetch) {
      const { value } = member;
      const form = forms[(Array.isArray(value) ? 'array' : typeof value) as keyof typeof forms];
      if (form) return form.read(member, fetch);
      throw member.error(`must be ${expected}, but it is ${describeValue(value)}.`);
    },
  };
}

/** Passes what `property` reads through `convert`, which may refuse it by throwing. */
export function converted<T>(property: Property, convert: (value: T) => unknown): Property {
  return {
    schema: property.schema,
    *read(value, fetch) {
      const read = (yield* property.read(value, fetch)) as T;
      return blame(value, () => convert(read));
    },
  };
}

/** Gives the schema a title, under which it is written once however often it is used. */
export function named(title: string, property: Property): Property {
  return { ...property, schema: { title, ...property.schema } };
}

/** Reads the members that `properties` has, and ignores the rest. */
export function* readMembers(
  value: JsonReader,
  properties: Properties,
  required: readonly string[],
  fetch: FetchAsset,
): Steps<Record<string, unknown>> {
  const missing = required.find((key) => !value.optional(key));
  if (missing !== undefined) throw value.get(missing).error('is missing.');
  const members: Record<string, unknown> = {};
  for (const [key, member] of value.entries()) {
    if (Object.hasOwn(properties, key)) members[key] = yield* properties[key].read(member, fetch);
  }
  return members;
}

export function schemasOf(properties: Properties): Record<string, Schema> {
  return Object.fromEntries(Object.entries(properties).map(([key, { schema }]) => [key, schema]));
}

export function objectSchema(properties: object, required: readonly string[] = []): Schema {
  const needs = required.length > 0 && { required };
  return { type: 'object', properties, ...needs, additionalProperties: false };
}

function bounds(minimum: number, maximum: number): Schema {
  return { ...(minimum > -Infinity && { minimum }), ...(maximum < Infinity && { maximum }) };
}
