const fs = require('node:fs');

/**
 * Finds changes by looking, which needs no luck with renames, links, network drives or files that
 * are yet to be made.
 */
class WatchedFiles {
  /** @type {Map<string, { version: string, changing: boolean }>} */
  #files = new Map();

  /**
   * @param {string} file
   * @param {number} readAt When the game read it. An edit since then counts as a change.
   * @returns {void}
   */
  add(file, readAt = Infinity) {
    if (this.#files.has(file)) return;
    const stats = statOf(file);
    const edited = Math.floor(stats?.ctimeMs ?? 0);
    // A time in the future is another machine's clock.
    const changing = edited > readAt && edited <= Date.now();
    this.#files.set(file, { version: versionOf(stats), changing });
  }

  /**
   * The files that have changed, and then stayed as they are since the last call.
   * @returns {string[]}
   */
  settled() {
    const settled = [];
    for (const [file, state] of this.#files) {
      const version = versionOf(statOf(file));
      if (state.changing && version === state.version) settled.push(file);
      state.changing = version !== state.version;
      state.version = version;
    }
    return settled;
  }
}

/**
 * @param {string} file
 * @returns {fs.Stats | undefined}
 */
function statOf(file) {
  try {
    return fs.statSync(file, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/**
 * @param {fs.Stats | undefined} stats
 * @returns {string}
 */
function versionOf(stats) {
  return stats ? `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}` : '';
}

module.exports = { WatchedFiles };
