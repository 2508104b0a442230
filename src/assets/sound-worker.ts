import { bytesOnDisk } from '../audio/formats/byte-source';
import { decodeSource, type PcmAudio } from '../audio/formats/decode';
import type { WorkerResult } from './file-worker';

/** Runs in a worker thread. */
export async function read(path: string): Promise<WorkerResult<PcmAudio>> {
  // The samples are in shared memory, so there is nothing to hand over.
  return { value: await decodeSource(bytesOnDisk('file', path)), buffers: [] };
}
