import { packColor, PACKED_WHITE, toByte } from '../../core/color';
import type { Gpu } from '../../gpu/gpu';
import { Kind, PLACES, Word } from '../../gpu/quad-record';
import type { Texture } from '../../gpu/texture';
import { type Batch, quadFloats, quadInts } from '../batch/batch';
import type { Transform } from '../transform';
import { Gradient } from './gradient';
import { GradientTextures, LINEAR_SPAN, RADIAL_SPAN } from './gradient-textures';
import type { Paint } from './options';

/** A vertex given to a brush is x and y in device pixels, and coverage. */
export const STRIDE = 3;

/** Writes quads of one colour or gradient into the batch. */
export class Brush {
  opaque = true;

  private readonly gradients: GradientTextures;
  private texture: Texture | null = null;
  private color = PACKED_WHITE;
  /** u and then v, as a·x + b·y + c of device pixels. */
  private readonly mapping = new Float64Array(6);

  constructor(
    gpu: Gpu,
    private readonly batch: Batch,
    private readonly transform: Transform,
  ) {
    this.gradients = new GradientTextures(gpu);
  }

  dip(paint: Paint | undefined): void {
    if (paint instanceof Gradient) {
      this.color = PACKED_WHITE;
      this.texture = this.gradients.get(paint);
      this.opaque = paint.opaque;
      this.place(paint);
    } else {
      this.color = paint === undefined ? PACKED_WHITE : packColor(paint);
      this.texture = null;
      this.opaque = this.color >>> 24 === 255;
    }
  }

  /** Draws between four of `vertices`, by number. A triangle repeats its last. */
  quad(vertices: Float64Array, a: number, b: number, c: number, d: number): void {
    if (this.texture) {
      this.triangle(vertices, a, b, c);
      if (d !== c) this.triangle(vertices, a, c, d);
      return;
    }
    const { batch } = this;
    batch.reserve(null);
    const at = batch.end;
    batch.end = at + Word.Count;
    for (let corner = 0; corner < 4; corner++) {
      const from = STRIDE * (corner === 0 ? a : corner === 1 ? b : corner === 2 ? c : d);
      quadFloats[at + PLACES[corner]] = vertices[from];
      quadFloats[at + PLACES[corner] + 1] = vertices[from + 1];
      quadFloats[at + Word.Uv + corner] = vertices[from + 2];
    }
    quadInts[at + Word.Color] = this.color;
    quadInts[at + Word.Info] = Kind.Faded;
  }

  /** A gradient has its own u and v at each corner, which leaves a record room for three. */
  private triangle(vertices: Float64Array, a: number, b: number, c: number): void {
    const { batch, mapping } = this;
    let info = Kind.Triangle | batch.reserve(this.texture);
    const at = batch.end;
    batch.end = at + Word.Count;
    for (let corner = 0; corner < 3; corner++) {
      const from = STRIDE * (corner === 0 ? a : corner === 1 ? b : c);
      const x = vertices[from];
      const y = vertices[from + 1];
      const uv = at + Word.Sides + 2 + 2 * corner;
      quadFloats[at + PLACES[corner]] = x;
      quadFloats[at + PLACES[corner] + 1] = y;
      quadFloats[uv] = mapping[0] * x + mapping[1] * y + mapping[2];
      quadFloats[uv + 1] = mapping[3] * x + mapping[4] * y + mapping[5];
      info |= toByte(vertices[from + 2]) << (8 + 8 * corner);
    }
    quadInts[at + Word.Color] = this.color;
    quadInts[at + Word.Info] = info;
  }

  private place({ radial, axis }: Gradient): void {
    const { mapping } = this;
    const { a, b, c, d, e, f } = this.transform;
    const { x, y, dx, dy } = axis;
    const originX = a * x + c * y + e;
    const originY = b * x + d * y + f;
    const factor = (radial ? RADIAL_SPAN : LINEAR_SPAN) / (dx * dx + dy * dy) / (a * d - b * c);
    mapping[0] = (dx * d - dy * b) * factor;
    mapping[1] = (dy * a - dx * c) * factor;
    mapping[2] =
      (radial ? 0.5 : (1 - LINEAR_SPAN) / 2) - mapping[0] * originX - mapping[1] * originY;
    mapping[3] = radial ? -dx * b * factor : 0;
    mapping[4] = radial ? dx * a * factor : 0;
    mapping[5] = 0.5 - mapping[3] * originX - mapping[4] * originY;
  }
}
