import { InkframeError } from '../../core/errors';
import { invalid } from '../../core/validate';
import type { Gpu } from '../../gpu/gpu';
import { DRAW_LINE, PRELOAD_SCALE } from '../../text/api/hidden-members';
import { ImmediateText, type TextOptions } from '../../text/api/immediate-text';
import { PlainLine } from '../../text/api/plain-line';
import { TextBlock } from '../../text/api/text-block';
import { TextRenderer } from '../../text/api/text-renderer';
import { MAX_FONT_SIZE } from '../../text/limits';
import type { Batch } from '../batch/batch';
import type { Quad } from '../batch/quad';
import type { DrawState } from '../draw-state';
import { Transform } from '../transform';
import { AtlasTextRenderer } from './atlas-text-renderer';
import { setCurrentTextTarget } from './current-text-target';
import { GlyphAtlas } from './glyph-atlas';
import { RetainedText } from './retained-text';
import type { TextPlacement } from './text-placement';

const DEVICE_PIXELS = new Transform();

/** Draws strings and blocks through the current text renderer, by the quickest way that suits. */
export class TextDrawer {
  readonly atlas: GlyphAtlas;
  readonly defaultRenderer: TextRenderer;
  renderer: TextRenderer;

  private readonly batch: Batch;
  private readonly transform: Transform;
  private readonly retainedText: RetainedText;
  private readonly immediateText = new ImmediateText();
  private readonly plainLine = new PlainLine();
  /** True while a renderer's callbacks may be running. */
  private busy = false;

  constructor(
    private readonly gpu: Gpu,
    quad: Quad,
    private readonly state: DrawState,
    private readonly placement: TextPlacement,
  ) {
    const { batch, transform } = quad;
    this.batch = batch;
    this.transform = transform;
    this.atlas = new GlyphAtlas(gpu, batch);
    const callbacks = new AtlasTextRenderer(this.atlas, quad);
    this.renderer = this.defaultRenderer = new TextRenderer(callbacks, { format: 'auto' });
    this.retainedText = new RetainedText(batch, transform, this.renderer, callbacks);
    this.followWindowScale();
    setCurrentTextTarget({
      createCallbacks: () => new AtlasTextRenderer(this.atlas, quad),
      draw: (block, renderer) => this.drawAnywhere(block, renderer),
    });
  }

  setRenderer(renderer: TextRenderer): void {
    if (!(renderer instanceof TextRenderer)) {
      const expected = 'a new TextRenderer(callbacks) or defaultTextRenderer';
      throw invalid('textRenderer', expected, renderer);
    }
    this.renderer = renderer;
    this.followWindowScale();
  }

  /** Has glyphs preloaded at the scale at which the window will show them. */
  followWindowScale(): void {
    this.renderer[PRELOAD_SCALE] = this.defaultRenderer[PRELOAD_SCALE] = this.state.windowScale;
  }

  text(text: string, x: number, y: number, style: TextOptions): void {
    this.checkNotInCallback();
    const { plainLine, placement, renderer } = this;
    // Only the built-in renderer is sure to leave the state alone.
    const direct =
      renderer === this.defaultRenderer && placement.isUnscaled && Number.isFinite(x + y);
    if (
      !direct ||
      !plainLine.set(text, style) ||
      plainLine.font.size * placement.pixelScale > MAX_FONT_SIZE
    ) {
      return this.drawBlock(this.immediateText.layOut(text, x, y, style));
    }
    plainLine.x = x;
    plainLine.y = y;
    placement.takeOver();
    try {
      renderer[DRAW_LINE](plainLine, placement);
    } finally {
      placement.handBack();
    }
  }

  block(block: TextBlock): void {
    this.checkNotInCallback();
    if (!(block instanceof TextBlock)) throw invalid('The block to draw', 'a TextBlock', block);
    const { renderer } = this;
    this.drawBlock(block, renderer === this.defaultRenderer ? this.retainedText : renderer);
  }

  /** Frees what the frame did not use. Call it once the batch is flushed. */
  endFrame(): void {
    this.atlas.reclaim();
    this.retainedText.endFrame();
  }

  dispose(): void {
    setCurrentTextTarget(undefined);
    this.defaultRenderer.dispose();
  }

  /** Joins the frame if there is one, unless the user has bound a framebuffer of their own. */
  private drawAnywhere(block: TextBlock, renderer: TextRenderer): void {
    this.checkNotInCallback();
    const { screen, userState } = this.gpu;
    const target = userState?.target() ?? screen;
    if (this.state.drawing && target.framebuffer === 0) return this.drawScissored(block, renderer);
    try {
      const scale = target.framebuffer === 0 ? this.state.windowScale : 1;
      this.state.isolate(target, scale, () => this.drawScissored(block, renderer));
    } finally {
      this.atlas.reclaim();
      userState?.resume();
    }
  }

  /** Makes the user's scissor box a clip. It does not reach into one of our render targets. */
  private drawScissored(block: TextBlock, renderer: TextRenderer): void {
    const { target, userState } = this.gpu;
    const box = userState?.scissorTest?.value ? userState.scissorBox?.values : undefined;
    if (!box || target.texture) return this.drawBlock(block, renderer);
    const [x, y, width, height] = box;
    const top = target.y + target.height - y - height;
    this.batch.flush();
    this.state.push();
    try {
      this.batch.clips.add(DEVICE_PIXELS, x - target.x, top, width, height);
      this.drawBlock(block, renderer);
    } finally {
      this.state.pop();
    }
  }

  private drawBlock(block: TextBlock, renderer: TextRenderer | RetainedText = this.renderer): void {
    const { transform, placement } = this;
    const { floor } = transform;
    this.state.push();
    const depth = (transform.floor = transform.depth);
    this.busy = true;
    try {
      if (placement.split(block)) renderer.draw(block, placement);
    } finally {
      this.busy = false;
      // A callback that threw may have left pushes of its own.
      transform.depth = depth;
      transform.floor = floor;
      this.state.pop();
    }
  }

  private checkNotInCallback(): void {
    if (this.busy) {
      const message = "Cannot draw text from a text renderer's callback. Use sprite() or rect().";
      throw new InkframeError('invalid-state', message);
    }
  }
}
