import type { Color, Rgba } from '../core/color';
import type { Position } from '../core/geometry';
import { reloadHook, rereadable } from '../core/reload-hook';
import { checkFunction, checkNumber, disposedError, invalid } from '../core/validate';
import { IndexBuffer, VertexBuffer } from '../gpu/buffers';
import { CubeMap } from '../gpu/cube-map';
import { type GpuFeature, supports } from '../gpu/features';
import type { Gpu } from '../gpu/gpu';
import type { IndexData } from '../gpu/indices';
import type { Mesh } from '../gpu/mesh';
import { createRawGl } from '../gpu/raw/create-raw-gl';
import type { RawGl } from '../gpu/raw/raw-gl';
import { Session } from '../gpu/raw/session';
import { RenderTarget, type RenderTargetOptions } from '../gpu/render-target';
import { Shader } from '../gpu/shader';
import {
  shaderFromFiles,
  shaderFromStrings,
  type ShaderSources,
  type ShaderText,
} from '../gpu/shader-source';
import { Texture, type TextureOptions } from '../gpu/texture';
import type { TextureData } from '../gpu/texture-format';
import { VertexArray, type VertexArrayOptions } from '../gpu/vertex-array';
import { formatOf, type VertexData, type VertexLayout } from '../gpu/vertex-layout';
import type { Image } from '../image/image';
import type { IndexedImage } from '../image/indexed-image';
import type { Level } from '../levels/level';
import type { TextOptions } from '../text/api/immediate-text';
import type { TextBlock } from '../text/api/text-block';
import type { TextRenderer } from '../text/api/text-renderer';
import { Batch } from './batch/batch';
import type { BlendMode } from './batch/blend-mode';
import { type DrawMeshOptions, MeshDrawer } from './batch/mesh-drawer';
import { Quad } from './batch/quad';
import { Camera2D } from './camera-2d';
import { DRAW_OPTIONS, readOptions, SampledOptions } from './draw-options';
import { DrawState, type DrawToOptions } from './draw-state';
import { APPLY_TO, LOOK_THROUGH } from './hidden-keys';
import { applyMatrix, inverseTransformPoint, shear, transformPoint } from './matrix';
import { drawParticles } from './particles/draw-particles';
import type { ParticleSystem } from './particles/particle-system';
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
import { IndexedTexture } from './sprites/indexed-texture';
import { drawNineSlice, type NineSliceOptions } from './sprites/nine-slice';
import { drawSprite, type SpriteOptions } from './sprites/sprite';
import type { SpriteFrame } from './sprites/sprite-sheet';
import type { GlyphAtlas } from './text/glyph-atlas';
import { TextDrawer } from './text/text-drawer';
import { TextPlacement } from './text/text-placement';
import { drawTileMap, type DrawTileMapOptions } from './tiles/draw-tile-map';
import { type DrawLevelOptions, LevelDrawer } from './tiles/level-drawer';
import type { TileMap } from './tiles/tile-map';
import { TileWriter } from './tiles/tile-writer';
import { Transform } from './transform';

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
export class Graphics {
  /** The renderer that `textRenderer` starts as. Assign it to go back. */
  readonly defaultTextRenderer: TextRenderer;

  private readonly gpu: Gpu;
  private readonly batch: Batch;
  private readonly transform = new Transform();
  /** Takes a draw's numbers in its fields, as fractions passed in a call would become garbage. */
  private readonly quad: Quad;
  private readonly placement: TextPlacement;
  private readonly state: DrawState;
  private readonly shapes: Shapes;
  private readonly texts: TextDrawer;
  private readonly meshes: MeshDrawer;
  private readonly tiles: TileWriter;
  private readonly levels: LevelDrawer;
  private readonly rectOptions = new SampledOptions(DRAW_OPTIONS.rect);
  private readonly circleOptions = new SampledOptions(DRAW_OPTIONS.circle);
  private readonly lineOptions = new SampledOptions(DRAW_OPTIONS.line);
  private readonly spriteOptions = new SampledOptions(DRAW_OPTIONS.sprite);
  private readonly lastFrame = { drawCalls: 0, vertices: 0, atlasPages: 0 };
  private rawGl: RawGl | undefined;

