import { bytesOnDisk } from '../audio/byte-source';
import { decodeSource, type PcmAudio } from '../audio/decode';
import type { WorkerResult } from './file-worker';

/** Runs in a worker thread. */
export async function read(path: string): Promise<WorkerResult<PcmAudio>> {
  const value = await decodeSource(bytesOnDisk('file', path));
  return { value, buffers: value.channels.map(({ buffer }) => buffer as ArrayBuffer) };
}
