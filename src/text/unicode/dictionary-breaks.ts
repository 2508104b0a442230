import { DICTIONARY, JOINS, LETTER, propertiesOf, stringOf } from './properties';

/** Intl.Segmenter takes quadratic time, so it only ever sees this many units. */
const SLICE = 256;
/** Words this near to the end of a slice may be cut short, and are found again in the next. */
const UNSETTLED = 48;

let segmenter: Intl.Segmenter | undefined;

function needsDictionary(unit: number): boolean {
  const properties = propertiesOf(unit);
  return (properties & DICTIONARY) !== 0 && (properties & (LETTER | JOINS)) !== 0;
}

/** Sets `breaks[i]` to 1 where a word of Thai, Lao, Khmer or Burmese follows another. */
export function markDictionaryBreaks(units: Uint16Array, length: number, breaks: Uint8Array): void {
  breaks.fill(0, 0, length + 1);
  for (let start = 0; start < length; start++) {
    let end = start;
    while (end < length && needsDictionary(units[end])) end++;
    while (start < end) start = markSlice(units, start, end, breaks);
  }
}

/** Marks the words at the beginning of a run, and returns where to go on. */
function markSlice(units: Uint16Array, start: number, runEnd: number, breaks: Uint8Array): number {
  segmenter ??= new Intl.Segmenter('th', { granularity: 'word' });
  const end = Math.min(runEnd, start + SLICE);
  const settled = end === runEnd ? end : end - UNSETTLED;
  for (const { index } of segmenter.segment(stringOf(units, start, end))) {
    if (index === 0) continue;
    breaks[start + index] = 1;
    if (start + index >= settled) return start + index;
  }
  return end;
}
