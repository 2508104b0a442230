import { type Color, packColor, type Rgba } from '../../core/color';
import { keepColor } from './effect';
import { FillEffect, type FillEffectOptions } from './fill-effect';

/** Options of a {@link FillColor}. */
export interface FillColorOptions extends FillEffectOptions {
  color: Color;
}

/** Paints glyphs in one colour, which the text's colour then multiplies. */
export class FillColor extends FillEffect {
  readonly color: Rgba;
  private readonly packed: number;

  constructor(options: FillColorOptions) {
    super(options ?? {});
    this.color = keepColor(options?.color);
    this.packed = packColor(this.color);
  }

  /** @internal */
  protected override paintAt(): number {
    return this.packed;
  }
}
