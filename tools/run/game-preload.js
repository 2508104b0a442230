// Preloaded into a game's process: turns the launcher's messages, and its death, into signals.
const { constants } = require('node:os');

/**
 * Acts as the signal itself would, also on Windows.
 * @param {NodeJS.Signals} signal
 * @returns {void}
 */
function raise(signal) {
  if (!process.emit(signal, signal)) process.exit(128 + constants.signals[signal]);
}

// The game's own workers and forks inherit this preload, but not the variable.
if (process.env.INKFRAME_LAUNCHED) {
  delete process.env.INKFRAME_LAUNCHED;
  process.on('message', (/** @type {{ inkframeSignal?: NodeJS.Signals } | null} */ message) => {
    if (message?.inkframeSignal) raise(message.inkframeSignal);
  });
  process.once('disconnect', () => raise('SIGHUP'));
  process.channel?.unref();
  // Programs look for `send` to learn whether they are a fork of themselves.
  if (!process.env.INKFRAME_WATCH) delete process.send;
}
