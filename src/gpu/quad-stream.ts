import { GL } from '../../platform/gl/gl';
import type { Gpu } from './gpu';
import { bytesOf, formatOf, STORAGE, type VertexFormat, type VertexLayout } from './vertex-layout';

const MIN_BUFFER_BYTES = 4096;
/** The corners 1, 2, 0 and 3 of the unit square, as a strip. */
const CORNERS = Float32Array.of(1, 0, 1, 1, 0, 0, 0, 1);

/** Rounds up to one of four sizes between each power of two and the next. */
function sizeClass(length: number): number {
  if (length <= MIN_BUFFER_BYTES) return MIN_BUFFER_BYTES;
  const step = 1 << (29 - Math.clz32(length));
  return (length + step - 1) & -step;
}

/**
 * Quads, as instances whose records are new for each draw. Attribute 0 is the corner of the unit
 * square, and the record's follow. There is a buffer for each class of size: a driver recycles the
 * storage of one that keeps its size, where a change of size costs more than the upload does.
 */
export class QuadStream {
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
    gl.bindBuffer(GL.ARRAY_BUFFER, gl.createBuffer());
    gl.bufferData(GL.ARRAY_BUFFER, bytesOf(CORNERS), GL.STATIC_DRAW, CORNERS.byteLength);
    gl.enableVertexAttribArray(0);
    gl.vertexAttribPointer(0, 2, GL.FLOAT, false, 0, 0);
    for (let location = 1; location <= layout.length; location++) {
      gl.enableVertexAttribArray(location);
      gl.vertexAttribDivisor(location, 1);
    }
  }

  /** Uploads the first `count` records of `bytes`, and draws them. */
  draw(bytes: Uint8Array, count: number): void {
    const { gl } = this.gpu;
    const size = Math.min(sizeClass(count * this.format.stride), bytes.length);
    let buffer = this.buffers.get(size);
    if (buffer === undefined) this.buffers.set(size, (buffer = gl.createBuffer()));
    gl.bindVertexArray(this.vertexArray);
    gl.bindBuffer(GL.ARRAY_BUFFER, buffer);
    gl.bufferData(GL.ARRAY_BUFFER, bytes, GL.STREAM_DRAW, size);
    this.drawBound(buffer, count);
  }

  /** Uploads records to a buffer of their own, for `drawKept`, until `release`. */
  keep(bytes: Uint8Array, count: number): number {
    const { gl } = this.gpu;
    const buffer = gl.createBuffer();
    gl.bindBuffer(GL.ARRAY_BUFFER, buffer);
    gl.bufferData(GL.ARRAY_BUFFER, bytes, GL.STATIC_DRAW, count * this.format.stride);
    return buffer;
  }

  drawKept(buffer: number, count: number): void {
    const { gl } = this.gpu;
    gl.bindVertexArray(this.vertexArray);
    gl.bindBuffer(GL.ARRAY_BUFFER, buffer);
    this.drawBound(buffer, count);
  }

  release(buffer: number): void {
    this.gpu.gl.deleteBuffer(buffer);
    // GL may give its name to the next buffer.
    if (buffer === this.attached) this.attached = 0;
  }

  private drawBound(buffer: number, count: number): void {
    if (buffer !== this.attached) this.pointAttributes();
    this.attached = buffer;
    this.gpu.gl.drawArraysInstanced(GL.TRIANGLE_STRIP, 0, 4, count);
  }

  private pointAttributes(): void {
    const { fields, stride } = this.format;
    for (let index = 0; index < fields.length; index++) {
      const { size, type, offset } = fields[index];
      const { gl: glType, unit } = STORAGE[type];
      this.gpu.gl.vertexAttribPointer(index + 1, size, glType, unit !== 1, stride, offset);
    }
  }
}
