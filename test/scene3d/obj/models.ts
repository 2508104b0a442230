import { join } from 'node:path';
import { ObjModel } from '../../../src/scene3d/obj/obj-model';
import { folderWith } from '../../support/folder-with';

export const SQUARE = 'v 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 0\n';

export function load(obj: string | Uint8Array, files = {}) {
  return ObjModel.load(join(folderWith({ 'm.obj': obj, ...files }), 'm.obj'));
}

/** One attribute of a part, for each index in turn. */
export function cornersOf(part, attribute = 'positions'): number[][] {
  const size = attribute === 'uvs' ? 2 : 3;
  return [...part.indices].map((i) =>
    [...part[attribute].subarray(size * i, size * (i + 1))].map((value) => value + 0),
  );
}
