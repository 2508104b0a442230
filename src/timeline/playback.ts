import { pastLimit } from '../core/validate';

/**
 * One playing of an action. It is given the seconds since its start, which never fall, and returns
 * true when it is done. Because time is absolute, what one step leaves over belongs to the next.
 */
export type Playback = (time: number) => boolean;

/** Lets a group see that one of its steps has paused or removed the whole action. */
export interface Transport {
  readonly halted: boolean;
}

export interface Playable {
  readonly duration: number;
  start(transport: Transport): Playback;
}

/** Sums of frame times fall just short: six frames of 1/60 s must finish 0.1 s. */
export const TIME_SLACK = 1e-9;

const MAX_ROUNDS_PER_UPDATE = 100_000;

/** Plays `count` steps in turn, going round `steps` as often as that takes. */
export function playInTurn(
  steps: readonly Playable[],
  count: number,
  transport: Transport,
): Playback {
  let index = 0;
  let startTime = 0;
  let current: Playback | undefined;
  return (time) => {
    const first = index;
    while (index < count) {
      if (transport.halted) return false;
      const rounds = Math.floor((index - first) / steps.length);
      if (rounds > MAX_ROUNDS_PER_UPDATE) {
        throw pastLimit(
          "An action's number of repeats in one update",
          rounds,
          MAX_ROUNDS_PER_UPDATE,
        );
      }
      const step = steps[index % steps.length];
      current ??= step.start(transport);
      if (!current(Math.max(0, time - startTime))) return false;
      current = undefined;
      startTime += step.duration;
      index++;
    }
    return true;
  };
}

/** Plays all of `parts` at once, until the last is done. */
export function playTogether(parts: readonly Playable[], transport: Transport): Playback {
  const playing: (Playback | null)[] = parts.map((part) => part.start(transport));
  let left = playing.length;
  return (time) => {
    for (let i = 0; i < playing.length && !transport.halted; i++) {
      if (!playing[i]?.(time)) continue;
      playing[i] = null;
      left--;
    }
    return left === 0;
  };
}
