// WOFF2 takes a font's outlines and metrics apart so that they compress better. This rebuilds them.

/** The flags of a point. The two for x are each shifted left by one for y. */
const [ON_CURVE, SHORT_X, REPEATS, SAME_OR_POSITIVE_X, OVERLAPS] = [1, 2, 8, 16, 64];
/** The flags of one part of a composite glyph. */
const [WORD_OFFSETS, ONE_SCALE, MORE_PARTS, TWO_SCALES, MATRIX] = [1, 8, 32, 64, 128];
const HAS_INSTRUCTIONS = 256;
const GLYPH_HEADER_BYTES = 10;
const MAX_POINTS = 0x10000;

/** Reads big-endian numbers in turn, and throws at the end of its bytes. */
export class FontStream {
  at = 0;

  constructor(readonly bytes: Buffer) {}

  take(length: number): Buffer {
    return this.bytes.subarray(this.skip(length), this.at);
  }

  uint8(): number {
    return this.bytes[this.skip(1)];
  }

  uint16(): number {
    return this.bytes.readUInt16BE(this.skip(2));
  }

  uint32(): number {
    return this.bytes.readUInt32BE(this.skip(4));
  }

  tag(): string {
    return this.take(4).toString('latin1');
  }

  /** A number of up to 16 bits, which takes one byte if it is small. */
  count(): number {
    const first = this.uint8();
    if (first < 253) return first;
    return first === 253 ? this.uint16() : this.uint8() + (first === 255 ? 253 : 506);
  }

  /** A number of seven bits to the byte. */
  base128(): number {
    for (let value = 0; ;) {
      const byte = this.uint8();
      value = value * 128 + (byte & 127);
      if (byte < 128) return value;
    }
  }

  private skip(length: number): number {
    if (this.at + length > this.bytes.length) throw new Error('a table is cut short');
    return (this.at += length) - length;
  }
}

/** The parts of all the glyphs, sorted by kind. */
type Streams = Record<(typeof STREAMS)[number], FontStream>;
const STREAMS = ['contours', 'points', 'flags', 'moves', 'parts', 'boxes', 'instructions'] as const;

/** The `glyf` and `loca` tables, and the left edge of each glyph. */
export function rebuildOutlines(table: Buffer): {
  glyf: Buffer;
  loca: Buffer;
  leftEdges: Int16Array;
} {
  const input = new FontStream(table);
  const [, options, count, longOffsets] = [0, 1, 2, 3].map(() => input.uint16());
  const lengths = STREAMS.map(() => input.uint32());
  const streams = Object.fromEntries(
    STREAMS.map((name, i) => [name, new FontStream(input.take(lengths[i]))]),
  ) as Streams;
  const overlapping = input.take(options & 1 ? Math.ceil(count / 8) : 0);
  const boxed = streams.boxes.take(Math.ceil(count / 32) * 4);
  const has = (bits: Buffer, id: number): boolean => (bits[id >> 3] & (128 >> (id & 7))) !== 0;

  const glyphs: Buffer[] = [];
  const loca = Buffer.alloc((count + 1) * (longOffsets ? 4 : 2));
  const leftEdges = new Int16Array(count);
  const padding = Buffer.alloc(3);
  for (let id = 0, offset = 0; id < count; id++) {
    const contours = streams.contours.uint16();
    if (contours > 0) {
      const glyph =
        contours === 0xffff
          ? compositeGlyph(streams)
          : simpleGlyph(streams, contours, has(overlapping, id));
      glyph.writeUInt16BE(contours);
      if (has(boxed, id)) glyph.set(streams.boxes.take(8), 2);
      leftEdges[id] = glyph.readInt16BE(2);
      const spare = -glyph.length & (longOffsets ? 3 : 1);
      glyphs.push(glyph, padding.subarray(0, spare));
      offset += glyph.length + spare;
    }
    if (longOffsets) loca.writeUInt32BE(offset, (id + 1) * 4);
    else loca.writeUInt16BE(offset / 2, (id + 1) * 2);
  }
  return { glyf: Buffer.concat(glyphs), loca, leftEdges };
}

/** A glyph's hinting program, after its length. */
function instructionsOf({ moves, instructions }: Streams): Buffer[] {
  const length = moves.count();
  return [Buffer.from([length >> 8, length & 255]), instructions.take(length)];
}

function compositeGlyph(streams: Streams): Buffer {
  const { parts } = streams;
  const start = parts.at;
  let seen = 0;
  for (let flags = MORE_PARTS; flags & MORE_PARTS;) {
    seen |= flags = parts.uint16();
    const scales = flags & ONE_SCALE ? 1 : flags & TWO_SCALES ? 2 : flags & MATRIX ? 4 : 0;
    parts.take(2 + (flags & WORD_OFFSETS ? 4 : 2) + scales * 2);
  }
  return Buffer.concat([
    Buffer.alloc(GLYPH_HEADER_BYTES),
    parts.bytes.subarray(start, parts.at),
    ...(seen & HAS_INSTRUCTIONS ? instructionsOf(streams) : []),
  ]);
}

