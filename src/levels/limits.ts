import type { InkframeError } from '../core/errors';

export const MAX_FILE_BYTES = 128 << 20;
/** How far a cell may be from cell (0, 0), and so the longest side of a level, in cells. */
export const MAX_CELL_DISTANCE = 65536;
export const MAX_TILE_SIDE = 32768;
/** Of any position or size in pixels. */
export const MAX_PIXELS = 1e9;
/** Of XML elements, groups and properties. */
export const MAX_NESTING = 256;

/** The most of each thing in one file, together with the files that it refers to. */
const LIMITS = {
  cells: 1 << 26,
  tiles: 1 << 19,
  layers: 1 << 16,
  objects: 1 << 20,
  'pixels of images': 1 << 28,
};

/** A place in a file, which errors can point at. */
export interface Place {
  error(reason: string, code?: 'limit-exceeded'): InkframeError;
}

/** Counts what a file asks for, before the memory for it is taken. */
export class Budget {
  private readonly spent = new Map<string, number>();

  spend(place: Place, count: number, thing: keyof typeof LIMITS): void {
    const total = (this.spent.get(thing) ?? 0) + count;
    this.spent.set(thing, total);
    if (total <= LIMITS[thing]) return;
    const reason = `brings the ${thing} to ${total}, past the limit of ${LIMITS[thing]}.`;
    throw place.error(reason, 'limit-exceeded');
  }
}
