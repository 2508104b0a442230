// The thread that decodes music. It is not the mixer's, which cannot wait for a disk or a decoder.
import { setImmediate, setTimeout } from 'node:timers/promises';
import type { MessagePort } from 'node:worker_threads';
import { messageOf } from '../../core/errors';
import { loadError } from '../../core/files';
import { bytesOnDisk } from '../formats/byte-source';
import { flawWarning, openTrack } from '../formats/open-track';
import { between, type Pieces, type Track } from '../formats/track';
import type { Loop } from '../loop';
import { type RingMemory, StreamRing } from '../mixing/stream-ring';

/** Music for one voice. */
export interface StreamJob {
  readonly file: string;
  readonly sampleRate: number;
  readonly loop: Loop | undefined;
  readonly ring: RingMemory;
}

const POLL_MILLISECONDS = 10;
/** A loop of up to this many frames is decoded only once. */
const MAX_KEPT_FRAMES = 1 << 18;
const MIN_PIECE_FRAMES = 4096;

/** Takes jobs, and answers with warnings. */
export function run(port: MessagePort): void {
  port.on('message', (job: StreamJob) => {
    const ring = new StreamRing(job.ring);
    serve(job, ring, (warning) => port.postMessage(warning)).catch((error: unknown) => {
      if (!ring.closed) port.postMessage(`the music stops early. ${messageOf(error)}`);
      ring.close();
    });
  });
}

async function serve(
  job: StreamJob,
  ring: StreamRing,
  warn: (text: string) => void,
): Promise<void> {
  if (ring.closed) return;
  const source = bytesOnDisk('music', job.file);
  const track = await openTrack(source);
  if (track.sampleRate !== job.sampleRate) {
    throw loadError(source.what, 'it changed while in use.', 'io');
  }
  // A file that is cut short had its warning when it was loaded.
  let warned = track.cut;
  const onDamage = (): void => {
    if (!warned) warn(flawWarning(source.what, track));
    warned = true;
  };
  while (!ring.closed) {
    if (ring.seeking) await fill(ring, inPlayingOrder(track, ring.takeSeek(), job.loop, onDamage));
    else await setTimeout(POLL_MILLISECONDS);
  }
}

/** Returns at the end of the pieces, or when the reader wants them no more. */
async function fill(ring: StreamRing, pieces: Pieces): Promise<void> {
  for await (const channels of pieces) {
    for (let done = 0; done < channels[0].length;) {
      if (ring.seeking || ring.closed) return;
      done += ring.write(channels, done);
      // Other music gets its turn after each piece.
      await (done < channels[0].length ? setTimeout(POLL_MILLISECONDS) : setImmediate());
    }
  }
  ring.end();
}

async function* inPlayingOrder(
  track: Track,
  first: number,
  loop: Loop | undefined,
  onDamage: () => void,
): Pieces {
  const from = (frame: number): Pieces =>
    between(track.pieces(frame, onDamage), frame, frame, loop?.end ?? Infinity);
  yield* from(first);
  if (!loop) return;
  if (loop.end - loop.start <= MAX_KEPT_FRAMES) {
    const kept: Float32Array[][] = [];
    for await (const channels of from(loop.start)) kept.push(channels);
    if (kept.length === 1) kept[0] = kept[0].map(repeated);
    while (kept.length > 0) yield* kept;
    return;
  }
  for (let isEmpty = false; !isEmpty;) {
    isEmpty = true;
    for await (const channels of from(loop.start)) {
      isEmpty = false;
      yield channels;
    }
  }
}

/** A loop of a few frames would otherwise take longer to hand over than to play. */
function repeated(samples: Float32Array): Float32Array {
  const length = samples.length * Math.ceil(MIN_PIECE_FRAMES / samples.length);
  return new Float32Array(length).map((_, i) => samples[i % samples.length]);
}
