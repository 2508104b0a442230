import type { MessagePort } from 'node:worker_threads';
import { bytesOnDisk } from '../audio/byte-source';
import { decodeSource, type PcmAudio } from '../audio/decode';
import { type ErrorCode, InkframeError, messageOf } from '../core/errors';

/** A file to decode. The reply goes to `port`, and then `done` is set and notified. */
export interface SoundRequest {
  path: string;
  port: MessagePort;
  done: Int32Array;
}

export type SoundReply = { pcm: PcmAudio } | { code: ErrorCode; message: string };

/** Runs in the worker thread. */
export async function decode({ path, port }: SoundRequest): Promise<void> {
  try {
    const pcm = await decodeSource(bytesOnDisk('file', path));
    const buffers = new Set(pcm.channels.map((samples) => samples.buffer as ArrayBuffer));
    port.postMessage({ pcm } satisfies SoundReply, [...buffers]);
  } catch (error) {
    const code = error instanceof InkframeError ? error.code : 'bad-data';
    port.postMessage({ code, message: messageOf(error) } satisfies SoundReply);
  }
}
