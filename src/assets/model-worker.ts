import type { ObjModelData } from '../scene3d/obj/model-data';
import { readModel } from '../scene3d/obj/read-model';
import type { WorkerResult } from './file-worker';

export interface ModelRequest {
  path: string;
  libraries: ReadonlyMap<string, string>;
}

/** Runs in a worker thread. */
export function read({ path, libraries }: ModelRequest): WorkerResult<ObjModelData> {
  const value = readModel(path, libraries);
  const arrays = value.parts.flatMap((part) => Object.values(part).filter(ArrayBuffer.isView));
  return { value, buffers: arrays.map(({ buffer }) => buffer as ArrayBuffer) };
}
