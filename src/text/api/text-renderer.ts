import { OptionNames } from '../../core/option-names';
import {
  checkChoice,
  checkFunction,
  checkInteger,
  checkSize,
  checkString,
  disposedError,
  invalid,
} from '../../core/validate';
import { IMAGE_FORMATS, type ImageFormat } from '../../image/format';
import type { CustomRenderer } from '../render/custom-renderer';
import { DEFAULT_MAX_IMAGES, DEFAULT_MAX_PIXELS, DrawPipeline } from '../render/draw-pipeline';
import { MAX_SCALE, type LineView, type ShapedLine, type TextView } from '../render/draw-planner';
import { defaultFont, Font, strikeOf } from './font';
import { DRAW_LINE, PRELOAD_SCALE, TYPESET } from './hidden-members';
import { preloadInSlices } from './preload';
import { TextBlock } from './text-block';

/** Options of a {@link TextRenderer}. */
export interface TextRendererOptions {
  /**
   * The format of the images that `createRef` gets. `'auto'` is `'alpha8'` for a glyph that is only
   * a mask, and `'rgba8'` for one with colours. Default: `'rgba8'`.
   */
  format?: ImageFormat | 'auto';
  /** How many refs to keep. Past it, those drawn longest ago are freed. Default: 16,384. */
  maxImages?: number;
  /** How many pixels the kept images may have in all. Default: 16,777,216. */
  maxPixels?: number;
}

/** Options of {@link TextRenderer.preload}. */
export interface PreloadOptions {
  /** Default: `Font.default()`. */
  font?: Font;
  /** The scale of the draws to come. Default: the pixel scale of its `Graphics`, or else 1. */
  scale?: number;
}

const CALLBACKS = [
  'beginRender',
  'endRender',
  'getDrawPos',
  'setDrawPos',
  'moveDrawPos',
  'setColor',
  'createRef',
  'freeRef',
  'render',
] as const;

const NEW_OPTIONS = new OptionNames<TextRendererOptions>('new TextRenderer()', { format: true, maxImages: true, maxPixels: true });
const VIEW_OPTIONS = new OptionNames<TextView>('renderer.draw()', { x: true, y: true, scale: true, magnification: true, visible: true, tint: true, time: true });
const PRELOAD_OPTIONS = new OptionNames<PreloadOptions>('renderer.preload()', { font: true, scale: true });

const DEFAULT_VIEW: TextView = {};

/**
 * Draws text blocks through a set of callbacks, and keeps a bounded cache of their refs.
 *
 * @example
 * g.textRenderer = new TextRenderer(myCallbacks, { format: 'rgba8' });
 */
export class TextRenderer<Ref = unknown> {
  /** @internal The pixel scale of the `Graphics` that draws through this renderer. */
  [PRELOAD_SCALE] = 1;
  readonly #pipeline: DrawPipeline<Ref>;
  #disposed = false;

  constructor(callbacks: CustomRenderer<Ref>, options: TextRendererOptions = {}) {
    NEW_OPTIONS.checkNew(options, new.target, TextRenderer);
    const {
      format = 'rgba8',
      maxImages = DEFAULT_MAX_IMAGES,
      maxPixels = DEFAULT_MAX_PIXELS,
    } = options;
    for (const name of CALLBACKS) {
      checkFunction(`The renderer callback ${name}`, callbacks?.[name]);
    }
    this.#pipeline = new DrawPipeline(
      callbacks,
      checkChoice('format', format, [...IMAGE_FORMATS, 'auto']),
      checkInteger('maxImages', maxImages, 1),
      checkInteger('maxPixels', maxPixels, 1),
    );
  }

  /** Draws a block at its own position, or where `view` puts it. */
  draw(block: TextBlock, view: TextView = DEFAULT_VIEW): void {
    if (this.#disposed) throw disposedError('the text renderer');
    // `Graphics` passes an instance of a class for every text, and that is not worth a check.
    if (view.constructor === Object) VIEW_OPTIONS.check(view);
    this.#pipeline.draw(checkBlock(block)[TYPESET], view);
  }

  /** @internal */
  [DRAW_LINE](line: ShapedLine, view: LineView): void {
    if (this.#disposed) throw disposedError('the text renderer');
    this.#pipeline.drawLine(line, view);
  }

  /**
   * Makes the refs for some characters or words ahead of their first draw, in short slices between
   * frames. It ends early if the renderer or the font is disposed meanwhile.
   *
   * @example
   * await g.textRenderer.preload('0123456789', { font: scoreFont });
   */
  async preload(text: string, options: PreloadOptions = {}): Promise<void> {
    if (this.#disposed) throw disposedError('the text renderer');
    checkString('The text to preload', text);
    if (typeof options !== 'object' || options === null || options instanceof Font) {
      throw invalid('The options of preload()', 'an object such as { font }', options);
    }
    PRELOAD_OPTIONS.check(options);
    const { font = defaultFont(), scale = this[PRELOAD_SCALE] } = options;
    const strike = strikeOf('font', font);
    checkSize('scale', scale, MAX_SCALE);
    await preloadInSlices(this.#pipeline, text, font, scale, () => this.#disposed || strike.disposed);
  }

  /** Frees every ref. */
  dispose(): void {
    this.#disposed = true;
    this.#pipeline.freeAll();
  }

  [Symbol.dispose](): void {
    this.dispose();
  }
}

export function checkBlock(block: TextBlock): TextBlock {
  if (block instanceof TextBlock) return block;
  throw invalid('The block to draw', 'a TextBlock', block);
}
