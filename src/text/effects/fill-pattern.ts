import { checkNumber, invalid } from '../../core/validate';
import { checkPattern, tileAt } from '../../image/fill-pattern';
import { checkImage, type Image } from '../../image/image';
import { FillEffect, type FillEffectOptions } from './fill-effect';

/** Options of a {@link FillPattern}. */
export interface FillPatternOptions extends FillEffectOptions {
  /** It is copied. Each of its pixels covers one logical pixel. */
  pattern: Image;
  /** The corner of one tile, right of each glyph's pen and below the baseline. Default: `[0, 0]`. */
  offset?: readonly [x: number, y: number];
}

/** Paints glyphs with tiles of an image. */
export class FillPattern extends FillEffect {
  readonly offset: readonly [x: number, y: number];
  private readonly tile: Image;

  constructor(options: FillPatternOptions) {
    super(options ?? {});
    this.tile = checkPattern(checkImage('A pattern', options?.pattern)).clone();
    const { offset = [0, 0] } = options;
    if (offset?.length !== 2) throw invalid('The offset of a pattern', '[x, y]', offset);
    for (const part of offset) checkNumber('The offset of a pattern', part);
    this.offset = Object.freeze([...offset] as const);
  }

  /** A copy of the pattern. */
  get pattern(): Image {
    return this.tile.clone();
  }

  /** @internal */
  protected override paintAt(x: number, y: number): number {
    return tileAt(this.tile, Math.floor(x - this.offset[0]), Math.floor(y - this.offset[1]));
  }
}
