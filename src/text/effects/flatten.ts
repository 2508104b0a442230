import { WHITE } from '../../core/color';
import { OptionNames } from '../../core/option-names';
import { type CharRanges, RANGE_NAMES } from './char-filter';
import { APPLY, Effect } from './effect';
import type { GlyphArt, GlyphLayer } from './post-processor';
import { canvasFor } from './silhouette';

const OPTIONS = new OptionNames<CharRanges>('new Flatten()', RANGE_NAMES);

/** Merges a glyph's borders and shadows into its image, which the text's colour tints as a whole. */
export class Flatten extends Effect {
  constructor(ranges: CharRanges = {}) {
    super(ranges);
    OPTIONS.checkNew(ranges, new.target, Flatten);
  }

  /** @internal */
  protected override [APPLY](glyph: GlyphArt): void {
    if (glyph.layers.length === 0) return;
    const upwards = (kind: GlyphLayer['kind']): GlyphLayer[] =>
      glyph.layers.filter((layer) => layer.kind === kind).reverse();
    const top = { image: glyph.image, origin: glyph.origin, color: WHITE };
    const parts = [...upwards('shadow'), ...upwards('border'), top].filter(
      ({ image }) => !image.isEmpty,
    );
    glyph.layers = [];
    if (parts.length === 0) return;
    const flat = canvasFor(parts, 'rgba8');
    for (const { image, origin, color } of parts) {
      flat.image.blend(
        image.convert('rgba8').fillColor(color, { mode: 'modulate' }),
        Math.round(origin.x) - flat.origin.x,
        flat.origin.y - Math.round(origin.y),
      );
    }
    glyph.image = flat.image;
    glyph.origin = flat.origin;
  }
}
