import { isUtf8 } from 'node:buffer';
import {
  checkBoolean,
  checkChoice,
  checkInteger,
  checkNumber,
  checkString,
  invalid,
  pastLimit,
} from '../../core/validate';
import { type ByteReader, type ByteWriter, malformed } from './bytes';

/** The type of one value in an event. Make one with {@link field}. */
export interface Field<T> {
  /** Describes the wire form and its limits. Players whose signatures differ cannot meet. */
  readonly signature: string;
  /** Never set: it carries the type. */
  readonly valueType?: T;
  /** @internal */
  write(out: ByteWriter, value: T, name: string): void;
  /** @internal */
  read(input: ByteReader): T;
}

/** The named values of an event. */
export type Fields = Readonly<Record<string, Field<unknown>>>;

/** The object that `F` describes. */
export type DataOf<F extends Fields> = {
  -readonly [K in keyof F]: F[K] extends Field<infer T> ? T : never;
};

const MAX_FLOAT32 = 3.4e38;
const MAX_INTEGER = 2 ** 51;
const MAX_LENGTH = 65_535;

function checkField(name: string, value: Field<unknown>): void {
  if (typeof value?.read !== 'function') throw invalid(name, 'a field, as field.bool() is', value);
}

function float(size: 4 | 8, min: number, max: number): Field<number> {
  checkNumber('The maximum of a float field', max, checkNumber('Its minimum', min));
  // Rounding to 32 bits can carry a value just past a limit such as 0.1.
  const [low, high] = size === 4 ? [Math.fround(min), Math.fround(max)] : [min, max];
  return {
    signature: `float${size * 8}(${min},${max})`,
    write(out, value, name): void {
      checkNumber(name, value, Math.min(min, low), Math.max(max, high));
      const at = out.reserve(size);
      if (size === 4) out.view.setFloat32(at, value, true);
      else out.view.setFloat64(at, value, true);
    },
    read(input): number {
      const at = input.take(size);
      const value = size === 4 ? input.view.getFloat32(at, true) : input.view.getFloat64(at, true);
      if (Number.isFinite(value) && value >= low && value <= high) return value;
      throw malformed(`${value} is out of range`);
    },
  };
}

/**
 * Makes the fields of events. Each checks its value when it is sent and again when it arrives.
 *
 * ```ts
 * const events = { chat: { fields: { text: field.string(200) } } };
 * ```
 */
