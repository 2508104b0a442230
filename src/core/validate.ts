import { InkframeError } from './errors';

/** A short rendering of a bad value, for an error message. */
export function describeValue(value: unknown): string {
  if (typeof value === 'string') {
    return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value);
  }
  if (Array.isArray(value)) {
    const items = value
      .slice(0, 6)
      .map((item) => (Array.isArray(item) ? '…' : describeValue(item)));
    return `[${items.join(', ')}${value.length > 6 ? ', …' : ''}]`;
  }
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return String(value);
  if (value instanceof Promise) return 'a promise';
  const name = classOf(value);
  return name === undefined ? 'an object' : `${/^[AEIO]/.test(name) ? 'an' : 'a'} ${name}`;
}

/** The name of the class of a value, unless it is a plain object or no object. */
function classOf(value: unknown): string | undefined {
  if (typeof value !== 'object' || value === null) return undefined;
  const name = (Object.getPrototypeOf(value) as object | null)?.constructor?.name;
  return name && name !== 'Object' ? name.slice(0, 60) : undefined;
}

/** The step that is missing, for a value that is one step short of what is `expected`. */
function remedy(expected: string, value: unknown): string {
  if (value instanceof Promise) return ' Await it, as in an async onStartup(), and use its result.';
  const name = classOf(value);
  if (name === 'AssetKey') return ' Get its asset with assets.get(key).';
  if (!/\bTexture/.test(expected)) return '';
  if (name === 'Image') return ' Make a texture of it once, with g.createTexture(image).';
  if (name === 'RenderTarget') return ' Use its texture property.';
  return typeof value === 'string' ? ' Load the file with g.createTexture(Image.load(path)).' : '';
}

/** The error for an argument that is not what `expected` describes. */
export function invalid(name: string, expected: string, value: unknown): InkframeError {
  return new InkframeError(
    'invalid-argument',
    `${name} must be ${expected}, but it is ${describeValue(value)}.${remedy(expected, value)}`,
  );
}

/** The error for a value that is past a documented limit. */
export function pastLimit(name: string, value: number, limit: number): InkframeError {
  return new InkframeError('limit-exceeded', `${name} is ${value}, past the limit of ${limit}.`);
}

/** The error for use after `dispose()`. */
export function disposedError(thing: string): InkframeError {
  return new InkframeError('disposed', `Cannot use ${thing}: it was disposed. Create a new one.`);
}

/** Returns `value` if it is a finite number from `min` to `max`. */
export function checkNumber(name: string, value: number, min = -Infinity, max = Infinity): number {
  if (Number.isFinite(value) && value >= min && value <= max) return value;
  throw outOfRange(name, value, min, max);
}

/** It stands apart so that `checkNumber` is small enough for V8 to inline in draw calls. */
function outOfRange(name: string, value: number, min: number, max: number): InkframeError {
  if (max !== Infinity) return invalid(name, `a number from ${min} to ${max}`, value);
  return invalid(name, min === -Infinity ? 'a finite number' : `a number of ${min} or more`, value);
}

/** Returns `value` if it is a whole number from `min` to `max`. */
export function checkInteger(name: string, value: number, min = -Infinity, max = Infinity): number {
  if (!Number.isInteger(value)) throw invalid(name, 'a whole number', value);
  return checkNumber(name, value, min, max);
}

/** Returns `value` if it is above 0 and no more than `limit`. */
export function checkSize(name: string, value: number, limit: number): number {
  if (typeof value !== 'number' || !(value > 0)) throw invalid(name, 'a number above 0', value);
  if (value > limit) throw pastLimit(name, value, limit);
  return value;
}

/** Returns `value` if it is one of `choices`. */
export function checkChoice<T extends string>(name: string, value: T, choices: readonly T[]): T {
  if (choices.includes(value)) return value;
  throw invalid(name, `one of ${choices.map((choice) => `'${choice}'`).join(', ')}`, value);
}

/** Returns `value` if it is a string. */
export function checkString(name: string, value: string): string {
  if (typeof value === 'string') return value;
  throw invalid(name, 'a string', value);
}

/** Returns `value` if it is `true` or `false`. */
export function checkBoolean(name: string, value: unknown): boolean {
  if (typeof value === 'boolean') return value;
  throw invalid(name, 'true or false', value);
}

/** Returns `value` if it can be called. */
export function checkFunction<T>(name: string, value: T): T {
  if (typeof value === 'function') return value;
  throw invalid(name, 'a function', value);
}

/** Whether `value` is an object and no array. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
