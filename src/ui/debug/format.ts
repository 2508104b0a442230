import { inspect } from 'node:util';

/** More than a row has room for, so that a huge value costs no more than a small one. */
const MAX_LENGTH = 200;
const ONE_LINE = {
  depth: 1,
  breakLength: Infinity,
  compact: true,
  maxArrayLength: 20,
  maxStringLength: MAX_LENGTH,
};

/** Any value as a short line. */
export function formatValue(value: unknown): string {
  if (typeof value === 'number') {
    return String(Number(Math.abs(value) >= 1 ? value.toFixed(3) : value.toPrecision(3)));
  }
  const text = typeof value === 'string' ? value : inspect(value, ONE_LINE);
  return text.slice(0, MAX_LENGTH).replace(/\s+/g, ' ');
}
