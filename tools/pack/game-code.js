const fs = require('node:fs');
const { createRequire } = require('node:module');
const path = require('node:path');
const { typeScriptFile } = require('../run/resolve');
const { transpile } = require('../run/transpile');
const { UserError } = require('../user-error');
const { copyFile, writeFile } = require('./files');
const { importsOf } = require('./imports');

const TYPESCRIPT = /(?<!\.d)\.([cm]?ts|tsx)$/;
const JAVASCRIPT = /\.[cm]?js$/;

/** Compiles a game file by file, each to its own place, so that `__dirname` keeps its meaning. */
class GameCode {
  /**
   * What the game asks of packages, with a file that asks for each.
   * @type {Map<string, string>}
   */
  requests = new Map();
  /** Whether it may ask for the OpenGL ES renderer. */
  namesGles = false;
  /** @type {Set<string>} */
  #seen = new Set();
  /** @type {string[]} */
  #queue = [];

  /**
   * @param {import('../project').Project} project
   * @param {string} entry
   * @param {string} target
   */
  constructor({ folder, manifest }, entry, target) {
    this.folder = folder;
    this.target = target;
    this.packageIsModule = manifest.type === 'module';
    this.isModule = /\.[cm][jt]s$/.test(entry) ? /\.m[jt]s$/.test(entry) : this.packageIsModule;
  }

  /**
   * Packs a file with all that it imports.
   * @param {string} file
   * @returns {string} Its packed path, from the game's folder.
   */
  add(file) {
    this.#queue.push(file);
    for (let next; (next = this.#queue.pop());) {
      if (!this.#seen.has(next)) this.#emit(next);
      this.#seen.add(next);
    }
    return this.#packedPath(file);
  }

  /**
   * Packs a file as it is.
   * @param {string} file
   * @returns {void}
   */
  copy(file) {
    copyFile(file, path.join(this.target, this.#relative(file)));
  }

  /**
   * @param {string} file
   * @returns {void}
   */
  #emit(file) {
    const compiles = TYPESCRIPT.test(file);
    if (!compiles && !JAVASCRIPT.test(file)) return this.copy(file);
    const packed = this.#packedPath(file);
    let code = compiles
      ? withRelativeSource(transpile(file, this.#isModule(file) ? 'module' : 'commonjs'), file)
      : fs.readFileSync(file, 'utf8');
    this.namesGles ||= /['"`]gles['"`]/.test(code);
    for (const { request, start, end } of importsOf(code).reverse()) {
      if (request === undefined) {
        const advice = 'List the files that it may load in "inkframe.include".';
        console.error(`${this.#relative(file)} works out an import as it runs. ${advice}`);
      } else if (request.startsWith('.') || path.isAbsolute(request)) {
        const imported = resolveImport(request, file);
        this.#queue.push(imported);
        const route = path.posix.relative(path.posix.dirname(packed), this.#packedPath(imported));
        code = code.slice(0, start) + JSON.stringify(`./${route}`) + code.slice(end);
      } else this.requests.set(request, file);
    }
    writeFile(path.join(this.target, packed), code);
  }

  /**
   * @param {string} file
   * @returns {boolean}
   */
  #isModule(file) {
    return this.isModule && !file.endsWith('.cts');
  }

  /**
   * @param {string} file
   * @returns {string}
   */
  #packedPath(file) {
    const isModule = this.#isModule(file);
    const extension = isModule === this.packageIsModule ? '.js' : isModule ? '.mjs' : '.cjs';
    return this.#relative(file).replace(TYPESCRIPT, extension);
  }

  /**
   * @param {string} file
   * @returns {string}
   */
  #relative(file) {
    const relative = path.relative(this.folder, file).replaceAll(path.sep, '/');
    if (!relative.startsWith('../') && !path.isAbsolute(relative)) return relative;
    throw new UserError(`Cannot pack "${file}": it lies outside "${this.folder}". Move it in.`);
  }
}

/**
 * @param {string} request
 * @param {string} from
 * @returns {string}
 */
function resolveImport(request, from) {
  const target = path.resolve(path.dirname(from), request);
  if (fs.statSync(target, { throwIfNoEntry: false })?.isFile()) return target;
  try {
    return typeScriptFile(target) ?? createRequire(from).resolve(request);
  } catch {
    throw new UserError(`Cannot pack "${from}": it imports "${request}", which does not exist.`);
  }
}

/**
 * Keeps the folders of the author's machine out of the source map.
 * @param {string} code
 * @param {string} file
 * @returns {string}
 */
function withRelativeSource(code, file) {
  return code.replace(/(?<=sourceMappingURL=data:application\/json;base64,).*$/, (encoded) => {
    const map = JSON.parse(Buffer.from(encoded, 'base64').toString());
    map.sources = [encodeURIComponent(path.basename(file))];
    return Buffer.from(JSON.stringify(map)).toString('base64');
  });
}

module.exports = { GameCode };
