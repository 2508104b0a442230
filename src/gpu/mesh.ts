import { InkframeError } from '../core/errors';
import { OptionNames } from '../core/option-names';
import { checkInteger, invalid } from '../core/validate';
import {
  allocateIndices,
  checkPrimitive,
  type IndexData,
  indexOutOfRange,
  largestAt,
  packIndices,
  type Primitive,
} from './indices';
import { transformVertices } from './mesh-transform';
import { triangulate } from './triangulate';
import {
  bytesOf,
  formatOf,
  packVertices,
  type VertexData,
  type VertexFormat,
  type VertexLayout,
} from './vertex-layout';

/** @internal A symbol keys this member, so that a subclass can give its own any name. */
export const FORMAT = Symbol('format');

/** What a {@link Mesh} is made of. Typed arrays are used without a copy. */
export interface MeshOptions {
  layout: VertexLayout;
  vertices: VertexData;
  /** Default: each vertex once, in order. */
  indices?: IndexData;
  /** Default: `'triangles'`. */
  primitive?: Primitive;
}

const MESH_OPTIONS = new OptionNames<MeshOptions>('new Mesh()', {
  layout: true,
  vertices: true,
  indices: true,
  primitive: true,
});

/** The primitives that stand alone, with the indices that each takes. */
const CORNERS: Partial<Record<Primitive, number>> = { triangles: 3, lines: 2, points: 1 };

/**
 * Vertices of any layout, in memory. Needs no window. Its methods return new meshes.
 *
 * @example
 * const layout = [{ name: 'position', size: 2 }];
 * g.mesh(new Mesh({ layout, vertices: [0, 0, 90, 0, 0, 90] }));
 */
export class Mesh {
  readonly layout: VertexLayout;
  /** The interleaved vertices. Reach fields of other types through its `buffer`. */
  readonly vertices: Float32Array;
  readonly indices: Uint16Array | Uint32Array;
  readonly primitive: Primitive;
  readonly vertexCount: number;
  /** @internal */
  readonly [FORMAT]: VertexFormat;

  constructor(options: MeshOptions) {
    MESH_OPTIONS.checkNew(options, new.target, Mesh);
    const { layout, vertices, indices, primitive } = options ?? {};
    this[FORMAT] = formatOf(layout);
    this.layout = this[FORMAT].fields.map(({ name, size, type }) => ({ name, size, type }));
    this.primitive = checkPrimitive(primitive);
    let bytes = packVertices(this[FORMAT], vertices);
    if (bytes.byteOffset % 4 !== 0) bytes = bytes.slice();
    this.vertices = new Float32Array(bytes.buffer, bytes.byteOffset, bytes.length / 4);
    const count = (this.vertexCount = bytes.length / this[FORMAT].stride);
    this.indices = indices ? packIndices(indices) : allocateIndices(count, count).map((_, i) => i);
    const at = largestAt(this.indices);
    if (this.indices[at] >= count) throw indexOutOfRange(at, this.indices[at], count);
    this.#checkWhole('The number of indices', this.indices.length);
  }

  /** Triangles that fill an outline, which may be concave, less its holes. Each is `[x, y, x, y, …]`. */
  static fromPolygon(outline: ArrayLike<number>, holes: readonly ArrayLike<number>[] = []): Mesh {
    const vertices: number[] = [];
    const starts = [outline, ...holes].map((ring) => {
      const values = Array.from(ring ?? []);
      if (values.length < 6 || values.length % 2 || !values.every(Number.isFinite)) {
        throw invalid('An outline', 'three or more points, as [x, y, x, y, …]', ring);
      }
      for (const value of values) vertices.push(value);
      return (vertices.length - values.length) / 2;
    });
    const indices = triangulate(vertices, starts.slice(1));
    return new Mesh({ layout: [{ name: 'position', size: 2 }], vertices, indices });
  }