  /** @internal */
  constructor(gpu: Gpu, pixelScale = 1) {
    const { transform } = this;
    const batch = new Batch(gpu);
    this.gpu = gpu;
    this.batch = batch;
    this.quad = new Quad(batch, transform);
    this.placement = new TextPlacement(transform, batch);
    this.state = new DrawState(gpu, batch, transform, this.placement);
    this.state.windowScale = pixelScale;
    this.shapes = new Shapes(gpu, batch, transform);
    this.texts = new TextDrawer(gpu, this.quad, this.state, this.placement);
    this.meshes = new MeshDrawer(gpu, batch, transform, this.state);
    this.tiles = new TileWriter(gpu, batch, transform);
    this.levels = new LevelDrawer(this.tiles, this.quad, this);
    this.defaultTextRenderer = this.texts.defaultRenderer;
  }

  // Text

  /**
   * Draws a string, with the top left of its first line at (x, y). A `width` wraps it.
   *
   * @example
   * g.text('Game over', 0, 100, { width: g.width, align: 'center', color: 'tomato' });
   */
  text(text: string, x: number, y: number, options?: TextOptions): void {
    this.state.checkDrawing();
    this.texts.text(text, x, y, readOptions(DRAW_OPTIONS.text, options));
  }

  /** Draws a block, which keeps its layout from frame to frame. */
  textBlock(block: TextBlock): void {
    this.state.checkDrawing();
    this.texts.block(block);
  }

  /**
   * What `text` and `textBlock` draw through; swap it at any time. While its callbacks run, one unit
   * of this `Graphics` is one pixel of the protocol, so they can pass positions on to `sprite`.
   */
  get textRenderer(): TextRenderer {
    return this.texts.renderer;
  }

  set textRenderer(renderer: TextRenderer) {
    this.texts.setRenderer(renderer);
  }

  // Shapes

  /**
   * Draws a rectangle, which may be rounded and outlined.
   *
   * @example
   * g.rect(10, 10, 200, 40, { color: 'navy', radius: 8, stroke: 'white' });
   */
  rect(x: number, y: number, width: number, height: number, options?: RectOptions): void {
    this.state.checkDrawing();
    const style = this.rectOptions.read(options);
    if (!isPlain(style)) return this.shapes.rect(x, y, width, height, style.radius ?? 0, style);
    const { quad } = this;
    quad.x = x;
    quad.y = y;
    quad.right = width;
    quad.bottom = height;
    drawRect(quad, style);
  }

  /**
   * Draws a circle about (x, y).
   *
   * @example
   * g.circle(100, 100, 30, { color: 'gold' });
   */
  circle(x: number, y: number, radius: number, options?: ShapeOptions): void {
    this.state.checkDrawing();
    this.shapes.ellipse(x, y, radius, radius, this.circleOptions.read(options));
  }

  /** Draws an ellipse about (x, y). */
  ellipse(x: number, y: number, radiusX: number, radiusY: number, options?: ShapeOptions): void {
    this.state.checkDrawing();
    this.shapes.ellipse(x, y, radiusX, radiusY, readOptions(DRAW_OPTIONS.ellipse, options));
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
    this.state.checkDrawing();
    this.shapes.arc(x, y, radius, start, end, readOptions(DRAW_OPTIONS.arc, options));
  }

  /** Draws a polygon, which may be concave and have holes, from `[x0, y0, x1, y1, …]`. */
  polygon(points: Points, options?: PolygonOptions): void {
    this.state.checkDrawing();
    this.shapes.polygon(points, readOptions(DRAW_OPTIONS.polygon, options));
  }

  /**
   * Draws a straight line.
   *
   * @example
   * g.line(0, 50, 200, 50, { color: 'gray', width: 2 });
   */
  line(x1: number, y1: number, x2: number, y2: number, options?: LineOptions): void {
    this.state.checkDrawing();
    this.shapes.line(x1, y1, x2, y2, this.lineOptions.read(options));
  }

  /** Draws a line through `[x0, y0, x1, y1, …]`. */
  polyline(points: Points, options?: PolylineOptions): void {
    this.state.checkDrawing();
    this.shapes.polyline(points, readOptions(DRAW_OPTIONS.polyline, options));
  }

  /** Draws a Bézier curve from its control points: three for a quadratic, four for a cubic. */
  bezier(points: Points, options?: LineOptions): void {
    this.state.checkDrawing();
    this.shapes.bezier(points, readOptions(DRAW_OPTIONS.bezier, options));
  }

