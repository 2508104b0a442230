import { readTables } from './sfnt';
import { withTables } from './sfnt-writer';
import type { FontData } from './typeface';

const [UNICODE, MACINTOSH, WINDOWS] = [0, 1, 3];
/** Symbol fonts put their characters here, and are typed as if they began at 0. */
const SYMBOL_PAGE = 0xf000;
/** The formats that this build of HarfBuzz reads. */
const MODERN_FORMATS = [4, 12, 13];

interface Subtable {
  readonly encoding: 'unicode' | 'symbol' | 'roman' | undefined;
  readonly bytes: Buffer;
}

function encodingOf(platform: number, encoding: number): Subtable['encoding'] {
  if (platform === UNICODE || (platform === WINDOWS && (encoding === 1 || encoding === 10)))
    return 'unicode';
  if (encoding !== 0) return undefined;
  return platform === WINDOWS ? 'symbol' : platform === MACINTOSH ? 'roman' : undefined;
}

/** The codes and glyphs of a subtable in one of the formats with codes of up to 16 bits. */
function* entriesOf(table: Buffer): Generator<[code: number, glyphId: number]> {
  const u16 = (at: number): number => table.readUInt16BE(at);
  if (u16(0) === 0) for (let code = 0; code < 256; code++) yield [code, table.readUInt8(6 + code)];
  if (u16(0) === 6) for (let i = 0; i < u16(8); i++) yield [u16(6) + i, u16(10 + 2 * i)];
  if (u16(0) !== 4) return;
  const size = u16(6);
  for (let at = 14, code = 0; at < 14 + size; at += 2) {
    const [first, delta, offsetAt] = [
      u16(at + size + 2),
      u16(at + 2 * size + 2),
      at + 3 * size + 2,
    ];
    for (code = Math.max(code, first); code <= Math.min(0xfffe, u16(at)); code++) {
      const listed = u16(offsetAt) ? u16(offsetAt + u16(offsetAt) + 2 * (code - first)) : code;
      if (listed !== 0 || u16(offsetAt) === 0) yield [code, (listed + delta) & 0xffff];
    }
  }
}

/** The glyph of each code point, if HarfBuzz would not find them. A cut-off table throws a RangeError. */
function legacyGlyphs(cmap: Buffer): Map<number, number> | undefined {
  const subtables = Array.from({ length: cmap.readUInt16BE(2) }, (_, i): Subtable => ({
    encoding: encodingOf(cmap.readUInt16BE(4 + 8 * i), cmap.readUInt16BE(6 + 8 * i)),
    bytes: cmap.subarray(cmap.readUInt32BE(8 + 8 * i)),
  }));
  const find = (wanted: Subtable['encoding']): Subtable | undefined =>
    subtables.find(({ encoding }) => encoding === wanted);
  const isModern = ({ encoding, bytes }: Subtable): boolean =>
    encoding === 'unicode' && MODERN_FORMATS.includes(bytes.readUInt16BE(0));
  if (!find('symbol') && subtables.some(isModern)) return undefined;
  const chosen = find('symbol') ?? find('unicode') ?? find('roman');
  if (!chosen) return undefined;

  const roman = new TextDecoder('macintosh').decode(Uint8Array.from({ length: 256 }, (_, i) => i));
  const glyphs = new Map<number, number>();
  for (const [code, glyphId] of entriesOf(chosen.bytes)) {
    if (glyphId === 0 || (chosen.encoding === 'roman' && code > 255)) continue;
    glyphs.set(chosen.encoding === 'roman' ? roman.charCodeAt(code) : code, glyphId);
    const typed = code - SYMBOL_PAGE;
    if (chosen.encoding === 'symbol' && typed >> 8 === 0 && !glyphs.has(typed))
      glyphs.set(typed, glyphId);
  }
  return glyphs.size > 0 ? glyphs : undefined;
}

/** A `cmap` table with one subtable of format 12. */
function writeCmap(glyphs: ReadonlyMap<number, number>): Buffer {
  const groups = [...glyphs].sort(([a], [b]) => a - b).flatMap(([code, id]) => [code, code, id]);
  const header = [1, (WINDOWS << 16) | 10, 12, 12 << 16, 16 + 4 * groups.length, 0, glyphs.size];
  return Buffer.from(Uint32Array.from([...header, ...groups]).buffer).swap32();
}

/**
 * Gives a Unicode character map to a font that has a symbol, Mac Roman or one-byte map, which this
 * build of HarfBuzz leaves out. Any other font is returned as it is.
 */
export function withUnicodeMap(data: FontData): FontData {
  const tables = readTables(data);
  try {
    const glyphs = legacyGlyphs(tables.get('cmap') as Buffer);
    return glyphs ? withTables(data, tables, { cmap: writeCmap(glyphs) }) : data;
  } catch (error) {
    // HarfBuzz takes what it can from a damaged table.
    if (error instanceof RangeError) return data;
    throw error;
  }
}
