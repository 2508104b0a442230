import { inspect } from 'node:util';
import { type ErrorCode, InkframeError } from '../core/errors';
import { printable } from '../core/printable';

/** These are about the machine, so a stack would only bury the remedy. */
const MACHINE_CODES: readonly ErrorCode[] = ['no-display', 'no-gl', 'setup-required'];

let lastPrinted: { error: unknown } | undefined;

/** All that is known of a thrown value, as text: for an error, its stack and its causes. */
export function describeError(error: unknown): string {
  return typeof error === 'string' ? error : inspect(error);
}

/** Writes an error to the terminal, unless it has just been written. */
export function printError(error: unknown, brief = false): void {
  if (lastPrinted && lastPrinted.error === error) return;
  lastPrinted = { error };
  const isPlain = error instanceof InkframeError && (brief || MACHINE_CODES.includes(error.code));
  console.error('%s', isPlain ? error.message : printable(describeError(error)));
}

/** A promise that knows whether anyone waits for it. `await` calls the `then` of a subclass. */
class WatchedPromise extends Promise<void> {
  static override readonly [Symbol.species] = Promise;
  awaited = false;

  override then<A = void, B = never>(
    onResolved?: ((value: void) => A | PromiseLike<A>) | null,
    onRejected?: ((reason: unknown) => B | PromiseLike<B>) | null,
  ): Promise<A | B> {
    this.awaited = true;
    return super.then(onResolved, onRejected);
  }
}

/**
 * Settles as `running` does. A failure that nobody waits for ends the process, as Node would, but
 * with a report made for people: the message alone, if the game has not `started`.
 */
export function reportIfIgnored(running: Promise<void>, started: () => boolean): Promise<void> {
  const promise: WatchedPromise = new WatchedPromise((resolve, reject) => {
    running.then(resolve, (error: unknown) => {
      if (promise.awaited || process.listenerCount('unhandledRejection') > 0) return reject(error);
      printError(error, !started());
      process.stderr.write('', () => process.exit(1));
    });
  });
  return promise;
}
