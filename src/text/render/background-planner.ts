import type { Rgba } from '../../core/color';
import { SHADOW_PASS } from '../effects/passes';
import type { Layout } from '../layout/layout';
import type { InlineBox } from '../layout/marks';
import type { TypesetText } from '../layout/typeset-text';
import { CLIPPED, HANGING } from '../shaping/glyph-buffer';
import type { DrawList } from './draw-list';
import type { GlyphSlots } from './glyph-slots';
import type { LinePen } from './line-pen';

/** Under all the shadows that a font can have. */
const BACKGROUND_PASS = 2 * SHADOW_PASS;

/** Plans the backgrounds of a line. Each is one column of pixels, stretched. */
export class BackgroundPlanner<Ref> {
  /** The colour of the background that `look` found. */
  private color: Rgba | undefined;
  private readonly tinted = new Float64Array(4);

  constructor(
    private readonly list: DrawList<Ref>,
    private readonly slots: GlyphSlots<Ref>,
    private readonly pen: LinePen<Ref>,
  ) {}

  plan(text: TypesetText, layout: Layout, from: number, to: number): void {
    const { list, pen, tinted } = this;
    const { x, advances } = layout.glyphs;
    for (let first = from, end = from; first < to; first = end) {
      const box = this.look(text, layout, first);
      const { color } = this;
      do end++;
      while (end < to && this.look(text, layout, end) === box);
      if (!box || !color) continue;
      const left = Math.round(pen.originX + x[first] * pen.scale);
      const right = Math.round(pen.originX + (x[end - 1] + advances[end - 1]) * pen.scale);
      if (right <= left) continue;
      for (let i = 0; i < 4; i++) tinted[i] = color[i] * pen.tint[i];
      list.use(pen.line, BACKGROUND_PASS, tinted);
      const slot = this.slots.background(box.font.scaled(layout.fontScale), pen.scale);
      const rise = Math.round(box.rise * layout.fontScale * pen.scale);
      list.add(slot, left, pen.baseline - rise, right - left);
    }
  }

  /** The box of a glyph's background, if it has one. A link's comes before its span's. */
  private look(text: TypesetText, { glyphs }: Layout, glyph: number): InlineBox | undefined {
    const cluster = glyphs.clusters[glyph];
    if (glyphs.flags[glyph] & (HANGING | CLIPPED) || cluster >= text.revealEnd) return undefined;
    const { link, background } = text.content.marks[text.content.spanAt(cluster)];
    this.color = link && this.pen.lookOf(link).background;
    if (this.color) return link?.box;
    this.color = background?.color;
    return background?.box;
  }
}
