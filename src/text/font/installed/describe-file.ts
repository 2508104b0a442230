import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { MAX_FONT_BYTES } from '../../limits';
import { encodeRanges } from '../character-ranges';
import { readName, readNames, readTranslations } from '../name-table';
import { hasColorGlyphs, hasOutlines, type SfntTables } from '../sfnt';
import { readStyleRange, type StyleRange } from '../style-matching';
import { readVariations } from '../variation-table';

/** What the index knows of one installed face. */
export interface InstalledFace extends StyleRange {
  readonly path: string;
  readonly faceIndex: number;
  readonly family: string;
  /** The family in other languages, and as four-style programs know it (`Arial Narrow`). */
  readonly aliases: readonly string[];
  /** Its full and PostScript names. */
  readonly names: readonly string[];
  /** The names of a variable font's instances. */
  readonly instances: readonly string[];
  readonly colored: boolean;
  /** For `CharacterRanges`. Empty for a face that cannot serve as a fallback. */
  readonly characters: string;
}

const MAX_FACES = 256;
const MAX_TABLE_BYTES = 4 * 1024 * 1024;
/** How much to read of each table. Of the rest, it only matters that they exist. */
const NEEDED: Readonly<Record<string, number>> = {
  cmap: MAX_TABLE_BYTES,
  name: MAX_TABLE_BYTES,
  fvar: MAX_TABLE_BYTES,
  'OS/2': 64,
  head: 46,
  COLR: 4,
};

const UNREAD = Buffer.alloc(0);

let cmapBuffer = UNREAD;

function describe(path: string, faceIndex: number, tables: SfntTables): InstalledFace | undefined {
  const [name, cmap] = ['name', 'cmap'].map((tag) => tables.get(tag));
  const { family, fullName, postScriptName } = readNames(name);
  const colored = hasColorGlyphs(tables);
  if (!family || !cmap || !(colored || hasOutlines(tables))) return undefined;
  const { instances } = readVariations(tables);
  // Where all the colour is of a kind that we cannot draw, the uncoloured outlines are blank.
  const blank = !colored && tables.has('SVG ');
  return {
    path,
    faceIndex,
    family,
    aliases: [...new Set([readName(name, 1), ...readTranslations(name, [1, 16])])],
    names: [fullName, postScriptName],
    instances: instances.map((instance) => instance.name),
    ...readStyleRange(tables),
    colored,
    characters: blank ? '' : encodeRanges(cmap),
  };
}

/** The faces of a font file, from a few of its tables. A damaged file has none; I/O errors throw. */
export function describeFile(path: string): InstalledFace[] {
  const file = openSync(path, 'r');
  const faces: InstalledFace[] = [];
  const read = (
    offset: number,
    length: number,
    bytes: Buffer = Buffer.allocUnsafe(length),
  ): Buffer => {
    return bytes.subarray(0, length && readSync(file, bytes, 0, length, offset));
  };
  try {
    const { size } = fstatSync(file);
    if (size > MAX_FONT_BYTES) return [];
    const header = read(0, 12 + 4 * MAX_FACES);
    const collection = header.toString('latin1', 0, 4) === 'ttcf';
    const count = collection ? Math.min(MAX_FACES, header.readUInt32BE(8)) : 1;
    for (let index = 0; index < count; index++) {
      const start = collection ? header.readUInt32BE(12 + 4 * index) : 0;
      const directory = read(start + 12, 16 * read(start, 12).readUInt16BE(4));
      const tables = new Map<string, Buffer>();
      for (let at = 0; at < directory.length; at += 16) {
        const tag = directory.toString('latin1', at, at + 4);
        const [offset, length] = [directory.readUInt32BE(at + 8), directory.readUInt32BE(at + 12)];
        if (offset + length > size) return faces;
        if (tables.has(tag)) continue;
        const needed = Math.min(length, NEEDED[tag] ?? 0);
        // One buffer serves every map, as touching new memory costs more than reading into it.
        if (tag === 'cmap' && needed > cmapBuffer.length) cmapBuffer = Buffer.allocUnsafe(needed);
        tables.set(
          tag,
          needed ? read(offset, needed, tag === 'cmap' ? cmapBuffer : undefined) : UNREAD,
        );
      }
      const face = describe(path, index, tables);
      if (face) faces.push(face);
    }
  } catch (error) {
    // Reading past the end of a table is how damage shows.
    if (!(error instanceof RangeError)) throw error;
  } finally {
    closeSync(file);
  }
  return faces;
}
