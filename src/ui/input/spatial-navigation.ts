import type { Rect } from '../../core/geometry';

/** Where an arrow key, a D-pad or a stick points. */
export type NavigationDirection = 'left' | 'right' | 'up' | 'down';

/** Across, all that is in line with the start comes before all that is not. */
const OUT_OF_LINE = 1e9;
/** Neighbours may overlap by rounding. */
const SLACK = 1;

/** The index of the rectangle that a step from `from` reaches, or -1. The first wins a tie. */
export function nearestInDirection(
  from: Rect,
  direction: NavigationDirection,
  candidates: readonly Rect[],
): number {
  const start = facingRight(from, direction);
  const across = direction === 'left' || direction === 'right';
  let best = -1;
  let least = Infinity;
  candidates.forEach((candidate, index) => {
    const cost = costOfStep(start, facingRight(candidate, direction), across);
    if (cost < least) [best, least] = [index, cost];
  });
  return best;
}

function facingRight({ x, y, width, height }: Rect, direction: NavigationDirection): Rect {
  if (direction === 'right') return { x, y, width, height };
  if (direction === 'left') return { x: -x - width, y, width, height };
  return { x: direction === 'down' ? y : -y - height, y: x, width: height, height: width };
}

function costOfStep(from: Rect, to: Rect, across: boolean): number {
  const ahead = to.x - (from.x + from.width);
  const aside = Math.max(to.y - (from.y + from.height), from.y - (to.y + to.height));
  if (aside > -SLACK) {
    if (ahead < -SLACK) return Infinity;
    // Going up or down a form must not skip a row whose control is off to one side.
    return across ? OUT_OF_LINE + ahead + 2 * aside : ahead + SLACK + aside / 8;
  }
  if (to.x <= from.x || to.x + to.width <= from.x + from.width) return Infinity;
  const offCentre = Math.abs(to.y + to.height / 2 - (from.y + from.height / 2));
  return Math.max(0, ahead) + offCentre / 1000;
}
