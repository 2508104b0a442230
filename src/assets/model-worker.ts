import type { ObjModelData } from '../scene3d/obj/model-data';
import { readModel } from '../scene3d/obj/read-model';
import type { WorkerResult } from './file-worker';

/** Runs in a worker thread. */
export function read(path: string): WorkerResult<ObjModelData> {
  const value = readModel(path);
  const arrays = value.parts.flatMap((part) => Object.values(part).filter(ArrayBuffer.isView));
  return { value, buffers: arrays.map(({ buffer }) => buffer as ArrayBuffer) };
}
