import type { Duplex } from 'node:stream';

/** Small beside any limit on queued bytes, so that batching makes nobody look stalled. */
const MAX_BATCH_BYTES = 4096;

/**
 * Joins a socket's writes in one turn of the event loop into one system call. Those calls are
 * most of a lobby's work, so the busier it gets, the less each message costs.
 */
export class WriteBatch {
  private readonly corked = new Set<Duplex>();

  /** Call before writing `bytes` bytes to `socket`. */
  include(socket: Duplex, bytes: number): void {
    if (socket.writableLength + bytes > MAX_BATCH_BYTES) {
      if (this.corked.delete(socket)) socket.uncork();
    } else if (!this.corked.has(socket)) {
      if (this.corked.size === 0) setImmediate(this.flush);
      this.corked.add(socket);
      socket.cork();
    }
  }

  private readonly flush = (): void => {
    for (const socket of this.corked) socket.uncork();
    this.corked.clear();
  };
}