  /** The result of `createTextMesh`, with `position`, `uv` and `color`. Its `parts` still apply. */
  static fromText(text: {
    positions: Float32Array;
    uvs: Float32Array;
    colors: Uint8Array;
    indices: Uint32Array;
  }): Mesh {
    const { positions, uvs, colors, indices } = text ?? {};
    if (!positions || !uvs || !colors) throw invalid('The text', 'from createTextMesh()', text);
    const vertices = new Float32Array((positions.length / 2) * 5);
    const bytes = bytesOf(vertices);
    for (let i = 0; i < positions.length / 2; i++) {
      for (let axis = 0; axis < 2; axis++) {
        vertices[i * 5 + axis] = positions[i * 2 + axis];
        vertices[i * 5 + 2 + axis] = uvs[i * 2 + axis];
      }
      for (let c = 0; c < 4; c++) bytes[i * 20 + 16 + c] = colors[i * 4 + c];
    }
    const layout: VertexLayout = [
      { name: 'position', size: 2 },
      { name: 'uv', size: 2 },
      { name: 'color', size: 4, type: 'unorm8' },
    ];
    return new Mesh({ layout, vertices, indices });
  }

  /** With `position` and `normal` transformed by a gl-matrix `mat2d`, `mat3` (2D) or `mat4`. */
  transform(matrix: ArrayLike<number>): Mesh {
    const mesh = this.#with(bytesOf(this.vertices).slice(), this.indices.slice());
    transformVertices(mesh.vertices, this[FORMAT], matrix);
    return mesh;
  }

  /** Followed by others of the same layout and primitive. Indices widen to 32 bits as needed. */
  concat(...others: Mesh[]): Mesh {
    this.#checkSeparable('concatenate');
    const shapeOf = ({ layout, primitive }: Mesh): string =>
      `${primitive} of ${layout.map(({ name, size, type }) => `${name} ${size}×${type}`).join(', ')}`;
    for (const other of others) {
      if (!(other instanceof Mesh)) throw invalid('What to concatenate', 'a Mesh', other);
      if (shapeOf(other) === shapeOf(this)) continue;
      const message = `Cannot concatenate ${shapeOf(this)} with ${shapeOf(other)}. They must match.`;
      throw new InkframeError('invalid-argument', message);
    }
    const all = [this, ...others];
    const vertexCount = all.reduce((sum, mesh) => sum + mesh.vertexCount, 0);
    const indexCount = all.reduce((sum, mesh) => sum + mesh.indices.length, 0);
    const bytes = new Uint8Array(vertexCount * this[FORMAT].stride);
    const indices = allocateIndices(indexCount, vertexCount);
    let base = 0;
    let at = 0;
    for (const mesh of all) {
      bytes.set(bytesOf(mesh.vertices), base * this[FORMAT].stride);
      for (const index of mesh.indices) indices[at++] = base + index;
      base += mesh.vertexCount;
    }
    return this.#with(bytes, indices);
  }

  /** The indices from `start` up to `end`, with only the vertices that they use. */
  slice(start = 0, end = this.indices.length): Mesh {
    this.#checkSeparable('slice');
    checkInteger('The start of a slice', start, 0, this.indices.length);
    checkInteger('The end of a slice', end, start, this.indices.length);
    this.#checkWhole('The start of a slice', start);
    this.#checkWhole('The end of a slice', end);
    const kept = new Map<number, number>();
    const indices = Array.from(this.indices.subarray(start, end), (index) => {
      if (!kept.has(index)) kept.set(index, kept.size);
      return kept.get(index) as number;
    });
    const { stride } = this[FORMAT];
    const source = bytesOf(this.vertices);
    const bytes = new Uint8Array(kept.size * stride);
    for (const [from, to] of kept) {
      bytes.set(source.subarray(from * stride, (from + 1) * stride), to * stride);
    }
    return this.#with(bytes, indices);
  }

  #with(vertices: Uint8Array, indices: IndexData): Mesh {
    return new Mesh({ layout: this.layout, primitive: this.primitive, vertices, indices });
  }

  #checkWhole(name: string, count: number): void {
    const corners = CORNERS[this.primitive] ?? 1;
    if (count % corners)
      throw invalid(name, `a multiple of ${corners} for ${this.primitive}`, count);
  }

  #checkSeparable(verb: string): void {
    if (CORNERS[this.primitive]) return;
    const message = `Cannot ${verb} a ${this.primitive}. Use triangles, lines or points.`;
    throw new InkframeError('invalid-argument', message);
  }
}
