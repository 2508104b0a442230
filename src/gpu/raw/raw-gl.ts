import { disposedError } from '../../core/validate';
import type { Gpu } from '../gpu';
import { type GeometryCalls, geometryCalls } from './geometry-calls';
import { type PixelCalls, pixelCalls } from './pixel-calls';
import { type ProgramCalls, programCalls } from './program-calls';
import { type StateCalls, stateCalls } from './state-calls';

/**
 * GL calls with WebGL's names and parameters, the same on both kinds of context. Objects are numbers,
 * and the constants are in `GL`.
 *
 * @example
 * g.gl.enable(GL.DEPTH_TEST);
 * g.gl.drawArrays(GL.TRIANGLES, 0, 3);
 */
export interface RawGl extends StateCalls, GeometryCalls, PixelCalls, ProgramCalls {}

/** @internal `pending` holds the draws that must reach GL before any raw call does. */
export function createRawGl(gpu: Gpu, pending: { flush(): void }): RawGl {
  const state = gpu.share();
  const calls: RawGl = {
    ...stateCalls(state),
    ...geometryCalls(state),
    ...pixelCalls(state),
    ...programCalls(state.gl, gpu.kind),
  };
  for (const [name, call] of Object.entries(calls)) {
    const inTurn = (...values: unknown[]): unknown => {
      if (gpu.closed) {
        // Objects end with their window, so cleaning up late is harmless.
        if (name.startsWith('delete')) return undefined;
        throw disposedError('the window');
      }
      pending.flush();
      state.resume();
      return call(...values);
    };
    Object.assign(calls, { [name]: inTurn });
  }
  return calls;
}
