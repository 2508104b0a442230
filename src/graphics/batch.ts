import { GL } from '../../platform/gl';
import { InkframeError } from '../core/errors';
import { disposedError } from '../core/validate';
import type { Gpu } from '../gpu/gpu';
import type { Texture } from '../gpu/texture';
import { VertexStream } from '../gpu/vertex-stream';
import { BatchShader, MAX_TEXTURES, VERTEX_LAYOUT } from './batch-shader';

/** The 32-bit words of a vertex: x, y, u, v, colour and slot. */
export const VERTEX_WORDS = 6;
export const QUAD_WORDS = 4 * VERTEX_WORDS;

/** Enough for a 1080p screen full of small text. */
const MAX_QUADS = 32768;
const MIN_INDEXED_QUADS = 1024;
const QUAD_INDICES = [0, 1, 2, 0, 2, 3];

// One window is open at a time, so batches share these. As constants of the module they let the
// optimiser drop the checks that it would otherwise repeat at every store.
const bytes = new Uint8Array(MAX_QUADS * QUAD_WORDS * 4);
/** The pending vertices, to write positions, texture coordinates and slots to. */
export const vertexFloats = new Float32Array(bytes.buffer);
/** The same memory, to write packed colours to. */
export const vertexInts = new Int32Array(bytes.buffer);

/**
 * Gathers quads of up to eight textures into one draw call, in order, with premultiplied blending.
 * A quad is any four corners in turn, drawn as triangles 0-1-2 and 0-2-3. So the indices never
 * change, and a lone triangle is a quad that repeats its last corner.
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
  /** Whoever writes a distance field sets this. Other draw calls get a shader without the code. */
  hasFields = false;

  private readonly gpu: Gpu;
  private readonly shader: BatchShader;
  private readonly geometry: VertexStream;
  private readonly textures: Texture[] = [];
  private textureCount = 0;
  private hasPlainQuads = false;
  private indexedQuads = 0;

  constructor(gpu: Gpu) {
    this.gpu = gpu;
    this.shader = new BatchShader(gpu);
    this.geometry = new VertexStream(gpu, VERTEX_LAYOUT);
  }

  /** Starts a frame on a target of this size. */
  begin(width: number, height: number): void {
    this.discard();
    this.width = width;
    this.height = height;
    this.drawCalls = this.vertices = 0;
  }

  /** Makes room at `end` for at least one quad, and returns the slot that its vertices must hold. */
  reserve(texture: Texture | null): number {
    if (this.end === vertexFloats.length) this.flush();
    if (texture !== null) return texture.pendingIn === this ? texture.slot : this.admit(texture);
    this.hasPlainQuads = true;
    return 0;
  }

  /** Hands the pending quads to GL. */
  flush(): void {
    const quads = this.end / QUAD_WORDS;
    if (quads > 0) {
      const { gl } = this.gpu;
      if (quads > this.indexedQuads) this.growIndices(quads);
      for (let unit = this.textureCount - 1; unit >= 0; unit--) {
        gl.activeTexture(GL.TEXTURE0 + unit);
        gl.bindTexture(GL.TEXTURE_2D, this.textures[unit].handle);
      }
      gl.enable(GL.BLEND);
      gl.blendFunc(GL.ONE, GL.ONE_MINUS_SRC_ALPHA);
      this.shader.use(
        this.textureCount,
        this.hasPlainQuads,
        this.hasFields,
        this.width,
        this.height,
      );
      this.geometry.draw(bytes, quads * 4, quads * QUAD_INDICES.length);
      this.drawCalls++;
      this.vertices += quads * 4;
    }
    this.discard();
  }

  /** Forgets the pending quads. */
  discard(): void {
    for (let unit = 0; unit < this.textureCount; unit++) this.textures[unit].pendingIn = null;
    this.textureCount = this.end = 0;
    this.hasPlainQuads = this.hasFields = false;
  }

  private admit(texture: Texture): number {
    if (texture.handle === 0) throw disposedError('the texture');
    if (texture.gpu !== this.gpu) {
      const message =
        'Cannot draw the texture: its window has closed. Create it again in this one.';
      throw new InkframeError('disposed', message);
    }
    if (this.textureCount === MAX_TEXTURES) this.flush();
    this.textures[this.textureCount++] = texture;
    texture.pendingIn = this;
    return (texture.slot = this.textureCount);
  }

  private growIndices(quads: number): void {
    this.indexedQuads = Math.max(MIN_INDEXED_QUADS, 2 ** Math.ceil(Math.log2(quads)));
    const indices = new Uint32Array(this.indexedQuads * QUAD_INDICES.length);
    for (let quad = 0, at = 0; quad < this.indexedQuads; quad++) {
      for (const corner of QUAD_INDICES) indices[at++] = quad * 4 + corner;
    }
    this.geometry.setIndices(indices);
  }
}
