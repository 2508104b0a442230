import { InkframeError } from '../../core/errors';
import type { TypesetText } from '../layout/typeset-text';
import type { CustomRenderer } from './custom-renderer';
import { DrawList } from './draw-list';
import { DrawPlanner, type LineView, type ShapedLine, type TextView } from './draw-planner';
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
    this.planner = new DrawPlanner(this.cache, this.list, format, Boolean(callbacks.renderField));
  }

  draw(text: TypesetText, view: TextView): void {
    this.checkIdle();
    const { layout } = text;
    try {
      this.begin();
      this.planner.plan(text, layout, view);
      this.list.sendTo(this.callbacks);
    } finally {
      this.end();
    }
  }

  drawLine(line: ShapedLine, view: LineView): void {
    this.checkIdle();
    try {
      this.begin();
      this.planner.planLine(line, view);
      this.list.sendTo(this.callbacks);
    } finally {
      this.end();
    }
  }

  /** Makes the refs that a text needs wherever it is put, one at each step. Take the steps inside `withoutDrawing`. */
  prepare(text: TypesetText, scale: number): Generator<void> {
    return this.planner.prepare(text, scale);
  }

  /** Runs `work` as a draw that renders nothing. */
  withoutDrawing(work: () => void): void {
    this.checkIdle();
    try {
      this.begin();
      work();
    } finally {
      this.end();
    }
  }

  freeAll(): void {
    this.cache.clear();
  }

  private checkIdle(): void {
    if (this.drawing) {
      const message =
        "Cannot draw text from inside the same renderer's callback. Use another renderer.";
      throw new InkframeError('invalid-state', message);
    }
  }

  private begin(): void {
    this.drawing = true;
    this.cache.beginDraw();
    this.list.clear();
    this.callbacks.beginRender();
  }

  private end(): void {
    try {
      this.callbacks.endRender();
    } finally {
      this.drawing = false;
      this.cache.endDraw();
    }
  }
}