  /** Draws a dot centred on (x, y). */
  point(x: number, y: number, options?: PointOptions): void {
    this.state.checkDrawing();
    this.shapes.point(x, y, readOptions(DRAW_OPTIONS.point, options));
  }

  // Sprites and meshes

  /**
   * Draws a texture, or a frame of a sheet or an atlas, with its origin at (x, y).
   *
   * @example
   * g.sprite(ship, x, y, { origin: 'center', rotation: angle });
   */
  sprite(
    texture: Texture | SpriteFrame | IndexedTexture,
    x: number,
    y: number,
    options?: SpriteOptions,
  ): void {
    this.state.checkDrawing();
    if (texture instanceof IndexedTexture) return this.indexedSprite(texture, x, y, options);
    const { quad } = this;
    quad.x = x;
    quad.y = y;
    drawSprite(quad, texture, this.spriteOptions.read(options));
  }

  /**
   * Stretches a texture or a frame over a rectangle, while its corners keep their size. It needs a
   * `border`, unless the frame's atlas gives one.
   *
   * @example
   * g.nineSlice(atlas.frame('panel'), 20, 20, 200, 80);
   */
  nineSlice(
    texture: Texture | SpriteFrame,
    x: number,
    y: number,
    width: number,
    height: number,
    options?: Partial<NineSliceOptions>,
  ): void {
    this.state.checkDrawing();
    if (!options && texture instanceof Texture)
      throw invalid('The options of g.nineSlice()', 'an object with a border', options);
    const { quad } = this;
    quad.x = x;
    quad.y = y;
    quad.right = width;
    quad.bottom = height;
    drawNineSlice(quad, texture, readOptions(DRAW_OPTIONS.nineSlice, options));
  }

  /** Draws the visible part of a tile map, with its top left at (x, y). */
  tileMap(map: TileMap, x: number, y: number, options?: DrawTileMapOptions): void {
    this.state.checkDrawing();
    this.tiles.x = x;
    this.tiles.y = y;
    drawTileMap(this.tiles, map, readOptions(DRAW_OPTIONS.tileMap, options));
  }

  /**
   * Draws what can be seen of a level's visible layers. The top left of the picture that its editor
   * would export goes at (x, y).
   *
   * @example
   * g.level(level, 0, 0, { before: 'Roofs' });
   * g.sprite(hero, x, y);
   * g.level(level, 0, 0, { from: 'Roofs' });
   */
  level(level: Level, x: number, y: number, options?: DrawLevelOptions): void {
    this.state.checkDrawing();
    this.tiles.x = x;
    this.tiles.y = y;
    this.levels.draw(level, readOptions(DRAW_OPTIONS.level, options));
  }

  /** Draws a system's living particles. */
  particles(system: ParticleSystem): void {
    this.state.checkDrawing();
    drawParticles(this.quad, system);
  }

  /** Draws geometry in one draw call. A `Mesh` is uploaded each time; a `VertexArray` is not. */
  mesh(mesh: Mesh | VertexArray, options?: DrawMeshOptions): void {
    this.state.checkDrawing();
    this.meshes.draw(mesh, readOptions(DRAW_OPTIONS.mesh, options));
  }

  /** Forgets the depth of the meshes so far, so that later ones are drawn over them. */
  clearDepth(): void {
    this.state.checkDrawing();
    this.state.clearDepth();
  }

  // Where and how things are drawn

  /** The width of what is being drawn in, the window or a render target, in logical pixels. */
  get width(): number {
    return this.state.target?.width ?? this.gpu.screen.width / this.state.windowScale;
  }

  /** The height of what is being drawn in, in logical pixels. */
  get height(): number {
    return this.state.target?.height ?? this.gpu.screen.height / this.state.windowScale;
  }

  /** @internal The height of what is drawn to, in its own pixels. */
  get deviceHeight(): number {
    return this.gpu.target.height;
  }

  /** @internal Device pixels to a logical pixel of what is drawn in. */
  get targetPixelScale(): number {
    return this.state.target?.pixelScale ?? this.state.windowScale;
  }

  /** The 2D shader for all that is drawn afterwards. Each frame starts with `null`. */
  get shader(): Shader | null {
    return this.batch.shader;
  }

