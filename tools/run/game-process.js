const { spawn } = require('node:child_process');
const path = require('node:path');

/** How long `onShutdown` may take once a game must end, and so how long one that hangs can stay. */
const SHUTDOWN_SECONDS = 3;

/** Reads a line if the game ends first. If the input closes without one, the launcher was killed. */
const GUARD = `read _ && exit
for _ in $2; do sleep 1; kill -0 "$1" || exit; done
kill -9 "$1"`;

/** The launcher's hold on a game's process. game-preload.js is the other end. */
class GameProcess {
  /**
   * Rejects if the process cannot be started.
   * @type {Promise<{ code: number | null, signal: NodeJS.Signals | null }>}
   */
  ended;
  #child;

  /**
   * @param {string[]} args For Node.
   * @param {NodeJS.ProcessEnv} env
   */
  constructor(args, env) {
    const preload = ['--require', path.join(__dirname, 'game-preload.js')];
    const child = spawn(process.execPath, [...preload, ...args], {
      env: { ...env, INKFRAME_LAUNCHED: '1' },
      stdio: ['inherit', 'inherit', 'inherit', 'ipc'],
    });
    this.#child = child;
    this.ended = new Promise((resolve, reject) => {
      child.on('error', reject);
      child.once('exit', (code, signal) => resolve({ code, signal }));
    });
    // Windows ends the children of a Node process along with it.
    if (process.platform !== 'win32' && child.pid) guard(child);
  }

  /**
   * @param {object} message
   * @returns {void}
   */
  send(message) {
    // A game that has just ended cannot hear it, which is no error.
    this.#child.send(message, () => undefined);
  }

  /**
   * Passes a signal on. Windows has none to send: there, `kill` always ends a process by force.
   * @param {NodeJS.Signals} signal
   * @returns {void}
   */
  signal(signal) {
    if (process.platform === 'win32') this.send({ inkframeSignal: signal });
    else this.#child.kill(signal);
  }

  /**
   * Asks the game to shut down, and ends it by force if it takes too long.
   * @param {NodeJS.Signals} signal
   * @returns {Promise<void>}
   */
  async stop(signal) {
    this.send({ inkframeSignal: signal });
    const timer = setTimeout(() => this.#child.kill('SIGKILL'), SHUTDOWN_SECONDS * 1000);
    await this.ended.catch(() => undefined);
    clearTimeout(timer);
  }
}

/**
 * A game shuts down by itself when its launcher is killed. This ends one that hangs instead.
 * @param {import('node:child_process').ChildProcess} game
 * @returns {void}
 */
function guard(game) {
  const eachSecond = 'second '.repeat(SHUTDOWN_SECONDS);
  const shell = spawn('/bin/sh', ['-c', GUARD, 'sh', String(game.pid), eachSecond], {
    stdio: ['pipe', 'ignore', 'ignore'],
    detached: true,
  });
  // A game runs just as well without its guard.
  for (const emitter of [shell, shell.stdin]) emitter.on('error', () => undefined);
  game.once('exit', () => shell.stdin.end('\n'));
}

module.exports = { GameProcess };
