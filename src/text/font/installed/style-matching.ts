import type { FaceStyle } from '../face';
import type { InstalledFace } from './describe-file';

const NORMAL_WIDTH = 5;

/** CSS looks lighter first below 400 and heavier first above 500; between, up to 500, then down. */
function weightDistance({ minWeight, maxWeight }: InstalledFace, wanted: number): number {
  const weight = Math.min(maxWeight, Math.max(minWeight, wanted));
  const distance = Math.abs(weight - wanted);
  if (wanted < 400) return weight <= wanted ? distance : 1000 + distance;
  if (weight < wanted) return 1000 + distance;
  return wanted <= 500 && weight > 500 ? 2000 + distance : distance;
}

/** How far a face is from a style, in the order of CSS: width, then slant, then weight. */
export function styleDistance(face: InstalledFace, style: FaceStyle): number {
  const { weight = 400, italic = false } = style;
  const width = face.width <= NORMAL_WIDTH ? NORMAL_WIDTH - face.width : face.width;
  const slant = face.italic === italic || (italic && face.leans) ? 0 : 1;
  return width * 100_000 + slant * 10_000 + weightDistance(face, weight);
}

/** The nearest of some faces, of which there is at least one. */
export function nearestFace(faces: readonly InstalledFace[], style: FaceStyle): InstalledFace {
  return faces.reduce((best, face) =>
    styleDistance(face, style) < styleDistance(best, style) ? face : best,
  );
}
