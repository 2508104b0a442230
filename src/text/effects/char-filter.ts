import type { NamesOf } from '../../core/option-names';
import { checkInteger, invalid } from '../../core/validate';

/** Each character of a string, or all from a first to a last, as characters or code points. */
export type CharRange = string | readonly [first: string | number, last: string | number];

/** The characters that an effect applies to. */
export interface CharRanges {
  /** Such as `'aeiou'` or `[['0', '9'], '%']`. Default, and if empty: every character. */
  include?: string | readonly CharRange[];
  /** Wins over `include`. */
  exclude?: string | readonly CharRange[];
}

export const RANGE_NAMES: NamesOf<CharRanges> = { include: true, exclude: true };

/** Ranges of code points, sorted and apart, with both ends included. */
export type CodeRanges = readonly (readonly [first: number, last: number])[];

/** Decides which characters pass a set of include and exclude ranges. */
export class CharFilter {
  readonly include: CodeRanges;
  readonly exclude: CodeRanges;

  constructor({ include = [], exclude = [] }: CharRanges) {
    this.include = normalize('include', include);
    this.exclude = normalize('exclude', exclude);
  }
}

/** Whether a code point passes a filter. */
export function appliesTo({ include, exclude }: CharFilter, charCode: number): boolean {
  return (include.length === 0 || contains(include, charCode)) && !contains(exclude, charCode);
}

function contains(ranges: CodeRanges, code: number): boolean {
  let from = 0;
  let to = ranges.length;
  while (from < to) {
    const middle = (from + to) >>> 1;
    if (code < ranges[middle][0]) to = middle;
    else if (code > ranges[middle][1]) from = middle + 1;
    else return true;
  }
  return false;
}

function codeOf(end: string | number): number {
  if (typeof end !== 'string') return checkInteger('A code point', end, 0, 0x10ffff);
  if (!/^.$/su.test(end)) throw invalid('The end of a range', 'one character', end);
  return end.codePointAt(0) as number;
}

function expand(range: CharRange): [number, number][] {
  if (typeof range === 'string') return Array.from(range, (char) => [codeOf(char), codeOf(char)]);
  if (range?.length === 2 && codeOf(range[0]) <= codeOf(range[1])) {
    return [[codeOf(range[0]), codeOf(range[1])]];
  }
  throw invalid('A range', "a string, or a rising pair such as ['a', 'z']", range);
}

function normalize(name: string, given: string | readonly CharRange[]): CodeRanges {
  const list = typeof given === 'string' ? [given] : given;
  if (typeof list?.flatMap !== 'function') throw invalid(name, 'a string or a list', given);
  const merged: [number, number][] = [];
  for (const range of list.flatMap(expand).sort((a, b) => a[0] - b[0])) {
    const last = merged.at(-1);
    if (last && range[0] <= last[1] + 1) last[1] = Math.max(last[1], range[1]);
    else merged.push(range);
  }
  return Object.freeze(merged.map((range) => Object.freeze(range)));
}
