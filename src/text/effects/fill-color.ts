import { type Color, packColor, type Rgba } from '../../core/color';
import { OptionNames } from '../../core/option-names';
import { keepColor } from './effect';
import { FILL_NAMES, FillEffect, type FillEffectOptions, PAINT_AT } from './fill-effect';

/** Options of a {@link FillColor}. */
export interface FillColorOptions extends FillEffectOptions {
  color: Color;
}

const OPTIONS = new OptionNames<FillColorOptions>('new FillColor()', {
  ...FILL_NAMES,
  color: true,
});

/** Paints glyphs in one colour, which the text's colour then multiplies. */
export class FillColor extends FillEffect {
  readonly color: Rgba;
  readonly #packed: number;

  constructor(options: FillColorOptions) {
    super(options ?? {});
    OPTIONS.checkNew(options, new.target, FillColor);
    this.color = keepColor(options?.color);
    this.#packed = packColor(this.color);
  }

  /** @internal */
  protected override [PAINT_AT](): number {
    return this.#packed;
  }
}
