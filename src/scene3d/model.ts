import { OptionNames } from '../core/option-names';
import { checkInteger, checkSize, invalid } from '../core/validate';
import { Mesh } from '../gpu/mesh';
import type { Texture } from '../gpu/texture';
import { Graphics } from '../graphics/graphics';
import type { Image } from '../image/image';
import { type Bounds, boundsOf } from './bounds';
import type { Material } from './material';
import { ModelPart } from './model-part';
import { ObjMaterials } from './obj-materials';
import type { ObjModelData } from './obj/model-data';
import { meshOfObjPart, meshOfSurface } from './part-meshes';
import { boxSurface, planeSurface, sphereSurface } from './primitives';
import { checkVector, type Vector3 } from './vectors';

const MAX_SEGMENTS = 512;
const MAX_SIZE = 1e12;

type OptionsOf<Shape extends 'box' | 'sphere' | 'plane'> = Parameters<(typeof Model)[Shape]>[1];
const BOX_OPTIONS = new OptionNames<OptionsOf<'box'>>('Model.box()', {
  size: true,
  material: true,
});
const SPHERE_OPTIONS = new OptionNames<OptionsOf<'sphere'>>('Model.sphere()', {
  radius: true,
  segments: true,
  material: true,
});
const PLANE_OPTIONS = new OptionNames<OptionsOf<'plane'>>('Model.plane()', BOX_OPTIONS.names);

/**
 * Meshes on the GPU, each with a material, for a `View3D` to draw any number of times. It lasts
 * until `dispose()`, or until its window closes.
 *
 * @example
 * const crate = Model.box(g, { material: { color: 'peru' } });
 * const ship = Model.fromObj(g, ObjModel.load('ship.obj'));
 */
export class Model {
  /** The box around all parts, in the model's own space. */
  readonly bounds: Bounds;

  private constructor(
    readonly parts: readonly ModelPart[],
    /** The textures that exist but could not be read, each with its cause. */
    readonly warnings: readonly string[] = [],
    private readonly textures: readonly Texture[] = [],
  ) {
    this.bounds = boundsOf(parts.flatMap(({ bounds }) => [...bounds.min, ...bounds.max]));
  }

  /**
   * From a mesh with `position`, and any of `normal`, `uv` and `color`. The fronts of triangles run
   * anticlockwise. With no normals, it is shaded flat.
   */
  static fromMesh(g: Graphics, mesh: Mesh, material: Material = {}): Model {
    if (!(mesh instanceof Mesh)) throw invalid("A model's mesh", 'a Mesh', mesh);
    return new Model([new ModelPart(checkGraphics(g), '', mesh, material)]);
  }

  /**
   * From an `ObjModel`. Its pictures are read from disk, unless `textures` gives them by path; a
   * `Texture` given there stays the caller's. A missing diffuse map shows as magenta checkers.
   */
  static fromObj(
    g: Graphics,
    obj: ObjModelData,
    textures?: ReadonlyMap<string, Texture | Image>,
  ): Model {
    if (!Array.isArray(obj?.parts)) throw invalid('The model', 'from ObjModel.load(path)', obj);
    const materials = new ObjMaterials(checkGraphics(g), textures);
    const parts: ModelPart[] = [];
    try {
      for (const part of obj.parts) {
        const material = materials.convert(part.material);
        parts.push(new ModelPart(g, part.name, meshOfObjPart(part), material));
      }
    } catch (error) {
      new Model(parts, [], materials.owned).dispose();
      throw error;
    }
    return new Model(parts, materials.warnings, materials.owned);
  }

  /** A box around the origin, with the whole texture on each face. Default size: 1. */
  static box(g: Graphics, options: { size?: number | Vector3; material?: Material } = {}): Model {
    BOX_OPTIONS.check(options);
    const { size = 1, material } = options;
    const sides = typeof size === 'number' ? [size, size, size] : checkVector("A box's size", size);
    for (const side of sides) checkSize("A box's size", side, MAX_SIZE);
    return Model.fromMesh(g, meshOfSurface(boxSurface(sides)), material);
  }

  /** A sphere around the origin, textured like a globe. Defaults: radius 0.5, 48 segments around. */
  static sphere(
    g: Graphics,
    options: { radius?: number; segments?: number; material?: Material } = {},
  ): Model {
    SPHERE_OPTIONS.check(options);
    const radius = checkSize("A sphere's radius", options.radius ?? 0.5, MAX_SIZE);
    const segments = checkInteger("A sphere's segments", options.segments ?? 48, 3, MAX_SEGMENTS);
    return Model.fromMesh(g, meshOfSurface(sphereSurface(radius, segments)), options.material);
  }

  /** A level rectangle around the origin that faces up. Default size: 1. */
  static plane(
    g: Graphics,
    options: { size?: number | readonly [x: number, z: number]; material?: Material } = {},
  ): Model {
    PLANE_OPTIONS.check(options);
    const { size = 1, material } = options;
    const width = checkSize(
      "A plane's size",
      typeof size === 'number' ? size : size?.[0],
      MAX_SIZE,
    );
    const depth = checkSize("A plane's size", typeof size === 'number' ? size : size[1], MAX_SIZE);
    return Model.fromMesh(g, meshOfSurface(planeSurface(width, depth)), material);
  }

  /** Frees the meshes, and the textures that the model made itself. */
  dispose(): void {
    for (const { vertexArray } of this.parts) vertexArray.dispose();
    for (const texture of this.textures) texture.dispose();
  }

  [Symbol.dispose](): void {
    this.dispose();
  }
}

/** @internal */
export function checkGraphics(g: Graphics): Graphics {
  if (g instanceof Graphics) return g;
  throw invalid('The first argument', "a Graphics, such as the application's graphics", g);
}
