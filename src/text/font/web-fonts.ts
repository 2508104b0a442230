import { inflateSync } from 'node:zlib';
import { InkframeError, messageOf } from '../../core/errors';
import { loadError } from '../../core/files';
import { MAX_FONT_BYTES } from '../limits';
import type { FontData } from './typeface';
import { type FontTable, type FontTables, readWoff2 } from './woff2';

const WOFF_HEADER_BYTES = 44;
const WOFF2_HEADER_BYTES = 48;

const padded = (length: number): number => Math.ceil(length / 4) * 4;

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
    const bytes =
      stored.length < length ? inflateSync(stored, { maxOutputLength: length }) : stored;
    if (bytes.length !== length) throw new Error(`table ${i} has the wrong length`);
    return { tag, bytes };
  });
  return [{ flavor: file.toString('latin1', 4, 8), tables }];
}

/** Writes a font file, or a collection of several. Its checksums stay 0, since nothing reads them. */
function assemble(fonts: FontTables[], checkSize: (bytes: number) => void): Buffer {
  const isCollection = fonts.length !== 1;
  let at = isCollection ? 12 + 4 * fonts.length : 0;
  let size = fonts.reduce((sum, { tables }) => sum + 12 + 16 * tables.length, at);
  const offsets = new Map<FontTable, number>();
  for (const table of new Set(fonts.flatMap(({ tables }) => tables))) {
    offsets.set(table, size);
    size += padded(table.bytes.length);
  }
  checkSize(size);

  const file = Buffer.alloc(size);
  if (isCollection) {
    file.write('ttcf\0\x01');
    file.writeUInt32BE(fonts.length, 8);
  }
  fonts.forEach(({ flavor, tables }, index) => {
    if (isCollection) file.writeUInt32BE(at, 12 + 4 * index);
    file.write(flavor, at, 'latin1');
    file.writeUInt16BE(tables.length, at + 4);
    at += 12;
    // Readers find a table by binary search.
    for (const table of tables.toSorted((a, b) => (a.tag < b.tag ? -1 : 1))) {
      file.write(table.tag, at, 'latin1');
      file.writeUInt32BE(offsets.get(table)!, at + 8);
      at = file.writeUInt32BE(table.bytes.length, at + 12);
    }
  });
  for (const [{ bytes }, offset] of offsets) file.set(bytes, offset);
  return file;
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
    return { ...data, bytes: assemble(fonts, checkSize) };
  } catch (cause) {
    if (cause instanceof InkframeError) throw cause;
    const reason = `it cannot be unpacked (${messageOf(cause)}). Replace it with a whole copy.`;
    throw loadError(label, reason, 'bad-data', cause);
  }
}
