const { spawn } = require('node:child_process');
const path = require('node:path');
const { WatchedFiles } = require('./watch-files');
const { openJournal } = require('./watch-journal');

/** How long `onShutdown` may take, and so how long a game that hangs delays its restart. */
const SHUTDOWN_MILLISECONDS = 3000;

/** One run of a watched game: its process, and the files that it has read. */
class WatchedGame {
  running = true;
  #stopping = false;
  #files = new WatchedFiles();
  /** @type {Set<string>} */
  #code = new Set();
  #child;
  #ended;
  #news;

  /**
   * @param {string[]} args For Node.
   * @param {NodeJS.ProcessEnv} env
   * @param {string} journal
   */
  constructor(args, env, journal) {
    this.#news = openJournal(journal);
    const preload = ['--require', path.join(__dirname, 'watch-preload.js')];
    this.#child = spawn(process.execPath, [...preload, ...args], {
      env: { ...env, INKFRAME_WATCH: journal },
      stdio: ['inherit', 'inherit', 'inherit', 'ipc'],
    });
    this.#ended = new Promise((resolve) => {
      this.#child.on('error', (error) => resolve(error.message));
      this.#child.once('exit', (code, signal) => resolve(signal ?? `code ${code}`));
    }).then((cause) => this.#end(cause));
  }

  /**
   * What has changed since the last call, and whether the game itself asks for a restart.
   * @returns {{ code: string[], assets: string[], restartFor: string | undefined }}
   */
  poll() {
    const restartFor = this.#readJournal();
    const changed = this.#files.settled();
    const code = changed.filter((file) => this.#code.has(file));
    return { code, assets: changed.filter((file) => !this.#code.has(file)), restartFor };
  }

  /**
   * @param {{ changed: string[] } | { brokenCode: string }} message
   * @returns {void}
   */
  tell(message) {
    // A game that has just ended cannot hear it, which is no error.
    this.#child.send({ inkframeWatch: message }, () => undefined);
  }

  /**
   * @param {NodeJS.Signals} signal
   * @returns {Promise<void>}
   */
  async stop(signal) {
    this.#stopping = true;
    this.#child.kill(signal);
    const timer = setTimeout(() => this.#child.kill('SIGKILL'), SHUTDOWN_MILLISECONDS);
    await this.#ended;
    clearTimeout(timer);
  }

  /** @returns {string | undefined} */
  #readJournal() {
    let restartFor;
    for (const { kind, file, time } of this.#news()) {
      if (kind === 'restart') restartFor = file;
      else this.#files.add(file, time);
      if (kind === 'code') this.#code.add(file);
    }
    return restartFor;
  }

  /**
   * @param {string} cause
   * @returns {void}
   */
  #end(cause) {
    this.running = false;
    if (this.#stopping) return;
    this.#readJournal();
    // A new file may be the module that it missed.
    if (cause !== 'code 0') for (const file of this.#code) this.#files.add(path.dirname(file));
    console.error(`The game ended with ${cause}. Save a file to run it again, or press Ctrl-C.`);
  }
}

module.exports = { WatchedGame };
