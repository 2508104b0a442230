import { decodeFile } from '../image/files/decode';
import { inspectImage } from '../image/files/inspect';
import type { RgbaPixels } from '../image/files/outline';
import type { WorkerResult } from './file-worker';

/** A file to decode, and what errors call it. */
export interface ImageRequest {
  what: string;
  bytes: Uint8Array;
}

/** Runs in a worker thread. */
export function read({ what, bytes }: ImageRequest): WorkerResult<RgbaPixels> {
  const value = decodeFile(inspectImage(what, bytes));
  return { value, buffers: [value.data.buffer as ArrayBuffer] };
}
