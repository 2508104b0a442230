const fs = require('node:fs');
const { isatty } = require('node:tty');

/**
 * Windows reports a closed console as SIGHUP, and Ctrl-Break as SIGBREAK.
 * @type {NodeJS.Signals[]}
 */
const QUIT_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGBREAK'];

/**
 * Keeps the launcher alive through the signals that would end it, so that it can see its game out.
 * @param {(signal: NodeJS.Signals) => void} listener
 * @returns {() => void} Stops listening.
 */
function onQuitSignals(listener) {
  const terminals = [0, 1, 2].filter(isatty);
  const outliveTerminal = () => {
    for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined);
    // As it exits, Node aborts if it cannot restore the modes of a terminal that is still open.
    process.once('exit', () => terminals.forEach((fd) => isatty(fd) || fs.closeSync(fd)));
  };
  process.once('SIGHUP', outliveTerminal);
  for (const signal of QUIT_SIGNALS) process.on(signal, listener);
  return () => {
    process.off('SIGHUP', outliveTerminal);
    for (const signal of QUIT_SIGNALS) process.off(signal, listener);
  };
}

module.exports = { QUIT_SIGNALS, onQuitSignals };
