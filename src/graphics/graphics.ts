import { GL } from '../../platform/gl';
import type { Rgba } from '../core/color';
import { InkframeError } from '../core/errors';
import type { Position } from '../core/geometry';
import { checkNumber, disposedError, invalid } from '../core/validate';
import type { Gpu } from '../gpu/gpu';
import { createRawGl, type RawGl } from '../gpu/raw/raw-gl';
import { Texture, type TextureOptions } from '../gpu/texture';
import type { DrawTarget } from '../gpu/user-state';
import type { Image } from '../image/image';
import { ImmediateText, type TextOptions } from '../text/layout/immediate-text';
import { TextBlock } from '../text/layout/text-block';
import { TextRenderer } from '../text/render/text-renderer';
import { AtlasTextRenderer } from './atlas-text-renderer';
import { Batch } from './batch';
import { setCurrentTextTarget } from './current-text-target';
import { GlyphAtlas } from './glyph-atlas';
import { applyMatrix, inverseTransformPoint, shear, transformPoint } from './matrix';
import { drawNineSlice, type NineSliceOptions } from './nine-slice';
import { Quad } from './quad';
import { drawRect, isPlain, type RectOptions } from './rect';
import type {
  ArcOptions,
  LineOptions,
  PointOptions,
  Points,
  PolygonOptions,
  PolylineOptions,
  ShapeOptions,
} from './shapes/options';
import { Shapes } from './shapes/shapes';
import { drawSprite, type SpriteOptions } from './sprite';
import { TextPlacement } from './text-placement';
import { Transform } from './transform';

/** What a frame cost. */
export interface FrameStats {
  readonly drawCalls: number;
  readonly vertices: number;
  /** The textures that hold the glyphs of the built-in text renderer. */
  readonly atlasPages: number;
}

const NO_OPTIONS = {};

/**
 * Draws rectangles, sprites and text, in the order of the calls. Units are logical pixels, and y
 * points down.
 *
 * @example
 * g.rect(10, 10, 200, 40, { color: 'navy' });
 * g.text('Score: 120', 20, 20, { color: 'gold' });
 */
export class Graphics {
  /** The renderer that `textRenderer` starts as. Assign it to go back. */
  readonly defaultTextRenderer: TextRenderer;

  private readonly gpu: Gpu;
  private readonly batch: Batch;
  private readonly transform = new Transform();
  private readonly quad: Quad;
  private readonly shapes: Shapes;
  private readonly atlas: GlyphAtlas;
  private readonly placement: TextPlacement;
  private readonly immediateText = new ImmediateText();
  private readonly lastFrame = { drawCalls: 0, vertices: 0, atlasPages: 0 };
  private renderer: TextRenderer;
  private pixelScale: number;
  private rawGl: RawGl | undefined;
  private drawing = false;
  private drawingText = false;

  /** @internal */
  constructor(gpu: Gpu, pixelScale = 1) {
    this.gpu = gpu;
    this.pixelScale = pixelScale;
    this.batch = new Batch(gpu);
    this.quad = new Quad(this.batch, this.transform);
    this.shapes = new Shapes(gpu, this.batch, this.transform);
    this.atlas = new GlyphAtlas(gpu, this.batch);
    this.placement = new TextPlacement(this.transform, this.batch);
    const callbacks = new AtlasTextRenderer(this.atlas, this.quad);
    this.renderer = this.defaultTextRenderer = new TextRenderer(callbacks, { format: 'auto' });
    this.renderer.preloadScale = pixelScale;
    setCurrentTextTarget({
      gpu,
      createCallbacks: () => new AtlasTextRenderer(this.atlas, this.quad),
      draw: (block, renderer) => this.drawAnywhere(block, renderer),
    });
  }

  /** Raw GL, shaped like WebGL. Its calls keep their order among this object's, and their own state. */
  get gl(): RawGl {
    if (this.gpu.closed) throw disposedError('the window');
    return (this.rawGl ??= createRawGl(this.gpu, this.batch));
  }

