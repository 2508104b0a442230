import { type ErrorCode, type InkframeError, messageOf } from './errors';
import { loadError, readFile } from './files';
import { checkJsonSyntax } from './json-syntax';
import { suggest } from './suggest';
import { decodeWithoutGuessing } from './text-file';
import { describeValue } from './validate';

export const MAX_JSON_BYTES = 64 << 20;
export const MAX_JSON_DEPTH = 256;
const PLAIN_KEY = /^[A-Za-z_$][\w$-]{0,59}$/;

/** Parses JSON. Errors give the line and column. `what` is such as `manifest "assets.json"`. */
export function parseJson(what: string, text: string): unknown {
  if (text.length > MAX_JSON_BYTES) {
    const reason = `it has ${text.length} characters, past the limit of ${MAX_JSON_BYTES}.`;
    throw loadError(what, reason, 'limit-exceeded');
  }
  const bare = text.startsWith('\ufeff') ? text.slice(1) : text;
  checkJsonSyntax(what, bare, MAX_JSON_DEPTH);
  return JSON.parse(bare);
}

/** Reads a JSON file, however it was saved. `kind`, such as `save`, goes into error messages. */
export function readJsonFile(kind: string, path: string, maxBytes = MAX_JSON_BYTES): unknown {
  const what = `${kind} "${path}"`;
  return parseJson(what, decodeWithoutGuessing(what, readFile(kind, path, maxBytes)));
}

/**
 * Checks a JSON value as it is read. Errors name the file and the path to the bad value.
 *
 * @example
 * const level = new JsonReader('level "one.json"', value).object(['lives', 'music']);
 * const lives = level.get('lives').integer(1, 9);
 * const music = level.optional('music')?.string();
 */
export class JsonReader {
  constructor(
    /** What is being read, such as `level "one.json"`. */
    readonly what: string,
    /** The value, unchecked. */
    readonly value: unknown,
    /** Where the value lies, such as `textures.hero.filter`. Empty at the top. */
    readonly path = '',
  ) {}

  /** An error about this value, to throw. `reason` follows its path: `must be even.` */
  error(reason: string, code: ErrorCode = 'bad-data'): InkframeError {
    return loadError(this.what, `${this.path || 'the top level'} ${reason}`, code);
  }

  /** Requires an object, with no keys but the `known` ones if those are given. */
  object(known?: readonly string[]): this {
    const keys = Object.keys(this.#record());
    const unknown = known && keys.find((key) => !known.includes(key));
    if (!known || unknown === undefined) return this;
    throw this.get(unknown).error(`is not a known key. ${suggest(unknown, known)}`);
  }

  /** A member of an object. If it is missing, reading it says so. */
  get(key: string): JsonReader {
    const record = this.#record();
    const dot = this.path ? '.' : '';
    const step = PLAIN_KEY.test(key) ? dot + key : `[${describeValue(key)}]`;
    const value = Object.hasOwn(record, key) ? record[key] : undefined;
    return new JsonReader(this.what, value, this.path + step);
  }

  /** A member of an object, or `undefined` if it is missing. */
  optional(key: string): JsonReader | undefined {
    const member = this.get(key);
    return member.value === undefined ? undefined : member;
  }

  /** The members of an object whose keys are free. */
  entries(): [key: string, value: JsonReader][] {
    return Object.keys(this.#record()).map((key) => [key, this.get(key)]);
  }

  /** The items of an array of `min` to `max` items. */
  array(min = 0, max = Infinity): JsonReader[] {
    const { what, value, path } = this;
    if (!Array.isArray(value)) throw this.#mismatch('an array');
    if (value.length < min || value.length > max) {
      const count = min === max ? ` of ${min}` : range(min, max);
      throw this.error(`must have a length${count}, but it has ${value.length} items.`);
    }
    return value.map((item, index) => new JsonReader(what, item, `${path}[${index}]`));
  }

  string(): string {
    if (typeof this.value === 'string') return this.value;
    throw this.#mismatch('a string');
  }

  boolean(): boolean {
    if (typeof this.value === 'boolean') return this.value;
    throw this.#mismatch('true or false');
  }

  /** A finite number from `min` to `max`. */
  number(min = -Infinity, max = Infinity): number {
    const value = this.value as number;
    if (Number.isFinite(value) && value >= min && value <= max) return value;
    throw this.#mismatch(`a number${range(min, max)}`);
  }

  /** A whole number from `min` to `max`. */
  integer(min = -Infinity, max = Infinity): number {
    const value = this.value as number;
    if (Number.isInteger(value) && value >= min && value <= max) return value;
    throw this.#mismatch(`a whole number${range(min, max)}`);
  }

  /** One of some strings. */
  choice<const T extends string>(choices: readonly T[]): T {
    const { value } = this;
    if (choices.includes(value as T)) return value as T;
    if (typeof value !== 'string') throw this.#mismatch(`a string`, ` ${suggest('', choices)}`);
    throw this.error(`cannot be ${describeValue(value)}. ${suggest(value, choices)}`);
  }

  /** The object's `version`, from 1 to `newest`. Read it first: a newer format has other keys. */
  version(newest: number): number {
    const member = this.get('version');
    if (member.value === undefined) throw member.error(`is missing. Add "version": ${newest}.`);
    const version = member.integer(1);
    if (version <= newest) return version;
    const reason = `is ${version}, but this program reads only up to ${newest}. Update the program.`;
    throw member.error(reason, 'unsupported');
  }

  #record(): Record<string, unknown> {
    const { value } = this;
    if (typeof value !== 'object' || !value || Array.isArray(value))
      throw this.#mismatch('an object');
    return value as Record<string, unknown>;
  }

  #mismatch(expected: string, advice = ''): InkframeError {
    const found = this.value === undefined ? 'missing' : describeValue(this.value);
    return this.error(`must be ${expected}, but it is ${found}.${advice}`);
  }
}

function range(min: number, max: number): string {
  if (max === Infinity) return min === -Infinity ? '' : ` of ${min} or more`;
  return min === -Infinity ? ` of ${max} or less` : ` from ${min} to ${max}`;
}

/** Whatever `make` throws becomes an error about `value`. */
export function blame<T>(value: JsonReader, make: () => T): T {
  try {
    return make();
  } catch (cause) {
    throw Object.assign(value.error(`is not usable. ${messageOf(cause)}`), { cause });
  }
}
