const { spawn } = require('node:child_process');
const { UserError } = require('./user-error');

const START_TIMEOUT_MS = 30_000;

// The server lives as long as our end of descriptor 4 is open, so even SIGKILL leaves none behind.
const WATCHED_SERVER = '(read _ <&4; kill 0) 2>&- 3>&- & exec Xvfb "$@" 4>&-';

/**
 * @typedef {object} Xvfb
 * @property {string} display The value for `DISPLAY`, such as `:1`.
 * @property {() => Promise<void>} stop
 * @property {() => void} unref Lets this process end, and the server with it.
 */

/**
 * Starts a private X server. The server picks a free display number itself, so any number of them
 * can start at once.
 * @param {{ width?: number, height?: number }} [screen]
 * @returns {Promise<Xvfb>}
 */
async function startXvfb({ width = 1920, height = 1200 } = {}) {
  // Without -noreset the server restarts when its last client leaves, and refuses the next one.
  const options = ['-displayfd', '3', '-nolisten', 'tcp', '-noreset'];
  options.push('-screen', '0', `${width}x${height}x24`);
  const server = spawn('/bin/sh', ['-c', WATCHED_SERVER, 'sh', ...options], {
    stdio: ['ignore', 'ignore', 'pipe', 'pipe', 'pipe'],
    // Ctrl-C must not take the display away from a game that is still shutting down.
    detached: true,
  });
  const closed = new Promise((resolve) => server.once('close', resolve));
  const stop = async () => {
    server.stdio[4]?.destroy();
    await closed;
  };
  const unref = () => {
    server.unref();
    for (const pipe of server.stdio)
      /** @type {import('node:net').Socket | null} */ (pipe)?.unref();
  };

  try {
    return { display: `:${await displayNumber(server)}`, stop, unref };
  } catch (error) {
    await stop();
    throw error;
  }
}

/**
 * Waits for the number that the server writes once it accepts clients.
 * @param {import('node:child_process').ChildProcess} server
 * @returns {Promise<string>}
 */
function displayNumber(server) {
  return new Promise((resolve, reject) => {
    let log = '';
    let number = '';
    /** @param {string} reason */
    const fail = (reason) => reject(new UserError(`Cannot start Xvfb: ${reason}`));
    setTimeout(fail, START_TIMEOUT_MS, 'it did not answer in time.').unref();
    server.once('error', ({ message }) => fail(message));
    server.stderr?.once('end', () => fail(`it exited. Run "npx inkframe doctor".\n${log.trim()}`));
    server.stderr?.on('data', (chunk) => (log = (log + chunk).slice(-2000)));
    server.stdio[3]?.on('data', (chunk) => {
      number += chunk;
      if (number.endsWith('\n')) resolve(number.trim());
    });
  });
}

/**
 * The variables that send a program to an X display, whatever desktop it was started from.
 * @param {string} display
 * @returns {Record<string, string>}
 */
function displayVariables(display) {
  return { DISPLAY: display, SDL_VIDEODRIVER: 'x11' };
}

module.exports = { displayVariables, startXvfb };
