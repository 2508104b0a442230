import type { Color, Rgba } from '../core/color';
import { InkframeError } from '../core/errors';
import type { Position } from '../core/geometry';
import { checkNumber, disposedError, invalid } from '../core/validate';
import { IndexBuffer, VertexBuffer } from '../gpu/buffers';
import type { Gpu } from '../gpu/gpu';
import type { IndexData } from '../gpu/indices';
import type { Mesh } from '../gpu/mesh';
import { createRawGl, type RawGl } from '../gpu/raw/raw-gl';
import { RenderTarget, type RenderTargetOptions } from '../gpu/render-target';
import { Shader } from '../gpu/shader';
import {
  shaderFromFiles,
  shaderFromStrings,
  type ShaderSources,
  type ShaderText,
} from '../gpu/shader-source';
import { Texture, type TextureOptions } from '../gpu/texture';
import { VertexArray, type VertexArrayOptions } from '../gpu/vertex-array';
import { formatOf, type VertexData, type VertexLayout } from '../gpu/vertex-layout';
import type { Image } from '../image/image';
import type { IndexedImage } from '../image/indexed-image';
import { ImmediateText, type TextOptions } from '../text/layout/immediate-text';
import { TextBlock } from '../text/layout/text-block';
import { TextRenderer } from '../text/render/text-renderer';
import { AtlasTextRenderer } from './atlas-text-renderer';
import { Batch } from './batch';
import type { BlendMode } from './blend-mode';
import { Camera2D } from './camera-2d';
import { setCurrentTextTarget } from './current-text-target';
import { DrawState, type DrawToOptions } from './draw-state';
import { drawParticles } from './draw-particles';
import { drawTileMap, type DrawTileMapOptions } from './draw-tile-map';
import { GlyphAtlas } from './glyph-atlas';
import { IndexedTexture } from './indexed-texture';
import { type DrawMeshOptions, MeshDrawer } from './mesh-drawer';
import { applyMatrix, inverseTransformPoint, shear, transformPoint } from './matrix';
import { drawNineSlice, type NineSliceOptions } from './nine-slice';
import type { ParticleSystem } from './particle-system';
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
import type { SpriteFrame } from './sprite-sheet';
import { TextPlacement } from './text-placement';
import type { TileMap } from './tile-map';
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
  private readonly state: DrawState;
  private readonly meshes: MeshDrawer;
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
    this.state = new DrawState(gpu, this.batch, this.transform, this.placement);
    this.meshes = new MeshDrawer(gpu, this.batch, this.transform, this.state);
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

  /** The width of what is being drawn in, the window or a render target, in logical pixels. */
  get width(): number {
    return this.state.target?.width ?? this.gpu.screen.width / this.pixelScale;
  }

  /** The height of what is being drawn in, in logical pixels. */
  get height(): number {
    return this.state.target?.height ?? this.gpu.screen.height / this.pixelScale;
  }

  /** @internal The height of what is drawn to, in its own pixels. */
  get deviceHeight(): number {
    return this.gpu.target.height;
  }

  /** The 2D shader for all that is drawn afterwards. Each frame starts with `null`. */
  get shader(): Shader | null {
    return this.batch.shader;
  }

  set shader(shader: Shader | null) {
    if (!this.drawing) this.refuseToDraw();
    this.state.setShader(shader ?? null);
  }

  /** How all that is drawn afterwards is blended. Each frame starts with `'alpha'`. */
  get blendMode(): BlendMode {
    return this.batch.blendMode;
  }

  set blendMode(mode: BlendMode) {
    if (!this.drawing) this.refuseToDraw();
    this.state.setBlendMode(mode);
  }

  /** Multiplies the colour of all that is drawn afterwards. Each frame starts with white. */
  get tint(): Rgba {
    return this.batch.tint.rgba;
  }

  set tint(color: Color) {
    if (!this.drawing) this.refuseToDraw();
    this.batch.tint.set(color);
  }

  /** @internal Multiplies `tint` by four channels, with no garbage. */
  multiplyTint(channels: Float64Array): void {
    this.batch.tint.multiply(channels);
  }

  /** @internal Device pixels to a logical pixel of what is drawn in. */
  get targetPixelScale(): number {
    return this.state.target?.pixelScale ?? this.pixelScale;
  }

  /** Makes a texture that `drawTo` can draw in. */
  createRenderTarget(width: number, height: number, options?: RenderTargetOptions): RenderTarget {
    return new RenderTarget(this.gpu, width, height, options);
  }

  /** Compiles a shader from strings of GLSL. */
  createShader(sources: ShaderSources): Shader {
    return this.compileShader(shaderFromStrings(sources));
  }

  /** Compiles a shader from files. */
  loadShader(paths: ShaderSources): Shader {
    return this.compileShader(shaderFromFiles(paths));
  }

  /** @internal */
  compileShader(text: ShaderText): Shader {
    return new Shader(this.gpu, text);
  }

  /** Copies vertices to the GPU. */
  createVertexBuffer(layout: VertexLayout, vertices: VertexData): VertexBuffer {
    return new VertexBuffer(this.gpu, formatOf(layout), vertices);
  }

  /** Copies indices to the GPU. */
  createIndexBuffer(indices: IndexData): IndexBuffer {
    return new IndexBuffer(this.gpu, indices);
  }

  /** Copies a mesh to the GPU, or joins buffers that are there. */
  createVertexArray(source: Mesh | VertexArrayOptions): VertexArray {
    return new VertexArray(this.gpu, source);
  }

  /** Copies an image, of any format, to the GPU. An `alpha8` image is white, ready to be tinted. */
  createTexture(image: Image, options?: TextureOptions): Texture {
    return Texture.fromImage(this.gpu, image, options);
  }

  /** Copies an indexed image to the GPU, where `sprite` draws it through its palette. */
  createIndexedTexture(image: IndexedImage): IndexedTexture {
    return new IndexedTexture(this.gpu, image);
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
    this.drawBlock(this.immediateText.layOut(text, x, y, checkOptions('text', options)));
  }

  /** Draws a block, which keeps its layout from frame to frame. */
  textBlock(block: TextBlock): void {
    this.checkCanDrawText();
    if (!(block instanceof TextBlock)) throw invalid('The block to draw', 'a TextBlock', block);
    this.drawBlock(block);
  }

  /** Draws geometry in one draw call. A `Mesh` is uploaded each time; a `VertexArray` is not. */
  drawMesh(mesh: Mesh | VertexArray, options?: DrawMeshOptions): void {
    if (!this.drawing) this.refuseToDraw();
    this.meshes.draw(mesh, checkOptions('drawMesh', options) ?? NO_OPTIONS);
  }

  /**
   * Sends what `draw` draws to a render target, in a frame or outside one. It starts with no
   * transform, clip, tint, shader or blend mode, and the present ones come back afterwards.
   */
  drawTo(target: RenderTarget, draw: (g: Graphics) => void, options?: DrawToOptions): void {
    if (typeof draw !== 'function') throw invalid('What to draw', 'a function', draw);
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

  /** Confines all that is drawn until `pop` to a rectangle, within the clips so far. */
  clip(x: number, y: number, width: number, height: number): void {
    if (!this.drawing) this.refuseToDraw();
    this.state.clip(x, y, width, height);
  }

  /** Saves the transform, clip, tint, shader and blend mode for `pop`. A frame starts with none saved. */
  push(): void {
    this.state.push();
  }

  /** Goes back to the state of the matching `push`. */
  pop(): void {
    this.state.pop();
  }

  /** Shows all that is drawn afterwards through a camera, clipped to its picture, until `pop`. */
  applyCamera(camera: Camera2D): void {
    if (!this.drawing) this.refuseToDraw();
    if (!(camera instanceof Camera2D)) throw invalid('The camera', 'a Camera2D', camera);
    camera.resize(this.width, this.height, this.placement.pixelScale);
    const { x, y, width, height } = camera.screenArea;
    this.clip(x, y, width, height);
    camera.applyTo(this.transform);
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
    this.batch.begin(width, height, pixelScale);
    this.state.reset();
    this.state.clearWindow(clearColor[0], clearColor[1], clearColor[2]);
    this.transform.reset(pixelScale);
    this.placement.beginFrame(pixelScale);
    this.drawing = true;
  }

  /** @internal Undoes whatever state the drawing so far has left. */
  resetState(): void {
    this.state.reset();
    this.resetTransform();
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

  /** @internal Hands all that was drawn so far to GL. */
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

  private drawBlock(block: TextBlock, renderer = this.renderer): void {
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
