import type { Duplex } from 'node:stream';

/** The sockets that are in no room, on their way in or out. Each has a deadline. */
export class PendingSockets {
  private readonly deadlines = new Map<Duplex, NodeJS.Timeout>();

  constructor(private readonly capacity: number) {}

  add(socket: Duplex, seconds: number): void {
    this.delete(socket);
    if (socket.destroyed) return;
    // Refusing the newcomer instead would let idle connections keep every player out.
    if (this.deadlines.size >= this.capacity) {
      const [oldest] = this.deadlines.keys();
      this.destroy(oldest);
    }
    this.deadlines.set(
      socket,
      setTimeout(() => this.destroy(socket), seconds * 1000),
    );
  }

  delete(socket: Duplex): void {
    clearTimeout(this.deadlines.get(socket));
    this.deadlines.delete(socket);
  }

  /** Brings every deadline to `seconds` from now. */
  hurry(seconds: number): void {
    for (const socket of [...this.deadlines.keys()]) this.add(socket, seconds);
  }

  private destroy(socket: Duplex): void {
    this.delete(socket);
    socket.destroy();
  }
}
