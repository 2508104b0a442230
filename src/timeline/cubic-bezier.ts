import { checkNumber } from '../core/validate';

const TOLERANCE = 1e-12;
const MAX_STEPS = 48;

/** One coordinate of the curve from 0 to 1 with control values `a` and `b`. */
function curve(a: number, b: number, s: number): number {
  return 3 * (1 - s) * s * ((1 - s) * a + s * b) + s * s * s;
}

function slope(a: number, b: number, s: number): number {
  return 3 * ((1 - s) * (1 - s) * a + 2 * (1 - s) * s * (b - a) + s * s * (1 - b));
}

/** The easing that CSS calls `cubic-bezier(x1, y1, x2, y2)`. The x values lie from 0 to 1. */
export function cubicBezier(x1: number, y1: number, x2: number, y2: number): (t: number) => number {
  checkNumber("A cubic Bézier's x1", x1, 0, 1);
  checkNumber("A cubic Bézier's y1", y1);
  checkNumber("A cubic Bézier's x2", x2, 0, 1);
  checkNumber("A cubic Bézier's y2", y2);
  return (t) => {
    if (t <= 0) return 0;
    if (t >= 1) return 1;
    let low = 0;
    let high = 1;
    let s = t;
    for (let step = 0; step < MAX_STEPS; step++) {
      const error = curve(x1, x2, s) - t;
      if (Math.abs(error) < TOLERANCE) break;
      if (error > 0) high = s;
      else low = s;
      // Newton's step runs away where the curve is flat, so bisection backs it up.
      const next = s - error / slope(x1, x2, s);
      s = next > low && next < high ? next : (low + high) / 2;
    }
    return curve(y1, y2, s);
  };
}
