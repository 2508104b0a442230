import { InkframeError } from '../core/errors';
import type { Asset } from './asset';
import { Job, refuseToBlock } from './job';
import type { Loading } from './loading';

/** One fewer than libuv's threads, which leaves one for the game's own file work. */
const MAX_WORKING = 3;
/** Frames stand still while a lockstep load waits, so one that waits for a frame would hang. */
const LOCKSTEP_PATIENCE_SECONDS = 60;

const byUrgency = (a: Job, b: Job): number => b.priority - a.priority || a.order - b.order;

/** Decides which load runs when. Until frames drive it, it runs between turns of the event loop. */
export class Scheduler {
  /** Seconds of loading on the main thread in one frame. */
  budget = 0.004;
  /** Loads one asset at a time and one a frame, however long it takes. */
  lockstep = false;
  private readonly jobs = new Map<Asset, Job>();
  private readonly active = new Set<Job>();
  /** The most urgent comes last. It may hold jobs that have since been started or cancelled. */
  private queue: Job[] = [];
  private sorted = true;
  private count = 0;
  /** Jobs before this one were under way before the first frame. */
  private headStart = 0;
  private driven = false;
  /** Milliseconds of this frame's budget, for work that comes back before the next frame. */
  private left = 0;
  private turn: NodeJS.Immediate | undefined;

  constructor(private readonly onFinish: (asset: Asset) => void) {}

  add(asset: Asset, steps: Loading<unknown>, priority: number): void {
    const job = new Job(asset, steps, priority, this.count++);
    this.jobs.set(asset, job);
    this.queue.push(job);
    this.sorted = false;
    this.wake();
  }

  /** Raises the priority of an unfinished asset. */
  hurry(asset: Asset, priority: number): void {
    const job = this.jobs.get(asset);
    if (!job || job.priority >= priority) return;
    job.priority = priority;
    this.sorted = false;
  }

  /** Finishes an asset before returning. */
  finish(asset: Asset): void {
    const job = this.jobs.get(asset);
    while (job && asset.state === 'loading') {
      if (job.blocker) this.finish(job.blocker);
      if (job.workingSince !== undefined && job.needsTime) refuseToBlock();
      this.advance(job);
    }
  }

  cancel(asset: Asset, cause: unknown): void {
    const job = this.jobs.get(asset);
    if (!job) return;
    job.cancel(cause);
    this.forget(job);
    this.wake();
  }

  /** Does a frame's share of the loading. Returns false if, in lockstep, the frame has to wait. */
  frame(): boolean {
    this.driven = true;
    this.left = this.lockstep ? 0 : this.budget * 1000;
    if (this.jobs.size === 0) return true;
    if (this.lockstep) return this.finishOne();
    this.work();
    return true;
  }

  /** Frames have stopped, so loading goes on by itself again. */
  release(): void {
    this.driven = false;
    this.wake();
  }

  /** Drops every job without an answer. */
  abandon(): void {
    for (const job of this.active) job.stop();
    this.jobs.clear();
    this.active.clear();
    this.queue = [];
  }

  private readonly wake = (): void => {
    if (this.turn || (this.driven && this.left <= 0)) return;
    this.turn = setImmediate(() => {
      this.turn = undefined;
      if (!this.driven) {
        this.headStart = this.count;
        this.left = this.budget * 1000;
      } else if (this.left <= 0) return;
      this.work();
    });
  };

  private work(): void {
    const deadline = performance.now() + this.left;
    for (let job; (job = this.next());) {
      this.advance(job);
      job.dispatch(this.wake);
      // One at a time, so that whoever awaits an asset acts before the next one is chosen.
      const pause = this.lockstep && job.asset.state !== 'loading';
      this.left = pause ? 0 : deadline - performance.now();
      if (this.left <= 0) return this.wake();
    }
  }

  private finishOne(): boolean {
    for (let job; (job = this.next());) {
      this.advance(job);
      if (job.needsTime) job.dispatch(this.wake);
      // How far the early jobs got depends on the machine, so they all finish before the frame.
      if (job.asset.state !== 'loading' && this.oldest() >= this.headStart) return true;
    }
    for (const job of this.active) {
      const waited = (performance.now() - (job.workingSince ?? Infinity)) / 1000;
      if (waited < LOCKSTEP_PATIENCE_SECONDS) continue;
      const message = `it held up a frame for more than ${LOCKSTEP_PATIENCE_SECONDS} seconds.`;
      this.cancel(job.asset, new InkframeError('limit-exceeded', message));
      this.onFinish(job.asset);
    }
    return this.jobs.size === 0;
  }

  private oldest(): number {
    for (const job of this.jobs.values()) return job.order;
    return Infinity;
  }

  private next(): Job | undefined {
    let best: Job | undefined;
    let working = 0;
    for (const job of this.active) {
      if (job.workingSince !== undefined) working++;
      else if (job.ready && (!best || byUrgency(job, best) < 0)) best = job;
    }
    if (working >= (this.lockstep ? 1 : MAX_WORKING) || (best && this.lockstep)) return best;
    if (!this.sorted) this.queue.sort((a, b) => byUrgency(b, a));
    this.sorted = true;
    for (let job; (job = this.queue.at(-1));) {
      const fresh = this.jobs.has(job.asset) && !this.active.has(job);
      if (fresh) return best && best.priority >= job.priority ? best : job;
      this.queue.pop();
    }
    return best;
  }

  private advance(job: Job): void {
    this.active.add(job);
    job.advance();
    const blocker = job.blocker && this.jobs.get(job.blocker);
    if (blocker) {
      this.hurry(blocker.asset, job.priority);
      this.active.add(blocker);
    }
    if (job.asset.state === 'loading') return;
    this.forget(job);
    this.onFinish(job.asset);
  }

  private forget(job: Job): void {
    this.jobs.delete(job.asset);
    this.active.delete(job);
    if (this.jobs.size === 0) this.queue = [];
  }
}
