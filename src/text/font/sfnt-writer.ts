import type { SfntTables } from './sfnt';
import type { FontData } from './typeface';

/** One table of a font. The fonts of a collection may share it. */
export interface FontTable {
  tag: string;
  bytes: Buffer;
}

/** The tables of one font, and the tag that says what kind of outlines it has. */
export interface FontTables<Table = FontTable> {
  flavor: string;
  tables: Table[];
}

const padded = (length: number): number => Math.ceil(length / 4) * 4;

/** Writes a font file, or a collection of several. Its checksums stay 0, since nothing reads them. */
export function writeFonts(fonts: FontTables[], checkSize?: (bytes: number) => void): Buffer {
  const isCollection = fonts.length !== 1;
  let at = isCollection ? 12 + 4 * fonts.length : 0;
  let size = fonts.reduce((sum, { tables }) => sum + 12 + 16 * tables.length, at);
  const offsets = new Map<FontTable, number>();
  for (const table of new Set(fonts.flatMap(({ tables }) => tables))) {
    offsets.set(table, size);
    size += padded(table.bytes.length);
  }
  checkSize?.(size);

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

/** Some tables as a font to write, without those that are undefined. */
export function fontOf(tables: Iterable<readonly [string, Buffer | undefined]>): FontTables {
  const kept = [...new Map(tables)].flatMap(([tag, bytes]) => (bytes ? [{ tag, bytes }] : []));
  return {
    flavor: kept.some(({ tag }) => tag.startsWith('CFF')) ? 'OTTO' : '\0\x01\0\0',
    tables: kept,
  };
}

/** A copy of one face, with some tables replaced, and those that are undefined left out. */
export function withTables(
  { label }: FontData,
  tables: SfntTables,
  changes: Readonly<Record<string, Buffer | undefined>>,
): FontData {
  const bytes = writeFonts([fontOf([...tables, ...Object.entries(changes)])]);
  return { bytes, faceIndex: 0, label };
}
