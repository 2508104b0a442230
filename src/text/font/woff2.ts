import { brotliDecompressSync } from 'node:zlib';
import type { FontTable, FontTables } from './sfnt-writer';
import { FontStream, rebuildMetrics, rebuildOutlines } from './woff2-transforms';

const HEADER_BYTES = 48;
const COLLECTION = 'ttcf';
/** WOFF2 numbers these tables, and spells out the tag of any other. */
const USUAL_TAGS = (
  'cmap head hhea hmtx maxp name OS/2 post cvt fpgm glyf loca prep CFF VORG EBDT EBLC gasp hdmx ' +
  'kern LTSH PCLT VDMX vhea vmtx BASE GDEF GPOS GSUB EBSC JSTF MATH CBDT CBLC COLR CPAL SVG sbix ' +
  'acnt avar bdat bloc bsln cvar fdsc feat fmtx fvar gvar hsty just lcar mort morx opbd prop trak ' +
  'Zapf Silf Glat Gloc Feat Sill'
).split(' ');

interface Entry extends FontTable {
  length: number;
  storedLength: number;
  /** Whether `bytes` is still in the form that WOFF2 gave it to compress better. */
  transformed: boolean;
}

/** The fonts in a WOFF2 file. `checkSize` is told how large they claim to be before they unpack. */
export function readWoff2(file: Buffer, checkSize: (bytes: number) => void): FontTables[] {
  const stream = new FontStream(file.subarray(HEADER_BYTES));
  const entries = Array.from({ length: file.readUInt16BE(12) }, () => readEntry(stream));
  const flavor = file.toString('latin1', 4, 8);
  const fonts = flavor === COLLECTION ? readFonts(stream, entries) : [{ flavor, tables: entries }];
  const total = (sizeOf: (entry: Entry) => number): number =>
    entries.reduce((sum, entry) => sum + sizeOf(entry), 0);
  checkSize(file.readUInt32BE(16));
  checkSize(total(({ length, storedLength }) => Math.max(length, storedLength)));

  const maxOutputLength = total(({ storedLength }) => storedLength);
  const compressed = stream.take(file.readUInt32BE(20));
  const tables = new FontStream(brotliDecompressSync(compressed, { maxOutputLength }));
  for (const entry of entries) entry.bytes = tables.take(entry.storedLength);
  const leftEdges = new Map<Entry, Int16Array>();
  for (const font of fonts) undoTransforms(font.tables, leftEdges);
  return fonts;
}

function readEntry(stream: FontStream): Entry {
  const flags = stream.uint8();
  const tag = USUAL_TAGS[flags & 63]?.padEnd(4) ?? stream.tag();
  const version = flags >> 6;
  const transformed = tag === 'glyf' || tag === 'loca' ? version === 0 : version !== 0;
  const length = stream.base128();
  const storedLength = transformed ? stream.base128() : length;
  return { tag, length, storedLength, transformed, bytes: Buffer.alloc(0) };
}

function readFonts(stream: FontStream, entries: Entry[]): FontTables<Entry>[] {
  stream.uint32();
  let references = 0;
  return Array.from({ length: stream.count() }, () => {
    const length = stream.count();
    if ((references += length) > 0xffff) throw new Error('its fonts list too many tables');
    const flavor = stream.tag();
    const tables = Array.from({ length }, () => entries[stream.count()]);
    if (!tables.every(Boolean)) throw new Error('a font lists a table that is not there');
    return { flavor, tables };
  });
}

/** `leftEdges` has those of the glyphs of each table of outlines that is rebuilt already. */
function undoTransforms(tables: Entry[], leftEdges: Map<Entry, Int16Array>): void {
  const [glyf, loca, hmtx, hhea] = ['glyf', 'loca', 'hmtx', 'hhea'].map((name) =>
    tables.find(({ tag }) => tag === name),
  );
  if (glyf?.transformed && loca?.transformed) {
    const rebuilt = rebuildOutlines(glyf.bytes);
    Object.assign(glyf, { bytes: rebuilt.glyf, transformed: false });
    Object.assign(loca, { bytes: rebuilt.loca, transformed: false });
    leftEdges.set(glyf, rebuilt.leftEdges);
  }
  const edges = glyf && leftEdges.get(glyf);
  if (hmtx?.transformed && hhea && edges) {
    const bytes = rebuildMetrics(hmtx.bytes, hhea.bytes.readUInt16BE(34), edges);
    Object.assign(hmtx, { bytes, transformed: false });
  }
  const unknown = tables.find(({ transformed }) => transformed);
  if (unknown) throw new Error(`table ${JSON.stringify(unknown.tag)} is stored in no known way`);
}
