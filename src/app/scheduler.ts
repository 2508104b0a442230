import { checkFunction, checkNumber } from '../core/validate';

const ROUNDING = 1e-9;

interface Task {
  callback: () => unknown;
  due: number;
  period: number | undefined;
  ended: boolean;
}

/** Keeps game time, and calls back when it is due. */
export class Scheduler {
  time = 0;
  private readonly tasks: Task[] = [];

  /** Returns the function that cancels the task. */
  add(callback: () => unknown, delay: number, period: number | undefined): () => void {
    checkFunction('What to schedule', callback);
    checkNumber('The delay, in seconds,', delay, 0);
    if (period !== undefined) checkNumber('The period, in seconds,', period, 0);
    const task = { callback, due: this.time + delay, period, ended: false };
    this.tasks.push(task);
    return () => void (task.ended = true);
  }

  /** Calls each task that is due once, in the order of adding, and gives `watch` its result. */
  advance(dt: number, watch: (result: unknown) => void): void {
    const { tasks } = this;
    this.time += dt;
    // What a callback adds waits for the next frame.
    for (let i = 0, count = tasks.length; i < count; i++) {
      const task = tasks[i];
      if (task.ended || task.due > this.time + ROUNDING) continue;
      const { callback, period } = task;
      if (period === undefined) task.ended = true;
      // Lateness is credited to the next call, but a backlog is not kept.
      else task.due = Math.max(task.due + period, this.time);
      const result = callback();
      if (result === false) task.ended = true;
      watch(result);
    }
    let kept = 0;
    for (let i = 0; i < tasks.length; i++) if (!tasks[i].ended) tasks[kept++] = tasks[i];
    tasks.length = kept;
  }
}
