const fs = require('node:fs');
const path = require('node:path');
const { readManifest } = require('../project');
const { manifestForModule } = require('../run/module-entries');
const { nearestFile } = require('../run/resolve');
const { UserError } = require('../user-error');
const { copyFile, filesIn, writeFile } = require('./files');
const { fetchOptionalPackages } = require('./foreign-packages');
const { binaryTargets, isHost, packageFits, targetName } = require('./targets');
const { isNeeded, runsWith } = require('./trimming');

/**
 * @typedef {object} Package
 * @property {string} name
 * @property {string} source Its real folder.
 * @property {string} folder Its packed folder.
 * @property {boolean} runs False if the game only reads some of its files.
 * @property {Set<string>} named Files that the game asks for by name.
 * @property {Package} [partOf] The package whose binary for one system this holds.
 */

/** Copies packages into a game's `node_modules`, each as files of its own that can be replaced. */
class PackageTree {
  /**
   * By packed folder.
   * @type {Map<string, Package>}
   */
  packages = new Map();
  /** Whether one of the packages is built on Inkframe. */
  usesInkframe = false;
  /** @type {Package[]} */
  #queue = [];

  /**
   * @param {string} game
   * @param {import('./targets').Target} target
   * @param {Record<string, string>} [addons] Folders to take in place of a project's forwarders.
   */
  constructor(game, target, addons = {}) {
    this.addons = addons;
    this.game = game;
    this.target = target;
  }

  /**
   * Makes a package, as found from one folder, reachable from a packed one.
   * @param {string} name
   * @param {string} from
   * @param {string} owner
   * @param {string} [file] The real path of the one file that is wanted of it.
   * @returns {Package}
   */
  add(name, from, owner, file) {
    const source = this.addons[name] ?? installedFolder(name, from);
    if (!source) {
      throw new UserError(`Cannot pack "${from}": it needs "${name}". Run "npm install ${name}".`);
    }
    const inside = file?.startsWith(path.join(source, path.sep));
    const named =
      file && inside ? path.relative(source, file).replaceAll(path.sep, '/') : undefined;
    return this.place(name, source, owner, named);
  }

  /**
   * Puts a package at the top, or beside its owner if another version is in the way.
   * @param {string} name
   * @param {string} source
   * @param {string} owner
   * @param {string} [file] The one file that is wanted of it.
   * @returns {Package}
   */
  place(name, source, owner, file) {
    let placed;
    for (let up = owner; !placed && up.startsWith(this.game); up = path.dirname(up)) {
      placed = this.packages.get(path.join(up, 'node_modules', name));
    }
    if (placed?.source !== source) {
      const folder = path.join(placed ? owner : this.game, 'node_modules', name);
      placed = { name, source, folder, runs: false, named: new Set() };
      this.packages.set(folder, placed);
    }
    if (file) placed.named.add(file);
    else if (!placed.runs) {
      placed.runs = true;
      this.#queue.push(placed);
    }
    return placed;
  }

  /**
   * Adds all that the packages depend on.
   * @returns {Promise<void>}
   */
  async complete() {
    for (let next; (next = this.#queue.shift());) {
      const { name, source, folder } = next;
      const { dependencies, optionalDependencies = {}, peerDependencies } = readManifest(source);
      const all = { ...dependencies, ...optionalDependencies, ...peerDependencies };
      const absent = [];
      for (const dependency of Object.keys(all).filter((key) => runsWith(name, key))) {
        const optional = optionalDependencies[dependency];
        if (dependency === 'inkframe') this.usesInkframe = true;
        else if (dependencies?.[dependency] && !optional) this.add(dependency, source, folder);
        else if (!this.#addIfFit(dependency, source, next) && optional) absent.push(dependency);
      }
      if (isHost(this.target) || absent.length === 0) continue;
      const fetched = await fetchOptionalPackages(name, optionalDependencies, this.target);
      for (const dependency of absent) this.#addIfFit(dependency, fetched, next);
    }
  }

  /**
   * The files of a package that the game gets.
   * @param {Package} entry
   * @returns {string[]}
   */
  filesOf({ name, source, runs, named }) {
    if (!runs) return ['package.json', ...named];
    const system = targetName(this.target);
    const files = filesIn(source).filter((file) => isNeeded(name, file));
    const binaries = files.filter((file) => file.endsWith('.node'));
    const foreign = binaries.filter((file) => {
      const targets = binaryTargets(path.join(source, file));
      return !targets.includes(system) && targets.some((known) => !known.endsWith('-other'));
    });
    if (!isHost(this.target) && foreign.length > 0 && foreign.length === binaries.length) {
      throw new UserError(
        `Cannot pack for ${system}: the package "${name}" has native code for other systems ` +
          `only, such as "${path.join(source, foreign[0])}". Pack on ${system} itself.`,
      );
    }
    return [...files.filter((file) => !foreign.includes(file)), ...named];
  }

  /**
   * @param {(packed: string) => boolean} isExcluded
   * @returns {void}
   */
  copy(isExcluded) {
    for (const entry of this.packages.values()) {
      for (const file of this.filesOf(entry)) {
        const packed = path.join(entry.folder, file);
        if (!isExcluded(packed)) copyFile(path.join(entry.source, file), packed);
      }
      const manifest = manifestForModule(entry.name, path.join(entry.source, 'package.json'));
      if (manifest) writeFile(path.join(entry.folder, 'package.json'), JSON.stringify(manifest));
    }
  }

  /**
   * @param {string} name
   * @param {string} from
   * @param {Package} owner
   * @returns {boolean} Whether it is installed there, and is for the target.
   */
  #addIfFit(name, from, owner) {
    const source = this.addons[name] ?? installedFolder(name, from);
    if (!source) return false;
    const manifest = readManifest(source);
    if (!packageFits(manifest, this.target)) return false;
    const placed = this.place(name, source, owner.folder);
    if (manifest.os) placed.partOf = owner;
    return true;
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
