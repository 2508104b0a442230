import type { SfntTables } from './sfnt';
import { withTables } from './sfnt-writer';
import type { FontData } from './typeface';

const PICTURE_TABLES = ['CBDT', 'sbix', 'EBDT', 'SVG '];
const OUTLINE_TABLES = ['glyf', 'loca', 'gvar', 'CFF ', 'CFF2'];

/**
 * A font without the bulk that HarfBuzz never reads. It works on a copy in its own memory, and
 * copying all of a CJK or emoji font would be half the cost of opening it.
 */
export function forShaping(data: FontData, tables: SfntTables): FontData {
  // It traces the outlines of COLR glyphs, and varies advances by the outlines where HVAR is missing.
  const readsOutlines = tables.has('COLR') || (tables.has('fvar') && !tables.has('HVAR'));
  const unused = readsOutlines ? PICTURE_TABLES : [...PICTURE_TABLES, ...OUTLINE_TABLES];
  const kept = [...tables].reduce(
    (sum, [tag, { length }]) => sum + (unused.includes(tag) ? 0 : length),
    0,
  );
  // What is kept is copied twice.
  if (2 * kept >= data.bytes.length) return data;
  return withTables(data, tables, Object.fromEntries(unused.map((tag) => [tag, undefined])));
}
