import type { MessagePort } from 'node:worker_threads';
import { type ErrorCode, InkframeError, messageOf } from '../core/errors';
import type { ObjModelData } from '../scene3d/obj/model-data';
import { readModel } from '../scene3d/obj/read-model';

export interface ModelRequest {
  path: string;
  port: MessagePort;
}

export type ModelReply = { model: ObjModelData } | { code: ErrorCode; message: string };

/** Runs in the worker thread. The arrays are handed over, not copied. */
export function parse({ path, port }: ModelRequest): void {
  try {
    const model = readModel(path);
    const arrays = model.parts.flatMap((part) => Object.values(part).filter(ArrayBuffer.isView));
    const buffers = arrays.map(({ buffer }) => buffer as ArrayBuffer);
    port.postMessage({ model } satisfies ModelReply, buffers);
  } catch (error) {
    const code = error instanceof InkframeError ? error.code : 'bad-data';
    port.postMessage({ code, message: messageOf(error) } satisfies ModelReply);
  }
}
