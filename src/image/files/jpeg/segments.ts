import { cutShort, need } from '../outline';

/** The byte after 0xff that names each kind of segment. */
export const MARKERS = {
  baselineFrame: 0xc0,
  extendedFrame: 0xc1,
  huffmanTables: 0xc4,
  arithmeticFrame: 0xc9,
  progressiveArithmeticFrame: 0xca,
  arithmeticSettings: 0xcc,
  firstRestart: 0xd0,
  startOfImage: 0xd8,
  endOfImage: 0xd9,
  scan: 0xda,
  quantization: 0xdb,
  restartInterval: 0xdd,
  jfif: 0xe0,
  exif: 0xe1,
  adobe: 0xee,
} as const;

export interface Segment {
  marker: number;
  content: Buffer;
  /** The place after it, which is where the data of a scan starts. */
  end: number;
}

export function isFrameHeader(marker: number): boolean {
  return marker >> 4 === 0xc && marker !== 0xc4 && marker !== 0xc8 && marker !== 0xcc;
}

/** Padding, an escaped byte of a scan, or a restart: none has a length. */
function standsAlone(marker: number): boolean {
  return marker <= 1 || marker === 0xff || (marker >= 0xd0 && marker <= 0xd8);
}

/** Walks to the end marker, and throws if there is none. */
export function* segmentsOf(bytes: Buffer): Generator<Segment> {
  for (let at = 2, part = 'the header'; ;) {
    at = bytes.indexOf(0xff, at) + 1;
    if (at === 0 || at === bytes.length) throw cutShort(bytes, part);
    const marker = bytes[at];
    if (marker === MARKERS.endOfImage) return;
    if (standsAlone(marker)) continue;
    need(bytes, at + 3, 'a segment');
    const end = at + 1 + bytes.readUInt16BE(at + 1);
    need(bytes, end, 'a segment');
    yield { marker, content: bytes.subarray(at + 3, end), end };
    if (marker === MARKERS.scan) part = 'the pixels';
    at = end;
  }
}

export function writeSegment(marker: number, content: Iterable<number>): Buffer {
  const bytes = [...content];
  const length = bytes.length + 2;
  return Buffer.from([0xff, marker, length >> 8, length & 255, ...bytes]);
}

/** Puts the parts of a file between its first and last markers. */
export function writeJpeg(parts: Uint8Array[]): Buffer {
  const [first, last] = [MARKERS.startOfImage, MARKERS.endOfImage];
  return Buffer.concat([Buffer.of(0xff, first), ...parts, Buffer.of(0xff, last)]);
}
