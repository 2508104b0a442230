import type { TransportEvent } from '../transport';

const MAX_BYTES = 64 << 20;
/** Roughly what an event takes beside its data, so that empty messages count too. */
const EVENT_BYTES = 256;

/** The events that the game has yet to poll, in constant time however many wait. */
export class Inbox {
  private arriving: TransportEvent[] = [];
  /** Oldest last. */
  private leaving: TransportEvent[] = [];
  private bytes = 0;

  get isFull(): boolean {
    return this.bytes > MAX_BYTES;
  }

  push(event: TransportEvent): void {
    this.arriving.push(event);
    this.bytes += sizeOf(event);
  }

  shift(): TransportEvent | undefined {
    if (this.leaving.length === 0) {
      const empty = this.leaving;
      this.leaving = this.arriving.reverse();
      this.arriving = empty;
    }
    const event = this.leaving.pop();
    if (event) this.bytes -= sizeOf(event);
    return event;
  }
}

function sizeOf(event: TransportEvent): number {
  return EVENT_BYTES + (event.type === 'message' ? event.data.length : 0);
}
