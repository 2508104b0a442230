import { GL } from '../../../platform/gl/gl';
import { InkframeError } from '../../core/errors';
import { checkInteger, invalid } from '../../core/validate';

const MAX_NAMED_CHOICES = 12;

const glErrors = new WeakMap<InkframeError, number>();

/** Says which GL error a refusal stands for, where its code would suggest another. */
export function standingFor(glError: number, error: InkframeError): InkframeError {
  glErrors.set(error, glError);
  return error;
}

/** The error for a number that is not one of the constants that `expected` describes. */
export function invalidEnum(what: string, expected: string, value: unknown): InkframeError {
  return standingFor(GL.INVALID_ENUM, invalid(what, expected, value));
}

/** The GL error that stands for a refused call, in a context that must not throw. */
export function glErrorOf(error: InkframeError): number {
  const given = glErrors.get(error);
  if (given !== undefined) return given;
  if (error.code === 'limit-exceeded') return GL.OUT_OF_MEMORY;
  return error.code === 'invalid-argument' ? GL.INVALID_VALUE : GL.INVALID_OPERATION;
}

/** The name of a constant, for a message. The most common of several names comes last in `GL`. */
export function nameOf(constant: number): string {
  const name = Object.entries(GL).findLast(([, value]) => value === constant)?.[0];
  return name ? `GL.${name}` : String(constant);
}

/** Returns `value` if it is one of the constants in `choices`. */
export function checkEnum(what: string, value: number, choices: readonly number[]): number {
  if (choices.includes(value)) return value;
  const names = choices.slice(0, MAX_NAMED_CHOICES).map(nameOf);
  if (choices.length > names.length) names.push('another of its kind');
  throw invalidEnum(what, names.join(' or '), value);
}

/** Returns `value` if it can be a count or an offset. */
export function checkCount(what: string, value: number, max = 2 ** 31 - 1): number {
  return checkInteger(what, value, 0, max);
}

/** The bytes of a typed array or a buffer, not copied. */
export function bytesOf(what: string, data: unknown): Uint8Array {
  if (data instanceof Uint8Array) return data;
  if (ArrayBuffer.isView(data)) {
    // A view of a detached buffer has no bytes, and no other view can be made of it.
    if (data.buffer.byteLength === 0) return new Uint8Array(0);
    return new Uint8Array(data.buffer, data.byteOffset, data.byteLength);
  }
  if (data instanceof ArrayBuffer || data instanceof SharedArrayBuffer) {
    return data.byteLength === 0 ? new Uint8Array(0) : new Uint8Array(data);
  }
  throw invalid(what, 'a typed array', data);
}

/** The error for a call that the state of the context rules out. */
export function refusal(action: string, cause: string): InkframeError {
  return new InkframeError('invalid-state', `Cannot ${action}: ${cause}.`);
}
