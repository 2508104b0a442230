import type { FaceStyle } from './face';
import { readStyle, type SfntTables } from './sfnt';
import { readVariations } from './variation-table';

/** The styles that one face can show. */
export interface StyleRange {
  readonly minWeight: number;
  readonly maxWeight: number;
  /** From 1 to 9, where 5 is normal. */
  readonly width: number;
  readonly italic: boolean;
  /** Whether an axis makes it italic. */
  readonly leans: boolean;
}

export const NORMAL_WIDTH = 5;

export function readStyleRange(tables: SfntTables): StyleRange {
  const os2 = tables.get('OS/2');
  const { weight, italic } = readStyle(tables);
  const { axes } = readVariations(tables);
  const weights = axes.find(({ tag }) => tag === 'wght');
  return {
    minWeight: weights?.min ?? weight,
    maxWeight: weights?.max ?? weight,
    width: os2 && os2.length >= 8 ? os2.readUInt16BE(6) : NORMAL_WIDTH,
    italic,
    leans: axes.some(({ tag }) => tag === 'ital' || tag === 'slnt'),
  };
}

/** CSS looks lighter first below 400 and heavier first above 500; between, up to 500, then down. */
function weightDistance({ minWeight, maxWeight }: StyleRange, wanted: number): number {
  const weight = Math.min(maxWeight, Math.max(minWeight, wanted));
  const distance = Math.abs(weight - wanted);
  if (wanted < 400) return weight <= wanted ? distance : 1000 + distance;
  if (weight < wanted) return 1000 + distance;
  return wanted <= 500 && weight > 500 ? 2000 + distance : distance;
}

/** How far a face is from a style, in the order of CSS: width, then slant, then weight. */
export function styleDistance(face: StyleRange, style: FaceStyle): number {
  const { weight = 400, italic = false } = style;
  const width = face.width <= NORMAL_WIDTH ? NORMAL_WIDTH - face.width : face.width;
  const slant = face.italic === italic || (italic && face.leans) ? 0 : 1;
  return width * 100_000 + slant * 10_000 + weightDistance(face, weight);
}

/** The nearest of some faces, of which there is at least one. */
export function nearestFace<T extends StyleRange>(faces: readonly T[], style: FaceStyle): T {
  return faces.reduce((best, face) =>
    styleDistance(face, style) < styleDistance(best, style) ? face : best,
  );
}
