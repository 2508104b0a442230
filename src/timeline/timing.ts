import { OptionNames } from '../core/option-names';
import { checkInteger, checkNumber, invalid } from '../core/validate';
import { type Easing, easingFunction } from './easing';
import { type Playable, type Playback, TIME_SLACK } from './playback';

/** How an animation runs. */
export interface Timing {
  /** The seconds that one pass takes. */
  duration: number;
  /** Default: `'linear'`. */
  easing?: Easing;
  /** The seconds before the first pass. Default: 0. */
  delay?: number;
  /** The number of passes after the first, or `Infinity`. Default: 0. */
  repeat?: number;
  /** Whether every second pass runs backwards. Default: false. */
  yoyo?: boolean;
}

/** @internal */
export const TIMING_OPTIONS = new OptionNames<Timing>('Action.animate()', {
  duration: true,
  easing: true,
  delay: true,
  repeat: true,
  yoyo: true,
});

/** The number of passes that `repeat` makes of something `duration` seconds long. */
export function countPasses(repeat: number, duration: number): number {
  if (repeat !== Infinity) return checkInteger("An action's repeat", repeat, 0) + 1;
  if (duration > 0) return Infinity;
  throw invalid('The duration of an action that repeats for ever', 'above 0', duration);
}

/** Drives a function of progress. `begin` supplies it, once the delay is over. */
export function timed(timing: Timing, begin: () => (progress: number) => void): Playable {
  if (typeof timing !== 'object' || !timing) {
    throw invalid("An action's timing", 'an object such as { duration: 1 }', timing);
  }
  const { duration, easing = 'linear', delay = 0, repeat = 0, yoyo = false } = timing;
  checkNumber("An action's duration", duration, 0);
  checkNumber("An action's delay", delay, 0);
  const ease = easingFunction(easing);
  const passes = countPasses(repeat, duration);
  const total = delay + duration * passes;
  return {
    duration: total,
    start(): Playback {
      let apply: ((progress: number) => void) | undefined;
      return (time) => {
        if (time < delay - TIME_SLACK) return false;
        apply ??= begin();
        if (time >= total - TIME_SLACK) {
          apply(yoyo && passes % 2 === 0 ? 0 : 1);
          return true;
        }
        const position = Math.max(0, time - delay) / duration;
        const pass = Math.floor(position);
        const t = yoyo && pass % 2 === 1 ? pass + 1 - position : position - pass;
        apply(checkNumber('The result of an easing', ease(t)));
        return false;
      };
    },
  };
}
