import { resolve } from 'node:path';
import { boundsOf, buildPart, completeColors } from './build-part';
import { MaterialSet } from './material-set';
import type { ObjModelData } from './model-data';
import { completeNormals } from './normals';
import { ObjParser } from './obj-parser';
import { StatementReader } from './statement-reader';
import { Warnings } from './warnings';

const MAX_MODEL_BYTES = 500 << 20;

/**
 * Reads an OBJ file and its libraries. It needs nothing native, so a worker thread can run it.
 * `libraries` gives files to read in place of those that the model names.
 */
export function readModel(path: string, libraries?: ReadonlyMap<string, string>): ObjModelData {
  const warnings = new Warnings();
  const geometry = new ObjParser(
    new StatementReader('model', path, MAX_MODEL_BYTES),
    warnings,
  ).parse();
  const materials = new MaterialSet(resolve(path), warnings, geometry.colors.count > 0, libraries);
  for (const library of geometry.libraries) materials.addLibraries(library);
  completeNormals(geometry);
  completeColors(geometry);
  const parts = geometry.groups.map((group) =>
    buildPart(geometry, group, materials.get(group.material)),
  );
  return {
    parts,
    materials: [...materials.used.values()],
    bounds: boundsOf(parts),
    libraries: [...materials.libraries],
    warnings: warnings.messages,
  };
}
