import type { Color, Rgba } from '../../core/color';
import { OptionNames } from '../../core/option-names';
import { checkNumber } from '../../core/validate';
import { dilate } from '../../image/dilate';
import { type CharRanges, RANGE_NAMES } from './char-filter';
import { APPLY, Effect, keepColor } from './effect';
import type { GlyphArt } from './post-processor';
import { checkGrowth, checkRadius, spendReach } from './reach';
import { silhouetteOf } from './silhouette';

/** Options of a {@link Border}. */
export interface BorderOptions extends CharRanges {
  /** In logical pixels, up to 128. Default: 1. */
  width?: number;
  /** Default: black. */
  color?: Color;
  /** The part of the width that is solid, from 0 to 1. The rest fades out. Default: 1. */
  strength?: number;
  /** If false, each advance grows by the border on both sides. Default: true. */
  keepSize?: boolean;
}

const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff]/;

const OPTIONS = new OptionNames<BorderOptions>('new Border()', {
  ...RANGE_NAMES,
  width: true,
  color: true,
  strength: true,
  keepSize: true,
});

/**
 * A round outline under a glyph, and around the borders before it.
 *
 * @example
 * Font.default({ size: 32, effects: [new Border({ width: 2, color: 'navy' })] });
 */
export class Border extends Effect {
  readonly width: number;
  readonly color: Rgba;
  readonly strength: number;
  readonly keepSize: boolean;
  override readonly changesAdvance: boolean;

  constructor(options: BorderOptions = {}) {
    super(options);
    OPTIONS.checkNew(options, new.target, Border);
    const { width = 1, color = 'black', strength = 1, keepSize = true } = options;
    this.width = checkRadius('The width of a border', width);
    this.color = keepColor(color);
    this.strength = checkNumber('The strength of a border', strength, 0, 1);
    this.keepSize = Boolean(keepSize);
    this.changesAdvance = !keepSize && width > 0;
  }

  /** @internal */
  protected override [APPLY](glyph: GlyphArt): void {
    const radius = this.width * glyph.scale;
    if (radius === 0) return;
    spendReach(glyph, this.width);
    if (!this.keepSize) makeRoom(glyph, radius);
    const shape = silhouetteOf(glyph);
    if (!shape) return;
    checkGrowth(shape.image, radius);
    const pad = Math.ceil(radius);
    glyph.layers.push({
      kind: 'border',
      color: this.color,
      image: dilate(shape.image, radius, this.strength),
      origin: { x: shape.origin.x - pad, y: shape.origin.y + pad },
    });
  }
}

function makeRoom(glyph: GlyphArt, radius: number): void {
  let shift = Math.round(radius);
  if (glyph.advance !== 0) glyph.advance += 2 * radius;
  // A mark stays over its base. From left to right, its pen has passed the room on both sides.
  else if (!RIGHT_TO_LEFT.test(String.fromCodePoint(glyph.charCode))) shift = -shift;
  for (const picture of [glyph, ...glyph.layers]) {
    picture.origin = { x: picture.origin.x + shift, y: picture.origin.y };
  }
}
