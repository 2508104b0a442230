import { constants } from 'node:os';

const SIGNALS = ['SIGINT', 'SIGTERM'] as const;

/** npm passes Ctrl-C on to a child that the terminal has told already, so one press can come twice. */
const ECHO_MILLISECONDS = 500;

/**
 * Turns Ctrl-C and SIGTERM into a call of `quit`. A second one ends the process, in case shutting
 * down hangs. Returns the function that stops listening.
 */
export function onQuitSignal(quit: () => void): () => void {
  let first: number | undefined;
  const listener = (signal: NodeJS.Signals): void => {
    first ??= performance.now();
    if (performance.now() - first > ECHO_MILLISECONDS)
      process.exit(128 + constants.signals[signal]);
    quit();
  };
  for (const signal of SIGNALS) process.on(signal, listener);
  return () => {
    for (const signal of SIGNALS) process.off(signal, listener);
  };
}
