import { checkInteger, checkNumber, invalid } from './validate';

/** @internal A symbol keys this member, so that a subclass can give its own any name. */
export const FILL = Symbol('fill');

const WORD = 2 ** 32;

function rotate(word: number, bits: number): number {
  return (word << bits) | (word >>> (32 - bits));
}

/** A one-to-one mix in which each bit of the input flips about half of the output. */
function scramble(word: number): number {
  word = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  word = Math.imul(word ^ (word >>> 13), 0xc2b2ae35);
  return word ^ (word >>> 16);
}

/**
 * Random numbers that a seed repeats, on every machine and in every version. The generator is
 * xoshiro128**, which is not fit for secrets.
 *
 * @example
 * const random = new Random(42);
 * const damage = random.integer(1, 6);
 */
export class Random {
  /** The source of unseeded particle systems' seeds, and there for games to use too. */
  static readonly shared = new Random();

  readonly #words = new Int32Array(4);

  /** The seed is any safe integer. With none, each run differs. */
  constructor(seed = Math.floor(Math.random() * WORD)) {
    this.reseed(seed);
  }

  /** Four whole numbers to save. Assign them to carry on from the same place. */
  get state(): readonly number[] {
    return Array.from(this.#words, (word) => word >>> 0);
  }

  set state(state: readonly number[]) {
    const valid = Array.isArray(state) && state.length === 4 && state.every((n) => n === n >>> 0);
    if (!valid || !state.some(Boolean)) {
      throw invalid('The state of a Random', 'what its `state` gave', state);
    }
    this.#words.set(state);
  }

  /** Starts again, as `new Random(seed)` would. */
  reseed(seed: number): void {
    checkInteger('A seed', seed, Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER);
    const high = Math.floor(seed / WORD);
    let word = seed | 0;
    for (let i = 0; i < 4; i++) {
      word = scramble((word + 0x9e3779b9) ^ (i === 1 ? high : 0));
      this.#words[i] = word;
    }
  }

  /** From 0 up to, but not including, 1. */
  float(): number {
    return (this.#next() >>> 0) / WORD;
  }

  /** From `min` up to `max`. */
  range(min: number, max: number): number {
    checkNumber('The minimum of a range', min);
    checkNumber('The maximum of a range', max, min);
    return min + (max - min) * this.float();
  }

  /** A whole number from `min` to `max`, both included, out of at most 2³² choices. */
  integer(min: number, max: number): number {
    checkInteger('The minimum of a range', min, Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER);
    const choices = checkInteger('The maximum of a range', max, min, min + (WORD - 1)) - min + 1;
    // The words past the last whole multiple would favour low results.
    const fair = WORD - (WORD % choices);
    let word;
    do word = this.#next() >>> 0;
    while (word >= fair);
    return min + (word % choices);
  }

  /** One of the items. */
  pick<T>(items: ArrayLike<T>): T {
    if (!(items?.length > 0)) throw invalid('The list to pick from', 'one item or more', items);
    return items[this.integer(0, items.length - 1)];
  }

  /** Shuffles an array in place, and returns it. */
  shuffle<T>(items: T[]): T[] {
    if (!Array.isArray(items)) throw invalid('The list to shuffle', 'an array', items);
    for (let last = items.length - 1; last > 0; last--) {
      const other = this.integer(0, last);
      const item = items[last];
      items[last] = items[other];
      items[other] = item;
    }
    return items;
  }

  /** @internal `float()` for each element, with no fraction for V8 to box on its way out. */
  [FILL](floats: Float64Array): void {
    for (let i = 0; i < floats.length; i++) floats[i] = (this.#next() >>> 0) / WORD;
  }

  #next(): number {
    const words = this.#words;
    const result = Math.imul(rotate(Math.imul(words[1], 5), 7), 9);
    const shifted = words[1] << 9;
    words[2] ^= words[0];
    words[3] ^= words[1];
    words[1] ^= words[2];
    words[0] ^= words[3];
    words[2] ^= shifted;
    words[3] = rotate(words[3], 11);
    return result;
  }
}
