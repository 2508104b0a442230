import { invalid } from '../core/validate';
import { cubicBezier } from './cubic-bezier';

/** Maps time, from 0 to 1, to progress, which may overshoot that range on the way. */
export type EasingFunction = (t: number) => number;

/** The shapes of curve that easings are named for. */
export type Family =
  'sine' | 'quad' | 'cubic' | 'quart' | 'quint' | 'expo' | 'circ' | 'back' | 'elastic' | 'bounce';

/** `'linear'`, a CSS keyword such as `'ease-out'`, or a family and a side such as `'quad-in-out'`. */
export type EasingName = 'linear' | 'ease' | `${Family | 'ease'}-${'in' | 'out' | 'in-out'}`;

/** An easing by name, or any function, such as one from `cubicBezier`. */
export type Easing = EasingName | EasingFunction;

/** The overshoot that makes `back` pass its end by 10%. */
const BACK = 1.70158;

function back(overshoot: number): EasingFunction {
  return (t) => t * t * ((overshoot + 1) * t - overshoot);
}

function elastic(period: number): EasingFunction {
  return (t) => 2 ** (10 * (t - 1)) * Math.cos((2 * Math.PI * (t - 1)) / period);
}

/** Four parabolas, each a quarter as high as the one before. */
function bounceOut(t: number): number {
  const x = t * 2.75;
  if (x < 1) return x * x;
  if (x < 2) return (x - 1.5) ** 2 + 3 / 4;
  return x < 2.5 ? (x - 2.25) ** 2 + 15 / 16 : (x - 2.625) ** 2 + 63 / 64;
}

/** Each family's `in` curve, and the half of its `in-out` curve where custom makes that differ. */
const FAMILIES: Record<Family, [EasingFunction, EasingFunction?]> = {
  sine: [(t): number => 1 - Math.cos((t * Math.PI) / 2)],
  quad: [(t): number => t ** 2],
  cubic: [(t): number => t ** 3],
  quart: [(t): number => t ** 4],
  quint: [(t): number => t ** 5],
  expo: [(t): number => 2 ** (10 * (t - 1))],
  circ: [(t): number => 1 - Math.sqrt(1 - t * t)],
  back: [back(BACK), back(BACK * 1.525)],
  elastic: [elastic(0.3), elastic(0.45)],
  bounce: [(t): number => 1 - bounceOut(1 - t)],
};

const named = new Map<string, EasingFunction>();

function define(name: string, curve: EasingFunction): void {
  named.set(name, (t) => (t <= 0 ? 0 : t >= 1 ? 1 : curve(t)));
}

define('linear', (t) => t);
define('ease', cubicBezier(0.25, 0.1, 0.25, 1));
define('ease-in', cubicBezier(0.42, 0, 1, 1));
define('ease-out', cubicBezier(0, 0, 0.58, 1));
define('ease-in-out', cubicBezier(0.42, 0, 0.58, 1));
for (const [family, [curve, half = curve]] of Object.entries(FAMILIES)) {
  define(`${family}-in`, curve);
  define(`${family}-out`, (t) => 1 - curve(1 - t));
  define(`${family}-in-out`, (t) => (t < 0.5 ? half(2 * t) / 2 : 1 - half(2 - 2 * t) / 2));
}

/** The function behind an easing: `easingFunction('quad-in')(0.5)` is 0.25. */
export function easingFunction(easing: Easing): EasingFunction {
  const found = typeof easing === 'function' ? easing : named.get(easing);
  if (found) return found;
  const families = ['ease', ...Object.keys(FAMILIES)].join(', ');
  const expected = `a function, 'linear', 'ease', or a family (${families}) with -in, -out or -in-out`;
  throw invalid('An easing', expected, easing);
}
