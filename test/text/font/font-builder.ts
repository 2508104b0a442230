import { readFileSync } from 'node:fs';
import { dejavu } from '../../support/text';

export const u16 = (...values: number[]) => Buffer.from(new Uint16Array(values).buffer).swap16();
export const u32 = (...values: number[]) => Buffer.from(new Uint32Array(values).buffer).swap32();

/** The tables of DejaVu Sans ExtraLight, by tag. */
export function baseTables(): Record<string, Buffer> {
  const file = readFileSync(dejavu('Sans-ExtraLight'));
  const tables = {};
  for (let i = 0, at = 12; i < file.readUInt16BE(4); i++, at += 16) {
    const offset = file.readUInt32BE(at + 8);
    const table = file.subarray(offset, offset + file.readUInt32BE(at + 12));
    tables[file.toString('latin1', at, at + 4)] = table;
  }
  return tables;
}

/** That font with some tables added or replaced. */
export function fontWith(changes: Record<string, Buffer>) {
  const tables = Object.entries({ ...baseTables(), ...changes }).sort(([a], [b]) =>
    a < b ? -1 : 1,
  );
  let offset = 12 + 16 * tables.length;
  const records = [];
  const bodies = [];
  for (const [tag, table] of tables) {
    records.push(Buffer.from(tag), u32(0, offset, table.length));
    bodies.push(Buffer.concat([table], Math.ceil(table.length / 4) * 4));
    offset += bodies.at(-1).length;
  }
  return Buffer.concat([u32(0x10000), u16(tables.length, 0, 0, 0), ...records, ...bodies]);
}

/** A font of a given family and weight, which has the characters from `first` to `last`. */
export function namedFont(family: string, weight = 400, [first, last] = [0x41, 0x5a], more = {}) {
  const text = Buffer.from(family, 'utf16le').swap16();
  const os2 = Buffer.from(baseTables()['OS/2']);
  os2.writeUInt16BE(weight, 4);
  return fontWith({
    name: Buffer.concat([u16(0, 1, 18, 3, 1, 0x409, 1, text.length, 0), text]),
    cmap: Buffer.concat([u16(0, 1, 3, 10), u32(12), u16(12, 0), u32(28, 0, 1, first, last, 36)]),
    'OS/2': os2,
    ...more,
  });
}
