import type { Bidi, BidiCharTypeName } from 'bidi-js';
import { resized } from '../../core/typed-arrays';
import { codePointAt, stringOf } from './properties';

/** The direction of a paragraph. `'auto'` takes it from the first strong character. */
export type TextDirection = 'auto' | 'ltr' | 'rtl';

/**
 * Some of the library's rules scan back without bound, so a paragraph of more stand-ins than this
 * (about 2,000 words) is resolved in overlapping windows, to keep the cost linear.
 */
const WINDOW = 4096;
const OVERLAP = 512;

/** For each class in which a run behaves like a single character, one member. */
const RUN_STAND_INS: Partial<Record<BidiCharTypeName, number>> = {
  L: 0x61,
  R: 0x5d0,
  AL: 0x627,
  EN: 0x30,
  AN: 0x660,
  ET: 0x23,
  NSM: 0x300,
  BN: 0xad,
  WS: 0x20,
  S: 0x09,
  ON: 0x21,
};
const COLLAPSES = 1 << 16;

let library: Bidi | undefined;
const standIns = new Int32Array(0x110000);

function bidi(): Bidi {
  return (library ??= (require('bidi-js') as () => Bidi)());
}

/** A BMP character that the algorithm treats like `codePoint`: the library reads UTF-16 units. */
function lookUpStandIn(codePoint: number): number {
  const character = String.fromCodePoint(codePoint);
  const bracket =
    bidi().openingToClosingBracket(character) ?? bidi().closingToOpeningBracket(character);
  const type = bidi().getBidiCharTypeName(character);
  // Lines have been split already, so a separator that remains is a mere control character.
  const standIn = bracket ? undefined : RUN_STAND_INS[type === 'B' ? 'S' : type];
  return (standIns[codePoint] = standIn === undefined ? codePoint : standIn | COLLAPSES);
}

/** Resolves embedding levels by UAX #9, one paragraph at a time. */
export class BidiResolver {
  /** The level of each unit of the last paragraph. */
  levels = new Uint8Array(0);
  private proxy = new Uint16Array(0);
  private starts = new Int32Array(0);

  /** Fills {@link levels}, and returns the level of the paragraph. */
  resolve(units: Uint16Array, length: number, direction: TextDirection): number {
    const count = this.collapse(units, length);
    let base = direction;
    if (count > WINDOW && base === 'auto') base = this.firstStrong(count);
    let level = base === 'rtl' ? 1 : 0;
    for (let from = 0; from < count; from += WINDOW) {
      const to = Math.min(count, from + WINDOW);
      const first = Math.max(0, from - OVERLAP);
      const text = stringOf(this.proxy, first, Math.min(count, to + OVERLAP));
      const result = bidi().getEmbeddingLevels(text, base);
      level = result.paragraphs[0].level;
      const { levels, starts } = this;
      for (let run = from; run < to; run++) {
        for (let i = starts[run]; i < starts[run + 1]; i++) levels[i] = result.levels[run - first];
      }
    }
    return level;
  }

  /** Writes one stand-in for each run of like characters, and returns their number. */
  private collapse(units: Uint16Array, length: number): number {
    if (this.starts.length <= length) {
      this.levels = resized(this.levels, units.length);
      this.proxy = resized(this.proxy, units.length);
      this.starts = resized(this.starts, units.length + 1);
    }
    let count = 0;
    for (let i = 0, previous = 0; i < length;) {
      const codePoint = codePointAt(units, i);
      const standIn = standIns[codePoint] || lookUpStandIn(codePoint);
      if (standIn !== previous || !(standIn & COLLAPSES)) {
        this.proxy[count] = standIn;
        this.starts[count++] = i;
      }
      previous = standIn;
      i += codePoint > 0xffff ? 2 : 1;
    }
    this.starts[count] = length;
    return count;
  }

  private firstStrong(count: number): TextDirection {
    for (let i = 0, isolates = 0; i < count; i++) {
      const type = bidi().getBidiCharTypeName(String.fromCharCode(this.proxy[i]));
      if (type === 'LRI' || type === 'RLI' || type === 'FSI') isolates++;
      else if (isolates > 0) isolates -= type === 'PDI' ? 1 : 0;
      else if (type === 'L') return 'ltr';
      else if (type === 'R' || type === 'AL') return 'rtl';
    }
    return 'ltr';
  }
}

/** The character that shows in place of `codePoint` in right-to-left text, such as `)` for `(`. */
export function mirrorOf(codePoint: number): number {
  return bidi().getMirroredCharacter(String.fromCodePoint(codePoint))?.codePointAt(0) ?? codePoint;
}
