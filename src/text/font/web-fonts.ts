import { inflateSync } from 'node:zlib';
import { decodeWoff2 } from '../../../platform/codecs/woff2';
import { InkframeError, messageOf } from '../../core/errors';
import { loadError } from '../../core/files';
import { MAX_FONT_BYTES } from '../limits';
import type { FontData } from './typeface';

const WOFF_HEADER_BYTES = 44;
const WOFF2_HEADER_BYTES = 48;
/** WOFF2 numbers the usual tables, and spells out the tag of any other. */
const [GLYF, LOCA, OTHER_TAG] = [10, 11, 63];

const padded = (length: number): number => Math.ceil(length / 4) * 4;

function checkUnpackedSize(label: string, size: number): void {
  if (size <= MAX_FONT_BYTES) return;
  const reason = `it unpacks to ${size} bytes, past the limit of ${MAX_FONT_BYTES}.`;
  throw loadError(label, reason, 'limit-exceeded');
}

function unpackWoff(file: Buffer, label: string): Uint8Array {
  const tables = Array.from({ length: file.readUInt16BE(12) }, (_, i) => {
    const [tag, offset, stored, length, checksum] = [0, 4, 8, 12, 16].map((field) =>
      file.readUInt32BE(WOFF_HEADER_BYTES + 20 * i + field),
    );
    return { tag, length, checksum, bytes: file.subarray(offset, offset + stored) };
  });
  let offset = 12 + 16 * tables.length;
  const size = tables.reduce((sum, { length }) => sum + padded(length), offset);
  checkUnpackedSize(label, size);

  const font = Buffer.alloc(size);
  file.copy(font, 0, 4, 8);
  font.writeUInt16BE(tables.length, 4);
  tables.forEach(({ tag, length, checksum, bytes }, i) => {
    const table = bytes.length < length ? inflateSync(bytes, { maxOutputLength: length }) : bytes;
    if (table.length !== length) throw new Error(`table ${i} has the wrong length`);
    [tag, checksum, offset, length].forEach((value, field) => {
      font.writeUInt32BE(value, 12 + 16 * i + 4 * field);
    });
    font.set(table, offset);
    offset += padded(length);
  });
  return font;
}

/** The decoder allocates what the header and the directory claim, so both are checked first. */
function unpackWoff2(file: Buffer, label: string): Uint8Array {
  let at = WOFF2_HEADER_BYTES;
  const readLength = (): number => {
    for (let value = 0; ;) {
      const byte = file.readUInt8(at++);
      value = value * 128 + (byte & 127);
      if (byte < 128) return value;
    }
  };
  let size = 0;
  for (let count = file.readUInt16BE(12); count > 0; count--) {
    const flags = file.readUInt8(at++);
    const [table, version] = [flags & 63, flags >> 6];
    const tag = table === OTHER_TAG ? file.toString('latin1', at, (at += 4)) : '';
    const outlines = table === GLYF || table === LOCA || tag === 'glyf' || tag === 'loca';
    const transformed = outlines ? version === 0 : version !== 0;
    size += Math.max(readLength(), transformed ? readLength() : 0);
  }
  checkUnpackedSize(label, Math.max(size, file.readUInt32BE(16)));
  return decodeWoff2(file);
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
  try {
    const unpack = signature === 'wOFF' ? unpackWoff : unpackWoff2;
    return { ...data, bytes: unpack(file.subarray(0, file.readUInt32BE(8)), label) };
  } catch (cause) {
    if (cause instanceof InkframeError) throw cause;
    const reason = `it cannot be unpacked (${messageOf(cause)}). Replace it with a whole copy.`;
    throw loadError(label, reason, 'bad-data', cause);
  }
}
