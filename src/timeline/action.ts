import { OptionNames } from '../core/option-names';
import { checkFunction, checkNumber, invalid } from '../core/validate';
import { type Playable, type Playback, playInTurn, playTogether, TIME_SLACK } from './playback';
import { countPasses, timed, type Timing, TIMING_OPTIONS } from './timing';
import { prepareTween, type TweenValues } from './tween';

/** Options of `Action.tween`. */
export interface TweenOptions<T> extends Timing {
  /** Start values. Default: what the properties hold when the tween starts, after its delay. */
  from?: TweenValues<T>;
}

const TWEEN_OPTIONS = new OptionNames<TweenOptions<unknown>>('Action.tween()', {
  ...TIMING_OPTIONS.names,
  from: true,
});

/**
 * Something that happens over time. An action only describes it, so a timeline can play the same
 * one any number of times.
 *
 * @example
 * const hop = Action.tween(hero, { y: 80 }, { duration: 0.3, repeat: 1, yoyo: true });
 * app.timeline.add('hop', Action.sequence(hop, Action.call(land)));
 */
export class Action {
  /** Seconds from start to end, with delays and repeats. `Infinity` if it never ends. */
  readonly duration: number;
  /** @internal */
  readonly start: Playable['start'];

  private constructor({ duration, start }: Playable) {
    this.duration = duration;
    this.start = start;
  }

  /** Calls `update` with the eased progress in every frame, and with exactly 1 (0 after a yoyo) last. */
  static animate(update: (progress: number) => void, timing: Timing): Action {
    TIMING_OPTIONS.check(timing);
    checkFunction("An animation's update", update);
    return new Action(timed(timing, () => update));
  }

  /** Moves properties of `target` (numbers, arrays of numbers, colours) to the given values. */
  static tween<T extends object>(
    target: T,
    to: NoInfer<TweenValues<T>>,
    options: NoInfer<TweenOptions<T>>,
  ): Action {
    TWEEN_OPTIONS.check(options);
    return new Action(timed(options, prepareTween(target, to, options?.from)));
  }

  /** Lets time pass. */
  static wait(seconds: number): Action {
    const duration = checkNumber('The seconds to wait', seconds, 0);
    const playback: Playback = (time) => time >= duration - TIME_SLACK;
    return new Action({ duration, start: () => playback });
  }

  /** Calls a function once, and takes no time. */
  static call(callback: () => void): Action {
    checkFunction("An action's callback", callback);
    return Action.animate(() => callback(), { duration: 0 });
  }

  /** Plays actions one after another. The time that a step leaves of a frame goes to the next. */
  static sequence(...steps: Action[]): Action {
    const duration = steps.reduce((sum, step) => sum + checkAction(step).duration, 0);
    return new Action({
      duration,
      start: (transport) => playInTurn(steps, steps.length, transport),
    });
  }

  /** Plays actions at once, and ends with the longest. */
  static parallel(...parts: Action[]): Action {
    const duration = parts.reduce((most, part) => Math.max(most, checkAction(part).duration), 0);
    return new Action({ duration, start: (transport) => playTogether(parts, transport) });
  }

  /** Plays an action, and then `repeat` more times: by default, for ever. */
  static repeat(action: Action, repeat = Infinity): Action {
    const passes = countPasses(repeat, checkAction(action).duration);
    const duration = action.duration * passes;
    return new Action({ duration, start: (transport) => playInTurn([action], passes, transport) });
  }
}

export function checkAction(action: Action): Action {
  if (action instanceof Action) return action;
  throw invalid('An action', 'an Action, such as one from Action.tween or Action.animate', action);
}
