import { vec3 } from 'gl-matrix';
import type { Vector3 } from './vectors';

/** Triangles, with a position, a normal and texture coordinates for each vertex. */
export class Surface {
  readonly vertices: number[] = [];
  readonly indices: number[] = [];

  /** Adds a sheet of cells. `vertexAt` takes u to the right and v down, as seen from its front. */
  addGrid(columns: number, rows: number, vertexAt: (u: number, v: number) => number[]): this {
    const first = this.vertices.length / 8;
    for (let row = 0; row <= rows; row++) {
      for (let column = 0; column <= columns; column++) {
        const [u, v] = [column / columns, row / rows];
        this.vertices.push(...vertexAt(u, v), u, v);
        if (row === rows || column === columns) continue;
        const top = first + row * (columns + 1) + column;
        const bottom = top + columns + 1;
        this.indices.push(top, bottom, bottom + 1, top, bottom + 1, top + 1);
      }
    }
    return this;
  }
}

/** Each face's normal, and the direction of the top of its picture. */
// prettier-ignore
const FACES: readonly (readonly [normal: Vector3, up: Vector3])[] = [
  [[0, 1, 0], [0, 0, -1]], [[0, -1, 0], [0, 0, 1]],
  [[1, 0, 0], [0, 1, 0]], [[-1, 0, 0], [0, 1, 0]],
  [[0, 0, 1], [0, 1, 0]], [[0, 0, -1], [0, 1, 0]],
];

function facesOf(size: Vector3, faces: typeof FACES): Surface {
  const surface = new Surface();
  for (const [normal, up] of faces) {
    const right = vec3.cross(vec3.create(), up, normal);
    surface.addGrid(1, 1, (u, v) => [
      ...[0, 1, 2].map((i) => (normal[i] / 2 + right[i] * (u - 0.5) + up[i] * (0.5 - v)) * size[i]),
      ...normal,
    ]);
  }
  return surface;
}

export function boxSurface(size: Vector3): Surface {
  return facesOf(size, FACES);
}

export function planeSurface(width: number, depth: number): Surface {
  return facesOf([width, 0, depth], FACES.slice(0, 1));
}

export function sphereSurface(radius: number, segments: number): Surface {
  return new Surface().addGrid(segments, Math.ceil(segments / 2), (u, v) => {
    const [around, ring] = [2 * Math.PI * u, Math.sin(Math.PI * v)];
    const normal = [-Math.sin(around) * ring, Math.cos(Math.PI * v), -Math.cos(around) * ring];
    return [...normal.map((axis) => axis * radius), ...normal];
  });
}
