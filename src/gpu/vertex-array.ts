import { GL } from '../../platform/gl/gl';
import { InkframeError } from '../core/errors';
import { OptionNames } from '../core/option-names';
import { suggest } from '../core/suggest';
import { invalid } from '../core/validate';
import { IndexBuffer, VertexBuffer } from './buffers';
import { need } from './features';
import type { Gpu } from './gpu';
import { checkPrimitive, DRAW_MODES, indexOutOfRange, type Primitive } from './indices';
import { Mesh } from './mesh';
import { FORMAT } from './mesh';
import type { Program } from './program';
import { GpuResource } from './resource';
import { STORAGE } from './vertex-layout';

/** Buffers for `Graphics.createVertexArray`. They stay yours to share and to dispose. */
export interface VertexArrayOptions {
  /** Several buffers each supply some of the attributes. */
  vertices: VertexBuffer | readonly VertexBuffer[];
  /** Attributes with one value for each copy of the geometry. A draw makes all the copies at once. */
  instances?: VertexBuffer | readonly VertexBuffer[];
  /** Default: each vertex once, in order. */
  indices?: IndexBuffer;
  /** Default: `'triangles'`. */
  primitive?: Primitive;
}

const ARRAY_OPTIONS = new OptionNames<VertexArrayOptions>('g.createVertexArray()', {
  vertices: true,
  instances: true,
  indices: true,
  primitive: true,
});

/** What a shader reads in each component of an attribute that the layout lacks. */
const DEFAULTS = new Map([
  ['color', 1],
  ['uv', 0],
  ['inkDiagonal', 0],
  ['inkSides', 0],
  ['inkInfo', 0],
]);

function shortest(buffers: readonly VertexBuffer[]): number {
  let count = Infinity;
  for (let i = 0; i < buffers.length; i++) count = Math.min(count, buffers[i].count);
  return count;
}

/** Geometry that stays on the GPU, for `Graphics.mesh`. */
export class VertexArray extends GpuResource {
  readonly vertexBuffers: readonly VertexBuffer[];
  readonly instanceBuffers: readonly VertexBuffer[] = [];
  readonly indexBuffer: IndexBuffer | undefined;
  primitive: Primitive;
  private readonly handle: number;
  private readonly ownsBuffers: boolean;
  /** The program whose attribute locations the array is set up for. */
  private pointedFor: Program | undefined;
  private readonly enabled: number[] = [];
  private readonly constants: { location: number; value: number }[] = [];

  /** @internal */
  constructor(gpu: Gpu, source: Mesh | VertexArrayOptions) {
    super(gpu);
    ARRAY_OPTIONS.check(source);
    this.primitive = checkPrimitive(source?.primitive);
    this.ownsBuffers = source instanceof Mesh;
    if (source instanceof Mesh) {
      this.vertexBuffers = [new VertexBuffer(gpu, source[FORMAT], source.vertices)];
      this.indexBuffer = new IndexBuffer(gpu, source.indices);
    } else {
      const buffers = (this.vertexBuffers = [source?.vertices].flat());
      const indices = (this.indexBuffer = source?.indices);
      const instances = (this.instanceBuffers = [source?.instances ?? []].flat());
      const valid =
        buffers.length > 0 &&
        [...buffers, ...instances].every((one) => one instanceof VertexBuffer);
      if (!valid || !(indices === undefined || indices instanceof IndexBuffer)) {
        const expected = 'a Mesh, or { vertices: VertexBuffer, indices: IndexBuffer }';
        throw invalid('The source of a vertex array', expected, source);
      }
      if (instances.length > 0) need(gpu, 'instances');
    }
    this.handle = gpu.gl.createVertexArray();
  }

  /** The number of indices, or else of vertices, that a whole draw takes. */
  get count(): number {
    return this.indexBuffer?.count ?? this.vertexCount;
  }

  /** The number of copies that a whole draw makes, which is 1 with no buffer of instances. */
  get instanceCount(): number {
    return this.instanceBuffers.length > 0 ? shortest(this.instanceBuffers) : 1;
  }

