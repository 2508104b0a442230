import { freemem } from 'node:os';
import { getHeapStatistics } from 'node:v8';

const CHECK_SECONDS = 2;
const LOW_HEAP_SHARE = 0.85;
const LOW_SYSTEM_BYTES = 128 * 1024 * 1024;

function isMemoryLow(): boolean {
  const heap = getHeapStatistics();
  if (heap.used_heap_size > heap.heap_size_limit * LOW_HEAP_SHARE) return true;
  // macOS counts its file cache as used, so little is ever free there.
  return process.platform !== 'darwin' && freemem() < LOW_SYSTEM_BYTES;
}

/** Notices memory running out, which SDL reports only on phones. */
export class MemoryWatch {
  private sinceCheck = 0;
  private low = false;

  constructor(private readonly isLow = isMemoryLow) {}

  /** True once for each time that memory becomes low. */
  becameLow(dt: number): boolean {
    if ((this.sinceCheck += dt) < CHECK_SECONDS) return false;
    this.sinceCheck = 0;
    const wasLow = this.low;
    this.low = this.isLow();
    return this.low && !wasLow;
  }
}
