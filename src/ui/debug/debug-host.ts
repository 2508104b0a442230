import type { FrameStats } from '../../graphics/graphics';
import type { Input } from '../../input/input';

/** What the tools need from their application. */
export interface DebugHost {
  readonly input: Input;
  /** In seconds, or `undefined` in a scripted run, whose pictures must not depend on a clock. */
  now(): number | undefined;
  fps(): number;
  stats(): FrameStats;
}
