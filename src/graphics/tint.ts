import { type Color, type Rgba, toRgba } from '../core/color';
import { Word } from '../gpu/quad-record';
import { MAX_DEPTH } from './transform';

/**
 * Multiplies the colours of a batch's quads after they are written, when the tint changes or the
 * batch ends. So nothing that writes quads pays for it, and a change costs no draw call.
 */
export class Tint {
  /** Where the quads start that have yet to be tinted, in words. */
  from = 0;
  readonly channels = Float64Array.of(1, 1, 1, 1);
  private readonly saved = new Float64Array(MAX_DEPTH * 4);

  constructor(
    private readonly batch: { readonly end: number },
    private readonly words: Int32Array,
  ) {}

  get rgba(): Rgba {
    const { channels } = this;
    return [channels[0], channels[1], channels[2], channels[3]];
  }

  set(color: Color): void {
    const rgba = toRgba(color);
    this.settle();
    for (let i = 0; i < 4; i++) this.channels[i] = Math.min(Math.max(rgba[i], 0), 1);
  }

  multiply(factors: Float64Array): void {
    this.settle();
    for (let i = 0; i < 4; i++) this.channels[i] *= Math.min(Math.max(factors[i], 0), 1);
  }

  save(depth: number): void {
    for (let i = 0; i < 4; i++) this.saved[depth * 4 + i] = this.channels[i];
  }

  restore(depth: number): void {
    this.settle();
    for (let i = 0; i < 4; i++) this.channels[i] = this.saved[depth * 4 + i];
  }

  /** Tints the quads written so far. */
  settle(): void {
    const { channels, words, from } = this;
    const end = (this.from = this.batch.end);
    const red = channels[0];
    const green = channels[1];
    const blue = channels[2];
    const alpha = channels[3];
    if (red + green + blue + alpha === 4) return;
    for (let at = from + Word.Color; at < end; at += Word.Count) {
      const color = words[at];
      words[at] =
        ((color & 255) * red + 0.5) |
        ((((color >> 8) & 255) * green + 0.5) << 8) |
        ((((color >> 16) & 255) * blue + 0.5) << 16) |
        (((color >>> 24) * alpha + 0.5) << 24);
    }
  }
}
