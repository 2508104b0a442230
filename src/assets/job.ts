import { InkframeError } from '../core/errors';
import { invalid } from '../core/validate';
import { Asset } from './asset';
import type { Loading, Work } from './loading';

/** The load of one asset: a loader's generator, and what it is waiting for. */
export class Job {
  /** When the work that is under way off the main thread began, in milliseconds. */
  workingSince: number | undefined;
  private request: Asset | Work<unknown> | undefined;
  private reply: () => unknown = () => undefined;

  constructor(
    readonly asset: Asset,
    private readonly steps: Loading<unknown>,
    public priority: number,
    readonly order: number,
  ) {}

  /** The unfinished asset that this one waits for. */
  get blocker(): Asset | undefined {
    const { request } = this;
    return request instanceof Asset && request.state === 'loading' ? request : undefined;
  }

  get ready(): boolean {
    return this.workingSince === undefined && !this.blocker;
  }

  /** Whether it waits for work that cannot be done on the spot. */
  get needsTime(): boolean {
    const { request } = this;
    return request !== undefined && !(request instanceof Asset) && !request.sync;
  }

  /** Runs the loader up to its next `yield`, doing on the spot any work that it waits for. */
  advance(): void {
    const { request, steps, asset } = this;
    let { reply } = this;
    if (request instanceof Asset) reply = () => request.result();
    else if (request) reply = () => (request.sync ?? refuseToBlock)();
    this.answer(() => undefined);
    try {
      const step = resume(steps, reply);
      if (step.done) asset.succeed(step.value);
      else this.request = checkRequest(step.value);
    } catch (error) {
      this.cancel(error);
    }
  }

  /** Sends the work that the loader waits for off the main thread, if it can go there. */
  dispatch(onDone: () => void): void {
    const { request } = this;
    if (!request || request instanceof Asset || !request.async) return;
    this.workingSince = performance.now();
    const finish = (reply: () => unknown): void => {
      // A synchronous load may have overtaken the work, or an unload cancelled it.
      if (this.request !== request) return;
      this.answer(reply);
      onDone();
    };
    new Promise((resolve) => resolve(request.async?.())).then(
      (value) => finish(() => value),
      (error) =>
        finish(() => {
          throw error;
        }),
    );
  }

  cancel(cause: unknown): void {
    this.stop();
    this.asset.fail(cause);
  }

  /** Lets the loader's `finally` blocks free what it has made so far. */
  stop(): void {
    this.answer(() => undefined);
    try {
      this.steps.return(undefined);
    } catch {
      // Whatever stopped the load is the error to report.
    }
  }

  private answer(reply: () => unknown): void {
    this.request = this.workingSince = undefined;
    this.reply = reply;
  }
}

function resume(steps: Loading<unknown>, reply: () => unknown): IteratorResult<unknown> {
  let value: unknown;
  try {
    value = reply();
  } catch (error) {
    return steps.throw(error);
  }
  return steps.next(value);
}

function checkRequest(value: unknown): Asset | Work<unknown> | undefined {
  if (value === undefined || value instanceof Asset) return value;
  const work = value as Work<unknown> | null;
  if (work?.sync || work?.async) return work;
  throw invalid('What a loader yields', 'nothing, or a call of its context after yield*', value);
}

export function refuseToBlock(): never {
  throw new InkframeError('unsupported', 'it cannot be loaded synchronously. Use load().');
}
