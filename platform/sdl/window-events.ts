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

/**
 * Collects every event of the addon's emitters, frame by frame.
 * @internal
 */
export class EventLog {
  /** What had come in by the last `nextFrame`. */
  current: RawEvent[] = [];
  private waiting: RawEvent[] = [];
  private readonly sources: Source[];

  constructor(...emitters: object[]) {
    this.sources = emitters as Source[];
    for (const source of this.sources) source.on('*', this.add);
  }

  readonly add: Listener = (type, event) => {
    if (this.waiting.length >= MAX_WAITING) return;
    this.waiting.push(type === 'beforeClose' ? { type: 'close' } : { ...event, type });
  };

  nextFrame(): void {
    const spare = this.current;
    this.current = this.waiting;
    this.waiting = spare;
    spare.length = 0;
  }

  dispose(): void {
    for (const source of this.sources) source.off('*', this.add);
  }
}
