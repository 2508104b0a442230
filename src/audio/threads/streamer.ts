import type { Worker } from 'node:worker_threads';
import { messageOf } from '../../core/errors';
import { warnOnce } from '../../core/warn';
import { StreamRing } from '../mixing/stream-ring';
import { startThread } from './start-thread';
import type { StreamJob } from './stream-worker';

/** One thread decodes all the music of the process. The first music to play starts it. */
let thread: Worker | undefined;
const rings = new Set<StreamRing>();

/** Has a file decoded into a ring, from `frame` on, until the ring is closed. */
export function streamMusic(job: Omit<StreamJob, 'ring'>, frame: number): StreamRing {
  const ring = StreamRing.create(job.sampleRate, frame);
  for (const old of rings) if (old.closed) rings.delete(old);
  rings.add(ring);
  try {
    thread ??= startThread('stream-worker', undefined, { onMessage: warnOnce, onEnd });
    thread.postMessage({ ...job, ring: ring.memory } satisfies StreamJob);
  } catch (error) {
    onEnd(messageOf(error));
  }
  return ring;
}

function onEnd(reason: string): void {
  thread = undefined;
  for (const ring of rings) ring.close();
  warnOnce(`the music stops, because the thread that decodes it failed: ${reason}.`);
}
