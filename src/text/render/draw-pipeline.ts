import { InkframeError } from '../../core/errors';
import type { TypesetText } from '../layout/typeset-text';
import type { CustomRenderer } from './custom-renderer';
import { DrawList } from './draw-list';
import { DrawPlanner, type TextView } from './draw-planner';
import type { GlyphFormat } from './glyph-images';
import { RefCache } from './ref-cache';

export const DEFAULT_MAX_IMAGES = 16_384;
export const DEFAULT_MAX_PIXELS = 16 * 1024 * 1024;

/** Drives one set of renderer callbacks through the protocol. */
export class DrawPipeline<Ref> {
  private readonly cache: RefCache<Ref>;
  private readonly list: DrawList<Ref>;
  private readonly planner: DrawPlanner<Ref>;
  private drawing = false;

  constructor(
    private readonly callbacks: CustomRenderer<Ref>,
    format: GlyphFormat,
    maxImages = DEFAULT_MAX_IMAGES,
    maxPixels = DEFAULT_MAX_PIXELS,
  ) {
    this.cache = new RefCache(callbacks, maxImages, maxPixels);
    this.list = new DrawList(this.cache.refs);
    this.planner = new DrawPlanner(this.cache, this.list, format);
  }

  draw(text: TypesetText, view: TextView): void {
    if (this.drawing) {
      const message =
        "Cannot draw text from inside the same renderer's callback. Use another renderer.";
      throw new InkframeError('invalid-state', message);
    }
    const { layout } = text;
    const { callbacks, cache, list } = this;
    this.drawing = true;
    cache.beginDraw();
    try {
      try {
        callbacks.beginRender();
        list.clear();
        this.planner.plan(text, layout, view);
        list.sendTo(callbacks);
      } finally {
        callbacks.endRender();
      }
    } finally {
      this.drawing = false;
      cache.endDraw();
    }
  }

  freeAll(): void {
    this.cache.clear();
  }
}
