import { type Color, PACKED_WHITE, packColor } from '../../core/color';
import { Kind, Word } from '../../gpu/quad-record';
import { type Batch, quadFloats, quadInts } from '../batch/batch';
import { Need } from '../batch/batch-shader';
import type { Transform } from '../transform';
import { Gradient } from './gradient';
import type { JoinOptions, Paint, ShapeOptions } from './options';

/** Past this half of a side, in device pixels, 32-bit floats do not place an edge well. */
const MAX_REACH = 8192;
/** A larger outline is cut into triangles, so that its empty middle is not shaded. In device pixels. */
const MAX_HOLLOW_AREA = 1 << 15;
/** The paint of a filled box reaches further in than any box is deep. */
const SOLID = 4 * MAX_REACH;
/** A transform that stretches one direction by less than this over another keeps circles round. */
const EVEN = 1e-6;

/**
 * A circle, a rounded rectangle or a straight line as one quad, whose edge the shader works out. Set
 * the fields, then `fill` or `paint`. Like `Quad`, it has fields to avoid garbage.
 */
export class RoundedBox {
  /** The centre, in the units of the transform. */
  x = 0.5;
  y = 0.5;
  /** The direction of the width, of length 1, for `fill`. */
  dx = 0.5;
  dy = 0.5;
  halfWidth = 0.5;
  halfHeight = 0.5;
  radius = 0.5;
  private strokeWidth = 0.5;
  /** Device pixels to a unit. */
  private scale = 0.5;

  constructor(
    private readonly batch: Batch,
    private readonly transform: Transform,
  ) {}

  /** Returns false if it takes triangles to fill it. */
  fill(color: Paint | undefined): boolean {
    if (isGradient(color) || !this.fits()) return false;
    this.write(color, false);
    return true;
  }

  /** Fills and outlines it, with its width along x. Returns false if that takes triangles. */
  paint(options: ShapeOptions): boolean {
    const { color, stroke, strokeWidth = 1 } = options;
    if (!(Number.isFinite(strokeWidth) && strokeWidth > 0)) return false;
    if (!suitsJoins(options, stroke !== undefined && this.radius === 0)) return false;
    this.dx = 1;
    this.dy = 0;
    if (stroke === undefined) return this.fill(color);
    if (isGradient(color) || isGradient(stroke) || !this.fits()) return false;
    const area = (2 * this.halfWidth + strokeWidth) * (2 * this.halfHeight + strokeWidth);
    if (area * this.scale * this.scale > MAX_HOLLOW_AREA) return false;
    this.strokeWidth = strokeWidth;
    if (color !== undefined) this.write(color, false);
    this.write(stroke, true);
    return true;
  }

  /** Sets `scale`, and tells whether one quad can show the box in the present state. */
  private fits(): boolean {
    const { batch } = this;
    // A user's shader and 'replace' would show the corners of the quad.
    if (batch.shader !== null || batch.blendMode === 'replace') return false;
    const { a, b, c, d } = this.transform;
    const square = a * a + b * b;
    if (Math.abs(square - c * c - d * d) + Math.abs(a * c + b * d) > square * EVEN) return false;
    const scale = (this.scale = Math.sqrt(square));
    const across = this.halfWidth * scale;
    const down = this.halfHeight * scale;
    return across > 0 && down > 0 && across < MAX_REACH && down < MAX_REACH;
  }

  private write(paint: Color | undefined, outlines: boolean): void {
    const color = paint === undefined ? PACKED_WHITE : packColor(paint);
    const { batch, scale, x, y, dx, dy } = this;
    batch.reserve(null);
    batch.needs |= Need.Rounded;
    let across = this.halfWidth * scale;
    let down = this.halfHeight * scale;
    let radius = this.radius * scale;
    let band = SOLID;
    // What is thinner than a pixel is drawn one pixel thick, and that much fainter.
    let strength = 1;
    if (outlines) {
      const width = this.strokeWidth * scale;
      const half = width < 1 ? 0.5 : width / 2;
      if (width < 1) strength = width;
      if (half < across && half < down) band = 2 * half;
      if (radius > 0) radius += half;
      across += half;
      down += half;
    }
    if (across < 0.5) {
      strength *= 2 * across;
      across = 0.5;
    }
    if (down < 0.5) {
      strength *= 2 * down;
      down = 0.5;
    }
    const { a, b, c, d, e, f } = this.transform;
    const at = batch.end;
    batch.end = at + Word.Count;
    quadFloats[at + Word.Diagonal] = a * x + c * y + e;
    quadFloats[at + Word.Diagonal + 1] = b * x + d * y + f;
    quadFloats[at + Word.Diagonal + 2] = (a * dx + c * dy) / scale;
    quadFloats[at + Word.Diagonal + 3] = (b * dx + d * dy) / scale;
    quadFloats[at + Word.Sides] = across;
    quadFloats[at + Word.Sides + 1] = down;
    // With a radius of half a pixel, the distance gives about the true coverage at a sharp corner.
    quadFloats[at + Word.Sides + 2] = radius < 0.5 ? 0.5 : radius;
    quadFloats[at + Word.Sides + 3] = band;
    quadInts[at + Word.Color] = (color & 0xffffff) | (((color >>> 24) * strength + 0.5) << 24);
    quadInts[at + Word.Info] = Kind.Rounded;
  }
}

/** Whether a box can show these joins. It has miters, which matter only at an outline's sharp corners. */
export function suitsJoins({ join = 'miter', miterLimit }: JoinOptions, isSharp: boolean): boolean {
  if (miterLimit !== undefined) return false;
  return join === 'miter' || (!isSharp && (join === 'round' || join === 'bevel'));
}

function isGradient(paint: Paint | undefined): paint is Gradient {
  return typeof paint === 'object' && paint instanceof Gradient;
}
