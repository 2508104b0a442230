import { sdlInputLibrary } from './input-library';
import { watchingModalLoops } from './modal-loop';

/** The addon's event pump. */
export interface AddonPump {
  poll(): void;
  switchToPollingFast: () => void;
  switchToPollingSlow: () => void;
  stopPolling: () => void;
}

export const DISPLAY_EVENT = 0x150;
export const WINDOW_EVENT = 0x200;

const EVENT_BYTES = 56;
const ADD = 0;
const PEEK = 1;
/** From the keyboard on, up to SDL's own marker. */
const FIRST_DEVICE_EVENT = 0x300;
const LAST_DEVICE_EVENT = 0x7eff;
const POLL_SENTINEL = 0x7f00;

/**
 * Takes events out of SDL's queue before the addon sees them. The addon drops compositions and
 * click counts, and throws for a monitor or a device that comes or goes, which locks its pump for
 * good. An event watch will not do: SDL calls it from other threads, with a lock held.
 *
 * Only window events go on to the addon, and listeners see those too, in their order.
 */
export class EventPump {
  private readonly sdl = sdlInputLibrary();
  private readonly listeners = new Set<(event: Buffer) => void>();
  private readonly sentinel = Buffer.alloc(EVENT_BYTES);
  private readonly pumpSystem = watchingModalLoops(this.sdl.pumpEvents);
  private readonly pollAddon: () => void;
  private events = Buffer.alloc(64 * EVENT_BYTES);
  private polling = false;

  constructor(addon: AddonPump) {
    this.sentinel.writeUInt32LE(POLL_SENTINEL);
    this.pollAddon = addon.poll;
    addon.poll = () => this.poll();
    // The addon's timer would poll behind our back.
    addon.stopPolling();
    addon.switchToPollingFast = addon.switchToPollingSlow = addon.stopPolling;
  }

  /** `listener` is lent each `SDL_Event`. Returns the function that removes it. */
  listen(listener: (event: Buffer) => void): () => void {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  }

  poll(): void {
    // The addon's getters poll, also from inside its own listeners.
    if (this.polling) return;
    this.polling = true;
    try {
      this.pumpSystem();
      // Opening a controller adds events of its own.
      let more = this.take(DISPLAY_EVENT);
      while (more) more = this.take(FIRST_DEVICE_EVENT);
      // With a sentinel in the queue, SDL_PollEvent fetches nothing new from the system.
      this.sdl.peepEvents(this.sentinel, 1, ADD, 0, 0);
      this.pollAddon();
    } finally {
      this.polling = false;
    }
  }

  /** Polls unless a window is open, which does so in each frame. */
  pollIfIdle(): void {
    if (this.listeners.size === 0) this.poll();
  }

  /** Returns whether there was anything from the type `first` on. */
  private take(first: number): boolean {
    const { sdl } = this;
    const waiting = sdl.peepEvents(null, 0, PEEK, first, LAST_DEVICE_EVENT);
    if (waiting <= 0) return false;
    const bytes = waiting * EVENT_BYTES;
    if (bytes > this.events.length) this.events = Buffer.alloc(2 * bytes);
    const count = sdl.peepEvents(this.events, waiting, PEEK, first, LAST_DEVICE_EVENT);
    sdl.flushEvents(DISPLAY_EVENT, DISPLAY_EVENT);
    sdl.flushEvents(FIRST_DEVICE_EVENT, LAST_DEVICE_EVENT);
    for (let at = 0; at < count * EVENT_BYTES; at += EVENT_BYTES) {
      const event = this.events.subarray(at, at + EVENT_BYTES);
      for (const listener of this.listeners) listener(event);
    }
    return true;
  }
}
