import { inflateSync } from 'node:zlib';
import { InkframeError, messageOf } from '../../core/errors';
import { loadError } from '../../core/files';
import { MAX_FONT_BYTES } from '../limits';
import { type FontTables, writeFonts } from './sfnt-writer';
import type { FontData } from './typeface';
import { readWoff2 } from './woff2';

const WOFF_HEADER_BYTES = 44;
const WOFF2_HEADER_BYTES = 48;

/** The font in a WOFF file. `checkSize` is told how large it claims to be before it unpacks. */
function readWoff(file: Buffer, checkSize: (bytes: number) => void): FontTables[] {
  const entries = Array.from({ length: file.readUInt16BE(12) }, (_, i) => {
    const at = WOFF_HEADER_BYTES + 20 * i;
    const [offset, stored, length] = [4, 8, 12].map((field) => file.readUInt32BE(at + field));
    const tag = file.toString('latin1', at, at + 4);
    return { tag, length, stored: file.subarray(offset, offset + stored) };
  });
  checkSize(entries.reduce((sum, { length }) => sum + length, 0));
  const tables = entries.map(({ tag, length, stored }, i) => {
    // SVG glyphs are never drawn, and are most of an emoji font that has them.
    if (tag === 'SVG ') return { tag, bytes: Buffer.alloc(0) };
    const bytes =
      stored.length < length ? inflateSync(stored, { maxOutputLength: length }) : stored;
    if (bytes.length !== length) throw new Error(`table ${i} has the wrong length`);
    return { tag, bytes };
  });
  return [{ flavor: file.toString('latin1', 4, 8), tables }];
}

/** The plain font inside a WOFF or WOFF2 file. Any other file is returned as it is. */
export function unpackWebFont(data: FontData): FontData {
  const { bytes, label } = data;
  const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const signature = file.toString('latin1', 0, 4);
  if (signature !== 'wOFF' && signature !== 'wOF2') return data;
  if (file.length < WOFF2_HEADER_BYTES || file.length < file.readUInt32BE(8)) {
    throw loadError(label, `it is truncated at byte ${file.length}. Replace it with a whole copy.`);
  }
  const checkSize = (size: number): void => {
    if (size <= MAX_FONT_BYTES) return;
    const reason = `it unpacks to ${size} bytes, past the limit of ${MAX_FONT_BYTES}.`;
    throw loadError(label, reason, 'limit-exceeded');
  };
  try {
    const read = signature === 'wOFF' ? readWoff : readWoff2;
    const fonts = read(file.subarray(0, file.readUInt32BE(8)), checkSize);
    return { ...data, bytes: writeFonts(fonts, checkSize) };
  } catch (cause) {
    if (cause instanceof InkframeError) throw cause;
    const reason = `it cannot be unpacked (${messageOf(cause)}). Replace it with a whole copy.`;
    throw loadError(label, reason, 'bad-data', cause);
  }
}
