import { closeSync, fstatSync } from 'node:fs';
import { constants } from 'node:os';
import { isatty } from 'node:tty';

/** Windows reports a closed console as SIGHUP, and Ctrl-Break as SIGBREAK. */
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGBREAK'] as const;

/** npm passes Ctrl-C on to a child that the terminal has told already, so one press can come twice. */
const ECHO_MILLISECONDS = 500;

/**
 * Turns Ctrl-C, SIGTERM and a closed terminal into a call of `quit`. A second signal ends the
 * process, in case shutting down hangs. Returns the function that stops listening.
 */
export function onQuitSignal(quit: () => void): () => void {
  let first: number | undefined;
  const listener = (signal: NodeJS.Signals): void => {
    first ??= performance.now();
    // One hang-up may be told by the shell, the kernel and the launcher, so it is never impatience.
    if (signal === 'SIGHUP') outliveTerminal();
    else if (performance.now() - first > ECHO_MILLISECONDS) {
      process.exit(128 + constants.signals[signal]);
    }
    quit();
  };
  for (const signal of SIGNALS) process.on(signal, listener);
  return () => {
    for (const signal of SIGNALS) process.off(signal, listener);
  };
}

/** Lets `onShutdown` print, and the process end well, although the terminal has gone. */
function outliveTerminal(): void {
  if (process.listeners('exit').includes(closeLostTerminal)) return;
  for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined);
  process.once('exit', closeLostTerminal);
}

/** As it exits, Node aborts if it cannot restore the modes of a terminal that is still open. */
function closeLostTerminal(): void {
  if (process.platform === 'win32') return;
  for (const fd of [0, 1, 2]) if (!isatty(fd) && fstatSync(fd).isCharacterDevice()) closeSync(fd);
}
