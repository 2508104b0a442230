// Packages that a CommonJS game gets as the ES modules that they are. Running and packing both ask
// here, so that they agree.
const fs = require('node:fs');
const path = require('node:path');
const { nearestFile } = require('./resolve');

/**
 * The CommonJS entry of three warns that it will be removed. In older versions it is a second copy,
 * beside the one that three's addons import.
 */
const MODULE_PACKAGES = ['three'];

/**
 * @param {string} name
 * @param {string} file Its package.json.
 * @returns {{ exports: { '.': { import: string, require: string } } } | undefined} The manifest with
 *   `require` led to the module, or nothing if the package needs no change.
 */
function manifestForModule(name, file) {
  if (!MODULE_PACKAGES.includes(name)) return undefined;
  const manifest = JSON.parse(fs.readFileSync(file, 'utf8'));
  const entries = manifest.exports?.['.'];
  if (typeof entries?.import !== 'string') return undefined;
  entries.require = entries.import;
  return manifest;
}

/**
 * @param {string} request
 * @param {string} from The requiring file.
 * @returns {string | undefined} The file to load, if the request names one of those packages.
 */
function moduleEntry(request, from) {
  if (!MODULE_PACKAGES.includes(request) || !process.features.require_module) return undefined;
  const file = nearestFile(path.dirname(from), path.join('node_modules', request, 'package.json'));
  const manifest = file && manifestForModule(request, file);
  return manifest ? path.join(path.dirname(file), manifest.exports['.'].require) : undefined;
}

module.exports = { manifestForModule, moduleEntry };
