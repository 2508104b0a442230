import type { Color, Rgba } from '../../core/color';
import { OptionNames } from '../../core/option-names';
import { checkNumber, invalid } from '../../core/validate';
import { blurKernel, convolve, Scratch } from '../../image/convolve';
import { Image } from '../../image/image';
import { type CharRanges, RANGE_NAMES } from './char-filter';
import { APPLY, Effect, keepColor } from './effect';
import type { GlyphArt } from './post-processor';
import { checkGrowth, checkRadius, MAX_OFFSET, spendReach } from './reach';
import { silhouetteOf } from './silhouette';

const scratch = new Scratch();

/** Options of a {@link Shadow}. */
export interface ShadowOptions extends CharRanges {
  /** How far the blur reaches, in logical pixels, up to 128. Default: 2. */
  radius?: number;
  /** Right and down, in logical pixels, up to 256 either way. Default: `[1, 1]`. */
  offset?: readonly [x: number, y: number];
  /** Default: black. */
  color?: Color;
  /** The part of the radius in which the blur has full weight, from 0 to 1. Default: 0. */
  strength?: number;
}

const OPTIONS = new OptionNames<ShadowOptions>(
  'new Shadow()',
  { ...RANGE_NAMES, radius: true, offset: true, color: true, strength: true },
  { blur: 'The reach of the blur is "radius".' },
);

/**
 * The blurred shape of a glyph and the borders before it, under both. With no offset it is a glow.
 *
 * @example
 * Font.default({ effects: [new Shadow({ radius: 3, offset: [0, 2], color: '#000a' })] });
 */
export class Shadow extends Effect {
  readonly radius: number;
  readonly offset: readonly [x: number, y: number];
  readonly color: Rgba;
  readonly strength: number;
  /** The kernel for the last scale, which the next glyph most likely shares. */
  #blur: { scale: number; kernel: Float32Array } | undefined;

  constructor(options: ShadowOptions = {}) {
    super(options);
    OPTIONS.checkNew(options, new.target, Shadow);
    const { radius = 2, offset = [1, 1], color = 'black', strength = 0 } = options;
    if (offset?.length !== 2) throw invalid('The offset of a shadow', '[x, y]', offset);
    for (const part of offset) checkNumber('The offset of a shadow', part, -MAX_OFFSET, MAX_OFFSET);
    this.radius = checkRadius('The radius of a shadow', radius);
    this.offset = Object.freeze([...offset] as const);
    this.color = keepColor(color);
    this.strength = checkNumber('The strength of a shadow', strength, 0, 1);
  }

  /** @internal */
  protected override [APPLY](glyph: GlyphArt): void {
    const { scale } = glyph;
    const [dx, dy] = this.offset;
    spendReach(glyph, this.radius + Math.max(Math.abs(dx), Math.abs(dy)));
    const shape = silhouetteOf(glyph);
    if (!shape) return;
    checkGrowth(shape.image, this.radius * scale);
    if (this.#blur?.scale !== scale) {
      this.#blur = { scale, kernel: blurKernel(this.radius * scale, this.strength) };
    }
    const { kernel } = this.#blur;
    const pad = kernel.length >> 1;
    const { width, height, data } = shape.image;
    const image = new Image(width + 2 * pad, height + 2 * pad, { format: 'alpha8' });
    const alphas = image.data;
    const blurred = scratch.take(alphas.length);
    blurred.set(data);
    convolve(blurred, width, height, kernel, kernel, blurred);
    roundInto(alphas, blurred);
    const x = shape.origin.x - pad + roundEvenly(dx * scale);
    const y = shape.origin.y + pad - roundEvenly(dy * scale);
    glyph.layers.push({ kind: 'shadow', color: this.color, image, origin: { x, y } });
  }
}

function roundInto(bytes: Uint8Array, values: Float32Array): void {
  for (let i = 0; i < bytes.length; i++) bytes[i] = values[i] + 0.5;
}

/** Opposite offsets stay opposite, which `Math.round` does not give at a half. */
function roundEvenly(value: number): number {
  return Math.sign(value) * Math.round(Math.abs(value));
}
