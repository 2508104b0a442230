import type { SfntTables } from '../sfnt';

/** A glyph's PNG or JPEG file. `left` and `bottom` lead from the pen to its corner, in its pixels, y up. */
export interface EmbeddedPicture {
  readonly file: Uint8Array;
  readonly pixelsPerEm: number;
  readonly left: number;
  readonly bottom: number;
}

/** The pictures of one size. */
interface PictureSet {
  readonly pixelsPerEm: number;
  find(glyphId: number): EmbeddedPicture | undefined;
}

const MAX_SIZES = 64;

function sbixSets(sbix: Buffer): PictureSet[] {
  return Array.from({ length: Math.min(MAX_SIZES, sbix.readUInt32BE(4)) }, (_, i) => {
    const strike = sbix.subarray(sbix.readUInt32BE(8 + 4 * i));
    const pixelsPerEm = strike.readUInt16BE(0);
    const recordOf = (id: number): Buffer =>
      strike.subarray(strike.readUInt32BE(4 + 4 * id), strike.readUInt32BE(8 + 4 * id));
    const find = (glyphId: number): EmbeddedPicture | undefined => {
      let record = recordOf(glyphId);
      if (record.toString('latin1', 4, 8) === 'dupe') record = recordOf(record.readUInt16BE(8));
      if (!/png |jpg /.test(record.toString('latin1', 4, 8))) return undefined;
      const [left, bottom] = [record.readInt16BE(0), record.readInt16BE(2)];
      return { file: record.subarray(8), pixelsPerEm, left, bottom };
    };
    return { pixelsPerEm, find };
  });
}

/** Where a glyph's data starts, by a CBLC index subtable whose range begins with `first`. */
function dataOffset(index: Buffer, first: number, glyphId: number): number | undefined {
  const format = index.readUInt16BE(0);
  const nth = glyphId - first;
  if (format === 1 || format === 3) {
    const size = format === 1 ? 4 : 2;
    const [start, end] = [nth, nth + 1].map((i) => index.readUIntBE(8 + size * i, size));
    return end > start ? start : undefined;
  }
  if (format === 2) return nth * index.readUInt32BE(8);
  const [list, step] = format === 4 ? [12, 4] : [24, 2];
  for (let i = 0, count = index.readUInt32BE(list - 4); i < count; i++) {
    if (index.readUInt16BE(list + step * i) !== glyphId) continue;
    return format === 4 ? index.readUInt16BE(list + step * i + 2) : i * index.readUInt32BE(8);
  }
  return undefined;
}

/** The bytes of metrics before the picture, by CBDT image format. Format 19 has them in the index. */
const METRICS_BYTES: Readonly<Record<number, number | undefined>> = { 17: 5, 18: 8, 19: 0 };

function cbdtSets(cblc: Buffer, cbdt: Buffer): PictureSet[] {
  return Array.from({ length: Math.min(MAX_SIZES, cblc.readUInt32BE(4)) }, (_, i) => {
    const header = cblc.subarray(8 + 48 * i);
    const ranges = cblc.subarray(header.readUInt32BE(0));
    const pixelsPerEm = header.readUInt8(45);
    const find = (glyphId: number): EmbeddedPicture | undefined => {
      for (let at = 0, end = 8 * header.readUInt32BE(8); at < end; at += 8) {
        const first = ranges.readUInt16BE(at);
        if (glyphId < first || glyphId > ranges.readUInt16BE(at + 2)) continue;
        const index = ranges.subarray(ranges.readUInt32BE(at + 4));
        const skip = METRICS_BYTES[index.readUInt16BE(2)];
        const offset = dataOffset(index, first, glyphId);
        if (skip === undefined || offset === undefined) return undefined;
        const record = cbdt.subarray(index.readUInt32BE(4) + offset);
        const metrics = skip > 0 ? record : index.subarray(12);
        const file = record.subarray(skip + 4, skip + 4 + record.readUInt32BE(skip));
        const bottom = metrics.readInt8(3) - metrics.readUInt8(0);
        return { file, pixelsPerEm, left: metrics.readInt8(2), bottom };
      }
      return undefined;
    };
    return { pixelsPerEm, find };
  });
}

/**
 * A glyph's picture from the sbix or CBDT table: the smallest of at least `size` pixels per em, or
 * else the largest. Neither native library, as built, can say where such a picture goes. A damaged
 * table throws a RangeError.
 */
export function findPicture(
  tables: SfntTables,
  glyphId: number,
  size: number,
): EmbeddedPicture | undefined {
  const [sbix, cblc, cbdt] = ['sbix', 'CBLC', 'CBDT'].map((tag) => tables.get(tag));
  const sets = sbix ? sbixSets(sbix) : cblc && cbdt ? cbdtSets(cblc, cbdt) : [];
  const cost = ({ pixelsPerEm }: PictureSet): number =>
    pixelsPerEm >= size ? pixelsPerEm : 0x20000 - pixelsPerEm;
  for (const set of sets.sort((a, b) => cost(a) - cost(b))) {
    const picture = set.pixelsPerEm > 0 ? set.find(glyphId) : undefined;
    if (picture) return picture;
  }
  return undefined;
}
