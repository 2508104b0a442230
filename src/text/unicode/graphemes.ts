import type * as Segmenter from 'unicode-segmenter/grapheme';
import { JOINS, propertiesOf, stringOf } from './properties';

let segmenter: typeof Segmenter | undefined;

/** The grapheme clusters of a text (UAX #29). Unlike Intl.Segmenter, this takes linear time. */
export function splitGraphemes(text: string): Iterable<string> {
  segmenter ??= require('unicode-segmenter/grapheme') as typeof Segmenter;
  return segmenter.splitGraphemes(text);
}

/** Sets `inside[i]` to 1 where unit `i` continues a grapheme cluster, in text without line ends. */
export function markGraphemes(units: Uint16Array, length: number, inside: Uint8Array): void {
  const joins = (index: number): boolean => (propertiesOf(units[index]) & JOINS) !== 0;
  inside.fill(0, 0, length + 1);
  for (let i = 0; i < length; i++) {
    if (!joins(i)) continue;
    // Two characters that join nothing always have a boundary between them, so the rules need
    // to see only the joining characters and one neighbour on each side.
    let at = Math.max(0, i - 1);
    while (i + 1 < length && (joins(i) || joins(i + 1))) i++;
    for (const grapheme of splitGraphemes(stringOf(units, at, i + 1))) {
      const end = at + grapheme.length;
      while (++at < end) inside[at] = 1;
    }
  }
}