export const field = {
  /** One byte. */
  bool: (): Field<boolean> => ({
    signature: 'bool',
    write(out, value, name): void {
      checkBoolean(name, value);
      out.uint(Number(value));
    },
    read: (input) => input.uint(1) === 1,
  }),

  /** A whole number, by default any within ±2⁵¹. From -64 to 63 it takes one byte. */
  int(min = -MAX_INTEGER, max = MAX_INTEGER): Field<number> {
    checkInteger('The minimum of an int field', min, -MAX_INTEGER, MAX_INTEGER);
    checkInteger('The maximum of an int field', max, min, MAX_INTEGER);
    return {
      signature: `int(${min},${max})`,
      write(out, value, name): void {
        checkInteger(name, value, min, max);
        out.uint(value < 0 ? -2 * value - 1 : 2 * value);
      },
      read(input): number {
        const folded = input.uint();
        const value = folded % 2 === 1 ? -(folded + 1) / 2 : folded / 2;
        if (value < min || value > max) throw malformed(`${value} is out of range`);
        return value;
      },
    };
  },

  /** A finite number in four bytes, good for seven digits. */
  float32: (min = -MAX_FLOAT32, max = MAX_FLOAT32): Field<number> =>
    float(4, Math.max(min, -MAX_FLOAT32), Math.min(max, MAX_FLOAT32)),

  /** A finite number, exactly, in eight bytes. */
  float64: (min = -Number.MAX_VALUE, max = Number.MAX_VALUE): Field<number> => float(8, min, max),

  /** Text whose `length` is at most `maxLength`, as UTF-8. */
  string(maxLength = 1024): Field<string> {
    checkInteger('The length of a string field', maxLength, 0, MAX_LENGTH);
    return {
      signature: `string(${maxLength})`,
      write(out, value, name): void {
        const { length } = checkString(name, value);
        if (length > maxLength) throw pastLimit(`The length of ${name}`, length, maxLength);
        out.block(Buffer.from(value));
      },
      read(input): string {
        const bytes = input.block(maxLength * 3);
        if (!isUtf8(bytes)) throw malformed('a string is not UTF-8');
        const text = Buffer.from(bytes).toString();
        if (text.length > maxLength) throw malformed('a string is too long');
        return text;
      },
    };
  },

  /** At most `maxLength` raw bytes. */
  bytes(maxLength = 1024): Field<Uint8Array> {
    checkInteger('The length of a bytes field', maxLength, 0, MAX_LENGTH);
    return {
      signature: `bytes(${maxLength})`,
      write(out, value, name): void {
        if (!(value instanceof Uint8Array)) throw invalid(name, 'a Uint8Array', value);
        if (value.length > maxLength) {
          throw pastLimit(`The length of ${name}`, value.length, maxLength);
        }
        out.block(value);
      },
      read: (input) => new Uint8Array(input.block(maxLength)),
    };
  },

  /** One of a few strings, sent as its index. */
  choice<const T extends string>(...choices: [T, ...T[]]): Field<T> {
    for (const choice of choices) checkString('A choice', choice);
    return {
      signature: `choice${JSON.stringify(choices)}`,
      write: (out, value, name) => out.uint(choices.indexOf(checkChoice(name, value, choices))),
      read: (input) => choices[input.uint(choices.length - 1)],
    };
  },

  /** A value or `undefined`. */
  optional<T>(item: Field<T>): Field<T | undefined> {
    checkField('The item of an optional field', item);
    return {
      signature: `optional(${item.signature})`,
      write(out, value, name): void {
        out.uint(Number(value !== undefined));
        if (value !== undefined) item.write(out, value, name);
      },
      read: (input) => (input.uint(1) === 1 ? item.read(input) : undefined),
    };
  },

  /** A list of at most `maxLength` items. */
  array<T>(item: Field<T>, maxLength = 1024): Field<T[]> {
    checkField('The item of an array field', item);
    checkInteger('The length of an array field', maxLength, 0, MAX_LENGTH);
    // Items that take no bytes would let a short message ask for any amount of work.
    if (item.signature.endsWith('{}') || item.signature.includes(':{}')) {
      throw invalid('The item of an array field', 'free of empty objects', item.signature);
    }
    return {
      signature: `array(${item.signature},${maxLength})`,
      write(out, value, name): void {
        if (!Array.isArray(value)) throw invalid(name, 'an array', value);
        if (value.length > maxLength) {
          throw pastLimit(`The length of ${name}`, value.length, maxLength);
        }
        out.uint(value.length);
        for (let i = 0; i < value.length; i++) item.write(out, value[i], `${name}[${i}]`);
      },
      read(input): T[] {
        const length = input.uint(Math.min(maxLength, input.remaining));
        return Array.from({ length }, () => item.read(input));
      },
    };
  },

  /** Named values. The names are not sent, and their order does not matter. */
  object<F extends Fields>(fields: F): Field<DataOf<F>> {
    if (typeof fields !== 'object' || !fields) throw invalid('Fields', 'an object', fields);
    const keys = Object.keys(fields).sort();
    for (const key of keys) checkField(`The field "${key}"`, fields[key]);
    return {
      signature: `{${keys.map((key) => `${JSON.stringify(key)}:${fields[key].signature}`).join()}}`,
      write(out, value, name): void {
        if (typeof value !== 'object' || !value) throw invalid(name, 'an object', value);
        for (const key of keys) fields[key].write(out, value[key], `${name}.${key}`);
      },
      read: (input) =>
        Object.fromEntries(keys.map((key) => [key, fields[key].read(input)])) as DataOf<F>,
    };
  },
};
