import { readName } from './name-table';
import type { SfntTables } from './sfnt';

/** A value for each axis of a variable font, by tag. */
export type Coordinates = Readonly<Record<string, number>>;

/** One way in which a variable font varies. */
export interface FontAxis {
  /** Such as `wght`. */
  readonly tag: string;
  /** Such as `Weight`. */
  readonly name: string;
  readonly min: number;
  readonly default: number;
  readonly max: number;
}

/** A style of a variable font that its designer named. */
export interface FontInstance {
  /** Such as `Condensed Bold`. */
  readonly name: string;
  readonly axes: Readonly<Record<string, number>>;
}

/** What a variable font offers. Both lists are empty for any other font. */
export interface Variations {
  readonly axes: readonly FontAxis[];
  readonly instances: readonly FontInstance[];
}

const AXIS_BYTES = 20;
const MAX_AXES = 64;
const MAX_INSTANCES = 1024;

/** Reads the `fvar` table, as far as it is whole. */
export function readVariations(tables: SfntTables): Variations {
  const axes: FontAxis[] = [];
  const instances: FontInstance[] = [];
  const fvar = tables.get('fvar');
  if (!fvar || fvar.length < 16) return { axes, instances };
  const fixed = (at: number): number => fvar.readInt32BE(at) / 0x10000;
  const nameAt = (at: number): string => readName(tables.get('name'), fvar.readUInt16BE(at));
  const axisCount = fvar.readUInt16BE(8);
  let at = fvar.readUInt16BE(4);
  if (axisCount > MAX_AXES || at + axisCount * AXIS_BYTES > fvar.length) return { axes, instances };

  for (; axes.length < axisCount; at += AXIS_BYTES) {
    const tag = fvar.toString('latin1', at, at + 4);
    const range = { min: fixed(at + 4), default: fixed(at + 8), max: fixed(at + 12) };
    axes.push(Object.freeze({ tag, name: nameAt(at + 18), ...range }));
  }
  const count = Math.min(MAX_INSTANCES, fvar.readUInt16BE(12));
  const size = Math.max(fvar.readUInt16BE(14), 4 + 4 * axisCount);
  for (; instances.length < count && at + size <= fvar.length; at += size) {
    const values = Object.fromEntries(axes.map(({ tag }, i) => [tag, fixed(at + 4 + 4 * i)]));
    instances.push(Object.freeze({ name: nameAt(at), axes: Object.freeze(values) }));
  }
  return { axes: Object.freeze(axes), instances: Object.freeze(instances) };
}
