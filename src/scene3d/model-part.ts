import { InkframeError } from '../core/errors';
import type { Mesh } from '../gpu/mesh';
import { FORMAT } from '../gpu/mesh';
import type { VertexArray } from '../gpu/vertex-array';
import type { Graphics } from '../graphics/graphics';
import { type Bounds, boundsOf, centerOf } from './bounds';
import { checkMaterial, type Material } from './material';
import { Feature } from './material-shader';
import type { Vector3 } from './vectors';

/** One mesh of a model, with its material. */
export class ModelPart {
  /** Change or replace it at any time. Parts may share one. */
  material: Material;
  readonly bounds: Bounds;
  /** @internal */
  readonly center: Vector3;
  /** @internal */
  readonly vertexArray: VertexArray;
  /** @internal What the mesh offers the shader. Lines and points have no side to light. */
  readonly features: number;

  /** @internal */
  constructor(
    g: Graphics,
    readonly name: string,
    mesh: Mesh,
    material: Material,
    isText = false,
  ) {
    const { fields, stride } = mesh[FORMAT];
    const position = fields.find((field) => field.name === 'position');
    if (position?.size !== 3 || position.type !== 'float32') {
      const message = 'Cannot make a model: the mesh needs a "position" of 3 float32.';
      throw new InkframeError('invalid-argument', message);
    }
    this.material = checkMaterial(material);
    this.bounds = boundsOf(mesh.vertices, stride / 4, position.offset / 4);
    this.center = centerOf(this.bounds);
    const has = (wanted: string): boolean => fields.some((field) => field.name === wanted);
    this.features =
      (has('normal') ? Feature.normals : 0) |
      (has('uv') ? Feature.uvs : 0) |
      (has('color') ? Feature.colors : 0) |
      (isText ? Feature.glyphs : mesh.primitive.startsWith('triangle') ? Feature.lit : 0);
    this.vertexArray = g.createVertexArray(mesh);
  }
}
