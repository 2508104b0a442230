import { GL } from '../../../platform/gl/gl';
import { InkframeError } from '../../core/errors';
import { checkInteger, invalid } from '../../core/validate';

/** A GL object. 0 and `null` are none. */
export type GlObject = number | null;

/** Returns `value` if it is one of the constants in `choices`. */
export function checkEnum(what: string, value: number, choices: readonly number[]): number {
  if (choices.includes(value)) return value;
  const names = Object.entries(GL).filter(([, constant]) => choices.includes(constant));
  throw invalid(what, names.map(([name]) => `GL.${name}`).join(' or '), value);
}

/** Returns `value` if it can be a count or an offset. */
export function checkCount(what: string, value: number, max = 2 ** 31 - 1): number {
  return checkInteger(what, value, 0, max);
}

/** The bytes of a typed array or a buffer, not copied. */
export function bytesOf(what: string, data: ArrayBufferView | ArrayBuffer): Uint8Array {
  if (data instanceof Uint8Array) return data;
  if (ArrayBuffer.isView(data))
    return new Uint8Array(data.buffer, data.byteOffset, data.byteLength);
  if (data instanceof ArrayBuffer) return new Uint8Array(data);
  throw invalid(what, 'a typed array', data);
}

/** The error for a call that the state of the context rules out. */
export function refusal(action: string, cause: string): InkframeError {
  return new InkframeError('invalid-state', `Cannot ${action}: ${cause}.`);
}

/** The user's live objects of one kind. No other number reaches the driver, so the batch's are safe. */
export class Objects<Info> extends Map<number, Info> {
  constructor(private readonly kind: string) {
    super();
  }

  add(object: number, info: Info): number {
    this.set(object, info);
    return object;
  }

  infoOf(object: number): Info {
    const info = this.get(object);
    if (info !== undefined) return info;
    throw invalid(`The ${this.kind}`, 'one that this gl has created and not deleted', object);
  }

  check(object: number): number {
    this.infoOf(object);
    return object;
  }

  checkOrNone(object: GlObject): number {
    return object === null || object === 0 ? 0 : this.check(object);
  }
}
