import { GL } from '../../../platform/gl/gl';
import { invalid } from '../../core/validate';
import type { UserState } from '../user-state';
import { bytesOf, checkCount, checkEnum, type GlObject, Objects, refusal } from './checks';

/** Buffers, vertex arrays and draws. A draw that would read past a buffer throws. */
export interface GeometryCalls {
  createBuffer(): number;
  createVertexArray(): number;
  enableVertexAttribArray(index: number): void;
  disableVertexAttribArray(index: number): void;
  vertexAttribPointer(
    index: number,
    size: number,
    type: number,
    normalized: boolean,
    stride: number,
    offset: number,
  ): void;
  drawArrays(mode: number, first: number, count: number): void;
  drawElements(mode: number, count: number, type: number, offset: number): void;
  bindBuffer(target: number, buffer: GlObject): void;
  /** `data` may be a size in bytes. */
  bufferData(target: number, data: ArrayBufferView | ArrayBuffer | number, usage: number): void;
  bufferSubData(target: number, offset: number, data: ArrayBufferView | ArrayBuffer): void;
  deleteBuffer(buffer: GlObject): void;
  bindVertexArray(array: GlObject): void;
  deleteVertexArray(array: GlObject): void;
}

interface BufferInfo {
  size: number;
  target?: number;
  /** A copy of an index buffer's content. */
  indices?: ArrayBuffer;
}

interface Attribute {
  enabled: boolean;
  buffer?: BufferInfo;
  stride: number;
  /** Where the first vertex's value ends, in bytes. */
  end: number;
}

interface VertexArrayInfo {
  attributes: Attribute[];
  elements?: BufferInfo;
}

const MAX_BUFFER_BYTES = 2 ** 30;
const TARGETS = [GL.ARRAY_BUFFER, GL.ELEMENT_ARRAY_BUFFER];
const USAGES = [GL.STATIC_DRAW, GL.DYNAMIC_DRAW, GL.STREAM_DRAW];
const ATTRIBUTE_TYPES = [GL.BYTE, GL.UNSIGNED_BYTE, GL.SHORT, GL.UNSIGNED_SHORT, GL.FLOAT];
const INDEX_TYPES = [GL.UNSIGNED_BYTE, GL.UNSIGNED_SHORT, GL.UNSIGNED_INT];

function sizeOf(type: number): number {
  return type <= GL.UNSIGNED_BYTE ? 1 : type <= GL.UNSIGNED_SHORT ? 2 : 4;
}

function checkAligned(what: string, value: number, type: number, max?: number): void {
  if (checkCount(what, value, max) % sizeOf(type) === 0) return;
  throw invalid(what, `a multiple of ${sizeOf(type)}`, value);
}

function largestIndex(bytes: ArrayBuffer, type: number, offset: number, count: number): number {
  const size = sizeOf(type);
  const indices = new (size === 1 ? Uint8Array : size === 2 ? Uint16Array : Uint32Array)(
    bytes,
    offset,
    count,
  );
  let largest = 0;
  for (let i = 0; i < count; i++) if (indices[i] > largest) largest = indices[i];
  return largest;
}

function checkVertex({ attributes }: VertexArrayInfo, vertex: number): void {
  for (let index = 0; index < attributes.length; index++) {
    const { enabled, buffer, stride, end } = attributes[index];
    if (!enabled) continue;
    if (!buffer?.size) throw refusal('draw', `attribute ${index} is enabled, but has no data`);
    if (vertex * stride + end > buffer.size) {
      throw refusal('draw', `vertex ${vertex} is past the end of attribute ${index}'s buffer`);
    }
  }
}