  /**
   * What `text` and `textBlock` draw through; swap it at any time. While its callbacks run, one unit
   * of this `Graphics` is one pixel of the protocol, so they can pass positions on to `sprite`.
   */
  get textRenderer(): TextRenderer {
    return this.renderer;
  }

  set textRenderer(renderer: TextRenderer) {
    if (!(renderer instanceof TextRenderer)) {
      throw invalid(
        'textRenderer',
        'a new TextRenderer(callbacks) or defaultTextRenderer',
        renderer,
      );
    }
    this.renderer = renderer;
    renderer.preloadScale = this.pixelScale;
  }

  /** The cost of the last finished frame. The object is updated in place. */
  get stats(): FrameStats {
    return this.lastFrame;
  }

  /** Copies an image, of any format, to the GPU. An `alpha8` image is white, ready to be tinted. */
  createTexture(image: Image, options?: TextureOptions): Texture {
    return Texture.fromImage(this.gpu, image, options);
  }

  /** @internal A texture whose content is undefined until it is updated. */
  createBlankTexture(width: number, height: number, options: TextureOptions): Texture {
    return new Texture(this.gpu, width, height, options);
  }

  /** Draws a rectangle, which may be rounded and outlined. */
  rect(x: number, y: number, width: number, height: number, options?: RectOptions): void {
    if (!this.drawing) this.refuseToDraw();
    const style: RectOptions = checkOptions('rect', options) ?? NO_OPTIONS;
    if (!isPlain(style)) return this.shapes.rect(x, y, width, height, style.radius ?? 0, style);
    const { quad } = this;
    quad.x = x;
    quad.y = y;
    quad.right = width;
    quad.bottom = height;
    drawRect(quad, style);
  }

  /** Draws a texture, or a part of one, with its origin at (x, y). */
  sprite(texture: Texture, x: number, y: number, options?: SpriteOptions): void {
    if (!this.drawing) this.refuseToDraw();
    if (!(texture instanceof Texture)) {
      throw invalid("A sprite's texture", 'a Texture from createTexture(image)', texture);
    }
    const { quad } = this;
    quad.x = x;
    quad.y = y;
    drawSprite(quad, texture, checkOptions('sprite', options) ?? NO_OPTIONS);
  }

  /** Draws a circle about (x, y). */
  circle(x: number, y: number, radius: number, options?: ShapeOptions): void {
    if (!this.drawing) this.refuseToDraw();
    this.shapes.ellipse(x, y, radius, radius, checkOptions('circle', options) ?? NO_OPTIONS);
  }

  /** Draws an ellipse about (x, y). */
  ellipse(x: number, y: number, radiusX: number, radiusY: number, options?: ShapeOptions): void {
    if (!this.drawing) this.refuseToDraw();
    this.shapes.ellipse(x, y, radiusX, radiusY, checkOptions('ellipse', options) ?? NO_OPTIONS);
  }

  /** Draws a part of a circle. Angles run clockwise from the right, in radians. */
  arc(
    x: number,
    y: number,
    radius: number,
    start: number,
    end: number,
    options?: ArcOptions,
  ): void {
    if (!this.drawing) this.refuseToDraw();
    this.shapes.arc(x, y, radius, start, end, checkOptions('arc', options) ?? NO_OPTIONS);
  }

  /** Draws a polygon, which may be concave and have holes, from `[x0, y0, x1, y1, …]`. */
  polygon(points: Points, options?: PolygonOptions): void {
    if (!this.drawing) this.refuseToDraw();
    this.shapes.polygon(points, checkOptions('polygon', options) ?? NO_OPTIONS);
  }

  /** Draws a straight line. */
  line(x1: number, y1: number, x2: number, y2: number, options?: LineOptions): void {
    if (!this.drawing) this.refuseToDraw();
    this.shapes.line(x1, y1, x2, y2, checkOptions('line', options) ?? NO_OPTIONS);
  }

