const fs = require('node:fs');
const path = require('node:path');
const { readManifest } = require('../project');
const { nearestFile } = require('../run/resolve');
const { UserError } = require('../user-error');
const { copyFile, filesIn } = require('./files');
const { isNeeded, runsWith } = require('./trimming');

/** Copies packages into a game's `node_modules`, each as files of its own that can be replaced. */
class PackageTree {
  /**
   * The real folder of each package, by its packed folder.
   * @type {Map<string, string>}
   */
  sources = new Map();
  /** Whether one of the packages is built on Inkframe. */
  usesInkframe = false;
  /** @type {{ name: string, source: string, target: string }[]} */
  #queue = [];

  /** @param {string} game */
  constructor(game) {
    this.game = game;
  }

  /**
   * Makes a package, as found from one folder, reachable from a packed one.
   * @param {string} name
   * @param {string} from
   * @param {string} owner
   * @returns {void}
   */
  add(name, from, owner) {
    const source = installedFolder(name, from);
    if (!source) {
      throw new UserError(`Cannot pack "${from}": it needs "${name}". Run "npm install ${name}".`);
    }
    this.place(name, source, owner);
  }

  /**
   * Puts a package at the top, or beside its owner if another version is in the way.
   * @param {string} name
   * @param {string} source
   * @param {string} owner
   * @returns {void}
   */
  place(name, source, owner) {
    let visible;
    for (
      let folder = owner;
      !visible && folder.startsWith(this.game);
      folder = path.dirname(folder)
    ) {
      visible = this.sources.get(path.join(folder, 'node_modules', name));
    }
    if (visible === source) return;
    const target = path.join(visible ? owner : this.game, 'node_modules', name);
    this.sources.set(target, source);
    this.#queue.push({ name, source, target });
  }

  /**
   * Copies what has been added, and all that it depends on.
   * @returns {void}
   */
  copy() {
    for (let next; (next = this.#queue.shift());) {
      const { name, source, target } = next;
      for (const file of filesIn(source)) {
        if (isNeeded(name, file)) copyFile(path.join(source, file), path.join(target, file));
      }
      const { dependencies, optionalDependencies, peerDependencies } = readManifest(source);
      const all = { ...dependencies, ...optionalDependencies, ...peerDependencies };
      for (const dependency of Object.keys(all).filter((key) => runsWith(name, key))) {
        const required = dependencies?.[dependency] && !optionalDependencies?.[dependency];
        if (dependency === 'inkframe') this.usesInkframe = true;
        else if (required || installedFolder(dependency, source))
          this.add(dependency, source, target);
      }
    }
  }
}

/**
 * @param {string} name
 * @param {string} from
 * @returns {string | undefined}
 */
function installedFolder(name, from) {
  const manifest = nearestFile(from, path.join('node_modules', name, 'package.json'));
  return manifest && fs.realpathSync(path.dirname(manifest));
}

module.exports = { PackageTree };
