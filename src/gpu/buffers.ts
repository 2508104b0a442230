import { GL } from '../../platform/gl/gl';
import { checkInteger, pastLimit } from '../core/validate';
import type { Gpu } from './gpu';
import { type IndexData, largestAt, packIndices } from './indices';
import { GpuResource } from './resource';
import {
  bytesOf,
  packVertices,
  type VertexData,
  type VertexFormat,
  type VertexLayout,
} from './vertex-layout';

const MAX_BYTES = 1 << 30;

function upload(gpu: Gpu, target: number, handle: number, bytes: Uint8Array, again: boolean): void {
  if (bytes.length > MAX_BYTES)
    throw pastLimit("A buffer's size in bytes", bytes.length, MAX_BYTES);
  const { gl } = gpu;
  // The index binding belongs to whichever vertex array is bound.
  if (target === GL.ELEMENT_ARRAY_BUFFER) gl.bindVertexArray(gpu.spareVertexArray);
  gl.bindBuffer(target, handle);
  gl.bufferData(target, bytes, again ? GL.DYNAMIC_DRAW : GL.STATIC_DRAW, bytes.length);
}

/** Interleaved vertices on the GPU, from `Graphics.createVertexBuffer`. */
export class VertexBuffer extends GpuResource {
  /** @internal */
  readonly handle: number;
  /** @internal */
  format: VertexFormat;
  private length = 0;

  /** @internal */
  constructor(gpu: Gpu, format: VertexFormat, vertices: VertexData) {
    super(gpu);
    this.format = format;
    const bytes = packVertices(format, vertices);
    this.handle = gpu.gl.createBuffer();
    this.set(bytes);
  }

  get layout(): VertexLayout {
    return this.format.fields;
  }

  /** The number of vertices. */
  get count(): number {
    return this.length;
  }

  /** Replaces all vertices, with any number of them. */
  set(vertices: VertexData): void {
    this.checkUsable('the vertex buffer');
    const bytes = packVertices(this.format, vertices);
    upload(this.gpu, GL.ARRAY_BUFFER, this.handle, bytes, this.length > 0);
    this.length = bytes.length / this.format.stride;
  }

  /** Overwrites vertices, from number `first` on. */
  update(vertices: VertexData, first = 0): void {
    this.checkUsable('the vertex buffer');
    const { stride } = this.format;
    const bytes = packVertices(this.format, vertices);
    const count = checkInteger(
      'The number of vertices to update',
      bytes.length / stride,
      0,
      this.length,
    );
    checkInteger('The first vertex to update', first, 0, this.length - count);
    const { gl } = this.gpu;
    gl.bindBuffer(GL.ARRAY_BUFFER, this.handle);
    if (count > 0) gl.bufferSubData(GL.ARRAY_BUFFER, first * stride, bytes);
  }

  /** @internal */
  protected free(): void {
    this.gpu.gl.deleteBuffer(this.handle);
  }
}

/** Indices on the GPU, from `Graphics.createIndexBuffer`. */
export class IndexBuffer extends GpuResource {
  /** @internal */
  readonly handle: number;
  /** @internal */
  bytesPerIndex = 2;
  /** @internal −1 for none. */
  largest = -1;
  /** @internal */
  largestAt = 0;
  private length = 0;

  /** @internal */
  constructor(gpu: Gpu, indices: IndexData) {
    super(gpu);
    const packed = packIndices(indices);
    this.handle = gpu.gl.createBuffer();
    this.set(packed);
  }

  /** The number of indices. */
  get count(): number {
    return this.length;
  }

  /** Replaces all indices, with any number of them. */
  set(indices: IndexData): void {
    this.checkUsable('the index buffer');
    let packed = packIndices(indices);
    const at = largestAt(packed);
    if (packed[at] === 0xffff) packed = Uint32Array.from(packed);
    upload(this.gpu, GL.ELEMENT_ARRAY_BUFFER, this.handle, bytesOf(packed), this.length > 0);
    this.length = packed.length;
    this.bytesPerIndex = packed.BYTES_PER_ELEMENT;
    this.largestAt = at;
    this.largest = packed[at] ?? -1;
  }

  /** @internal */
  protected free(): void {
    this.gpu.gl.deleteBuffer(this.handle);
  }
}
