import { announceHold } from '../../src/core/thread-hold';
import { bindLibrary, loadFfi, type Pointer } from '../ffi';

const INTERVAL_MS = 100;

interface Timers {
  set(window: null, id: number, milliseconds: number, callback: Pointer): number;
  kill(window: null, id: number): number;
}

/**
 * While the user drags a window, resizes it or has its menu open, Windows runs a loop of its own
 * inside `pump`, and Node's event loop stands still. That loop does serve the thread's timers, even
 * with the mouse at rest, so one that runs only during `pump` announces the hold.
 */
export function watchingModalLoops(pump: () => void): () => void {
  if (process.platform !== 'win32') return pump;
  const ffi = loadFfi();
  const timers = bindLibrary<Timers>('user32.dll', {
    set: 'uintptr_t __stdcall SetTimer(void *, uintptr_t, unsigned int, void *)',
    kill: 'int __stdcall KillTimer(void *, uintptr_t)',
  });
  const signature = ffi.proto('__stdcall', null, 'void', ['void *', 'uint', 'uintptr_t', 'uint']);
  const callback = ffi.register(announceHold, ffi.pointer(signature));
  return () => {
    const timer = timers.set(null, 0, INTERVAL_MS, callback);
    try {
      pump();
    } finally {
      timers.kill(null, timer);
    }
  };
}
