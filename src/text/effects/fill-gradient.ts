import { type Color, packColor, type Rgba } from '../../core/color';
import { OptionNames } from '../../core/option-names';
import { checkNumber, invalid } from '../../core/validate';
import { keepColor } from './effect';
import { FILL_NAMES, FillEffect, type FillEffectOptions, PAINT_AT } from './fill-effect';
import type { GlyphArt } from './post-processor';

/** Options of a {@link FillGradient}. */
export interface FillGradientOptions extends FillEffectOptions {
  /** From 2 to 256 colours, top first. */
  colors: readonly Color[];
  /** Where each colour lies, from 0 at the font's ascent to 1 at its descent. Default: evenly. */
  stops?: readonly number[];
}

const MAX_COLORS = 256;

const OPTIONS = new OptionNames<FillGradientOptions>('new FillGradient()', {
  ...FILL_NAMES,
  colors: true,
  stops: true,
});

/** Paints glyphs with a vertical gradient that spans the line, so that all of them match. */
export class FillGradient extends FillEffect {
  readonly colors: readonly Rgba[];
  readonly stops: readonly number[];

  constructor(options: FillGradientOptions) {
    super(options ?? {});
    OPTIONS.checkNew(options, new.target, FillGradient);
    const colors = options?.colors;
    if (typeof colors?.map !== 'function' || colors.length < 2 || colors.length > MAX_COLORS) {
      throw invalid('The colours of a gradient', `a list of 2 to ${MAX_COLORS}`, colors);
    }
    const stops = options.stops ?? colors.map((_, i) => i / (colors.length - 1));
    if (stops.length !== colors.length) {
      throw invalid('The stops of a gradient', 'as many as its colours', stops);
    }
    this.colors = Object.freeze(colors.map(keepColor));
    this.stops = Object.freeze(
      Array.from(stops, (stop, i) => checkNumber("A gradient's stop", stop, stops[i - 1] ?? 0, 1)),
    );
  }

  /** @internal */
  protected override [PAINT_AT](
    _x: number,
    y: number,
    { ascent, descent, scale }: GlyphArt,
  ): number {
    const { colors, stops } = this;
    const at = (y * scale + ascent) / (ascent + descent);
    const next = stops.findIndex((stop) => stop > at);
    if (next <= 0) return packColor(colors[next === 0 ? 0 : colors.length - 1]);
    const part = (at - stops[next - 1]) / (stops[next] - stops[next - 1]);
    const from = colors[next - 1];
    const to = colors[next];
    // Colours weigh by their alpha, so that a fade to transparent does not pass through grey.
    const alpha = from[3] + (to[3] - from[3]) * part;
    const share = alpha > 0 ? (to[3] * part) / alpha : part;
    const mix = (i: number): number => from[i] + (to[i] - from[i]) * share;
    return packColor([mix(0), mix(1), mix(2), alpha]);
  }
}