  set shader(shader: Shader | null) {
    this.state.checkDrawing();
    this.state.setShader(shader ?? null);
  }

  /** How all that is drawn afterwards is blended. Each frame starts with `'alpha'`. */
  get blendMode(): BlendMode {
    return this.batch.blendMode;
  }

  set blendMode(mode: BlendMode) {
    this.state.checkDrawing();
    this.state.setBlendMode(mode);
  }

  /** Multiplies the colour of all that is drawn afterwards. Each frame starts with white. */
  get tint(): Rgba {
    return this.batch.tint.rgba;
  }

  set tint(color: Color) {
    this.state.checkDrawing();
    this.batch.tint.set(color);
  }

  /** @internal Multiplies `tint` by four channels, with no garbage. */
  multiplyTint(channels: Float64Array): void {
    this.batch.tint.multiply(channels);
  }

  /** Confines all that is drawn until `pop` to a rectangle, within the clips so far. */
  clip(x: number, y: number, width: number, height: number): void {
    this.state.checkDrawing();
    this.state.clip(x, y, width, height);
  }

  /**
   * Saves the transform, clip, tint, shader and blend mode for `pop`. A frame starts with none saved.
   *
   * @example
   * g.push();
   * g.translate(100, 50);
   * g.text('Moved', 0, 0);
   * g.pop();
   */
  push(): void {
    this.state.push();
  }

  /** Goes back to the state of the matching `push`. */
  pop(): void {
    this.state.pop();
  }

  /**
   * Sends what `draw` draws to a render target, in a frame or outside one. It starts with no
   * transform, clip, tint, shader or blend mode, and the present ones come back afterwards.
   */
  drawTo(target: RenderTarget, draw: (g: Graphics) => void, options?: DrawToOptions): void {
    checkFunction('What to draw', draw);
    const { drawing } = this.state;
    this.state.drawing = true;
    try {
      this.state.drawTo(target, () => draw(this), readOptions(DRAW_OPTIONS.drawTo, options).clear);
    } finally {
      this.state.drawing = drawing && !this.gpu.closed;
      if (!drawing && !this.gpu.closed) this.texts.atlas.reclaim();
    }
  }

  // The transform

  /** Shows all that is drawn afterwards through a camera, clipped to its picture, until `pop`. */
  applyCamera(camera: Camera2D): void {
    this.state.checkDrawing();
    if (!(camera instanceof Camera2D)) throw invalid('The camera', 'a Camera2D', camera);
    camera.resize(this.width, this.height, this.placement.pixelScale);
    this[LOOK_THROUGH](camera);
  }

