const fs = require('node:fs');
const Module = require('node:module');
const path = require('node:path');
const { ROOT } = require('../installation');

const FRAMEWORK = ['src', 'platform', 'tools', 'dist', 'out/source'].map((f) =>
  path.join(ROOT, f, path.sep),
);

/**
 * Whether a file is the game's own, rather than Inkframe's or a package's.
 * @param {string} file
 * @returns {boolean}
 */
function isGameCode(file) {
  if (file.split(path.sep).includes('node_modules')) return false;
  return !FRAMEWORK.some((folder) => file.startsWith(folder));
}

/**
 * @param {string} file
 * @returns {boolean}
 */
function isTypeScript(file) {
  return /\.([cm]?ts|tsx)$/.test(file);
}

/**
 * The file called `name` in `folder` or the closest folder above it.
 * @param {string} folder
 * @param {string} name
 * @returns {string | undefined}
 */
function nearestFile(folder, name) {
  const file = path.join(folder, name);
  if (fs.existsSync(file)) return file;
  const parent = path.dirname(folder);
  return parent === folder ? undefined : nearestFile(parent, name);
}

/**
 * The TypeScript file that an import means: `./a`, `./a.js` and `./a.ts` all name `a.ts`.
 * @param {string} target An absolute path, as the import spells it.
 * @returns {string | undefined}
 */
function typeScriptFile(target) {
  const candidates = [
    target.replace(/\.([cm]?)js$/, '.$1ts'),
    target.replace(/(\.js)?$/, '.tsx'),
    `${target}.ts`,
    path.join(target, 'index.ts'),
  ];
  return candidates.find((file) => isTypeScript(file) && fs.existsSync(file));
}

/**
 * Lets `redirect` replace what `require` is asked for. Node 20 has no public hook for this.
 * @param {(request: string, from: string | undefined) => string | undefined} redirect
 * @returns {void}
 */
function redirectRequire(redirect) {
  /** @typedef {(request: string, parent?: NodeJS.Module, ...rest: unknown[]) => string} Resolve */
  const loader = /** @type {typeof Module & { _resolveFilename: Resolve }} */ (Module);
  const resolve = loader._resolveFilename;
  loader._resolveFilename = (request, parent, ...rest) =>
    resolve.call(loader, redirect(request, parent?.filename) ?? request, parent, ...rest);
}

module.exports = { isGameCode, isTypeScript, nearestFile, redirectRequire, typeScriptFile };
