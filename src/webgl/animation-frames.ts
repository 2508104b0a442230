import { checkFunction } from '../core/validate';

const callbacks = new Map<number, (time: number) => void>();
let count = 0;

export function requestAnimationFrame(callback: (time: number) => void): number {
  callbacks.set(++count, checkFunction('The callback of an animation frame', callback));
  return count;
}

export function cancelAnimationFrame(request: number): void {
  callbacks.delete(request);
}

/** A window calls this as a frame's drawing starts. What the callbacks request waits for the next. */
export function runAnimationFrames(): void {
  if (callbacks.size === 0) return;
  const last = count;
  const time = performance.now();
  for (const [request, callback] of callbacks) {
    if (request > last) return;
    callbacks.delete(request);
    callback(time);
  }
}
