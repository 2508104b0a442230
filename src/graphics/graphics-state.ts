import type { Color, Rgba } from '../core/color';
import { InkframeError } from '../core/errors';
import type { Position } from '../core/geometry';
import { checkNumber, disposedError, invalid } from '../core/validate';
import type { Gpu } from '../gpu/gpu';
import type { Shader } from '../gpu/shader';
import { Batch } from './batch/batch';
import type { BlendMode } from './batch/blend-mode';
import { Camera2D } from './camera-2d';
import { DrawState } from './draw-state';
import { GraphicsResources } from './graphics-resources';
import { applyMatrix, inverseTransformPoint, shear, transformPoint } from './matrix';
import { Quad } from './batch/quad';
import { TextPlacement } from './text/text-placement';
import { Transform } from './transform';

/** The part of `Graphics` that says where and how things are drawn. */
export abstract class GraphicsState extends GraphicsResources {
  /** @internal */
  protected readonly batch: Batch;
  /** @internal */
  protected readonly transform = new Transform();
  /** @internal */
  protected readonly quad: Quad;
  /** @internal */
  protected readonly placement: TextPlacement;
  /** @internal */
  protected readonly state: DrawState;
  /** @internal */
  protected pixelScale: number;
  /** @internal */
  protected drawing = false;

  /** @internal */
  constructor(gpu: Gpu, pixelScale: number) {
    super(gpu);
    this.pixelScale = pixelScale;
    this.batch = new Batch(gpu);
    this.quad = new Quad(this.batch, this.transform);
    this.placement = new TextPlacement(this.transform, this.batch);
    this.state = new DrawState(gpu, this.batch, this.transform, this.placement);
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

  /** @internal Device pixels to a logical pixel of what is drawn in. */
  get targetPixelScale(): number {
    return this.state.target?.pixelScale ?? this.pixelScale;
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

  /** @internal Undoes whatever state the drawing so far has left. */
  resetState(): void {
    this.state.reset();
    this.resetTransform();
  }

  /** @internal */
  protected refuseToDraw(): never {
    if (this.gpu.closed) throw disposedError('the window');
    throw new InkframeError('invalid-state', 'Cannot draw outside a frame. Do it in draw(g).');
  }
}
