import { GL } from '../../../platform/gl/gl';
import { checkChoice, checkInteger, invalid } from '../../core/validate';
import { need } from '../../gpu/features';
import type { Gpu } from '../../gpu/gpu';
import { Mesh } from '../../gpu/mesh';
import { Shader } from '../../gpu/shader';
import { Texture } from '../../gpu/texture';
import { VertexArray } from '../../gpu/vertex-array';
import type { Batch } from './batch';
import type { DrawState } from '../draw-state';
import type { Transform } from '../transform';

/** Options of `Graphics.mesh`. */
export interface DrawMeshOptions {
  /** Default: `g.shader`, or else plain 2D from the attributes `position`, `uv` and `color`. */
  shader?: Shader;
  /** What `texel()` reads, or the sampler `image` of a shader with a vertex source. */
  texture?: Texture;
  /** Hides what lies behind earlier meshes. Default: false. */
  depthTest?: boolean;
  /** Whether it hides later meshes. Default: the same as `depthTest`. */
  depthWrite?: boolean;
  /** The faces to leave out. The front is anticlockwise on the screen. Default: `'none'`. */
  cull?: 'none' | 'back' | 'front';
  /** The first index to draw. Default: 0. */
  first?: number;
  /** The number of indices to draw. Default: the rest. */
  count?: number;
  /** The number of copies to draw of a vertex array with `instances`. Default: all. */
  instances?: number;
  /** Draws the edges of triangles, and not their insides. It needs desktop OpenGL. Default: false. */
  wireframe?: boolean;
}

const CULLS = ['none', 'back', 'front'] as const;
const PLAIN = 'vec4 effect(vec4 color, vec2 uv, vec2 pixel) { return color * texel(uv); }';

/** Draws meshes, each in a draw call of its own, in order with the batch. */
export class MeshDrawer {
  private plain: Shader | undefined;
  /** Carries the meshes that are not on the GPU. */
  private stream: VertexArray | undefined;

  constructor(
    private readonly gpu: Gpu,
    private readonly batch: Batch,
    private readonly transform: Transform,
    private readonly state: DrawState,
  ) {}

  draw(mesh: Mesh | VertexArray, options: DrawMeshOptions): void {
    const { batch, gpu } = this;
    const {
      texture,
      depthTest = false,
      depthWrite = depthTest,
      cull = 'none',
      first = 0,
      wireframe = false,
    } = options;
    const shader =
      options.shader ??
      batch.shader ??
      (this.plain ??= new Shader(gpu, { fragment: { code: PLAIN } }));
    if (!(shader instanceof Shader)) throw invalid("A mesh's shader", 'a Shader', shader);
    if (texture !== undefined && !(texture instanceof Texture)) {
      throw invalid("A mesh's texture", 'a Texture', texture);
    }
    checkChoice('cull', cull, CULLS);
    const array = this.onGpu(mesh);
    checkInteger('The first index to draw', first, 0, array.count);
    const count = options.count ?? array.count - first;
    checkInteger('The number of indices to draw', count, 0, array.count - first);
    const instances = options.instances ?? array.instanceCount;
    checkInteger('The number of instances to draw', instances, 0, array.instanceCount);
    if (wireframe) need(gpu, 'wireframe');
    if (count === 0 || instances === 0) return;

    batch.flush();
    const depth = depthTest || depthWrite;
    if (depth) this.state.needDepth();
    const { gl } = gpu;
    batch.beginDraw();
    try {
      batch.bindShader(shader, texture, this.transform);
      array.bind(shader.program);
      if (depth) {
        gl.enable(GL.DEPTH_TEST);
        gl.depthFunc(depthTest ? GL.LEQUAL : GL.ALWAYS);
        if (!depthWrite) gl.depthMask(false);
      }
      if (cull !== 'none') {
        gl.enable(GL.CULL_FACE);
        gl.cullFace(cull === 'back' ? GL.BACK : GL.FRONT);
      }
      // Shaders see this too, as gl_FrontFacing.
      gl.frontFace(gpu.target.texture ? GL.CW : GL.CCW);
      if (wireframe) gl.polygonMode(GL.FRONT_AND_BACK, GL.LINE);
      array.draw(first, count, instances);
      batch.drawCalls++;
      batch.vertices += Math.min(count, array.vertexCount) * instances;
    } finally {
      if (depth) gl.disable(GL.DEPTH_TEST);
      if (depth && !depthWrite) gl.depthMask(true);
      if (cull !== 'none') gl.disable(GL.CULL_FACE);
      if (wireframe) gl.polygonMode(GL.FRONT_AND_BACK, GL.FILL);
      batch.endDraw();
    }
  }

  private onGpu(mesh: Mesh | VertexArray): VertexArray {
    if (mesh instanceof VertexArray) return mesh;
    if (!(mesh instanceof Mesh)) throw invalid('The mesh', 'a Mesh or a VertexArray', mesh);
    this.stream?.load(mesh);
    return (this.stream ??= new VertexArray(this.gpu, mesh));
  }
}
