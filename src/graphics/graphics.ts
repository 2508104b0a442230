import type { Rgba } from '../core/color';
import { InkframeError } from '../core/errors';
import { checkFunction, disposedError, invalid } from '../core/validate';
import type { Gpu } from '../gpu/gpu';
import type { Mesh } from '../gpu/mesh';
import { createRawGl, type RawGl } from '../gpu/raw/raw-gl';
import type { RenderTarget } from '../gpu/render-target';
import { Texture } from '../gpu/texture';
import type { VertexArray } from '../gpu/vertex-array';
import { ImmediateText, type TextOptions } from '../text/layout/immediate-text';
import { PlainLine } from '../text/layout/plain-line';
import { TextBlock } from '../text/layout/text-block';
import { MAX_FONT_SIZE } from '../text/limits';
import { TextRenderer } from '../text/render/text-renderer';
import { AtlasTextRenderer } from './text/atlas-text-renderer';
import { setCurrentTextTarget } from './text/current-text-target';
import { checkOptions, NO_OPTIONS } from './draw-options';
import { drawParticles } from './particles/draw-particles';
import type { DrawToOptions } from './draw-state';
import { drawTileMap, type DrawTileMapOptions } from './tiles/draw-tile-map';
import { GlyphAtlas } from './text/glyph-atlas';
import { GraphicsShapes } from './graphics-shapes';
import { IndexedTexture } from './sprites/indexed-texture';
import { type DrawMeshOptions, MeshDrawer } from './batch/mesh-drawer';
import { drawNineSlice, type NineSliceOptions } from './sprites/nine-slice';
import type { ParticleSystem } from './particles/particle-system';
import { RetainedText } from './text/retained-text';
import { drawSprite, type SpriteOptions } from './sprites/sprite';
import type { SpriteFrame } from './sprites/sprite-sheet';
import type { TileMap } from './tiles/tile-map';

/** What a frame cost. */
export interface FrameStats {
  readonly drawCalls: number;
  readonly vertices: number;
  /** The textures that hold the glyphs of the built-in text renderer. */
  readonly atlasPages: number;
}

/**
 * Draws shapes, sprites, text and meshes, in the order of the calls. Units are logical pixels, and y
 * points down.
 *
 * @example
 * g.rect(10, 10, 200, 40, { color: 'navy' });
 * g.text('Score: 120', 20, 20, { color: 'gold' });
 */
export class Graphics extends GraphicsShapes {
  /** The renderer that `textRenderer` starts as. Assign it to go back. */
  readonly defaultTextRenderer: TextRenderer;

  private readonly atlas: GlyphAtlas;
  private readonly meshes: MeshDrawer;
  private readonly retainedText: RetainedText;
  private readonly immediateText = new ImmediateText();
  private readonly plainLine = new PlainLine();
  private readonly lastFrame = { drawCalls: 0, vertices: 0, atlasPages: 0 };
  private renderer: TextRenderer;
  private rawGl: RawGl | undefined;
  private drawingText = false;