  /** Draws a line through `[x0, y0, x1, y1, …]`. */
  polyline(points: Points, options?: PolylineOptions): void {
    if (!this.drawing) this.refuseToDraw();
    this.shapes.polyline(points, checkOptions('polyline', options) ?? NO_OPTIONS);
  }

  /** Draws a Bézier curve from its control points: three for a quadratic, four for a cubic. */
  bezier(points: Points, options?: LineOptions): void {
    if (!this.drawing) this.refuseToDraw();
    this.shapes.bezier(points, checkOptions('bezier', options) ?? NO_OPTIONS);
  }

  /** Draws a dot centred on (x, y). */
  point(x: number, y: number, options?: PointOptions): void {
    if (!this.drawing) this.refuseToDraw();
    this.shapes.point(x, y, checkOptions('point', options) ?? NO_OPTIONS);
  }

  /** Stretches a texture over a rectangle, while its corners keep their size. */
  nineSlice(
    texture: Texture,
    x: number,
    y: number,
    width: number,
    height: number,
    options: NineSliceOptions,
  ): void {
    if (!this.drawing) this.refuseToDraw();
    if (!(texture instanceof Texture))
      throw invalid("A nine-slice's texture", 'a Texture', texture);
    if (!options) throw invalid('The options of nineSlice()', 'an object with a border', options);
    const { quad } = this;
    quad.x = x;
    quad.y = y;
    quad.right = width;
    quad.bottom = height;
    drawNineSlice(quad, texture, options);
  }

  /** Draws a string, with the top left of its first line at (x, y). A `width` wraps it. */
  text(text: string, x: number, y: number, options?: TextOptions): void {
    this.checkCanDrawText();
    this.drawBlock(this.immediateText.layOut(text, x, y, checkOptions('text', options)));
  }

  /** Draws a block, which keeps its layout from frame to frame. */
  textBlock(block: TextBlock): void {
    this.checkCanDrawText();
    if (!(block instanceof TextBlock)) throw invalid('The block to draw', 'a TextBlock', block);
    this.drawBlock(block);
  }

  /** Saves the transform for `pop`. Each frame starts with none saved. */
  push(): void {
    this.transform.push();
  }

  /** Goes back to the transform of the matching `push`. */
  pop(): void {
    this.transform.pop();
  }

  /** Moves all that is drawn afterwards. */
  translate(x: number, y: number): void {
    this.transform.translate(
      checkNumber('The x to move by', x),
      checkNumber('The y to move by', y),
    );
  }

  /** Turns all that is drawn afterwards, clockwise about (0, 0), in radians. */
  rotate(angle: number): void {
    this.transform.rotate(checkNumber('The angle to rotate by', angle));
  }

  /** Scales all that is drawn afterwards, about (0, 0). */
  scale(x: number, y = x): void {
    this.transform.scale(checkNumber('The x scale', x), checkNumber('The y scale', y));
  }

  /** Slants all that is drawn afterwards: by `x` to the right for each unit down, and by `y` down. */
  shear(x: number, y = 0): void {
    shear(this.transform, x, y);
  }

  /** Transforms all that is drawn afterwards by `[a, b, c, d, e, f]`, such as a gl-matrix `mat2d`. */
  applyMatrix(matrix: ArrayLike<number>): void {
    applyMatrix(this.transform, matrix);
  }

  /** Goes back to plain logical pixels. What `push` saved is kept. */
  resetTransform(): void {
    this.transform.reset(this.placement.pixelScale);
  }

  /** Where a point that is drawn now lands, in logical pixels. */
  transformPoint(x: number, y: number): Position {
    return transformPoint(this.transform, this.placement.pixelScale, x, y);
  }

  /** The point to draw at now, to land on (x, y) in logical pixels, such as the mouse's place. */
  inverseTransformPoint(x: number, y: number): Position {
    return inverseTransformPoint(this.transform, this.placement.pixelScale, x, y);
  }

