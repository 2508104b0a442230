import type { Fill } from '../../../../platform/fonts/harfbuzz-paint';

/** Writes the premultiplied colour at a point of the picture into `out`. */
export type Shade = (x: number, y: number, out: Float32Array) => void;

/** How far along its colour line a point in the fill's own space is, or NaN where it is unpainted. */
type Position = (x: number, y: number) => number;

const TURN = 2 * Math.PI;

/** Lines of equal colour run parallel to the one from the first point to the third. */
function linear([x0, y0, x1, y1, x2, y2]: readonly number[]): Position {
  const [normalX, normalY] = [y2 - y0, x0 - x2];
  const length = (x1 - x0) * normalX + (y1 - y0) * normalY;
  return (x, y) => (length === 0 ? NaN : ((x - x0) * normalX + (y - y0) * normalY) / length);
}

/** The last of the circles between and beyond the two that passes through the point. */
function radial([x0, y0, r0, x1, y1, r1]: readonly number[]): Position {
  const [dx, dy, dr] = [x1 - x0, y1 - y0, r1 - r0];
  const a = dx * dx + dy * dy - dr * dr;
  const ifReal = (t: number): number => (r0 + t * dr >= 0 ? t : NaN);
  return (x, y) => {
    const b = (x - x0) * dx + (y - y0) * dy + r0 * dr;
    const c = (x - x0) ** 2 + (y - y0) ** 2 - r0 * r0;
    if (a === 0) return b === 0 ? NaN : ifReal(c / (2 * b));
    const spread = Math.sqrt(b * b - a * c) / Math.abs(a);
    const last = ifReal(b / a + spread);
    return Number.isNaN(last) ? ifReal(b / a - spread) : last;
  };
}

function sweep([centreX, centreY, start, end]: readonly number[]): Position {
  return (x, y) => {
    const angle = Math.atan2(y - centreY, x - centreX);
    return ((angle < 0 ? angle + TURN : angle) - start) / (end - start);
  };
}

const POSITIONS = { linear, radial, sweep };

/** How a gradient colours the picture. */
export function gradientShade(
  kind: keyof typeof POSITIONS,
  { geometry, stops, extend, transform }: Fill,
): Shade {
  const position = POSITIONS[kind](geometry);
  const [a, b, c, d, e, f] = transform;
  const determinant = a * d - b * c;
  const first = stops[0].offset;
  const range = stops[stops.length - 1].offset - first;
  const period = extend === 'reflect' ? 2 * range : range;
  return (x, y, out) => {
    let t = position(
      (d * (x - e) - c * (y - f)) / determinant,
      (a * (y - f) - b * (x - e)) / determinant,
    );
    if (extend !== 'pad' && stops.length > 1) {
      const along = t - first - Math.floor((t - first) / period) * period;
      t = first + (along > range ? period - along : along);
    }
    if (Number.isNaN(t)) return void out.fill(0);
    let low = 0;
    let high = stops.length - 1;
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (stops[middle].offset <= t) low = middle;
      else high = middle;
    }
    const from = stops[low];
    const to = stops[high];
    const mix =
      t >= to.offset ? 1 : t <= from.offset ? 0 : (t - from.offset) / (to.offset - from.offset);
    // Browsers mix the stops before they premultiply, and fonts are drawn to look right there.
    const alpha = (out[3] = from.color[3] + (to.color[3] - from.color[3]) * mix);
    for (let i = 0; i < 3; i++)
      out[i] = (from.color[i] + (to.color[i] - from.color[i]) * mix) * alpha;
  };
}
