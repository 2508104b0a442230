import { checkNumber, invalid, pastLimit } from '../../core/validate';
import type { Points } from './options';
import type { Path } from './path';

export const MAX_POINTS = 100_000;

/** Adds a user's points to a path, which may then hold no more than `limit`. */
export function readPoints(path: Path, name: string, points: Points, limit = MAX_POINTS): void {
  if (typeof points !== 'object' || points?.length % 2 !== 0) {
    throw invalid(`The points of ${name}`, 'x and y in turn, as in [x0, y0, x1, y1]', points);
  }
  const count = path.count + points.length / 2;
  if (count > limit) throw pastLimit(`The number of points of ${name}`, count, limit);
  for (let at = 0; at < points.length; at += 2) {
    if (!Number.isFinite(points[at]) || !Number.isFinite(points[at + 1])) {
      checkNumber(`The x of point ${at / 2} of ${name}`, points[at]);
      checkNumber(`The y of point ${at / 2} of ${name}`, points[at + 1]);
    }
    path.add(points[at], points[at + 1]);
  }
}