  /** @internal Like `applyCamera`, for a camera that is fitted already, such as to a scene. */
  [LOOK_THROUGH](camera: Camera2D): void {
    const { x, y, width, height } = camera.screenArea;
    this.clip(x, y, width, height);
    this.batch.clips.markCamera();
    camera[APPLY_TO](this.transform);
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

  /** Goes back to logical pixels, with no transform. What `push` saved is kept. */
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

  // Things on the GPU

  /**
   * Copies an image, of any format, to the GPU. An `alpha8` image is white, ready to be tinted.
   *
   * @example
   * const ship = g.createTexture(Image.load('ship.png'));
   */
  createTexture(image: Image | TextureData, options?: TextureOptions): Texture {
    const texture = Texture.fromImage(this.gpu, image, options);
    reloadHook.observer?.made(texture, image);
    return this.gpu.leaks.watch('texture', texture);
  }

  /** Copies six square images to the GPU, as the faces +x, −x, +y, −y, +z and −z of a cube. */
  createCubeMap(
    faces: readonly (Image | TextureData)[],
    options?: Omit<TextureOptions, 'wrap'>,
  ): CubeMap {
    return this.gpu.leaks.watch('cube map', new CubeMap(this.gpu, faces, options));
  }

  /** Whether this context has a texture format, or an option such as `'wireframe'`. */
  supports(feature: GpuFeature): boolean {
    return supports(this.gpu, feature);
  }

  /** Copies an indexed image to the GPU, where `sprite` draws it through its palette. */
  createIndexedTexture(image: IndexedImage): IndexedTexture {
    return this.gpu.leaks.watch('texture', new IndexedTexture(this.gpu, image));
  }

  /** @internal Like `createTexture`, for a texture that the framework frees, and so is no leak. */
  createOwnedTexture(image: Image, options?: TextureOptions): Texture {
    return Texture.fromImage(this.gpu, image, options);
  }

  /** @internal A texture whose content is undefined until it is updated. */
  createBlankTexture(width: number, height: number, options: TextureOptions): Texture {
    return new Texture(this.gpu, width, height, options);
  }

  /** Makes a texture that `drawTo` can draw in. */
  createRenderTarget(width: number, height: number, options?: RenderTargetOptions): RenderTarget {
    const target = new RenderTarget(this.gpu, width, height, options);
    return this.gpu.leaks.watch('render target', target);
  }

  /** Compiles a shader from strings of GLSL. */
  createShader(sources: ShaderSources): Shader {
    return this.gpu.leaks.watch('shader', this.compileShader(shaderFromStrings(sources)));
  }

  /** Compiles a shader from files. */
  loadShader(paths: ShaderSources): Shader {
    const files = [paths?.vertex, paths?.fragment];
    const shader = this.compileShader(rereadable(files, () => shaderFromFiles(paths)));
    reloadHook.observer?.made(shader);
    return this.gpu.leaks.watch('shader', shader);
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

  /** Raw GL, shaped like WebGL. Its calls keep their order among this object's, and their own state. */
  get gl(): RawGl {
    if (this.gpu.closed) throw disposedError('the window');
    return (this.rawGl ??= createRawGl(new Session(this.gpu)));
  }

  // The frame

  /** The cost of the last finished frame. The object is updated in place. */
  get stats(): FrameStats {
    return this.lastFrame;
  }

  /** Ends the batch: hands all that was drawn so far to GL. */
  flush(): void {
    this.batch.flush();
  }

  /** @internal Follows the window's size, in device pixels, and its scale. */
  resize(width: number, height: number, pixelScale: number): void {
    this.gpu.resize(width, height);
    this.state.windowScale = pixelScale;
    this.texts.followWindowScale();
  }

  /** @internal Clears a back buffer of this many device pixels, and allows drawing. */
  beginFrame(width: number, height: number, pixelScale: number, clearColor: Rgba): void {
    this.resize(width, height, pixelScale);
    this.batch.begin(width, height, pixelScale);
    this.state.reset();
    this.state.clearWindow(clearColor[0], clearColor[1], clearColor[2]);
    this.transform.reset(pixelScale);
    this.placement.beginFrame(pixelScale);
    this.state.drawing = true;
  }

  /** @internal Sets the clock that animated text follows. */
  set gameTime(seconds: number) {
    this.placement.gameTime = seconds;
  }

  /** @internal */
  get glyphAtlas(): GlyphAtlas {
    return this.texts.atlas;
  }

  /** @internal Ends a frame's own drawing. `draw` starts from the defaults, and is not in `stats`. */
  drawOnTop(draw: (g: Graphics) => void): void {
    const { batch, texts } = this;
    const { renderer } = texts;
    this.resetState();
    batch.flush();
    const { drawCalls, vertices } = batch;
    texts.renderer = texts.defaultRenderer;
    try {
      draw(this);
      batch.flush();
    } finally {
      texts.renderer = renderer;
      batch.drawCalls = drawCalls;
      batch.vertices = vertices;
    }
  }

  /** @internal Undoes whatever state the drawing so far has left. */
  resetState(): void {
    this.state.reset();
    this.resetTransform();
  }

  /** @internal */
  endFrame(): void {
    const { batch, texts, lastFrame } = this;
    this.state.drawing = false;
    this.state.reset();
    batch.flush();
    texts.endFrame();
    this.rectOptions.endFrame();
    this.circleOptions.endFrame();
    this.lineOptions.endFrame();
    this.spriteOptions.endFrame();
    this.gpu.leaks.endFrame();
    lastFrame.drawCalls = batch.drawCalls;
    lastFrame.vertices = batch.vertices;
    lastFrame.atlasPages = texts.atlas.pageCount;
  }

  /** @internal Lets go of the fonts. The GL objects end with their context. */
  dispose(): void {
    this.state.drawing = false;
    this.batch.discard();
    this.texts.dispose();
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
}
