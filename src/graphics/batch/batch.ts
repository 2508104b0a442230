import type { Gpu } from '../../gpu/gpu';
import { QUAD_LAYOUT, Word } from '../../gpu/quad-record';
import { QuadStream } from '../../gpu/quad-stream';
import type { Shader } from '../../gpu/shader';
import type { Texture } from '../../gpu/texture';
import { BatchShader, MAX_TEXTURES, Need } from './batch-shader';
import { beginBlending, type BlendMode, endBlending } from './blend-mode';
import { ClipStack } from './clip-stack';
import type { KeptQuads } from './kept-quads';
import { Tint } from '../tint';
import type { Transform } from '../transform';

/** Enough for a 1080p screen full of small text. */
const MAX_QUADS = 32768;
const MAX_WORDS = MAX_QUADS * Word.Count;

// One window is open at a time, so batches share these. As constants of the module they let the
// optimiser drop the checks that it would otherwise repeat at every store.
const bytes = new Uint8Array(MAX_WORDS * 4);
/** The pending records, to write positions and texture coordinates to. */
export const quadFloats = new Float32Array(bytes.buffer);
/** The same memory, to write `Color` and `Info` to. */
export const quadInts = new Int32Array(bytes.buffer);

/**
 * Gathers quads of up to eight textures into one draw call, in order, with premultiplied blending.
 * Each quad is one record, as gpu/quad-record.ts lays out.
 */
export class Batch {
  /** Where the next quad goes, in words. A writer moves it past what it has written. */
  end = 0;
  /** Since `begin`. */
  drawCalls = 0;
  /** Since `begin`. */
  vertices = 0;
  /** The size of the target, in device pixels. */
  width = 1;
  height = 1;
  /** The bits of `Need`, which writers set. A draw call gets a shader with no other code. */
  needs = 0;
  /** Device pixels for each logical pixel of the target. */
  pixelScale = 1;
  /** These three apply to all pending quads: flush before changing them. */
  shader: Shader | null = null;
  blendMode: BlendMode = 'alpha';
  readonly clips: ClipStack;
  readonly tint = new Tint(this, quadInts);

  private readonly gpu: Gpu;
  private readonly builtIn: BatchShader;
  private readonly matrix = Float32Array.of(1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1);
  private readonly logicalSize = new Float32Array(2);
  private readonly meshTint = new Float32Array(4);
  private readonly geometry: QuadStream;
  private readonly textures: Texture[] = [];
  private textureCount = 0;

  constructor(gpu: Gpu) {
    this.gpu = gpu;
    gpu.pending = this;
    this.clips = new ClipStack(gpu);
    this.builtIn = new BatchShader(gpu);
    this.geometry = new QuadStream(gpu, QUAD_LAYOUT);
  }

  /** How many quads are pending. */
  get quadCount(): number {
    return this.end / Word.Count;
  }

  /** A texture's rows run from the top down, and the window's from the bottom up. */
  private get signedHeight(): number {
    return this.gpu.target.texture ? -this.height : this.height;
  }

  /** Starts a frame on a target of this size. */
  begin(width: number, height: number, pixelScale: number): void {
    this.discard();
    this.pixelScale = pixelScale;
    this.width = width;
    this.height = height;
    this.drawCalls = this.vertices = 0;
  }

  /** Makes room at `end` for at least one quad, and returns the slot that its record must hold. */
  reserve(texture: Texture | null): number {
    if (this.end === MAX_WORDS) this.flush();
    if (texture !== null) return texture.pendingIn === this ? texture.slot : this.admit(texture);
    this.needs |= Need.Plain;
    return 0;
  }

  /** Hands the pending quads to GL. */
  flush(): void {
    const quads = this.quadCount;
    if (quads === 0) return this.discard();
    this.tint.settle();
    this.beginDraw();
    try {
      const { shader, textures, textureCount } = this;
      if (shader) this.bindShader(shader, textureCount > 0 ? textures[0] : undefined);
      else {
        for (let unit = textureCount - 1; unit >= 0; unit--) textures[unit].bind(unit);
        this.builtIn.use(textureCount, this.needs, this.width, this.signedHeight);
      }
      this.geometry.draw(bytes, quads);
      this.drawCalls++;
      this.vertices += quads * 4;
    } finally {
      this.endDraw();
      this.discard();
    }
  }

  /** Moves the pending quads to the GPU without drawing them. They stay there until `release`. */
  keep(): KeptQuads {
    const { quadCount: count, needs } = this;
    this.tint.settle();
    const buffer = this.geometry.keep(bytes, count);
    const textures = this.textures.slice(0, this.textureCount);
    this.discard();
    return { buffer, count, textures, needs };
  }

  /** Draws kept quads with the built-in shader and the tint that they had, moved by device pixels. */
  drawKept(quads: KeptQuads, x: number, y: number): void {
    const { buffer, count, textures, needs } = quads;
    this.flush();
    this.beginDraw();
    try {
      for (let unit = textures.length - 1; unit >= 0; unit--) textures[unit].bind(unit);
      const { width, signedHeight } = this;
      this.builtIn.use(textures.length, needs, width, signedHeight, x, y);
      this.geometry.drawKept(buffer, count);
      this.drawCalls++;
      this.vertices += count * 4;
    } finally {
      this.endDraw();
    }
  }

  release(quads: KeptQuads): void {
    this.geometry.release(quads.buffer);
  }

  /** Puts the clip and the blend mode in force, until `endDraw`. */
  beginDraw(): void {
    this.clips.begin();
    beginBlending(this.gpu.gl, this.blendMode);
  }

  endDraw(): void {
    endBlending(this.gpu.gl, this.blendMode);
    this.clips.end();
  }

  /** Readies a user's shader for positions under `transform`, or else in device pixels. */
  bindShader(shader: Shader, texture: Texture | undefined, transform?: Transform): void {
    const { matrix, logicalSize } = this;
    const perX = 2 / this.width;
    const perY = -2 / this.height;
    matrix[0] = (transform?.a ?? 1) * perX;
    matrix[1] = (transform?.b ?? 0) * perY;
    matrix[4] = (transform?.c ?? 0) * perX;
    matrix[5] = (transform?.d ?? 1) * perY;
    matrix[12] = (transform?.e ?? 0) * perX - 1;
    matrix[13] = (transform?.f ?? 0) * perY + 1;
    logicalSize[0] = this.width / this.pixelScale;
    logicalSize[1] = this.height / this.pixelScale;
    // The batch's own quads are tinted already.
    if (transform) this.meshTint.set(this.tint.channels);
    else this.meshTint.fill(1);
    shader.bind(texture, matrix, logicalSize, this.meshTint);
  }

  /** Forgets the pending quads. */
  discard(): void {
    for (let unit = 0; unit < this.textureCount; unit++) this.textures[unit].pendingIn = null;
    this.textureCount = this.end = this.tint.from = this.needs = 0;
  }

  private admit(texture: Texture): number {
    texture.checkDrawable();
    // A user's shader has one image, which it may read anywhere.
    if (this.textureCount === (this.shader ? 1 : MAX_TEXTURES)) this.flush();
    this.textures[this.textureCount++] = texture;
    texture.pendingIn = this;
    return (texture.slot = this.textureCount);
  }
}
