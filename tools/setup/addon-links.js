// Makes a plain require() of an addon work in a project, although its binary lies in the cache.
const fs = require('node:fs');
const path = require('node:path');
const { ADDONS, addonVersion, findAddon } = require('../../platform/addons-location');
const { IS_CHECKOUT, ROOT } = require('../installation');
const { nearestFile } = require('../run/resolve');
const { installedVersion } = require('./npm-packages');

/** @typedef {import('../../platform/addons-location').AddonId} AddonId */

/** Where a forwarding package keeps the manifest that npm gave it. */
const ORIGINAL_MANIFEST = 'package.original.json';

/**
 * Turns a project's addon packages into forwarders to the ones that Inkframe loads, so that both
 * share one SDL. They are not symbolic links, which npm would note in the lock file and would run
 * the install scripts of, compiler and all.
 * @param {string} from A folder of the project.
 * @returns {void}
 */
function linkAddons(from) {
  const modules = modulesOf(from);
  if (!modules) return;
  for (const id of /** @type {const} */ (['sdl', 'gles'])) {
    const { name, binary } = ADDONS[id];
    const source = findAddon(id);
    const installed = nearestFile(from, path.join('node_modules', name, 'package.json'));
    const folder = installed ? path.dirname(installed) : path.join(modules, name);
    // A copy that works, or one of another version, is the user's own.
    if (!source || fs.existsSync(path.join(folder, 'dist', binary))) continue;
    if (installed && installedVersion(folder) !== addonVersion(id)) continue;
    try {
      forward(id, source, folder);
    } catch (error) {
      // Inkframe itself does without, so a project that cannot be written to still runs.
      const { code = '' } = /** @type {NodeJS.ErrnoException} */ (error);
      if (!['EACCES', 'EBUSY', 'EPERM', 'EROFS'].includes(code)) throw error;
    }
  }
}

/**
 * @param {string} from
 * @returns {string | undefined} The `node_modules` through which a project gets Inkframe.
 */
function modulesOf(from) {
  const installed = nearestFile(from, 'node_modules/inkframe');
  if (installed) return path.dirname(installed);
  const isInCheckout = IS_CHECKOUT && path.join(from, path.sep).startsWith(ROOT + path.sep);
  return isInCheckout ? path.join(ROOT, 'node_modules') : undefined;
}

/**
 * @param {AddonId} id
 * @param {string} source
 * @param {string} folder
 * @returns {void}
 */
function forward(id, source, folder) {
  const manifestFile = path.join(folder, 'package.json');
  const original = fs.readFileSync(path.join(source, 'package.json'), 'utf8');
  const { name, version, license, types, exports } = JSON.parse(original);
  // With no scripts and no dependencies, it gives npm nothing to fetch or to compile.
  let manifest = { name, version, license, types };
  if (fs.existsSync(manifestFile)) manifest = JSON.parse(fs.readFileSync(manifestFile, 'utf8'));
  else fs.cpSync(path.join(source, 'src'), path.join(folder, 'src'), { recursive: true });

  const locator = path.join(ROOT, 'platform/addons-location.js');
  const route = path.relative(fs.realpathSync(folder), locator).replaceAll(path.sep, '/');
  /** @type {Record<string, { types: string, default: string }>} */
  const forwarded = {};
  for (const [key, { types, default: file }] of Object.entries(exports)) {
    const forwarder = `./forward-${path.basename(file)}`;
    forwarded[key] = { types, default: forwarder };
    const hasCopy = fs.existsSync(path.join(folder, file));
    update(path.join(folder, forwarder), forwarderCode(id, route, file, hasCopy));
  }
  update(path.join(folder, ORIGINAL_MANIFEST), original);
  const linked = { ...manifest, main: forwarded['.'].default, exports: forwarded };
  update(manifestFile, JSON.stringify(linked, null, 2));
}

/**
 * It looks for the addon as it runs, since the place depends on the cache and the version of Node.
 * @param {AddonId} id
 * @param {string} locator
 * @param {string} file
 * @param {boolean} hasCopy
 * @returns {string}
 */
function forwarderCode(id, locator, file, hasCopy) {
  const command = `npx inkframe setup${id === 'gles' ? ' --renderer gles' : ''}`;
  const names = `// Node reads from this which names an ES module may import.
if (false) module.exports = require('${file}');
`;
  return `// Written by Inkframe's set-up, which keeps this package's binary in its cache.
const folder = require(${JSON.stringify(locator)}).findAddon('${id}');
if (!folder) throw new Error('Cannot load ${ADDONS[id].name}: it is not built yet. Run "${command}".');
module.exports = require(require('node:path').join(folder, '${file}'));
${hasCopy ? names : ''}`;
}

/**
 * Replaces a file in one step, as a game may be starting, and never writes through a hard link
 * into a package manager's store.
 * @param {string} file
 * @param {string} content
 * @returns {void}
 */
function update(file, content) {
  if (fs.existsSync(file) && fs.readFileSync(file, 'utf8') === content) return;
  const draft = `${file}.${process.pid}`;
  fs.writeFileSync(draft, content);
  fs.renameSync(draft, file);
}

module.exports = { ORIGINAL_MANIFEST, linkAddons };
