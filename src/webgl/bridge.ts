import { bytesOf, checkCount } from '../gpu/raw/checks';
import { createRawGl } from '../gpu/raw/create-raw-gl';
import type { RawGl } from '../gpu/raw/raw-gl';
import { Session } from '../gpu/raw/session';
import type { Gpu } from '../gpu/gpu';
import { WEBGL_1, WEBGL_2 } from './constants';
import { Handles, WrongTypeError } from './handles';

/**
 * What a file adds to a context. A call that call-names.ts derives from the table gets its arguments
 * as `gl` takes them. Any other gets them as the user gave them.
 */
export type Methods = Record<string, (...values: never[]) => unknown>;

/** Any value as a number, the way a browser takes it. */
export function toNumber(value: unknown): number {
  if (typeof value === 'number') return value;
  try {
    return +(value as number);
  } catch {
    throw new WrongTypeError('An argument', 'a number', value);
  }
}

/** Any value as a whole number, with 0 for what is none. */
export function toInteger(value: unknown): number {
  const number = Math.trunc(toNumber(value));
  return Number.isFinite(number) ? number + 0 : 0;
}

export function toText(value: unknown): string {
  if (typeof value === 'string') return value;
  throw new WrongTypeError('An argument', 'a string', value);
}

/** The items of anything iterable. */
export function toList(value: unknown): unknown[] {
  if (typeof value === 'object' && value && Symbol.iterator in value) {
    return [...(value as unknown[])];
  }
  throw new WrongTypeError('An argument', 'an array', value);
}

/** The bytes of `length` elements of an array from `start`, where a length of 0 is all the rest. */
export function bytesFrom(data: unknown, start: unknown = 0, length: unknown = 0): Uint8Array {
  const bytes = bytesOf('The data', data);
  if (!start && !length) return bytes;
  const size = (data as Uint8Array).BYTES_PER_ELEMENT ?? 1;
  const from = checkCount('The start of the data', toInteger(start), bytes.length / size);
  const count = checkCount('The length of the data', toInteger(length), bytes.length / size - from);
  return bytes.subarray(from * size, count ? (from + count) * size : undefined);
}

/** All that the methods of one WebGL context know together. It has a `gl` of its own beneath it. */
export class Bridge {
  readonly session: Session;
  readonly gl: RawGl;
  readonly handles: Handles;
  readonly isDesktop: boolean;
  /** The extensions that the user has asked for. */
  readonly extensions = new Map<string, Record<string, unknown>>();
  /** The values of the constants of this version and of those extensions. */
  readonly constants: Set<number>;
  /** The settings that WebGL has and the driver has not, by their names for `getParameter`. */
  readonly settings = new Map<number, number | boolean>();

  constructor(
    gpu: Gpu,
    readonly version: 1 | 2,
  ) {
    this.session = new Session(gpu, true);
    this.gl = createRawGl(this.session);
    this.handles = new Handles(this.session.objects);
    this.isDesktop = this.session.isDesktop;
    this.constants = new Set(Object.values(version === 1 ? WEBGL_1 : WEBGL_2));
  }

  /** The answer to a query, or null if the driver rejects it. */
  answer<T>(ask: () => T): T | null {
    let answer: T | null = null;
    this.session.enter();
    return this.session.state.accepts(() => (answer = ask())) ? answer : null;
  }
}
