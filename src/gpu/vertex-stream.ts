import { GL } from '../../platform/gl/gl';
import type { Gpu } from './gpu';
import { formatOf, STORAGE, type VertexFormat, type VertexLayout } from './vertex-layout';

const MIN_BUFFER_BYTES = 4096;

/** Rounds up to one of four sizes between each power of two and the next. */
function sizeClass(length: number): number {
  if (length <= MIN_BUFFER_BYTES) return MIN_BUFFER_BYTES;
  const step = 1 << (29 - Math.clz32(length));
  return (length + step - 1) & -step;
}

/**
 * Indexed triangles whose interleaved vertices are new for each draw. There is a buffer for each
 * class of size: a driver recycles the storage of one that keeps its size, where a change of size
 * costs more than the upload does.
 */
export class VertexStream {
  private readonly vertexArray: number;
  private readonly buffers = new Map<number, number>();
  private readonly format: VertexFormat;
  private attached = 0;

  constructor(
    private readonly gpu: Gpu,
    layout: VertexLayout,
  ) {
    const { gl } = gpu;
    this.format = formatOf(layout);
    this.vertexArray = gl.createVertexArray();
    gl.bindVertexArray(this.vertexArray);
    gl.bindBuffer(GL.ELEMENT_ARRAY_BUFFER, gl.createBuffer());
    layout.forEach((_, index) => gl.enableVertexAttribArray(index));
  }

  setIndices(indices: Uint32Array): void {
    const { gl } = this.gpu;
    const bytes = new Uint8Array(indices.buffer, indices.byteOffset, indices.byteLength);
    gl.bindVertexArray(this.vertexArray);
    gl.bufferData(GL.ELEMENT_ARRAY_BUFFER, bytes, GL.STATIC_DRAW, bytes.length);
  }

  /** Uploads the first `vertexCount` vertices of `bytes`, and draws the first `indexCount` indices. */
  draw(bytes: Uint8Array, vertexCount: number, indexCount: number): void {
    const { gl } = this.gpu;
    const size = Math.min(sizeClass(vertexCount * this.format.stride), bytes.length);
    let buffer = this.buffers.get(size);
    if (buffer === undefined) this.buffers.set(size, (buffer = gl.createBuffer()));
    gl.bindVertexArray(this.vertexArray);
    gl.bindBuffer(GL.ARRAY_BUFFER, buffer);
    gl.bufferData(GL.ARRAY_BUFFER, bytes, GL.STREAM_DRAW, size);
    this.drawBound(buffer, indexCount);
  }

  /** Uploads vertices to a buffer of their own, for `drawKept`, until `release`. */
  keep(bytes: Uint8Array, vertexCount: number): number {
    const { gl } = this.gpu;
    const buffer = gl.createBuffer();
    gl.bindBuffer(GL.ARRAY_BUFFER, buffer);
    gl.bufferData(GL.ARRAY_BUFFER, bytes, GL.STATIC_DRAW, vertexCount * this.format.stride);
    return buffer;
  }

  drawKept(buffer: number, indexCount: number): void {
    const { gl } = this.gpu;
    gl.bindVertexArray(this.vertexArray);
    gl.bindBuffer(GL.ARRAY_BUFFER, buffer);
    this.drawBound(buffer, indexCount);
  }

  release(buffer: number): void {
    this.gpu.gl.deleteBuffer(buffer);
    // GL may give its name to the next buffer.
    if (buffer === this.attached) this.attached = 0;
  }

  private drawBound(buffer: number, indexCount: number): void {
    if (buffer !== this.attached) this.pointAttributes();
    this.attached = buffer;
    this.gpu.gl.drawElements(GL.TRIANGLES, indexCount, GL.UNSIGNED_INT, 0);
  }

  private pointAttributes(): void {
    const { fields, stride } = this.format;
    for (let index = 0; index < fields.length; index++) {
      const { size, type, offset } = fields[index];
      const { gl: glType, unit } = STORAGE[type];
      this.gpu.gl.vertexAttribPointer(index, size, glType, unit !== 1, stride, offset);
    }
  }
}
