import { MARKERS } from './segments';

// The states of the probability estimate, from table D.3 of ITU-T T.81. The last is an even chance
// that never changes.

/** The width of the less likely answer's interval. */
const WIDTHS = [
  23069, 9606, 4372, 2059, 984, 474, 229, 111, 54, 26, 13, 6, 3, 1, 23167, 16165, 11506, 8316, 6073,
  4482, 3311, 2465, 1839, 1372, 1030, 771, 576, 433, 324, 245, 183, 138, 104, 78, 59, 44, 23265,
  18508, 14861, 12017, 9759, 7987, 6568, 5400, 4471, 3700, 3067, 2552, 2145, 1798, 1485, 1246, 1039,
  867, 724, 604, 504, 420, 352, 293, 246, 203, 171, 143, 23314, 19716, 16684, 14296, 12264, 10556,
  9081, 7903, 6825, 5966, 5156, 4508, 3947, 3409, 2998, 2624, 22578, 19740, 17294, 15325, 13550,
  11950, 10650, 9494, 21872, 19625, 17625, 15906, 14372, 12980, 11799, 22184, 20294, 18405, 16847,
  15421, 14174, 21041, 19471, 17977, 16734, 22055, 20711, 19333, 21911, 20559, 23056, 21794, 23019,
  23069,
];
const AFTER_UNLIKELY = [
  1, 14, 16, 18, 20, 23, 25, 28, 30, 33, 35, 9, 10, 12, 15, 36, 38, 39, 40, 42, 43, 45, 46, 48, 49,
  51, 52, 54, 56, 57, 59, 60, 62, 63, 32, 33, 37, 64, 65, 67, 68, 69, 70, 72, 73, 74, 75, 77, 78,
  79, 48, 50, 50, 51, 52, 53, 54, 55, 56, 57, 58, 59, 61, 61, 65, 80, 81, 82, 83, 84, 86, 87, 87,
  72, 72, 74, 74, 75, 77, 77, 80, 88, 89, 90, 91, 92, 93, 86, 88, 95, 96, 97, 99, 99, 93, 95, 101,
  102, 103, 104, 99, 105, 106, 107, 103, 105, 108, 109, 110, 111, 110, 112, 112, 113,
];
const AFTER_LIKELY = [
  1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 13, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27,
  28, 29, 30, 31, 32, 33, 34, 35, 9, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 48, 49, 50, 51, 52,
  53, 54, 55, 56, 57, 58, 59, 60, 61, 62, 63, 32, 65, 66, 67, 68, 69, 70, 71, 72, 73, 74, 75, 76,
  77, 78, 79, 48, 81, 82, 83, 84, 85, 86, 87, 71, 89, 90, 91, 92, 93, 94, 86, 96, 97, 98, 99, 100,
  93, 102, 103, 104, 99, 106, 107, 103, 109, 107, 111, 109, 111, 113,
];
/** In these states, an unlikely answer becomes the likely one. */
const SWAPPING = [0, 14, 36, 64, 80, 88, 95, 105, 110, 112];
const EVEN_CHANCE = Uint8Array.of(113 << 1);

/**
 * Reads the yes-or-no answers of an arithmetic-coded scan. Each question has a context: a byte that
 * starts at 0, and holds a state above the answer that is likely.
 */
export class ArithmeticDecoder {
  private interval = 0;
  private position = 0;
  private byte = 0;
  private bitsLeft = 0;

  constructor(
    private readonly bytes: Buffer,
    private at: number,
  ) {
    this.start();
  }

  /** Goes on after the next restart marker. */
  restart(): void {
    while (!this.isAtMarker()) this.at++;
    while (this.bytes[this.at + 1] === 0xff) this.at++;
    if ((this.bytes[this.at + 1] & ~7) !== MARKERS.firstRestart) {
      throw new Error(`a restart marker is missing at byte ${this.at}`);
    }
    this.at += 2;
    this.start();
  }

  decide(contexts: Uint8Array, index: number): number {
    const state = contexts[index] >> 1;
    const likely = contexts[index] & 1;
    const width = WIDTHS[state];
    this.interval -= width;
    const isUpper = this.position >= this.interval;
    if (!isUpper && this.interval >= 0x8000) return likely;
    // The likely answer has the larger of the two parts, which is not always the lower one.
    const isLikely = isUpper === this.interval < width;
    if (isUpper) {
      this.position -= this.interval;
      this.interval = width;
    }
    for (; this.interval < 0x8000; this.interval <<= 1) this.takeBit();
    contexts[index] = isLikely
      ? (AFTER_LIKELY[state] << 1) | likely
      : (AFTER_UNLIKELY[state] << 1) | (SWAPPING.includes(state) ? likely ^ 1 : likely);
    return isLikely ? likely : likely ^ 1;
  }

  /** An answer that is as likely to be one as the other, such as a sign. */
  toss(): number {
    return this.decide(EVEN_CHANCE, 0);
  }

  private start(): void {
    this.interval = 0x10000;
    this.position = this.bitsLeft = 0;
    for (let i = 0; i < 16; i++) this.takeBit();
  }

  private takeBit(): void {
    if (this.bitsLeft === 0) {
      // An encoder leaves out the zeros at the end of its data.
      this.byte = this.isAtMarker() ? 0 : this.bytes[this.at++];
      if (this.byte === 0xff) this.at++;
      this.bitsLeft = 8;
    }
    this.position = (this.position << 1) | ((this.byte >> --this.bitsLeft) & 1);
  }

  private isAtMarker(): boolean {
    const { bytes, at } = this;
    return at >= bytes.length || (bytes[at] === 0xff && bytes[at + 1] !== 0);
  }
}
