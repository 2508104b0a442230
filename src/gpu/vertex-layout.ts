import { GL } from '../../platform/gl/gl';
import { checkChoice, checkInteger, invalid } from '../core/validate';

/** How a component is stored. A shader sees `unorm` from 0 to 1, and `snorm` from −1 to 1. */
export type AttributeType = 'float32' | 'unorm8' | 'uint8' | 'unorm16' | 'snorm16' | 'int16';

/** One field of an interleaved vertex. Each starts at a multiple of four bytes. */
export interface VertexAttribute {
  /** Its name in a shader. */
  readonly name: string;
  /** The number of components, from 1 to 4. */
  readonly size: number;
  /** Default: `'float32'`. */
  readonly type?: AttributeType;
}

/** The fields of a vertex, in order. */
export type VertexLayout = readonly VertexAttribute[];

/** Interleaved vertices: a typed array is taken as their bytes, a plain array as their components. */
export type VertexData = ArrayBufferView | readonly number[];

/** An attribute with its place in the vertex. */
export interface Field extends Required<VertexAttribute> {
  readonly offset: number;
}

/** A checked layout. */
export interface VertexFormat {
  readonly fields: readonly Field[];
  readonly stride: number;
}

/** `unit` is the stored value that stands for 1. */
export const STORAGE = {
  float32: { array: Float32Array, gl: GL.FLOAT, unit: 1 },
  unorm8: { array: Uint8ClampedArray, gl: GL.UNSIGNED_BYTE, unit: 255 },
  uint8: { array: Uint8ClampedArray, gl: GL.UNSIGNED_BYTE, unit: 1 },
  unorm16: { array: Uint16Array, gl: GL.UNSIGNED_SHORT, unit: 65535 },
  snorm16: { array: Int16Array, gl: GL.SHORT, unit: 32767 },
  int16: { array: Int16Array, gl: GL.SHORT, unit: 1 },
} as const;

const TYPES = Object.keys(STORAGE) as AttributeType[];
/** GLES allows no longer stride than 255 bytes, which this many stay under. */
const MAX_ATTRIBUTES = 15;

export function formatOf(layout: VertexLayout): VertexFormat {
  if (!Array.isArray(layout as unknown)) {
    throw invalid('A vertex layout', 'an array of { name, size, type }', layout);
  }
  checkInteger('The number of attributes in a vertex layout', layout.length, 1, MAX_ATTRIBUTES);
  const fields: Field[] = [];
  let stride = 0;
  for (const attribute of layout) {
    const { name, size, type = 'float32' } = attribute ?? {};
    if (typeof name !== 'string' || fields.some((field) => field.name === name)) {
      throw invalid('The name of a vertex attribute', 'a string that no other has', name);
    }
    checkInteger(`The size of attribute "${name}"`, size, 1, 4);
    checkChoice(`The type of attribute "${name}"`, type, TYPES);
    fields.push({ name, size, type, offset: stride });
    stride += (size * STORAGE[type].array.BYTES_PER_ELEMENT + 3) & ~3;
  }
  return { fields, stride };
}

export function bytesOf(view: ArrayBufferView): Uint8Array {
  return new Uint8Array(view.buffer, view.byteOffset, view.byteLength);
}

/** The bytes of whole vertices. Those of a typed array are shared, not copied. */
export function packVertices({ fields, stride }: VertexFormat, data: VertexData): Uint8Array {
  if (ArrayBuffer.isView(data)) {
    if (data.byteLength % stride === 0) return bytesOf(data);
    throw invalid('The byte length of the vertices', `a multiple of ${stride}`, data.byteLength);
  }
  if (!Array.isArray(data)) throw invalid('The vertices', 'a typed array or numbers', data);
  const components = fields.reduce((sum, { size }) => sum + size, 0);
  if (data.length % components !== 0) {
    throw invalid('The number of vertex components', `a multiple of ${components}`, data.length);
  }
  const bad = data.findIndex((value) => !Number.isFinite(value));
  if (bad >= 0) throw invalid(`vertices[${bad}]`, 'a finite number', data[bad]);
  const count = data.length / components;
  const buffer = new ArrayBuffer(count * stride);
  let first = 0;
  for (const { size, type, offset } of fields) {
    const { array, unit } = STORAGE[type];
    const out = new array(buffer);
    for (let vertex = 0; vertex < count; vertex++) {
      const at = (vertex * stride + offset) / array.BYTES_PER_ELEMENT;
      for (let i = 0; i < size; i++) {
        const value = data[vertex * components + first + i] * unit;
        out[at + i] = type === 'float32' ? value : Math.round(value);
      }
    }
    first += size;
  }
  return new Uint8Array(buffer);
}
