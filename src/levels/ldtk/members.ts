import { type Rgba, toRgba } from '../../core/color';
import { blame, type JsonReader } from '../../core/json';
import { MAX_PIXELS } from '../limits';

/** A member, unless it is missing or `null`, which is how LDtk writes that there is none. */
export function given(node: JsonReader | undefined, key: string): JsonReader | undefined {
  const member = node?.optional(key);
  return member?.value === null ? undefined : member;
}

export function itemsOf(node: JsonReader | undefined, key: string): JsonReader[] {
  return given(node, key)?.array() ?? [];
}

/** A position or a length. */
export function pixels(node: JsonReader | undefined, key: string, fallback = 0): number {
  return given(node, key)?.number(-MAX_PIXELS, MAX_PIXELS) ?? fallback;
}

export function pairOf(member: JsonReader): [x: number, y: number] {
  const [x, y] = member.array(2).map((item) => item.number(-MAX_PIXELS, MAX_PIXELS));
  return [x, y];
}

export function colorOf(member: JsonReader): Rgba {
  const css = member.string();
  return blame(member, (): Rgba => [...toRgba(css)]);
}

/** A whole number of 1 or more, with the error of a limit if it is past `limit`. */
export function sizeOf(member: JsonReader, limit: number): number {
  const size = member.integer(1);
  if (size <= limit) return size;
  throw member.error(`is ${size}, past the limit of ${limit}.`, 'limit-exceeded');
}

/** The definitions of one kind, by their `uid`. */
export function byUid(definitions: JsonReader, key: string): Map<number, JsonReader> {
  return new Map(itemsOf(definitions, key).map((item) => [item.get('uid').integer(), item]));
}
