// The build of libjpeg-turbo lacks arithmetic coding, which few files use. Such a file is rewritten
// with Huffman coding, which loses nothing. The procedures are those of ITU-T T.81, annexes F and G.
import { ArithmeticDecoder } from './arithmetic-decoder';
import { type Component, createComponents, forEachBlock } from './coefficients';
import { writeScan } from './huffman';
import {
  isFrameHeader,
  MARKERS,
  type Segment,
  segmentsOf,
  writeJpeg,
  writeSegment,
} from './segments';

/** DC tables are numbered from 0, and AC tables from here. */
const FIRST_AC_TABLE = 16;
const [DEFAULT_DC_SETTING, DEFAULT_AC_SETTING] = [0x10, 5];
/** Where the contexts for the size of a value start, in a DC table and in an AC table. */
const [DC_SIZES, LOW_AC_SIZES, HIGH_AC_SIZES] = [20, 189, 217];
/** How far the context for a value's bits lies after that for its size. */
const SIZE_TO_BITS = 14;
const MAX_KEPT_SEGMENTS = 1024;

/** What the segments before a scan have set. */
interface Settings {
  progressive: boolean;
  restartInterval: number;
  /** For a DC table, its bounds of a small step. For an AC table, its last low frequency. */
  tables: Uint8Array;
}

/** The same picture as a sequential Huffman-coded file, with a scan for each component. */
export function withHuffmanCoding(bytes: Buffer): Buffer {
  const tables = new Uint8Array(256)
    .fill(DEFAULT_DC_SETTING)
    .fill(DEFAULT_AC_SETTING, FIRST_AC_TABLE);
  const settings: Settings = { progressive: false, restartInterval: 0, tables };
  let components: Component[] = [];
  // Each component goes where its first scan was, among the segments that bear on it.
  const layout = new Set<Buffer | Component>();
  for (const segment of segmentsOf(bytes)) {
    const { marker, content } = segment;
    if (isFrameHeader(marker)) {
      settings.progressive = marker === MARKERS.progressiveArithmeticFrame;
      components = createComponents(content);
      layout.add(writeSegment(MARKERS.extendedFrame, content));
    } else if (marker === MARKERS.scan) {
      const scan = new Scan(bytes, segment, components, settings);
      scan.read();
      for (const component of scan.components) layout.add(component);
    } else if (marker === MARKERS.restartInterval) {
      settings.restartInterval = content.readUInt16BE(0);
    } else if (marker === MARKERS.arithmeticSettings) {
      for (let at = 0; at + 1 < content.length; at += 2) tables[content[at]] = content[at + 1];
    } else if (
      marker === MARKERS.quantization ||
      marker === MARKERS.jfif ||
      marker === MARKERS.adobe
    ) {
      if (layout.size === MAX_KEPT_SEGMENTS) throw new Error('it has too many tables');
      layout.add(writeSegment(marker, content));
    }
  }
  return writeJpeg(
    [...layout].flatMap((part) => (Buffer.isBuffer(part) ? part : writeScan([part]))),
  );
}

/** One pass over some components, which adds some frequencies or some bits to their blocks. */
class Scan {
  readonly components: Component[] = [];
  private readonly dcTables: number[] = [];
  private readonly acTables: number[] = [];
  private readonly contexts = Array.from({ length: 2 * FIRST_AC_TABLE }, () => new Uint8Array(256));
  private readonly lastDc: Int16Array;
  private readonly dcContext: Uint8Array;
  private readonly decoder: ArithmeticDecoder;
  /** The range of frequencies. */
  private readonly first: number;
  private readonly last: number;
  /** How many low bits are left to later scans, and whether an earlier one gave the high bits. */
  private readonly shift: number;
  private readonly refines: boolean;

  constructor(
    bytes: Buffer,
    private readonly header: Segment,
    all: Component[],
    private readonly settings: Settings,
  ) {
    const { content, end } = header;
    const [count] = content;
    if (!(count >= 1 && count <= all.length) || content.length < 4 + count * 2)
      throw this.damaged();
    for (let at = 1; at < count * 2; at += 2) {
      const component = all.find((one) => one.id === content[at] && !this.components.includes(one));
      if (!component) throw this.damaged();
      this.components.push(component);
      this.dcTables.push(content[at + 1] >> 4);
      this.acTables.push(FIRST_AC_TABLE + (content[at + 1] & 15));
    }
    const [first, last, bits] = settings.progressive ? content.subarray(1 + count * 2) : [0, 63, 0];
    if (first > last || last > 63) throw this.damaged();
    this.first = first;
    this.last = last;
    this.shift = bits & 15;
    this.refines = bits > 15;
    this.lastDc = new Int16Array(count);
    this.dcContext = new Uint8Array(count);
    this.decoder = new ArithmeticDecoder(bytes, end);
  }

