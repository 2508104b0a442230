const path = require('node:path');
const { GameProcess } = require('./game-process');
const { WatchedFiles } = require('./watch-files');
const { openJournal } = require('./watch-journal');

/** One run of a watched game: its process, and the files that it has read. */
class WatchedGame {
  running = true;
  /** @type {Promise<void> | undefined} */
  #stopping;
  #files = new WatchedFiles();
  /** @type {Set<string>} */
  #code = new Set();
  #process;
  #news;

  /**
   * @param {string[]} args For Node.
   * @param {NodeJS.ProcessEnv} env
   * @param {string} journal
   */
  constructor(args, env, journal) {
    this.#news = openJournal(journal);
    const preload = ['--require', path.join(__dirname, 'watch-preload.js')];
    this.#process = new GameProcess([...preload, ...args], { ...env, INKFRAME_WATCH: journal });
    this.#process.ended.then(
      ({ code, signal }) => this.#end(signal ?? `code ${code}`),
      (error) => this.#end(error.message),
    );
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
    this.#process.send({ inkframeWatch: message });
  }

  /**
   * @param {NodeJS.Signals} signal
   * @returns {Promise<void>}
   */
  stop(signal) {
    return (this.#stopping ??= this.#process.stop(signal));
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
