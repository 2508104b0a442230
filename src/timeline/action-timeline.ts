import { InkframeError } from '../core/errors';
import { OptionNames } from '../core/option-names';
import { checkNumber, checkString, describeValue } from '../core/validate';
import { type Action, checkAction } from './action';
import { RunningAction } from './running-action';

const ADD_OPTIONS = new OptionNames<Parameters<ActionTimeline['add']>[2]>('timeline.add()', {
  replace: true,
});

/**
 * Plays actions, in the order of their adding. Listeners may change the timeline freely.
 *
 * @example
 * await app.timeline.add('open', Action.tween(door, { angle: 1.5 }, { duration: 0.4 })).finished;
 */
export class ActionTimeline {
  readonly #keyed = new Map<string, RunningAction>();
  /** Ended actions stay until the next sweep, so that no index moves during an update. */
  readonly #running: RunningAction[] = [];
  #activeCount = 0;
  #updating = false;

  /** The number of actions, paused ones included. */
  get size(): number {
    return this.#activeCount;
  }

  /** Plays an action that needs no key, from the next update on. */
  play(action: Action): RunningAction {
    return this.#begin(action);
  }

  /**
   * Plays an action under a key, from the next update on. A key that is in use is an error, unless
   * `replace` is set, which removes the action that has it.
   */
  add(key: string, action: Action, options?: { replace?: boolean }): RunningAction {
    ADD_OPTIONS.check(options);
    const previous = this.#keyed.get(checkString("An action's key", key));
    if (previous && !options?.replace) {
      throw new InkframeError(
        'invalid-state',
        `Cannot add action ${describeValue(key)}: the key is in use. Pass { replace: true }, or check has() first.`,
      );
    }
    const running = this.#begin(action, key);
    this.#keyed.set(key, running);
    previous?.remove();
    return running;
  }

  /** The action with this key, until it ends. */
  get(key: string): RunningAction | undefined {
    return this.#keyed.get(key);
  }

  /** Whether an action, paused or not, has this key. */
  has(key: string): boolean {
    return this.#keyed.has(key);
  }

  /** Pauses the action with this key, if there is one. */
  pause(key: string): void {
    const running = this.#keyed.get(key);
    if (running) running.paused = true;
  }

  /** Resumes the action with this key, if there is one. */
  resume(key: string): void {
    const running = this.#keyed.get(key);
    if (running) running.paused = false;
  }

  /** Stops an action where it is, and calls its completion listeners. False if there is none. */
  remove(key: string): boolean {
    return this.#keyed.get(key)?.remove() ?? false;
  }

  /** Removes every action. Their `finished` resolves, but no listener is called. */
  clear(): void {
    for (const running of this.#running) running.abandon();
    if (!this.#updating) this.#sweep();
  }

  /** Moves every action that is not paused on by `dt` seconds. */
  update(dt: number): void {
    checkNumber("A timeline's time step", dt, 0);
    if (this.#updating) {
      throw new InkframeError(
        'invalid-state',
        'Cannot update a timeline from one of its own actions or listeners. Update it once a frame.',
      );
    }
    this.#updating = true;
    try {
      for (let i = 0, count = this.#running.length; i < count; i++) this.#running[i].advance(dt);
    } finally {
      this.#updating = false;
      this.#sweep();
    }
  }

  #begin(action: Action, key?: string): RunningAction {
    const running: RunningAction = new RunningAction(checkAction(action), () => {
      this.#activeCount--;
      if (key !== undefined && this.#keyed.get(key) === running) this.#keyed.delete(key);
    });
    this.#running.push(running);
    this.#activeCount++;
    return running;
  }

  #sweep(): void {
    if (this.#running.length === this.#activeCount) return;
    let kept = 0;
    for (const running of this.#running) if (running.active) this.#running[kept++] = running;
    this.#running.length = kept;
  }
}
