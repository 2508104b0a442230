import { type Color, type Rgba, toByte, toRgba } from '../core/color';
import { SHOWN_VALUE, type ShowsValues } from '../core/shown-value';
import { invalid } from '../core/validate';

type Vector = readonly number[] | Float32Array | Float64Array;

/** What a property of type `V` can be tweened to. */
export type TweenValue<V> = V extends number
  ? number
  : V extends Rgba
    ? Color
    : V extends readonly number[] | Float32Array | Float64Array
      ? V | readonly number[]
      : string extends V
        ? Color
        : never;

/** Values for those properties of `T` that hold a number, an array of numbers or a colour. */
export type TweenValues<T> = { [K in keyof T]?: TweenValue<T[K]> };

type Mixer = (progress: number) => unknown;
type Properties = Record<string, unknown>;

function isVector(value: unknown): value is Vector {
  const listed =
    Array.isArray(value) || value instanceof Float32Array || value instanceof Float64Array;
  return listed && (value as number[]).every(Number.isFinite);
}

/** Exact at both ends, which `a + (b - a) * t` is not. */
function mix(a: number, b: number, t: number): number {
  return a === b ? a : a * (1 - t) + b * t;
}

function clamp(channel: number): number {
  return Math.min(1, Math.max(0, channel));
}

/** Weighs by alpha, as CSS does, so that a fade to `transparent` does not pass through grey. */
function colorMixer(from: Color, to: Color, asText: boolean): Mixer {
  const a = [...toRgba(from)];
  const b = [...toRgba(to)];
  const out = [0, 0, 0, 0];
  return (t) => {
    const alpha = mix(a[3], b[3], t);
    const weight = alpha > 0 ? (b[3] * t) / alpha : t;
    for (let i = 0; i < 3; i++) out[i] = clamp(mix(a[i], b[i], weight));
    out[3] = clamp(alpha);
    if (!asText) return out;
    if (t === 0 && typeof from === 'string') return from;
    if (t === 1 && typeof to === 'string') return to;
    return `rgba(${toByte(out[0])}, ${toByte(out[1])}, ${toByte(out[2])}, ${out[3].toFixed(3)})`;
  };
}

/** Writes to a copy of `current`, because the array that a property holds may be shared. */
function vectorMixer(from: Vector, to: Vector, current: Vector): Mixer {
  const a = Array.from(from);
  const out = current.slice();
  return (t) => {
    for (let i = 0; i < a.length; i++) out[i] = mix(a[i], to[i], t);
    return out;
  };
}

function mixer(name: string, current: unknown, from: unknown, to: unknown): Mixer {
  if (Number.isFinite(from) && Number.isFinite(to))
    return (t) => mix(from as number, to as number, t);
  if (isVector(from) && isVector(to) && from.length === to.length) {
    return vectorMixer(from, to, isVector(current) && current.length === to.length ? current : to);
  }
  if (typeof from === 'string' || typeof to === 'string') {
    try {
      return colorMixer(from as Color, to as Color, !isVector(current));
    } catch {
      // The error below names the property too.
    }
  }
  const expected = 'two finite numbers, two arrays of numbers of one length, or two colours';
  throw invalid(`The start and end of the tween of "${name}"`, expected, [from, to]);
}

function shownValue(target: Partial<ShowsValues>, name: string, other: unknown): unknown {
  return target[SHOWN_VALUE]?.(name, other);
}

function copyOf(values: object): Properties {
  const given = Object.entries(values).filter(([, value]) => value !== undefined);
  return Object.fromEntries(
    given.map(([name, value]) => [name, isVector(value) ? value.slice() : value]),
  );
}

/** Checks a tween. The result reads the start values, and gives the function that sets progress. */
export function prepareTween(
  target: object,
  to: object,
  from: object = {},
): () => (progress: number) => void {
  for (const [name, value] of Object.entries({ target, to, from })) {
    if (Object(value) !== value) throw invalid(`A tween's "${name}"`, 'an object', value);
  }
  const properties = target as Properties;
  const starts = copyOf(from);
  const ends = copyOf(to);
  const names = Object.keys({ ...starts, ...ends });
  const begin = (): ((progress: number) => void) => {
    const mixers = names.map((name) => {
      const current = shownValue(target, name, ends[name] ?? starts[name]) ?? properties[name];
      return mixer(name, current, starts[name] ?? current, ends[name] ?? current);
    });
    return (progress) => {
      for (let i = 0; i < names.length; i++) properties[names[i]] = mixers[i](progress);
    };
  };
  // A dry run, so that a mistake throws at the line that made it and not in some later frame.
  begin();
  return begin;
}
