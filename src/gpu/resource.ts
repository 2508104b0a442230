import { InkframeError } from '../core/errors';
import { disposedError } from '../core/validate';
import type { Gpu } from './gpu';

/** Something on the GPU. It lasts until `dispose()`, or until its window closes. */
export abstract class GpuResource {
  /** @internal */
  readonly gpu: Gpu;
  private freed = false;

  /** @internal */
  constructor(gpu: Gpu) {
    if (gpu.closed) throw disposedError('the window');
    this.gpu = gpu;
  }

  /** Whether it, or its window, is gone. */
  get disposed(): boolean {
    return this.freed || this.gpu.closed;
  }

  /** Frees it. Earlier draws still show. */
  dispose(): void {
    if (this.disposed) return;
    this.free();
    this.freed = true;
  }

  [Symbol.dispose](): void {
    this.dispose();
  }

  /** @internal `what` is such as `the shader`. */
  checkUsable(what: string): void {
    if (this.freed) throw disposedError(what);
    if (!this.gpu.closed) return;
    const message = `Cannot use ${what}: its window has closed. Create it again in this one.`;
    throw new InkframeError('disposed', message);
  }

  /** @internal */
  protected abstract free(): void;
}
