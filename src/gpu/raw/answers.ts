import type { NativeCall } from '../../../platform/gl/driver';

/** A driver writes as many values as a query calls for, so every answer lands here first. */
export const MAX_ANSWER_LENGTH = 16384;

/** The longest name of a variable or a block that is read back. */
export const MAX_NAME_BYTES = 4096;

const memory = new ArrayBuffer(MAX_ANSWER_LENGTH * 8);

/** Views of that memory, by the table's types. */
export const ANSWERS = {
  ubyte: new Uint8Array(memory),
  int: new Int32Array(memory),
  uint: new Uint32Array(memory),
  float: new Float32Array(memory),
  double: new Float64Array(memory),
  int64: new BigInt64Array(memory),
  uint64: new BigUint64Array(memory),
};

/** The text from a query whose last parameters are a capacity, a length and the characters. */
export function askText(query: NativeCall, capacity: number, ...values: unknown[]): string {
  const text = Buffer.alloc(capacity + 1);
  const length = new Int32Array(1);
  query(...values, text.length, length, text);
  return text.toString('utf8', 0, length[0]).replace(/\0+$/, '');
}
