import { OptionNames } from '../../core/option-names';
import { checkNumber, invalid } from '../../core/validate';
import { checkPattern, tileAt } from '../../image/fill';
import { checkImage, type Image } from '../../image/image';
import { FILL_NAMES, FillEffect, type FillEffectOptions, PAINT_AT } from './fill-effect';

/** Options of a {@link FillPattern}. */
export interface FillPatternOptions extends FillEffectOptions {
  /** It is copied. Each of its pixels covers one logical pixel. */
  pattern: Image;
  /** The corner of one tile, right of each glyph's pen and below the baseline. Default: `[0, 0]`. */
  offset?: readonly [x: number, y: number];
}

const OPTIONS = new OptionNames<FillPatternOptions>('new FillPattern()', {
  ...FILL_NAMES,
  pattern: true,
  offset: true,
});

/** Paints glyphs with tiles of an image. */
export class FillPattern extends FillEffect {
  readonly offset: readonly [x: number, y: number];
  readonly #tile: Image;

  constructor(options: FillPatternOptions) {
    super(options ?? {});
    OPTIONS.checkNew(options, new.target, FillPattern);
    this.#tile = checkPattern(checkImage('A pattern', options?.pattern)).clone();
    const { offset = [0, 0] } = options;
    if (offset?.length !== 2) throw invalid('The offset of a pattern', '[x, y]', offset);
    for (const part of offset) checkNumber('The offset of a pattern', part);
    this.offset = Object.freeze([...offset] as const);
  }

  /** A copy of the pattern. */
  get pattern(): Image {
    return this.#tile.clone();
  }

  /** @internal */
  protected override [PAINT_AT](x: number, y: number): number {
    return tileAt(this.#tile, Math.floor(x - this.offset[0]), Math.floor(y - this.offset[1]));
  }
}
