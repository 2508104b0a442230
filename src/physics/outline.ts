import { InkframeError } from '../core/errors';
import type { Position } from '../core/geometry';
import { invalid, pastLimit } from '../core/validate';
import { toMeters } from './units';

/** In metres: the solver's tolerance, below which it cannot tell points apart. */
export const MIN_LENGTH = 0.005;

const MAX_POINTS = { polygon: 1000, chain: 10_000, 'solid chain': 500_000 };

/** Twice the signed area of a triangle. */
export function turn(a: Position, b: Position, c: Position): number {
  return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
}

/** Positive if the outline runs clockwise on the screen. */
export function areaOf(outline: readonly Position[]): number {
  let area = 0;
  for (let i = 2; i < outline.length; i++) area += turn(outline[0], outline[i - 1], outline[i]) / 2;
  return area;
}

export function distance(a: Position, b: Position): number {
  return Math.hypot(a.x - b.x, a.y - b.y);
}

/** Reads `[x, y, …]` as points in metres, leaving out any that repeats the one before. */
export function readOutline(
  shape: keyof typeof MAX_POINTS,
  points: readonly number[],
  closed: boolean,
  scale: number,
): Position[] {
  const name = `A ${shape}'s points`;
  if (!Array.isArray(points) || points.length % 2)
    throw invalid(name, '[x0, y0, x1, y1, …]', points);
  const limit = MAX_POINTS[shape];
  const count = points.length / 2;
  if (count > limit) throw pastLimit(`The number of a ${shape}'s points`, count, limit);
  const outline: Position[] = [];
  for (let i = 0; i < count; i++) {
    const point = toMeters(`point ${i} of a ${shape}`, points[2 * i], points[2 * i + 1], scale);
    if (i === 0 || distance(point, outline[outline.length - 1]) > MIN_LENGTH) outline.push(point);
  }
  while (closed && outline.length > 1) {
    if (distance(outline[0], outline[outline.length - 1]) > MIN_LENGTH) break;
    outline.pop();
  }
  const least = closed ? 3 : 2;
  if (outline.length >= least) return outline;
  throw invalid(name, `${least} or more that are over ${MIN_LENGTH * scale} pixels apart`, points);
}

function edgesMeet(a: Position, b: Position, c: Position, d: Position): boolean {
  const { min, max } = Math;
  if (max(a.x, b.x) < min(c.x, d.x) || max(c.x, d.x) < min(a.x, b.x)) return false;
  if (max(a.y, b.y) < min(c.y, d.y) || max(c.y, d.y) < min(a.y, b.y)) return false;
  return turn(a, b, c) * turn(a, b, d) <= 0 && turn(c, d, a) * turn(c, d, b) <= 0;
}

/** Refuses a closed outline that crosses or touches itself. */
export function checkSimple(outline: Position[], scale: number): void {
  const count = outline.length;
  const show = ({ x, y }: Position): string =>
    `(${+(x * scale).toFixed(2)}, ${+(y * scale).toFixed(2)})`;
  for (let i = 0; i < count; i++) {
    for (let j = i + 2; j < (i === 0 ? count - 1 : count); j++) {
      if (!edgesMeet(outline[i], outline[i + 1], outline[j], outline[(j + 1) % count])) continue;
      throw new InkframeError(
        'invalid-argument',
        `A polygon crosses itself: its edges from ${show(outline[i])} and from ${show(outline[j])} meet. List the points in order round the outline.`,
      );
    }
  }
}
