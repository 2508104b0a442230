import { availableParallelism } from 'node:os';
import { decodeFile } from '../image/files/decode';
import { inspectImage } from '../image/files/inspect';
import type { RgbaPixels } from '../image/files/outline';
import { Image } from '../image/image';
import { FileWorker } from './file-worker';
import type { ImageRequest } from './image-worker';
import type { Loading, Work } from './loading';

const MAX_THREADS = 4;
/** An idle thread collects no garbage, so one that has decoded more than this is ended. */
const HUGE_PIXELS = 4096 * 4096;

/** A thread starts only when all those before it are busy. */
const threads = Array.from({ length: MAX_THREADS }, () => ({
  worker: new FileWorker<RgbaPixels, ImageRequest>('image-worker'),
  jobs: 0,
}));

/** Decodes a picture on a worker thread, or on the spot if the load is synchronous. */
export function* decodeImage(what: string, bytes: Uint8Array): Loading<Image> {
  const work: Work<RgbaPixels> = {
    sync: () => decodeFile(inspectImage(what, bytes)),
    async: () => decodeOnThread({ what, bytes }),
  };
  const { width, height, data } = (yield work) as RgbaPixels;
  return new Image(width, height, { data });
}

async function decodeOnThread(request: ImageRequest): Promise<RgbaPixels> {
  // One core is left to the game.
  const usable = threads.slice(0, Math.max(1, availableParallelism() - 1));
  const thread = usable.reduce((best, next) => (next.jobs < best.jobs ? next : best));
  thread.jobs++;
  try {
    const pixels = await thread.worker.ask(request);
    if (pixels.width * pixels.height > HUGE_PIXELS) thread.worker.retire();
    return pixels;
  } finally {
    thread.jobs--;
  }
}