  /** @internal */
  get vertexCount(): number {
    return shortest(this.vertexBuffers);
  }

  /** @internal Refills an array that was made from a mesh. */
  load(mesh: Mesh): void {
    const buffer = this.vertexBuffers[0];
    if (buffer.format !== mesh[FORMAT]) this.pointedFor = undefined;
    buffer.format = mesh[FORMAT];
    buffer.set(mesh.vertices);
    this.indexBuffer?.set(mesh.indices);
    this.primitive = mesh.primitive;
  }

  /** @internal Makes sure that a draw stays inside the buffers, and binds them. */
  bind(program: Program): void {
    const { indexBuffer, vertexCount } = this;
    this.checkUsable('the vertex array');
    checkPrimitive(this.primitive);
    for (const buffer of this.vertexBuffers) buffer.checkUsable('the vertex buffer');
    for (const buffer of this.instanceBuffers) buffer.checkUsable('the buffer of instances');
    indexBuffer?.checkUsable('the index buffer');
    if (indexBuffer && indexBuffer.largest >= vertexCount) {
      throw indexOutOfRange(indexBuffer.largestAt, indexBuffer.largest, vertexCount);
    }
    const { gl } = this.gpu;
    gl.bindVertexArray(this.handle);
    if (program !== this.pointedFor) this.point(program);
    for (const { location, value } of this.constants) {
      gl.vertexAttrib4f(location, value, value, value, 1);
    }
  }

  /** @internal Draws after `bind`. */
  draw(first: number, count: number, instances = 1): void {
    const { gl } = this.gpu;
    const mode = DRAW_MODES[this.primitive];
    const size = this.indexBuffer?.bytesPerIndex;
    const type = size === 2 ? GL.UNSIGNED_SHORT : GL.UNSIGNED_INT;
    if (this.instanceBuffers.length === 0) {
      if (size) gl.drawElements(mode, count, type, first * size);
      else gl.drawArrays(mode, first, count);
    } else if (size) gl.drawElementsInstanced(mode, count, type, first * size, instances);
    else gl.drawArraysInstanced(mode, first, count, instances);
  }

  /** @internal */
  protected free(): void {
    this.gpu.gl.deleteVertexArray(this.handle);
    if (!this.ownsBuffers) return;
    this.vertexBuffers[0].dispose();
    this.indexBuffer?.dispose();
  }

  private point(program: Program): void {
    const { gl } = this.gpu;
    this.pointedFor = undefined;
    this.constants.length = 0;
    for (const location of this.enabled.splice(0)) gl.disableVertexAttribArray(location);
    if (this.indexBuffer) gl.bindBuffer(GL.ELEMENT_ARRAY_BUFFER, this.indexBuffer.handle);
    const { instanceBuffers } = this;
    const supplied = [...this.vertexBuffers, ...instanceBuffers].flatMap((buffer) =>
      buffer.format.fields.map((field) => ({ ...field, buffer })),
    );
    for (const { name, location } of program.attributes) {
      const field = supplied.find((candidate) => candidate.name === name);
      const value = DEFAULTS.get(name);
      if (field) {
        const { buffer, size, type, offset } = field;
        const { gl: glType, unit } = STORAGE[type];
        gl.bindBuffer(GL.ARRAY_BUFFER, buffer.handle);
        gl.enableVertexAttribArray(location);
        gl.vertexAttribPointer(location, size, glType, unit !== 1, buffer.format.stride, offset);
        if (instanceBuffers.length > 0)
          gl.vertexAttribDivisor(location, Number(instanceBuffers.includes(buffer)));
        this.enabled.push(location);
      } else if (value !== undefined) this.constants.push({ location, value });
      else {
        const hint = suggest(
          name,
          supplied.map((one) => one.name),
        );
        const message = `Cannot draw the mesh: its layout has no "${name}" for the shader. ${hint}`;
        throw new InkframeError('invalid-argument', message);
      }
    }
    this.pointedFor = program;
  }
}
