// The thread belongs to the whole process, and so does this list. Windows and sockets meet here
// because neither may import the other.
const listeners = new Set<() => void>();

/**
 * Calls `listener` several times a second while the window system holds the thread, as Windows does
 * for a dragged window. No timer or promise runs meanwhile. Returns the function that removes it.
 */
export function onHold(listener: () => void): () => void {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

export function announceHold(): void {
  for (const listener of listeners) listener();
}
