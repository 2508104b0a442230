import { loadError } from '../../core/files';
import type { FontData } from './typeface';

const SIGNATURES = ['\0\x01\0\0', 'OTTO', 'true'];
const REQUIRED_TABLES = ['head', 'hhea', 'hmtx', 'maxp', 'cmap'];
const HEADER_BYTES = 12;
const RECORD_BYTES = 16;

/** The tables of one face of a TrueType or OpenType file, by tag. */
export type SfntTables = ReadonlyMap<string, Buffer>;

/**
 * Reads the table directory. It refuses a cut-off file, which the native libraries would open
 * and then draw with glyphs missing.
 */
export function readTables({ bytes, faceIndex, label }: FontData): SfntTables {
  const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const need = (end: number, part: string): void => {
    if (end <= file.length) return;
    const reason = `it is truncated: ${part} ends at byte ${end} of ${file.length}.`;
    throw loadError(label, `${reason} Replace it with a whole copy.`);
  };

  const collection = file.toString('latin1', 0, 4) === 'ttcf';
  if (collection) need(HEADER_BYTES, 'the header');
  const faceCount = collection ? file.readUInt32BE(8) : 1;
  if (faceIndex >= faceCount) {
    const reason = `faceIndex is ${faceIndex}, but the faces are numbered 0 to ${faceCount - 1}.`;
    throw loadError(label, reason, 'invalid-argument');
  }
  if (collection) need(HEADER_BYTES + 4 * (faceIndex + 1), 'the list of faces');
  const start = collection ? file.readUInt32BE(HEADER_BYTES + 4 * faceIndex) : 0;
  if (collection) need(start + HEADER_BYTES, 'the header of the face');
  if (!SIGNATURES.includes(file.toString('latin1', start, start + 4))) {
    throw loadError(
      label,
      'it is not a TrueType or OpenType font. Check that it is the right file.',
    );
  }
  need(start + HEADER_BYTES, 'the header');
  const end = start + HEADER_BYTES + RECORD_BYTES * file.readUInt16BE(start + 4);
  need(end, 'the table directory');

  const tables = new Map<string, Buffer>();
  for (let at = start + HEADER_BYTES; at < end; at += RECORD_BYTES) {
    const name = file.toString('latin1', at, at + 4);
    const offset = file.readUInt32BE(at + 8);
    const length = file.readUInt32BE(at + 12);
    need(offset + length, `its ${JSON.stringify(name)} table`);
    tables.set(name, file.subarray(offset, offset + length));
  }
  const missing = REQUIRED_TABLES.find((name) => !tables.has(name));
  if (missing) throw loadError(label, `it is damaged: there is no "${missing}" table.`);
  return tables;
}

/** The number of faces in a file that `readTables` has accepted. */
export function faceCountOf(bytes: Uint8Array): number {
  const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  return file.toString('latin1', 0, 4) === 'ttcf' ? file.readUInt32BE(8) : 1;
}

/**
 * The ascent, descent and line gap of a face whose `hhea` table gives it no height. Like FreeType,
 * this tries the typographic measures and then those for Windows. Last come those of the glyphs.
 */
export function readSpareMetrics(tables: SfntTables): number[] | undefined {
  const field = (tag: string, at: number): number => {
    const table = tables.get(tag);
    return table && at + 2 <= table.length ? table.readInt16BE(at) : 0;
  };
  return [
    [field('OS/2', 68), -field('OS/2', 70), field('OS/2', 72)],
    [field('OS/2', 74), Math.abs(field('OS/2', 76)), 0],
    [field('head', 42), -field('head', 38), 0],
  ].find(([ascent, descent]) => ascent + descent > 0);
}

/** The weight and slant that a face declares. */
export function readStyle(tables: SfntTables): { weight: number; italic: boolean } {
  const os2 = tables.get('OS/2');
  if (os2 && os2.length >= 64) {
    // Bit 0 of fsSelection is italic and bit 9 is oblique.
    return { weight: os2.readUInt16BE(4) || 400, italic: (os2.readUInt16BE(62) & 0x201) !== 0 };
  }
  const head = tables.get('head');
  const macStyle = head && head.length >= 46 ? head.readUInt16BE(44) : 0;
  return { weight: macStyle & 1 ? 700 : 400, italic: (macStyle & 2) !== 0 };
}

export function hasOutlines(tables: SfntTables): boolean {
  return tables.has('glyf') || tables.has('CFF ') || tables.has('CFF2');
}

/** Whether there are colour glyphs of a kind that we draw: pictures, or COLR of version 0 or 1. */
export function hasColorGlyphs(tables: SfntTables): boolean {
  const colr = tables.get('COLR');
  // The table starts with its version, and the number of glyphs of version 0.
  const painted = colr !== undefined && colr.length >= 4 && colr.readUInt32BE(0) > 0;
  return painted || tables.has('CBDT') || tables.has('sbix');
}
