import { markDictionaryBreaks } from '../unicode/dictionary-breaks';
import {
  DICTIONARY,
  isAsciiLetter,
  isMainHan,
  JOINS,
  LETTER,
  propertiesOf,
  stringOf,
} from '../unicode/properties';
import { type LineBreak, relaxBreaks } from '../unicode/strictness';
import type { Paragraph } from './paragraph';

interface LineBreakLibrary {
  LineBreaker: new (text: string) => { nextBreak(): { position: number } | null };
}

const FIRST_WINDOW = 4;
/** How far to look back for a letter. After one, UAX #14 has forgotten all that came before. */
const MAX_LOOK_BACK = 64;
/** Its rules look at most two characters past the one after a break. */
const LOOK_AHEAD = 3;

let library: LineBreakLibrary | undefined;

const isStop = (unit: number): boolean => unit === 0x2e || unit === 0x2c;

/**
 * Finds where a line may break (UAX #14). Wrapping only needs the last chance before a line's end,
 * so the rules run on a few characters for each line instead of on the whole text.
 */
export class BreakFinder {
  private dictionary = new Uint8Array(0);
  private dictionaryReady = false;
  private strictness: LineBreak | undefined;

  constructor(private readonly paragraph: Paragraph) {}

  /** Call when the paragraph has changed. With no strictness, the rules are not tailored. */
  reset(strictness?: LineBreak): void {
    this.strictness = strictness;
    this.dictionaryReady = false;
  }

  /** The last break in `(after, upTo]`, or −1. */
  lastBreak(after: number, upTo: number): number {
    const { units } = this.paragraph;
    if (upTo > after && isMainHan(units[upTo - 1]) && isMainHan(units[upTo])) return upTo;
    // ASCII words need no rules: there is no break inside one, and there is one after its space.
    let end = upTo;
    while (end > after && isAsciiLetter(units[end - 1])) {
      if (!isAsciiLetter(units[end]) && !isStop(units[end])) break;
      end--;
    }
    if (end - 2 >= after && units[end - 1] === 0x20 && isAsciiLetter(units[end])) {
      if (isAsciiLetter(units[end - 2]) || isStop(units[end - 2])) return end;
    }
    return this.search(after, end);
  }

  /** Asks the rules about ever longer stretches, going back from `end`, until one has a break. */
  private search(after: number, end: number): number {
    for (let window = FIRST_WINDOW; end > after; window *= 2) {
      const start = Math.max(after, end - window);
      const found = Math.max(this.byRules(start, end), this.byDictionary(start, end));
      if (found >= 0) return found;
      end = start;
    }
    return -1;
  }

  private byRules(after: number, upTo: number): number {
    const { paragraph } = this;
    const { units, length } = paragraph;
    let start = after;
    const earliest = Math.max(0, after - MAX_LOOK_BACK);
    while (start > earliest && (propertiesOf(units[start]) & (LETTER | JOINS)) !== LETTER) start--;
    if (!paragraph.isBoundary(start)) start = paragraph.previousBoundary(start);
    let end = upTo;
    for (let i = 0; i < LOOK_AHEAD && end < length; i++) end = paragraph.nextBoundary(end);

    library ??= require('linebreak') as LineBreakLibrary;
    const text = stringOf(units, start, end);
    const strictness = paragraph.unitBits < 128 ? undefined : this.strictness;
    const breaker = new library.LineBreaker(strictness ? relaxBreaks(text, strictness) : text);
    let last = -1;
    for (let found = breaker.nextBreak(); found; found = breaker.nextBreak()) {
      const position = start + found.position;
      if (position > upTo) break;
      if (position > after && paragraph.isBoundary(position)) last = position;
    }
    return last;
  }

  private byDictionary(after: number, upTo: number): number {
    const { paragraph } = this;
    if (!(paragraph.properties & DICTIONARY)) return -1;
    if (!this.dictionaryReady) {
      if (this.dictionary.length <= paragraph.length) {
        this.dictionary = new Uint8Array(paragraph.units.length + 1);
      }
      markDictionaryBreaks(paragraph.units, paragraph.length, this.dictionary);
      this.dictionaryReady = true;
    }
    for (let i = upTo; i > after; i--) if (this.dictionary[i] && paragraph.isBoundary(i)) return i;
    return -1;
  }
}
