import { type Color, packColor, type Rgba, unpackColor } from '../../core/color';
import { checkNumber, checkSize, invalid, pastLimit } from '../../core/validate';

/** A colour, or a colour at an offset from 0 to 1. Stops with no offset are spread evenly. */
export type GradientStop = Color | readonly [offset: number, color: Color];

const MAX_STOPS = 1024;

function isPlaced(stop: GradientStop): stop is readonly [number, Color] {
  return Array.isArray(stop) && stop.length === 2;
}

function offsetsOf(stops: readonly GradientStop[]): number[] {
  const offsets: number[] = [];
  stops.forEach((stop, index) => {
    const known = offsets.length - 1;
    const from = offsets[known] ?? 0;
    let to = Math.min(index, 1);
    if (isPlaced(stop)) to = checkNumber(`The offset of gradient stop ${index}`, stop[0], from, 1);
    else if (index > 0 && index < stops.length - 1) return;
    for (let at = known + 1; at < index; at++) {
      offsets.push(from + ((to - from) * (at - known)) / (index - known));
    }
    offsets.push(to);
  });
  return offsets;
}

/**
 * Colours that blend across a shape. It is placed in the same units as the shape, needs no window,
 * never changes and needs no disposing.
 *
 * @example
 * const sky = Gradient.linear(0, 0, 0, 400, ['navy', [0.7, 'tomato'], 'gold']);
 * g.rect(0, 0, 640, 400, { color: sky });
 */
export class Gradient {
  /** @internal */
  readonly offsets: readonly number[];
  /** @internal */
  readonly colors: readonly Rgba[];
  /** @internal The same for gradients that differ only in where they are. */
  readonly key: string;
  /** @internal */
  readonly opaque: boolean;
  /** @internal */
  readonly radial: boolean;
  /** @internal The start or centre, and the way from there to offset 1. */
  readonly axis: { x: number; y: number; dx: number; dy: number };

  private constructor(radial: boolean, axis: Gradient['axis'], stops: readonly GradientStop[]) {
    if (!Array.isArray(stops) || stops.length === 0) {
      throw invalid("A gradient's stops", 'an array of colours or [offset, colour] pairs', stops);
    }
    if (stops.length > MAX_STOPS) {
      throw pastLimit("The number of a gradient's stops", stops.length, MAX_STOPS);
    }
    const packed = Array.from(stops, (stop: GradientStop) =>
      packColor(isPlaced(stop) ? stop[1] : stop),
    );
    this.radial = radial;
    this.axis = axis;
    this.offsets = offsetsOf(stops);
    this.colors = packed.map(unpackColor);
    this.opaque = this.colors.every((color) => color[3] === 1);
    this.key = `${radial} ${this.offsets.join()} ${packed.join()}`;
  }

  /** Blends from (x1, y1) to (x2, y2). The end colours go on beyond them. */
  static linear(
    x1: number,
    y1: number,
    x2: number,
    y2: number,
    stops: readonly GradientStop[],
  ): Gradient {
    const dx = checkNumber("A gradient's x2", x2) - checkNumber("A gradient's x1", x1);
    const dy = checkNumber("A gradient's y2", y2) - checkNumber("A gradient's y1", y1);
    if (dx === 0 && dy === 0) throw invalid("A gradient's end", 'apart from its start', [x2, y2]);
    return new Gradient(false, { x: x1, y: y1, dx, dy }, stops);
  }

  /** Blends from (x, y) out to `radius`. The last colour goes on beyond it. */
  static radial(x: number, y: number, radius: number, stops: readonly GradientStop[]): Gradient {
    checkNumber("A gradient's x", x);
    checkNumber("A gradient's y", y);
    checkSize("A gradient's radius", radius, Number.MAX_VALUE);
    return new Gradient(true, { x, y, dx: radius, dy: 0 }, stops);
  }
}
