const fs = require('node:fs');
const path = require('node:path');
const { IS_CHECKOUT, ROOT } = require('../installation');
const { readManifest } = require('../project');
const { runStep } = require('../setup/step');
const { UserError } = require('../user-error');
const { copyFile, filesIn, writeFile } = require('./files');

/** The dependencies that serve the `inkframe` command, and no running game. */
const FOR_TOOLS = /^(@types\/|@tsconfig\/|(typescript|ts-node|ignore|resedit|tar|yazl)$)/;

/**
 * Copies the parts of Inkframe that a game's imports reach.
 * @param {string[]} requests Such as `inkframe/physics`.
 * @param {string} dist Where Inkframe is built.
 * @param {string} target
 * @returns {string[]} The packages that those parts use.
 */
function packFramework(requests, dist, target) {
  const { name, version, license, exports = {}, ...manifest } = readManifest(ROOT);
  const workers = filesIn(dist).filter((file) => /^src\/(?!chunk-)[\w-]+-worker\.js$/.test(file));
  const files = new Set(requests.length > 0 ? workers : []);
  for (const request of requests) {
    const exported = exports[request.replace('inkframe', '.')];
    if (typeof exported === 'object') files.add(path.posix.relative('dist', exported.default));
  }

  const candidates = runtimeDependencies();
  /** @type {Set<string>} */
  const used = new Set();
  for (const file of files) {
    const code = fs.readFileSync(path.join(dist, file), 'utf8');
    writeFile(path.join(target, 'dist', file), code.replace(/^\/\/# sourceMappingURL=.*$/m, ''));
    // The bundler's output is regular, and names each file or package at the start of a call.
    for (const [, request] of code.matchAll(/\(["`]([\w@./-]+)/g)) {
      const sibling = path.posix.join(path.posix.dirname(file), request.replace(/(\.js)?$/, '.js'));
      if (request.startsWith('.') && fs.existsSync(path.join(dist, sibling))) files.add(sibling);
      const found = candidates.find((key) => `${request}/`.startsWith(`${key}/`));
      if (found) used.add(found);
    }
  }
  if (requests.some((request) => request.startsWith('inkframe/schemas/'))) {
    fs.cpSync(path.join(ROOT, 'schemas'), path.join(target, 'schemas'), { recursive: true });
  }
  copyFile(path.join(ROOT, 'LICENSE'), path.join(target, 'LICENSE'));
  const { optionalDependencies } = manifest;
  const packed = { name, version, license, exports, optionalDependencies, packed: true };
  writeFile(path.join(target, 'package.json'), JSON.stringify(packed, null, 2));
  return [...used];
}

/**
 * The packages that a game may get through Inkframe, but for the addons.
 * @returns {string[]}
 */
function runtimeDependencies() {
  return Object.keys(readManifest(ROOT).dependencies ?? {}).filter((key) => !FOR_TOOLS.test(key));
}

/**
 * Every entry point that a library built on Inkframe might import.
 * @returns {string[]}
 */
function frameworkRequests() {
  return Object.keys(readManifest(ROOT).exports ?? {}).map((key) => key.replace('.', 'inkframe'));
}

/** @returns {Promise<string>} In a clone it is built afresh, as dist/ may be older than the source. */
async function builtFramework() {
  if (!IS_CHECKOUT) return path.join(ROOT, 'dist');
  const build = [path.join(ROOT, 'tools/build.js'), '--js-only', '--out', 'out/pack'];
  const failure = await runStep('Building Inkframe', [process.execPath, ...build]);
  if (failure) throw new UserError(failure);
  return path.join(ROOT, 'out/pack');
}

module.exports = { builtFramework, frameworkRequests, packFramework, runtimeDependencies };