export function geometryCalls(state: UserState): GeometryCalls {
  const { gl } = state;
  const buffers = new Objects<BufferInfo>('buffer');
  const arrays = new Objects<VertexArrayInfo>('vertex array');
  const length = gl.getParameter(GL.MAX_VERTEX_ATTRIBS);
  const emptyArray = (): VertexArrayInfo => ({
    attributes: Array.from({ length }, () => ({ enabled: false, stride: 0, end: 0 })),
  });
  const defaultArray = emptyArray();
  let array = defaultArray;
  let vertices: BufferInfo | undefined;

  function bound(action: string, target: number): BufferInfo {
    const isVertices = checkEnum('The buffer target', target, TARGETS) === GL.ARRAY_BUFFER;
    const buffer = isVertices ? vertices : array.elements;
    if (buffer) return buffer;
    throw refusal(action, `no buffer is bound to GL.${isVertices ? '' : 'ELEMENT_'}ARRAY_BUFFER`);
  }

  function attribute(index: number): Attribute {
    return array.attributes[checkCount('The index of an attribute', index, length - 1)];
  }

  function bindVertexArray(object: GlObject): void {
    const name = arrays.checkOrNone(object);
    array = arrays.get(name) ?? defaultArray;
    gl.bindVertexArray((state.vertexArray = name || state.defaultVertexArray));
  }

  return {
    createBuffer: () => buffers.add(gl.createBuffer(), { size: 0 }),
    bindBuffer(target, object): void {
      checkEnum('The buffer target', target, TARGETS);
      const buffer = buffers.get(buffers.checkOrNone(object));
      if (buffer && (buffer.target ??= target) !== target) {
        throw refusal('bind the buffer', 'one buffer holds either vertices or indices');
      }
      if (target === GL.ARRAY_BUFFER) vertices = buffer;
      else array.elements = buffer;
      gl.bindBuffer(target, object ?? 0);
    },
    bufferData(target, data, usage): void {
      const buffer = bound('store data', target);
      checkEnum('The usage of a buffer', usage, USAGES);
      const bytes =
        typeof data === 'number'
          ? new Uint8Array(checkCount('The size of a buffer', data, MAX_BUFFER_BYTES))
          : bytesOf('The data of a buffer', data);
      buffer.size = checkCount('The size of a buffer', bytes.length, MAX_BUFFER_BYTES);
      if (target === GL.ELEMENT_ARRAY_BUFFER) buffer.indices = new Uint8Array(bytes).buffer;
      gl.bufferData(target, bytes, usage, bytes.length);
    },
    bufferSubData(target, offset, data): void {
      const buffer = bound('store data', target);
      const bytes = bytesOf('The data of a buffer', data);
      checkCount(
        'The end of the data',
        checkCount('The offset', offset) + bytes.length,
        buffer.size,
      );
      if (buffer.indices) new Uint8Array(buffer.indices).set(bytes, offset);
      gl.bufferSubData(target, offset, bytes);
    },
    deleteBuffer(object): void {
      const buffer = buffers.get(object ?? 0);
      if (!object || !buffer) return;
      buffers.delete(object);
      // Drivers differ on whether other vertex arrays keep it, so here none does.
      buffer.size = 0;
      buffer.indices = undefined;
      if (vertices === buffer) vertices = undefined;
      if (array.elements === buffer) array.elements = undefined;
      gl.deleteBuffer(object);
    },
    createVertexArray: () => arrays.add(gl.createVertexArray(), emptyArray()),
    bindVertexArray,
    deleteVertexArray(object): void {
      if (!object || !arrays.delete(object)) return;
      if (object === state.vertexArray) bindVertexArray(0);
      gl.deleteVertexArray(object);
    },
    enableVertexAttribArray(index): void {
      attribute(index).enabled = true;
      gl.enableVertexAttribArray(index);
    },
    disableVertexAttribArray(index): void {
      attribute(index).enabled = false;
      gl.disableVertexAttribArray(index);
    },
    vertexAttribPointer(index, size, type, normalized, stride, offset): void {
      const pointer = attribute(index);
      if (![1, 2, 3, 4].includes(size)) throw invalid('The size of an attribute', '1 to 4', size);
      checkEnum('The type of an attribute', type, ATTRIBUTE_TYPES);
      checkAligned('The stride of an attribute', stride, type, 255);
      checkAligned('The offset of an attribute', offset, type);
      pointer.buffer = bound('point an attribute', GL.ARRAY_BUFFER);
      pointer.stride = stride || size * sizeOf(type);
      pointer.end = offset + size * sizeOf(type);
      gl.vertexAttribPointer(index, size, type, Boolean(normalized), stride, offset);
    },
    drawArrays(mode, first, count): void {
      checkCount('The mode of a draw', mode, GL.TRIANGLE_FAN);
      checkCount('The first vertex', first);
      if (checkCount('The number of vertices', count) === 0) return;
      checkVertex(array, checkCount('The last vertex', first + count - 1));
      gl.drawArrays(mode, first, count);
    },
    drawElements(mode, count, type, offset): void {
      checkCount('The mode of a draw', mode, GL.TRIANGLE_FAN);
      checkEnum('The type of indices', type, INDEX_TYPES);
      checkAligned('The offset of indices', offset, type);
      const { indices, size } = bound('draw', GL.ELEMENT_ARRAY_BUFFER);
      if (checkCount('The number of indices', count) === 0) return;
      if (!indices || offset + count * sizeOf(type) > size) {
        throw refusal(
          'draw',
          `${count} indices from byte ${offset} overrun a buffer of ${size} bytes`,
        );
      }
      checkVertex(array, largestIndex(indices, type, offset, count));
      gl.drawElements(mode, count, type, offset);
    },
  };
}
