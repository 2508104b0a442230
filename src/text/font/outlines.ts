import { FreeTypeFace } from '../../../platform/fonts/freetype';
import { readTables, type SfntTables } from './sfnt';
import { withTables } from './sfnt-writer';
import type { FontData } from './typeface';
import type { Coordinates, Variations } from './variation-table';

/** FreeType ignores the outlines of a font that has any of these. */
const PICTURE_TABLES = ['sbix', 'CBDT', 'CBLC'];
const AXIS_BYTES = 20;
/** Added to a face's index, it makes FreeType open the first named instance. */
const FIRST_INSTANCE = 1 << 16;
const STYLE_NAME_ID = 2;

const instancesStart = (fvar: Buffer): number =>
  fvar.readUInt16BE(4) + AXIS_BYTES * fvar.readUInt16BE(8);

/** An `fvar` table with one instance, whose coordinates are yet to be written. */
function withInstance(fvar: Buffer): Buffer {
  const start = instancesStart(fvar);
  const size = 4 + 4 * fvar.readUInt16BE(8);
  const table = Buffer.concat([fvar.subarray(0, start)], start + size);
  table.writeUInt16BE(1, 12);
  table.writeUInt16BE(size, 14);
  table.writeUInt16BE(STYLE_NAME_ID, start);
  return table;
}

/** Opens a font's outlines in FreeType, at any setting of its axes. */
export class Outlines {
  /** The font as its file has it. */
  readonly original: FreeTypeFace;
  private readonly data: FontData;
  private readonly fvar: Buffer | undefined;

  constructor(
    data: FontData,
    tables: SfntTables,
    private readonly variations: Variations,
  ) {
    const changes: Record<string, Buffer | undefined> = {};
    for (const tag of PICTURE_TABLES) if (tables.has(tag)) changes[tag] = undefined;
    const fvar = variations.axes.length > 0 ? tables.get('fvar') : undefined;
    if (fvar && variations.instances.length === 0) changes.fvar = withInstance(fvar);
    this.data = Object.keys(changes).length > 0 ? withTables(data, tables, changes) : data;
    this.fvar = fvar && readTables(this.data).get('fvar');
    this.original = new FreeTypeFace(this.data.bytes, this.data.faceIndex);
  }

  /**
   * The binding cannot set axes, but it can open a named instance, which FreeType reads only while
   * it opens the face. So for that moment the first instance has the wanted coordinates.
   */
  at(coordinates: Coordinates | undefined): FreeTypeFace {
    const { data, fvar } = this;
    const { axes } = this.variations;
    if (!fvar || !coordinates || axes.every((axis) => coordinates[axis.tag] === axis.default)) {
      return this.original;
    }
    const values = fvar.subarray(instancesStart(fvar) + 4).subarray(0, 4 * axes.length);
    const saved = Buffer.from(values);
    try {
      axes.forEach(({ tag }, i) =>
        values.writeInt32BE(Math.round(coordinates[tag] * 0x10000), 4 * i),
      );
      return new FreeTypeFace(data.bytes, data.faceIndex + FIRST_INSTANCE);
    } finally {
      values.set(saved);
    }
  }
}
