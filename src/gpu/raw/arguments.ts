import { isObjectType, type Parameter } from '../../../platform/gl/signature';
import { invalid, pastLimit } from '../../core/validate';
import { ANSWERS, MAX_ANSWER_LENGTH } from './answers';
import type { UserObjects } from './objects';

/** Checks an argument, and returns what the next layer takes. */
export type Converter = (value: unknown) => unknown;

export type AnyCall = (...values: unknown[]) => unknown;

type NumberArray = { [index: number]: number; readonly length: number };

const ARRAYS: Readonly<Record<string, new (length: number) => NumberArray>> = {
  byte: Int8Array,
  ubyte: Uint8Array,
  short: Int16Array,
  ushort: Uint16Array,
  int: Int32Array,
  uint: Uint32Array,
  enum: Uint32Array,
  float: Float32Array,
  double: Float64Array,
};

const MAX_ARRAY_LENGTH = 1 << 24;
/** Plain arrays up to this length are copied with no garbage. */
const MAX_REUSED_LENGTH = 256;

/** Whether a value is an array, plain or typed. */
export function isList(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && !(value instanceof DataView));
}

/** Makes a converter to a typed array. Its result holds until its next call. */
export function arrayConverter(
  what: string,
  { type, length: size, repeats }: Pick<Parameter, 'type' | 'length' | 'repeats'>,
): (value: unknown) => NumberArray {
  const Typed = ARRAYS[type];
  const reused: NumberArray[] = [];
  const expected = repeats
    ? `numbers${size > 1 ? ` in groups of ${size}` : ''}`
    : `${size || '1 to 4'} numbers`;
  return (value) => {
    const list = value as ArrayLike<unknown>;
    const given = typeof value === 'object' && Number.isInteger(list?.length) ? list.length : -1;
    const fits = repeats ? given >= 0 && given % size === 0 : given >= Math.max(1, size);
    if (!fits) throw invalid(what, expected, value);
    const length = repeats ? given : size || 4;
    if (value instanceof Typed && given === length) return value;
    if (length > MAX_ARRAY_LENGTH) throw pastLimit(`${what}'s length`, length, MAX_ARRAY_LENGTH);
    const copy =
      length > MAX_REUSED_LENGTH ? new Typed(length) : (reused[length] ??= new Typed(length));
    for (let i = 0; i < length; i++) {
      const item = i < given ? list[i] : 0;
      if (typeof item !== 'number' && typeof item !== 'boolean') {
        throw invalid(what, expected, value);
      }
      copy[i] = item as number;
    }
    return copy;
  };
}

function objectConverter({ type, form }: Parameter, objects: UserObjects): Converter {
  const known = objects[type as keyof UserObjects];
  return (value) => {
    if (form === 'optional' && (value === null || value === 0)) return 0;
    return known.check(value as number);
  };
}

/** The converter for a parameter of a call of `gl`. */
export function converterOf(what: string, parameter: Parameter, objects: UserObjects): Converter {
  const { type, form } = parameter;
  const refuse = (expected: string, value: unknown): never => {
    throw invalid(what, expected, value);
  };
  if (form === 'array') return arrayConverter(what, parameter);
  if (form === 'answer') {
    const Typed = ANSWERS[type as keyof typeof ANSWERS].constructor;
    return (value) => (value instanceof Typed ? value : refuse(`of type ${Typed.name}`, value));
  }
  if (isObjectType(type)) return objectConverter(parameter, objects);
  switch (type) {
    case 'pixels':
      return (value) => value;
    case 'string':
      return (value) => (typeof value === 'string' ? value : refuse('a string', value));
    case 'bool':
      return (value) =>
        typeof value === 'boolean' || typeof value === 'number' || value == null
          ? Boolean(value)
          : refuse('a boolean', value);
    case 'float':
    case 'double':
      return (value) => (typeof value === 'number' ? value : refuse('a number', value));
    case 'intptr':
    case 'offset':
      return (value) => (Number.isSafeInteger(value) ? value : refuse('a whole number', value));
    case 'uint64':
      return (value) =>
        typeof value === 'bigint' || Number.isInteger(value)
          ? BigInt.asUintN(64, BigInt(value as number))
          : refuse('a whole number', value);
    case 'uint':
    case 'enum':
      return (value) => (typeof value === 'number' ? value >>> 0 : refuse('a number', value));
    default:
      return (value) => (typeof value === 'number' ? value | 0 : refuse('a number', value));
  }
}

/** Lets a query write to memory that is long enough, and copies what fits to the user's array. */
export function answering(query: AnyCall, { type }: Parameter): AnyCall {
  const memory = ANSWERS[type as 'int'];
  return (...values) => {
    const out = values.pop() as Int32Array;
    const length = Math.min(out.length, MAX_ANSWER_LENGTH);
    for (let i = 0; i < length; i++) memory[i] = out[i];
    query(...values, memory);
    for (let i = 0; i < length; i++) out[i] = memory[i];
  };
}

/** Passes each argument through its converter. The common lengths are spelt out, to make no garbage. */
export function converting(call: AnyCall, converters: readonly Converter[]): AnyCall {
  const [A, B, C, D, E, F] = converters;
  switch (converters.length) {
    case 0:
      return () => call();
    case 1:
      return (a) => call(A(a));
    case 2:
      return (a, b) => call(A(a), B(b));
    case 3:
      return (a, b, c) => call(A(a), B(b), C(c));
    case 4:
      return (a, b, c, d) => call(A(a), B(b), C(c), D(d));
    case 5:
      return (a, b, c, d, e) => call(A(a), B(b), C(c), D(d), E(e));
    case 6:
      return (a, b, c, d, e, f) => call(A(a), B(b), C(c), D(d), E(e), F(f));
    default:
      return (...values) => call(...converters.map((convert, i) => convert(values[i])));
  }
}
