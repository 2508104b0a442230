import type { NamesOf } from '../../core/option-names';
import {
  type Channels,
  checkChannels,
  checkModes,
  type FillModes,
  type FillOptions,
  mixerFor,
} from '../../image/channels';
import { readPixel, writePixel } from '../../image/format';
import { type CharRanges, RANGE_NAMES } from './char-filter';
import { APPLY, Effect } from './effect';
import type { GlyphArt } from './post-processor';

/** What all fills take. By default they replace the colour and modulate the alpha. */
export interface FillEffectOptions extends FillOptions, CharRanges {}

export const FILL_NAMES: NamesOf<FillEffectOptions> = {
  ...RANGE_NAMES,
  channels: true,
  mode: true,
};

/** @internal Keys the method that gives a fill's colour at a point. */
export const PAINT_AT = Symbol('paintAt');

const KEEP_SHAPE: FillModes = ['replace', 'replace', 'replace', 'modulate'];

/** Paints the glyph itself, not its layers. A colour glyph takes only the alpha. */
export abstract class FillEffect extends Effect {
  readonly channels: Channels;
  readonly mode: FillModes;

  constructor(options: FillEffectOptions) {
    super(options);
    this.channels = checkChannels(options.channels ?? 'rgba');
    this.mode = checkModes(options.mode ?? KEEP_SHAPE);
  }

  /** @internal */
  protected override [APPLY](glyph: GlyphArt): void {
    const alphaOnly = this.channels.includes('a') ? 'a' : '';
    const mix = mixerFor({ channels: glyph.colored ? alphaOnly : this.channels, mode: this.mode });
    // Always a copy: a font creator may keep the image that it handed out.
    const { width, height, data } = (glyph.image = glyph.image.convert('rgba8'));
    const { origin, scale } = glyph;
    for (let y = 0, i = 0; y < height; y++) {
      for (let x = 0; x < width; x++, i++) {
        const paint = this[PAINT_AT](
          (origin.x + x + 0.5) / scale,
          (y + 0.5 - origin.y) / scale,
          glyph,
        );
        writePixel('rgba8', data, i, mix(readPixel('rgba8', data, i), paint));
      }
    }
  }

  /** @internal The packed colour at a point, in logical pixels right of the pen and below the baseline. */
  protected abstract [PAINT_AT](x: number, y: number, glyph: GlyphArt): number;
}