function simpleGlyph(streams: Streams, contours: number, overlaps: boolean): Buffer {
  const header = Buffer.allocUnsafe(GLYPH_HEADER_BYTES + contours * 2);
  let points = 0;
  for (let i = 0; i < contours; i++) {
    points += streams.points.count();
    if (points > MAX_POINTS) throw new Error('a glyph has too many points');
    header.writeUInt16BE((points - 1) & 0xffff, GLYPH_HEADER_BYTES + i * 2);
  }

  const flags: number[] = [];
  const xs: number[] = [];
  const ys: number[] = [];
  let [x, y, left, bottom, right, top] = [0, 0, 0, 0, 0, 0];
  for (let i = 0, previous = -1, repeats = 0; i < points; i++) {
    const code = streams.flags.uint8();
    const { dx, dy } = readMove(code & 127, streams.moves);
    x += dx;
    y += dy;
    if (i === 0 || x < left) left = x;
    if (i === 0 || x > right) right = x;
    if (i === 0 || y < bottom) bottom = y;
    if (i === 0 || y > top) top = y;

    let flag = writeMove(dx, xs) | (writeMove(dy, ys) << 1) | (code < 128 ? ON_CURVE : 0);
    if (i === 0 && overlaps) flag |= OVERLAPS;
    repeats = flag === previous && repeats < 255 ? repeats + 1 : 0;
    if (repeats === 0) flags.push(flag);
    else if (repeats === 1) flags.splice(-1, 1, flag | REPEATS, 1);
    else flags[flags.length - 1] = repeats;
    previous = flag;
  }
  [left, bottom, right, top].forEach((edge, i) => header.writeUInt16BE(edge & 0xffff, 2 + i * 2));
  return Buffer.concat([header, ...instructionsOf(streams), Buffer.from(flags.concat(xs, ys))]);
}

/** A code tells how many bytes a move takes, what is added to them, and the signs. */
function readMove(code: number, moves: FontStream): { dx: number; dy: number } {
  let dx = 0;
  let dy = 0;
  if (code < 10) dy = (code >> 1) * 256 + moves.uint8();
  else if (code < 20) dx = ((code - 10) >> 1) * 256 + moves.uint8();
  else if (code < 84) {
    const nibbles = moves.uint8();
    dx = 1 + ((code - 20) >> 4) * 16 + (nibbles >> 4);
    dy = 1 + (((code - 20) >> 2) & 3) * 16 + (nibbles & 15);
  } else if (code < 120) {
    dx = 1 + Math.floor((code - 84) / 12) * 256 + moves.uint8();
    dy = 1 + (((code - 84) % 12) >> 2) * 256 + moves.uint8();
  } else if (code < 124) {
    const high = moves.uint16();
    dx = high >> 4;
    dy = (high & 15) * 256 + moves.uint8();
  } else {
    dx = moves.uint16();
    dy = moves.uint16();
  }
  const isUp = code & (code < 10 ? 1 : 2);
  return { dx: code & 1 ? dx : 0 - dx, dy: isUp ? dy : 0 - dy };
}

/** Adds a move along one axis in its shortest form, and gives the flags that tell which. */
function writeMove(move: number, bytes: number[]): number {
  if (move === 0) return SAME_OR_POSITIVE_X;
  if (Math.abs(move) > 255) {
    bytes.push((move >> 8) & 255, move & 255);
    return 0;
  }
  bytes.push(Math.abs(move));
  return move > 0 ? SHORT_X | SAME_OR_POSITIVE_X : SHORT_X;
}

/** The `hmtx` table, from one that leaves out side bearings that equal the glyphs' left edges. */
export function rebuildMetrics(table: Buffer, advanceCount: number, leftEdges: Int16Array): Buffer {
  const input = new FontStream(table);
  const omitted = input.uint8();
  const advances = input.take(advanceCount * 2);
  const hmtx = Buffer.alloc((advanceCount + leftEdges.length) * 2);
  let at = 0;
  leftEdges.forEach((edge, id) => {
    // The glyphs at the end share the last advance.
    const hasAdvance = id < advanceCount;
    if (hasAdvance) at += advances.copy(hmtx, at, id * 2, id * 2 + 2);
    at = hmtx.writeUInt16BE(omitted & (hasAdvance ? 1 : 2) ? edge & 0xffff : input.uint16(), at);
  });
  return hmtx;
}
