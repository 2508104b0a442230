import { GL } from '../../platform/gl/gl';
import { InkframeError } from '../core/errors';
import { checkChoice, invalid } from '../core/validate';

/** What vertices make. Lines are one device pixel wide. */
export type Primitive =
  'triangles' | 'triangle-strip' | 'triangle-fan' | 'lines' | 'line-strip' | 'line-loop' | 'points';

/** Numbers of vertices. A plain array is stored in 16 bits where they fit. */
export type IndexData = Uint16Array | Uint32Array | readonly number[];

export const DRAW_MODES: Readonly<Record<Primitive, number>> = {
  triangles: GL.TRIANGLES,
  'triangle-strip': GL.TRIANGLE_STRIP,
  'triangle-fan': GL.TRIANGLE_FAN,
  lines: GL.LINES,
  'line-strip': GL.LINE_STRIP,
  'line-loop': GL.LINE_LOOP,
  points: GL.POINTS,
};

const PRIMITIVES = Object.keys(DRAW_MODES) as Primitive[];

export function checkPrimitive(primitive: Primitive = 'triangles'): Primitive {
  return checkChoice('The primitive', primitive, PRIMITIVES);
}

/** Some drivers take the index 65,535 of a 16-bit array for the end of a strip. */
export function allocateIndices(length: number, vertexCount: number): Uint16Array | Uint32Array {
  return vertexCount <= 0xffff ? new Uint16Array(length) : new Uint32Array(length);
}

export function packIndices(data: IndexData): Uint16Array | Uint32Array {
  if (data instanceof Uint16Array || data instanceof Uint32Array) return data;
  if (!Array.isArray(data)) {
    throw invalid('The indices', 'a Uint16Array, a Uint32Array or numbers', data);
  }
  const bad = data.findIndex((index) => typeof index !== 'number' || index >>> 0 !== index);
  if (bad >= 0) throw invalid(`indices[${bad}]`, 'a whole number of 0 or more', data[bad]);
  const packed = allocateIndices(data.length, data[largestAt(data)] + 1 || 0);
  packed.set(data);
  return packed;
}

/** Where the largest index is. */
export function largestAt(indices: ArrayLike<number>): number {
  let at = 0;
  for (let i = 1; i < indices.length; i++) if (indices[i] > indices[at]) at = i;
  return at;
}

export function indexOutOfRange(at: number, index: number, vertexCount: number): InkframeError {
  return new InkframeError(
    'invalid-argument',
    `indices[${at}] is ${index}, but there are only ${vertexCount} vertices, counted from 0.`,
  );
}
