const { createHash, randomUUID } = require('node:crypto');
const fs = require('node:fs');
const path = require('node:path');

/** Text or bytes by key, shared between processes. A cache that cannot be used only costs time. */
class DiskCache {
  #trimmed = false;

  /**
   * @param {string} folder
   * @param {number} maxBytes A process that writes first trims the folder to this size.
   */
  constructor(folder, maxBytes) {
    this.folder = folder;
    this.maxBytes = maxBytes;
  }

  /**
   * @param {string} key
   * @returns {string | undefined}
   */
  get(key) {
    return this.getBytes(key)?.toString();
  }

  /**
   * @param {string} key
   * @returns {Buffer | undefined}
   */
  getBytes(key) {
    try {
      const entry = fs.readFileSync(path.join(this.folder, digest(key)));
      const end = entry.indexOf('\n');
      const value = entry.subarray(end + 1);
      return entry.toString('latin1', 0, end) === digest(value) ? value : undefined;
    } catch {
      return undefined;
    }
  }

  /**
   * @param {string} key
   * @param {string | Buffer} value
   * @returns {void}
   */
  set(key, value) {
    try {
      fs.mkdirSync(this.folder, { recursive: true });
      if (!this.#trimmed) this.#trim();
      const draft = path.join(this.folder, randomUUID());
      fs.writeFileSync(draft, `${digest(value)}\n`);
      fs.appendFileSync(draft, value);
      fs.renameSync(draft, path.join(this.folder, digest(key)));
    } catch {
      // A read-only or full disk: the value is worked out again next time.
    }
  }

  /** @returns {void} */
  #trim() {
    this.#trimmed = true;
    const newestFirst = fs
      .readdirSync(this.folder)
      .map((name) => path.join(this.folder, name))
      .map((file) => ({ file, stats: fs.statSync(file) }))
      .sort((a, b) => b.stats.mtimeMs - a.stats.mtimeMs);
    let bytes = 0;
    for (const { file, stats } of newestFirst) {
      bytes += Math.max(stats.size, stats.blksize);
      if (bytes > this.maxBytes) fs.rmSync(file, { force: true });
    }
  }
}

/**
 * @param {string | Buffer} data
 * @returns {string}
 */
function digest(data) {
  return createHash('sha256').update(data).digest('hex');
}

module.exports = { DiskCache };
