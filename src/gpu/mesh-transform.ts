import { mat3, type mat4 } from 'gl-matrix';
import { InkframeError } from '../core/errors';
import { invalid } from '../core/validate';
import type { Field, VertexFormat } from './vertex-layout';

/** A 2D matrix `[a, b, c, d, e, f]`, a 3×3 one for 2D, or a 4×4 one, as 4×4. */
function toMatrix4(m: ArrayLike<number>): number[] {
  const values = Array.from(m ?? []);
  if (values.every(Number.isFinite)) {
    if (values.length === 16) return values;
    // prettier-ignore
    if (values.length === 9) {
      return [m[0], m[1], 0, m[2], m[3], m[4], 0, m[5], 0, 0, 1, 0, m[6], m[7], 0, m[8]];
    }
    if (values.length === 6) return toMatrix4([m[0], m[1], 0, m[2], m[3], 0, m[4], m[5], 1]);
  }
  throw invalid('A matrix', '6, 9 or 16 finite numbers', m);
}

function floatField({ fields }: VertexFormat, name: string, least: number): Field | undefined {
  const field = fields.find((candidate) => candidate.name === name);
  if (field ? field.type === 'float32' && field.size >= least : name !== 'position') return field;
  const message = `Cannot transform the mesh: it needs a "${name}" of ${least} or more float32.`;
  throw new InkframeError('invalid-argument', message);
}

/** Moves each `position`, and turns each `normal` to match, in place. */
export function transformVertices(
  vertices: Float32Array,
  format: VertexFormat,
  matrix: ArrayLike<number>,
): void {
  const m = toMatrix4(matrix);
  const step = format.stride / 4;
  const { size, offset } = floatField(format, 'position', 2) as Field;
  for (let at = offset / 4; at < vertices.length; at += step) {
    const x = vertices[at];
    const y = vertices[at + 1];
    const z = size > 2 ? vertices[at + 2] : 0;
    const w = size > 3 ? vertices[at + 3] : 1;
    const divisor = size > 3 ? 1 : m[3] * x + m[7] * y + m[11] * z + m[15] || 1;
    for (let i = 0; i < size; i++) {
      vertices[at + i] = (m[i] * x + m[4 + i] * y + m[8 + i] * z + m[12 + i] * w) / divisor;
    }
  }

  const normal = floatField(format, 'normal', 3);
  const n = normal && mat3.normalFromMat4(mat3.create(), m as mat4);
  if (!normal || !n) return;
  for (let at = normal.offset / 4; at < vertices.length; at += step) {
    const x = n[0] * vertices[at] + n[3] * vertices[at + 1] + n[6] * vertices[at + 2];
    const y = n[1] * vertices[at] + n[4] * vertices[at + 1] + n[7] * vertices[at + 2];
    const z = n[2] * vertices[at] + n[5] * vertices[at + 1] + n[8] * vertices[at + 2];
    const length = Math.sqrt(x * x + y * y + z * z) || 1;
    vertices[at] = x / length;
    vertices[at + 1] = y / length;
    vertices[at + 2] = z / length;
  }
}
