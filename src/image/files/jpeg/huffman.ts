import { type Component, forEachBlock } from './coefficients';
import { MARKERS, writeSegment } from './segments';

const [END_OF_BLOCK, SIXTEEN_ZEROS] = [0, 0xf0];
const MAX_CODE_BITS = 16;
/** Each table has this many symbols. The first component has a DC and an AC table, as do the rest. */
const SYMBOLS = 256;

/** Takes a symbol, numbered through all the tables, and the value whose size it states. */
type Sink = (symbol: number, value: number) => void;

/** Writes one sequential scan, after Huffman tables that are made to suit it. */
export function writeScan(components: Component[]): Uint8Array[] {
  const tables = Math.min(components.length, 2) * 2;
  const counts = new Float64Array(tables * SYMBOLS);
  forEachSymbol(components, (symbol) => counts[symbol]++);

  const codes = new Int32Array(counts.length);
  const lengths = new Uint8Array(counts.length);
  const parts: Uint8Array[] = [];
  for (let table = 0; table < tables; table++) {
    const first = table * SYMBOLS;
    lengths.set(codeLengths(counts.subarray(first, first + SYMBOLS)), first);
    const tally = new Array<number>(MAX_CODE_BITS).fill(0);
    const symbols: number[] = [];
    for (let length = 1, code = 0; length <= MAX_CODE_BITS; length++, code *= 2) {
      for (let symbol = 0; symbol < SYMBOLS; symbol++) {
        if (lengths[first + symbol] !== length) continue;
        codes[first + symbol] = code++;
        tally[length - 1]++;
        symbols.push(symbol);
      }
    }
    const name = ((table & 1) << 4) | (table >> 1);
    parts.push(writeSegment(MARKERS.huffmanTables, [name, ...tally, ...symbols]));
  }
  const listed = components.flatMap(({ id }, index) => [id, index === 0 ? 0 : 0x11]);
  parts.push(writeSegment(MARKERS.scan, [components.length, ...listed, 0, 63, 0]));

  const bits = counts.reduce(
    (sum, count, symbol) => sum + count * (lengths[symbol] + (symbol & 15)),
    0,
  );
  const writer = new BitWriter(bits);
  forEachSymbol(components, (symbol, value) => {
    writer.write(codes[symbol], lengths[symbol]);
    writer.write(value + (value >> 31), symbol & 15);
  });
  return [...parts, writer.finish()];
}

/** A symbol holds a count of zeros in its high four bits, and the size of a value in its low four. */
function forEachSymbol(components: Component[], take: Sink): void {
  const sizeOf = (value: number): number => Math.min(15, 32 - Math.clz32(Math.abs(value)));
  const lastDc = new Int32Array(components.length);
  forEachBlock(components, (index, at) => {
    const { coefficients } = components[index];
    const dc = index === 0 ? 0 : 2 * SYMBOLS;
    const ac = dc + SYMBOLS;
    const step = coefficients[at] - lastDc[index];
    lastDc[index] = coefficients[at];
    take(dc + sizeOf(step), step);
    let last = 0;
    for (let k = 1; k < 64; k++) {
      const value = coefficients[at + k];
      if (value === 0) continue;
      let zeros = k - last - 1;
      for (; zeros >= 16; zeros -= 16) take(ac + SIXTEEN_ZEROS, 0);
      take(ac + (zeros << 4) + sizeOf(value), value);
      last = k;
    }
    if (last < 63) take(ac + END_OF_BLOCK, 0);
  });
}

/**
 * Starts each symbol at a length that is sure to fit, then spends the room that is left where it
 * saves the most. The code of all ones stays free, as the format demands.
 */
function codeLengths(counts: Float64Array): number[] {
  const total = counts.reduce((sum, count) => sum + count);
  // Treating no symbol as rarer than this keeps every code short enough.
  const floor = total / 30000;
  const lengths = Array.from(counts, (count) =>
    count > 0 ? Math.ceil(Math.log2((total + (SYMBOLS + 1) * floor) / (count + floor))) : 0,
  );
  const share = (length: number): number => (length > 0 ? 1 << (MAX_CODE_BITS - length) : 0);
  let room = lengths.reduce((left, length) => left - share(length), (1 << MAX_CODE_BITS) - 1);
  for (;;) {
    let [best, bestGain] = [-1, 0];
    lengths.forEach((length, symbol) => {
      const gain = length > 1 && share(length) <= room ? counts[symbol] / share(length) : 0;
      if (gain > bestGain) [best, bestGain] = [symbol, gain];
    });
    if (best < 0) return lengths;
    room -= share(lengths[best]--);
  }
}

/** Packs bits highest first, with a zero after each 0xff so that it is not taken for a marker. */
class BitWriter {
  private readonly bytes: Uint8Array;
  private length = 0;
  private held = 0;
  private heldBits = 0;

  constructor(bits: number) {
    this.bytes = new Uint8Array(Math.ceil(bits / 8) * 2);
  }

  write(value: number, bits: number): void {
    this.held = (this.held << bits) | (value & ((1 << bits) - 1));
    for (this.heldBits += bits; this.heldBits >= 8; this.heldBits -= 8) {
      const byte = (this.held >> (this.heldBits - 8)) & 255;
      this.bytes[this.length] = byte;
      this.length += byte === 255 ? 2 : 1;
    }
  }

  finish(): Uint8Array {
    this.write(-1, -this.heldBits & 7);
    return this.bytes.subarray(0, this.length);
  }
}
