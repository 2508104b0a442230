import { sdlInputLibrary } from './input-library';
import type { Video } from './video';

const EVENT_BYTES = 56;
const ADD = 0;
const PEEK = 1;
const WINDOW_EVENT = 0x200;
/** From the keyboard to dropped files. */
const FIRST_INPUT = 0x300;
const LAST_INPUT = 0x1003;
const POLL_SENTINEL = 0x7f00;

/**
 * Takes input out of SDL's queue before the addon sees it, and returns what undoes that. The addon
 * drops compositions and click counts, and throws for a device that has just been unplugged. An
 * event watch will not do: SDL calls it from other threads, with a lock held.
 *
 * `receive` sees window events too, in their order, and these go on to the addon.
 * @internal
 */
export function interceptInput(pump: Video['pump'], receive: (event: Buffer) => void): () => void {
  const sdl = sdlInputLibrary();
  const original = { ...pump };
  const sentinel = Buffer.alloc(EVENT_BYTES);
  sentinel.writeUInt32LE(POLL_SENTINEL);
  let events = Buffer.alloc(64 * EVENT_BYTES);
  let polling = false;

  /** Returns whether there was anything from the type `first` on. */
  const takeInput = (first: number): boolean => {
    const waiting = sdl.peepEvents(null, 0, PEEK, first, LAST_INPUT);
    if (waiting <= 0) return false;
    if (waiting * EVENT_BYTES > events.length) events = Buffer.alloc(2 * waiting * EVENT_BYTES);
    const count = sdl.peepEvents(events, waiting, PEEK, first, LAST_INPUT);
    sdl.flushEvents(FIRST_INPUT, LAST_INPUT);
    for (let at = 0; at < count * EVENT_BYTES; at += EVENT_BYTES) {
      receive(events.subarray(at, at + EVENT_BYTES));
    }
    return true;
  };

  pump.poll = (): void => {
    // The addon's getters poll, also from inside its own listeners.
    if (polling) return;
    polling = true;
    try {
      sdl.pumpEvents();
      // Opening a controller adds events of its own.
      let more = takeInput(WINDOW_EVENT);
      while (more) more = takeInput(FIRST_INPUT);
      // With a sentinel in the queue, SDL_PollEvent fetches nothing new from the system.
      sdl.peepEvents(sentinel, 1, ADD, 0, 0);
      original.poll();
    } finally {
      polling = false;
    }
  };
  // The addon's timer would poll behind our back.
  pump.stopPolling();
  pump.switchToPollingFast = pump.switchToPollingSlow = pump.stopPolling;

  return () => {
    Object.assign(pump, original);
    pump.switchToPollingSlow();
  };
}
