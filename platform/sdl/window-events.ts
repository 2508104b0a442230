/**
 * An event as SDL reports it. `type` is such as `'focus'`, `'move'`, `'keyDown'` or `'mouseMove'`,
 * and the other fields depend on it.
 */
export interface RawEvent {
  readonly type: string;
  readonly [field: string]: unknown;
}

type Listener = (type: string, event: object) => void;

interface Source {
  on(type: '*', listener: Listener): unknown;
  off(type: '*', listener: Listener): unknown;
}

/** Far more than a frame brings. It bounds the queue of a program that has stopped polling. */
const MAX_WAITING = 16384;

/** SDL's display events, and its orientations, both from 1. */
const DISPLAY_EVENTS = ['displayOrient', 'displayAdd', 'displayRemove', 'displayMove'];
const ORIENTATIONS = ['landscape', 'landscapeFlipped', 'portrait', 'portraitFlipped'];

/**
 * Collects the events of a window and of the displays, frame by frame.
 * @internal
 */
export class EventLog {
  /** What had come in by the last `nextFrame`. */
  current: RawEvent[] = [];
  private waiting: RawEvent[] = [];
  private readonly source: Source;

  constructor(window: object) {
    this.source = window as Source;
    this.source.on('*', this.add);
  }

  readonly add: Listener = (type, event) => {
    if (this.waiting.length >= MAX_WAITING) return;
    this.waiting.push(type === 'beforeClose' ? { type: 'close' } : { ...event, type });
  };

  /** Adds an `SDL_DisplayEvent`. */
  addDisplayEvent(raw: Buffer): void {
    const type = DISPLAY_EVENTS[raw[12] - 1];
    const index = raw.readUInt32LE(8);
    const orientation = ORIENTATIONS[raw.readInt32LE(16) - 1] ?? null;
    if (type) this.add(type, type === 'displayOrient' ? { index, orientation } : { index });
  }

  nextFrame(): void {
    const spare = this.current;
    this.current = this.waiting;
    this.waiting = spare;
    spare.length = 0;
  }

  dispose(): void {
    this.source.off('*', this.add);
  }
}