  /** @internal Follows the window's size, in device pixels, and its scale. */
  resize(width: number, height: number, pixelScale: number): void {
    this.gpu.resize(width, height);
    this.pixelScale = pixelScale;
    this.renderer.preloadScale = this.defaultTextRenderer.preloadScale = pixelScale;
  }

  /** @internal Clears a back buffer of this many device pixels, and allows drawing. */
  beginFrame(width: number, height: number, pixelScale: number, clearColor: Rgba): void {
    this.resize(width, height, pixelScale);
    const { gl } = this.gpu;
    gl.clearColor(clearColor[0], clearColor[1], clearColor[2], 1);
    gl.clear(GL.COLOR_BUFFER_BIT);
    this.batch.begin(width, height);
    this.transform.depth = 0;
    this.transform.reset(pixelScale);
    this.placement.beginFrame(pixelScale);
    this.drawing = true;
  }

  /** @internal Hands all that was drawn so far to GL. */
  flush(): void {
    this.batch.flush();
  }

  /** @internal */
  endFrame(): void {
    const { batch, atlas, lastFrame } = this;
    this.drawing = false;
    this.transform.depth = 0;
    batch.flush();
    atlas.reclaim();
    lastFrame.drawCalls = batch.drawCalls;
    lastFrame.vertices = batch.vertices;
    lastFrame.atlasPages = atlas.pageCount;
  }

  /** @internal Lets go of the fonts. The GL objects end with their context. */
  dispose(): void {
    this.drawing = false;
    this.batch.discard();
    setCurrentTextTarget(undefined);
    this.defaultTextRenderer.dispose();
  }

  /** Joins the frame if there is one, unless the user has bound a framebuffer of their own. */
  private drawAnywhere(block: TextBlock, renderer: TextRenderer): void {
    this.checkNotInCallback();
    const { screen, userState } = this.gpu;
    const target = userState?.target() ?? screen;
    if (this.drawing && target.framebuffer === 0) return this.drawBlock(block, renderer);
    this.transform.push();
    try {
      this.aimAt(target);
      this.transform.reset(this.placement.pixelScale);
      this.drawBlock(block, renderer);
    } finally {
      this.transform.pop();
      this.aimAt(screen);
      this.atlas.reclaim();
      userState?.resume();
    }
  }

  private aimAt(target: DrawTarget): void {
    const { batch } = this;
    batch.flush();
    batch.width = target.width;
    batch.height = target.height;
    this.gpu.drawTo(target);
    this.placement.pixelScale = target.framebuffer === 0 ? this.pixelScale : 1;
  }

  private drawBlock(block: TextBlock, renderer = this.renderer): void {
    const { transform, placement } = this;
    transform.push();
    const depth = (transform.floor = transform.depth);
    this.drawingText = true;
    try {
      if (placement.split(block)) renderer.draw(block, placement);
    } finally {
      this.drawingText = false;
      // A callback that threw may have left pushes of its own.
      transform.depth = depth;
      transform.floor = 0;
      transform.pop();
    }
  }

  private checkCanDrawText(): void {
    if (!this.drawing) this.refuseToDraw();
    this.checkNotInCallback();
  }

  private checkNotInCallback(): void {
    if (this.drawingText) {
      const message = "Cannot draw text from a text renderer's callback. Use sprite() or rect().";
      throw new InkframeError('invalid-state', message);
    }
  }

  private refuseToDraw(): never {
    if (this.gpu.closed) throw disposedError('the window');
    throw new InkframeError('invalid-state', 'Cannot draw outside a frame. Do it in draw(g).');
  }
}

/** Catches a colour that is passed in place of `{ color }`, which would otherwise draw white. */
function checkOptions<T>(method: string, options: T): T {
  if (options === undefined || (typeof options === 'object' && !Array.isArray(options))) {
    return options;
  }
  throw invalid(`The options of ${method}()`, 'an object such as { color }', options);
}