  /** @internal */
  constructor(gpu: Gpu, pixelScale = 1) {
    super(gpu, pixelScale);
    this.atlas = new GlyphAtlas(gpu, this.batch);
    this.meshes = new MeshDrawer(gpu, this.batch, this.transform, this.state);
    const callbacks = new AtlasTextRenderer(this.atlas, this.quad);
    this.renderer = this.defaultTextRenderer = new TextRenderer(callbacks, { format: 'auto' });
    this.renderer.preloadScale = pixelScale;
    this.retainedText = new RetainedText(this.batch, this.transform, this.renderer, callbacks);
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

  /** Draws a texture, or a frame of a sheet, with its origin at (x, y). */
  sprite(
    texture: Texture | SpriteFrame | IndexedTexture,
    x: number,
    y: number,
    options?: SpriteOptions,
  ): void {
    if (!this.drawing) this.refuseToDraw();
    if (texture instanceof IndexedTexture) return this.indexedSprite(texture, x, y, options);
    const { quad } = this;
    quad.x = x;
    quad.y = y;
    drawSprite(quad, texture, checkOptions('sprite', options) ?? NO_OPTIONS);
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

  /** Draws the visible part of a tile map, with its top left at (x, y). */
  tileMap(map: TileMap, x: number, y: number, options?: DrawTileMapOptions): void {
    if (!this.drawing) this.refuseToDraw();
    const { quad } = this;
    quad.x = x;
    quad.y = y;
    drawTileMap(this.gpu, quad, map, checkOptions('tileMap', options) ?? NO_OPTIONS);
  }

  /** Draws a system's living particles. */
  particles(system: ParticleSystem): void {
    if (!this.drawing) this.refuseToDraw();
    drawParticles(this.quad, system);
  }

  /** Draws a string, with the top left of its first line at (x, y). A `width` wraps it. */
  text(text: string, x: number, y: number, options?: TextOptions): void {
    this.checkCanDrawText();
    const style = checkOptions('text', options) ?? NO_OPTIONS;
    const { plainLine, placement, renderer } = this;
    // Only the built-in renderer is sure to leave the state alone.
    const direct =
      renderer === this.defaultTextRenderer && placement.isUnscaled && Number.isFinite(x + y);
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
      renderer.drawLine(plainLine, placement);
    } finally {
      placement.handBack();
    }
  }

  /** Draws a block, which keeps its layout from frame to frame. */
  textBlock(block: TextBlock): void {
    this.checkCanDrawText();
    if (!(block instanceof TextBlock)) throw invalid('The block to draw', 'a TextBlock', block);
    const { renderer } = this;
    this.drawBlock(block, renderer === this.defaultTextRenderer ? this.retainedText : renderer);
  }

  /** Draws geometry in one draw call. A `Mesh` is uploaded each time; a `VertexArray` is not. */
  mesh(mesh: Mesh | VertexArray, options?: DrawMeshOptions): void {
    if (!this.drawing) this.refuseToDraw();
    this.meshes.draw(mesh, checkOptions('mesh', options) ?? NO_OPTIONS);
  }

  /**
   * Sends what `draw` draws to a render target, in a frame or outside one. It starts with no
   * transform, clip, tint, shader or blend mode, and the present ones come back afterwards.
   */
  drawTo(target: RenderTarget, draw: (g: Graphics) => void, options?: DrawToOptions): void {
    checkFunction('What to draw', draw);
    const { drawing } = this;
    this.drawing = true;
    try {
      this.state.drawTo(target, () => draw(this), checkOptions('drawTo', options)?.clear);
    } finally {
      this.drawing = drawing && !this.gpu.closed;
      if (!drawing && !this.gpu.closed) this.atlas.reclaim();
    }
  }

  /** Forgets the depth of the meshes so far, so that later ones are drawn over them. */
  clearDepth(): void {
    if (!this.drawing) this.refuseToDraw();
    this.state.clearDepth();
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
    this.batch.begin(width, height, pixelScale);
    this.state.reset();
    this.state.clearWindow(clearColor[0], clearColor[1], clearColor[2]);
    this.transform.reset(pixelScale);
    this.placement.beginFrame(pixelScale);
    this.drawing = true;
  }

  /** @internal */
  get glyphAtlas(): GlyphAtlas {
    return this.atlas;
  }

  /** @internal Ends a frame's own drawing. `draw` starts from the defaults, and is not in `stats`. */
  drawOnTop(draw: (g: Graphics) => void): void {
    const { batch, renderer } = this;
    this.resetState();
    batch.flush();
    const { drawCalls, vertices } = batch;
    this.renderer = this.defaultTextRenderer;
    try {
      draw(this);
      batch.flush();
    } finally {
      this.renderer = renderer;
      batch.drawCalls = drawCalls;
      batch.vertices = vertices;
    }
  }

  /** Ends the batch: hands all that was drawn so far to GL. */
  flush(): void {
    this.batch.flush();
  }

  /** @internal */
  endFrame(): void {
    const { batch, atlas, lastFrame } = this;
    this.drawing = false;
    this.state.reset();
    batch.flush();
    atlas.reclaim();
    this.retainedText.endFrame();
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
    try {
      const scale = target.framebuffer === 0 ? this.pixelScale : 1;
      this.state.isolate(target, scale, () => this.drawBlock(block, renderer));
    } finally {
      this.atlas.reclaim();
      userState?.resume();
    }
  }

  private drawBlock(block: TextBlock, renderer: TextRenderer | RetainedText = this.renderer): void {
    const { transform, placement } = this;
    const { floor } = transform;
    this.state.push();
    const depth = (transform.floor = transform.depth);
    this.drawingText = true;
    try {
      if (placement.split(block)) renderer.draw(block, placement);
    } finally {
      this.drawingText = false;
      // A callback that threw may have left pushes of its own.
      transform.depth = depth;
      transform.floor = floor;
      this.state.pop();
    }
  }

  private indexedSprite(
    texture: IndexedTexture,
    x: number,
    y: number,
    options?: SpriteOptions,
  ): void {
    const { shader } = this;
    this.shader = texture.prepare();
    try {
      this.sprite(texture.indices, x, y, options);
    } finally {
      this.shader = shader;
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
}
