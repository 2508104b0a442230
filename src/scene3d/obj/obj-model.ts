import type { ObjBounds, ObjMaterial, ObjModelData, ObjPart } from './model-data';
import { readModel } from './read-model';

/**
 * A Wavefront OBJ file with its materials, as indexed arrays. It needs no window.
 *
 * @example
 * const ship = ObjModel.load('ship.obj');
 * for (const part of ship.parts) console.log(part.name, part.indices.length / 3);
 */
export class ObjModel implements ObjModelData {
  /** One for each group and material, in the order of the file. */
  readonly parts: readonly ObjPart[];
  /** The materials that the parts use. */
  readonly materials: readonly ObjMaterial[];
  readonly bounds: ObjBounds;
  /** The absolute paths of the MTL files. For a missing one, where it was expected. */
  readonly libraries: readonly string[];
  /** What was missing or left out, each with its file and line. */
  readonly warnings: readonly string[];

  private constructor(data: ObjModelData) {
    this.parts = data.parts;
    this.materials = data.materials;
    this.bounds = data.bounds;
    this.libraries = data.libraries;
    this.warnings = data.warnings;
  }

  /** Reads a model and the MTL files that it names. Textures are found, but not read. */
  static load(path: string): ObjModel {
    return new ObjModel(readModel(path));
  }
}
