import { splitGraphemes } from '../../text/unicode/graphemes';
import { JOINS, propertiesOf } from '../../text/unicode/properties';

/** A stretch of text, in UTF-16 offsets. */
export interface TextRange {
  readonly start: number;
  readonly end: number;
}

/** How far from an offset its word is looked for. Intl.Segmenter is quadratic in what it is given. */
const WORD_REACH = 256;
const WORD_START = /[\p{L}\p{N}\p{Extended_Pictographic}\p{Regional_Indicator}_]/uy;

let words: Intl.Segmenter | undefined;

/** The grapheme cluster that holds the unit at `offset`. It is empty at the end of the text. */
export function graphemeAt(text: string, offset: number): TextRange {
  if (offset >= text.length) return { start: text.length, end: text.length };
  const joins = (at: number): boolean => (propertiesOf(text.charCodeAt(at)) & JOINS) !== 0;
  // Flags pair up from the first of a row, so begin where two plain neighbours make a sure boundary.
  let start = offset;
  while (start > 0 && (joins(start) || joins(start - 1))) start--;
  for (const { length } of splitGraphemes(text.slice(start))) {
    if (start + length > offset) return { start, end: start + length };
    start += length;
  }
  return { start, end: start };
}

/** The first boundary between grapheme clusters at or after `offset`. */
export function boundaryFrom(text: string, offset: number): number {
  const { start, end } = graphemeAt(text, offset);
  return start === offset ? start : end;
}

/** Whether the character at `offset` is one that moving by words stops for. */
export function isWordCharacter(text: string, offset: number): boolean {
  WORD_START.lastIndex = offset;
  return WORD_START.test(text);
}

/** The word, run of spaces or punctuation mark that holds the unit at `offset`. */
export function wordAt(text: string, offset: number): TextRange {
  const from = Math.max(0, offset - WORD_REACH);
  words ??= new Intl.Segmenter(undefined, { granularity: 'word' });
  const found = words.segment(text.slice(from, offset + WORD_REACH)).containing(offset - from);
  if (!found) return { start: offset, end: offset };
  const start = from + found.index;
  return {
    start: graphemeAt(text, start).start,
    end: boundaryFrom(text, start + found.segment.length),
  };
}

/** The boundary of the next grapheme cluster or word, in the order of the text. */
export function nextBoundary(
  text: string,
  offset: number,
  unit: 'grapheme' | 'word',
  step: -1 | 1,
): number {
  let at = step < 0 ? offset - 1 : offset;
  if (unit === 'word') while (at >= 0 && at < text.length && !isWordCharacter(text, at)) at += step;
  if (at < 0) return 0;
  const { start, end } = (unit === 'word' ? wordAt : graphemeAt)(text, at);
  return step < 0 ? start : end;
}

/** The text between the line ends on either side of `offset`. */
export function paragraphAt(text: string, offset: number): TextRange {
  const end = text.indexOf('\n', offset);
  return {
    start: offset === 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1,
    end: end < 0 ? text.length : end,
  };
}
