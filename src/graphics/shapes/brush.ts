import { packColor, PACKED_WHITE } from '../../core/color';
import type { Gpu } from '../../gpu/gpu';
import type { Texture } from '../../gpu/texture';
import { type Batch, QUAD_WORDS, VERTEX_WORDS, vertexFloats, vertexInts } from '../batch/batch';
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
    const { batch, color, mapping, texture } = this;
    const slot = batch.reserve(texture);
    let at = batch.end;
    batch.end = at + QUAD_WORDS;
    for (let corner = 0; corner < 4; corner++, at += VERTEX_WORDS) {
      const from = STRIDE * (corner === 0 ? a : corner === 1 ? b : corner === 2 ? c : d);
      const x = vertices[from];
      const y = vertices[from + 1];
      vertexFloats[at] = x;
      vertexFloats[at + 1] = y;
      vertexFloats[at + 2] = texture ? mapping[0] * x + mapping[1] * y + mapping[2] : 0;
      vertexFloats[at + 3] = texture ? mapping[3] * x + mapping[4] * y + mapping[5] : 0;
      vertexInts[at + 4] = (color & 0xffffff) | (((color >>> 24) * vertices[from + 2] + 0.5) << 24);
      vertexFloats[at + 5] = slot;
    }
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