  read(): void {
    const { components, first, last, refines, settings } = this;
    const readBlock = (index: number, at: number): void => {
      const block = components[index].coefficients.subarray(at, at + 64);
      if (first === 0) {
        block[0] |= (refines ? this.decoder.toss() : this.readDc(index)) << this.shift;
      }
      if (last === 0) return;
      if (refines) this.refineAc(this.acTables[index], block);
      else this.readAc(this.acTables[index], block);
    };
    forEachBlock(components, readBlock, (unit) => {
      if (unit === 0 || settings.restartInterval === 0 || unit % settings.restartInterval) return;
      this.decoder.restart();
      for (const memory of [...this.contexts, this.lastDc, this.dcContext]) memory.fill(0);
    });
  }

  /** The context of a step depends on whether the last was zero, small or large, and on its sign. */
  private readDc(index: number): number {
    const { decoder } = this;
    const contexts = this.contexts[this.dcTables[index]];
    const at = this.dcContext[index];
    this.dcContext[index] = 0;
    if (!decoder.decide(contexts, at)) return this.lastDc[index];
    const negative = decoder.decide(contexts, at + 1);
    const excess = decoder.decide(contexts, at + 2 + negative)
      ? this.readMagnitude(contexts, DC_SIZES, 1)
      : 0;
    const bounds = this.settings.tables[this.dcTables[index]];
    if (excess >= (1 << (bounds & 15)) >> 1) {
      this.dcContext[index] = (excess >= 1 << (bounds >> 4) ? 12 : 4) + negative * 4;
    }
    this.lastDc[index] += negative ? -1 - excess : 1 + excess;
    return this.lastDc[index];
  }

  /** Each frequency has three contexts: for the end of the block, for a zero, and for a one. */
  private readAc(table: number, block: Int16Array): void {
    const { decoder, last } = this;
    const contexts = this.contexts[table];
    for (let k = Math.max(1, this.first); k <= last && !decoder.decide(contexts, 3 * k - 3); k++) {
      while (!decoder.decide(contexts, 3 * k - 2)) if (++k > last) throw this.damaged();
      const negative = decoder.toss();
      let excess = decoder.decide(contexts, 3 * k - 1);
      if (excess && decoder.decide(contexts, 3 * k - 1)) {
        const sizes = k <= this.settings.tables[table] ? LOW_AC_SIZES : HIGH_AC_SIZES;
        excess = this.readMagnitude(contexts, sizes, 2);
      }
      block[k] = (negative ? -1 - excess : 1 + excess) << this.shift;
    }
  }

  private refineAc(table: number, block: Int16Array): void {
    const { decoder, last } = this;
    const contexts = this.contexts[table];
    const bit = 1 << this.shift;
    let known = last;
    while (known > 0 && block[known] === 0) known--;
    for (let k = Math.max(1, this.first); k <= last; k++) {
      if (k > known && decoder.decide(contexts, 3 * k - 3)) return;
      while (block[k] === 0 && !decoder.decide(contexts, 3 * k - 2)) {
        if (++k > last) throw this.damaged();
      }
      if (block[k] === 0) block[k] = decoder.toss() ? -bit : bit;
      else if (decoder.decide(contexts, 3 * k - 1)) block[k] += block[k] < 0 ? -bit : bit;
    }
  }

  /** Reads how often the highest bit doubles from `least`, and then the bits below it. */
  private readMagnitude(contexts: Uint8Array, sizes: number, least: number): number {
    let [at, highest] = [sizes, least];
    for (; this.decoder.decide(contexts, at); at++) {
      if ((highest <<= 1) === 0x8000) throw this.damaged();
    }
    let value = highest;
    for (let bit = highest >> 1; bit > 0; bit >>= 1) {
      if (this.decoder.decide(contexts, at + SIZE_TO_BITS)) value |= bit;
    }
    return value;
  }

  private damaged(): Error {
    return new Error(`the scan at byte ${this.header.end} is damaged`);
  }
}
