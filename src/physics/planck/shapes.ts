import { Box, Chain, Circle, type MassData, type Shape } from 'planck';
import { checkBoolean, checkChoice, checkNumber, invalid } from '../../core/validate';
import { convexPieces } from './convex-pieces';
import { ConvexPolygon } from './convex-polygon';
import type { ObstacleShape } from '../obstacle-options';
import { checkSimple, MIN_LENGTH, readOutline } from '../outline';

const MAX_LENGTH = 1e6;

/** Checks a shape, and gives the planck shapes that make it up. */
export function buildShapes(options: ObstacleShape, scale: number): Shape[] {
  checkChoice("An obstacle's shape", options.shape, [
    'box',
    'circle',
    'capsule',
    'polygon',
    'chain',
  ]);
  const length = (name: string, pixels: number): number =>
    checkNumber(`A ${options.shape}'s ${name}`, pixels, MIN_LENGTH * scale, MAX_LENGTH * scale) /
    scale;
  switch (options.shape) {
    case 'box':
      return [new Box(length('width', options.width) / 2, length('height', options.height) / 2)];
    case 'circle':
      return [new Circle(length('radius', options.radius))];
    case 'capsule':
      return capsule(length('width', options.width) / 2, length('height', options.height) / 2);
    case 'polygon': {
      const outline = readOutline('polygon', options.points, true, scale);
      checkSimple(outline, scale);
      const pieces = convexPieces(outline);
      if (pieces.length > 0) return pieces.map((piece) => new ConvexPolygon(piece));
      throw invalid("A polygon's points", 'an outline that encloses some area', options.points);
    }
    case 'chain': {
      const closed = checkBoolean("A chain's closed", options.closed ?? false);
      return [new Chain(readOutline('chain', options.points, closed, scale), closed)];
    }
  }
}

function capsule(halfWidth: number, halfHeight: number): Shape[] {
  const radius = Math.min(halfWidth, halfHeight);
  const [x, y] = [halfWidth - radius, halfHeight - radius];
  if (x + y < MIN_LENGTH) return [new Circle(radius)];
  return [
    new Box(x || radius, y || radius),
    new Circle({ x, y }, radius),
    new Circle({ x: -x, y: -y }, radius),
  ];
}

/** The true mass of a capsule, whose overlapping parts planck would count twice. In metres. */
export function capsuleMass(width: number, height: number, density: number): MassData {
  const radius = Math.min(width, height) / 2;
  const length = Math.abs(width - height);
  const middle = density * 2 * radius * length;
  const ends = density * Math.PI * radius ** 2;
  const I =
    (middle * (length ** 2 + 4 * radius ** 2)) / 12 +
    ends * (radius ** 2 / 2 + length ** 2 / 4 + (4 * radius * length) / (3 * Math.PI));
  return { mass: middle + ends, center: { x: 0, y: 0 }, I };
}
