import type { Position } from '../core/geometry';
import { checkBoolean, checkChoice, checkNumber, invalid } from '../core/validate';
import { convexPieces } from './convex-pieces';
import { type Pose, toOuter } from './engine';
import type { ObstacleShape } from './obstacle-options';
import { areaOf, checkSimple, MIN_LENGTH, readOutline } from './outline';

/** A shape that an engine can take, in metres from the position of its body. */
export type Geometry =
  | { kind: 'circle'; center: Position; radius: number }
  | { kind: 'box'; pose: Pose; halfWidth: number; halfHeight: number }
  /** All that is within `radius` of the line between two points. */
  | { kind: 'capsule'; ends: [Position, Position]; radius: number }
  /** Convex, and clockwise on the screen. */
  | { kind: 'polygon'; points: Position[] }
  | { kind: 'chain'; points: Position[]; closed: boolean }
  /** A closed chain that is solid within if it runs clockwise, and is a hole otherwise. */
  | { kind: 'terrain'; points: Position[] };

const SHAPES = ['box', 'circle', 'capsule', 'polygon', 'chain'] as const;
export const ORIGIN: Readonly<Pose> = { x: 0, y: 0, angle: 0 };

const MAX_LENGTH = 1e6;

/** Checks a shape, and gives what makes it up when it lies at `pose`. */
export function readShape(
  options: ObstacleShape,
  pose: Pose,
  scale: number,
  maxCorners: number,
): Geometry[] {
  checkChoice("An obstacle's shape", options.shape, SHAPES);
  const length = (name: string, pixels: number): number =>
    checkNumber(`A ${options.shape}'s ${name}`, pixels, MIN_LENGTH * scale, MAX_LENGTH * scale) /
    scale;
  const placed = (points: Position[]): Position[] =>
    pose === ORIGIN ? points : points.map((point) => toOuter(pose, point));
  const center = { x: pose.x, y: pose.y };
  switch (options.shape) {
    case 'circle':
      return [{ kind: 'circle', center, radius: length('radius', options.radius) }];
    case 'box':
    case 'capsule': {
      const halfWidth = length('width', options.width) / 2;
      const halfHeight = length('height', options.height) / 2;
      if (options.shape === 'box') return [{ kind: 'box', pose, halfWidth, halfHeight }];
      const radius = Math.min(halfWidth, halfHeight);
      const [x, y] = [halfWidth - radius, halfHeight - radius];
      if (x + y < MIN_LENGTH) return [{ kind: 'circle', center, radius }];
      const [from, to] = placed([
        { x, y },
        { x: -x, y: -y },
      ]);
      return [{ kind: 'capsule', ends: [from, to], radius }];
    }
    case 'polygon': {
      const outline = readOutline('polygon', options.points, true, scale);
      checkSimple(outline, scale);
      const pieces = convexPieces(outline, maxCorners);
      if (pieces.length === 0) {
        throw invalid("A polygon's points", 'an outline that encloses some area', options.points);
      }
      return pieces.map((piece) => ({ kind: 'polygon', points: placed(piece) }));
    }
    case 'chain': {
      const closed = checkBoolean("A chain's closed", options.closed ?? false);
      if (!checkBoolean("A chain's solid", options.solid ?? false)) {
        const points = placed(readOutline('chain', options.points, closed, scale));
        return [{ kind: 'chain', points, closed }];
      }
      const isEmpty = Array.isArray(options.points) && options.points.length === 0;
      const points = isEmpty ? [] : readOutline('solid chain', options.points, true, scale);
      return [{ kind: 'terrain', points: placed(points) }];
    }
  }
}

/** Turns the solid chains of one obstacle round, if the larger ones run anticlockwise. */
export function orientTerrain(geometries: readonly Geometry[]): void {
  const outlines = geometries.flatMap((one) => (one.kind === 'terrain' ? [one.points] : []));
  const area = outlines.reduce((sum, outline) => sum + areaOf(outline), 0);
  if (area < 0) for (const outline of outlines) outline.reverse();
}

/** Clockwise on the screen. */
export function cornersOf({ pose, halfWidth, halfHeight }: Geometry & { kind: 'box' }): Position[] {
  return [
    toOuter(pose, { x: -halfWidth, y: -halfHeight }),
    toOuter(pose, { x: halfWidth, y: -halfHeight }),
    toOuter(pose, { x: halfWidth, y: halfHeight }),
    toOuter(pose, { x: -halfWidth, y: halfHeight }),
  ];
}
