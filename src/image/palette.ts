import { type Color, packColor, type Rgba, unpackColor } from '../core/color';
import { checkInteger, invalid } from '../core/validate';
import { DATA, REVISION } from './hidden-keys';
import { nearestIn } from './nearest-color';

export const PALETTE_SIZE = 256;

/**
 * The 256 colours of an `IndexedImage`. Any number of images can share one.
 *
 * @example
 * const palette = new Palette(['transparent', 'navy', 'blue', 'white']);
 * palette.cycle(1, 3);
 */
export class Palette {
  /** @internal Straight RGBA. */
  readonly [DATA] = new Uint8Array(PALETTE_SIZE * 4);
  /** @internal Goes up with each change, so that a texture can tell when to follow. */
  [REVISION] = 0;
  readonly #view = new DataView(this[DATA].buffer);

  /** Entries past the given colours are opaque black. */
  constructor(colors: readonly Color[] = []) {
    for (let at = 3; at < this[DATA].length; at += 4) this[DATA][at] = 255;
    this.setColors(colors);
  }

  /** The colour of one entry. */
  getColor(index: number): Rgba {
    return unpackColor(this.#view.getInt32(checkIndex(index) * 4, true));
  }

  /** The index of the entry that is nearest to a colour. Of several as near, it is the lowest. */
  nearestIndex(color: Color): number {
    return nearestIn(this[DATA])(packColor(color));
  }

  /** Sets one entry. A transparent one acts as a colour key. */
  setColor(index: number, color: Color): this {
    this.#view.setInt32(checkIndex(index) * 4, packColor(color), true);
    this[REVISION]++;
    return this;
  }

  /** Sets the entries from `first` on, and leaves the rest. If it throws, nothing has changed. */
  setColors(colors: readonly Color[], first = 0): this {
    if (!Array.isArray(colors)) throw invalid("A palette's colours", 'a list of colours', colors);
    const room = PALETTE_SIZE - checkIndex(first);
    checkInteger(`The number of colours from palette index ${first} on`, colors.length, 0, room);
    Array.from(colors as Color[], (color) => packColor(color)).forEach((packed, i) =>
      this.#view.setInt32((first + i) * 4, packed, true),
    );
    this[REVISION]++;
    return this;
  }

  /** Moves each of `count` colours from `first` on up by `steps` entries, wrapping round. */
  cycle(first: number, count: number, steps = 1): this {
    checkInteger('The number of colours to cycle', count, 1, PALETTE_SIZE - checkIndex(first));
    const shift = ((checkInteger('The steps of a cycle', steps) % count) + count) % count;
    if (shift === 0) return this;
    // Three reversals rotate a range in place.
    this.#reverse(first, first + count);
    this.#reverse(first, first + shift);
    this.#reverse(first + shift, first + count);
    this[REVISION]++;
    return this;
  }

  /** A copy that changes on its own. */
  clone(): Palette {
    const copy = new Palette();
    copy[DATA].set(this[DATA]);
    return copy;
  }

  #reverse(start: number, end: number): void {
    const view = this.#view;
    for (let low = start * 4, high = end * 4 - 4; low < high; low += 4, high -= 4) {
      const kept = view.getInt32(low);
      view.setInt32(low, view.getInt32(high));
      view.setInt32(high, kept);
    }
  }
}

/** Returns `index` if a palette has such an entry. */
export function checkIndex(index: number): number {
  return checkInteger('A palette index', index, 0, PALETTE_SIZE - 1);
}

/** Returns `value` if it is a palette. */
export function checkPalette(value: Palette): Palette {
  if (value instanceof Palette) return value;
  throw invalid('The palette', 'a Palette', value);
}
