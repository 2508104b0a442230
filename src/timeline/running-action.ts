import { checkFunction, checkNumber } from '../core/validate';
import type { Action } from './action';
import { type Playback, TIME_SLACK } from './playback';

/** How an action ended: by reaching its end, or by being removed first. */
export type ActionOutcome = 'completed' | 'removed';

interface TimedListener {
  time: number;
  listener: () => void;
}

/** An action on a timeline, as `ActionTimeline.add` and `play` return it. */
export class RunningAction {
  /** A paused action keeps its key and its place, and time passes it by. */
  paused = false;
  /** Seconds from start to end. */
  readonly duration: number;

  private time = 0;
  private outcome: ActionOutcome | undefined;
  private promise: Promise<ActionOutcome> | undefined;
  private settle: ((outcome: ActionOutcome) => void) | undefined;
  private readonly playback: Playback;
  private readonly release: () => void;
  /** In order of time, then of subscription. */
  private readonly timed: TimedListener[] = [];
  private readonly completion = new Set<(outcome: ActionOutcome) => void>();

  /** @internal */
  constructor(action: Action, release: () => void) {
    this.duration = action.duration;
    this.playback = action.start(this);
    this.release = release;
  }

  /** The seconds played so far. */
  get elapsed(): number {
    return Math.min(this.time, this.duration);
  }

  /** True until the action is completed or removed, and so also while it is paused. */
  get active(): boolean {
    return this.outcome === undefined;
  }

  /** Resolves when the action ends, however it does. It never rejects. */
  get finished(): Promise<ActionOutcome> {
    return (this.promise ??= new Promise((resolve) => {
      if (this.outcome) resolve(this.outcome);
      else this.settle = resolve;
    }));
  }

  /** @internal */
  get halted(): boolean {
    return this.paused || !this.active;
  }

  /**
   * Calls `listener` once, in the first update that takes the action to `time` seconds or past it.
   * From the duration on, this is `onComplete`. Returns the function that unsubscribes.
   */
  onTime(time: number, listener: () => void): () => void {
    checkFunction("An action's listener", listener);
    if (time !== Infinity) checkNumber("A listener's time", time);
    if (time >= this.duration) return this.onComplete(() => listener());
    const { timed } = this;
    const entry = { time, listener };
    if (this.active) timed.splice(timed.findLastIndex((other) => other.time <= time) + 1, 0, entry);
    return () => {
      const index = timed.indexOf(entry);
      if (index >= 0) timed.splice(index, 1);
    };
  }

  /**
   * Calls `listener` once, when the action is completed or removed. Its key is free by then.
   * Returns the function that unsubscribes.
   */
  onComplete(listener: (outcome: ActionOutcome) => void): () => void {
    checkFunction("An action's listener", listener);
    const entry = (outcome: ActionOutcome): void => listener(outcome);
    if (this.active) this.completion.add(entry);
    return () => void this.completion.delete(entry);
  }

  /** Stops the action where it is, and calls its completion listeners. False if it had ended. */
  remove(): boolean {
    return this.end('removed');
  }

  /** @internal Removes the action without calling listeners. */
  abandon(): void {
    this.completion.clear();
    this.end('removed');
  }

  /** @internal */
  advance(dt: number): void {
    if (this.halted) return;
    this.time += dt;
    try {
      const done = this.playback(this.time);
      if (this.timed.length > 0 && this.isDue(this.timed[0])) this.callTimedListeners();
      if (done) this.end('completed');
    } catch (error) {
      // Left in place, it would throw again in every frame.
      this.abandon();
      throw error;
    }
  }

  private isDue({ time }: TimedListener): boolean {
    return time <= this.time + TIME_SLACK;
  }

  private callTimedListeners(): void {
    // Those added meanwhile wait for the next update, so one that adds itself cannot hang the game.
    for (const entry of this.timed.filter((other) => this.isDue(other))) {
      const index = this.timed.indexOf(entry);
      if (index < 0) continue;
      this.timed.splice(index, 1);
      entry.listener();
    }
  }

  private end(outcome: ActionOutcome): boolean {
    if (!this.active) return false;
    this.outcome = outcome;
    this.timed.length = 0;
    this.release();
    this.settle?.(outcome);
    for (const listener of this.completion) listener(outcome);
    this.completion.clear();
    return true;
  }
}
