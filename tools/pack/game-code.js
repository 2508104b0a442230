const fs = require('node:fs');
const { createRequire, isBuiltin } = require('node:module');
const path = require('node:path');
const { resolveAlias } = require('../run/aliases');
const { typeScriptFile } = require('../run/resolve');
const { transpile } = require('../run/transpile');
const { namesGles } = require('../setup/wants-gles');
const { UserError } = require('../user-error');
const { copyFile, decodeText, writeFile } = require('./files');
const { importsOf } = require('./imports');
const { enginesIn } = require('./physics-engines');

const TYPESCRIPT = /(?<!\.d)\.([cm]?ts|tsx)$/;
const JAVASCRIPT = /\.[cm]?js$/;
/** Files that need no other beside them, unlike a model or a bitmap font. */
const SELF_CONTAINED =
  /\.([ot]t[fc]|woff2?|png|jpe?g|webp|gif|bmp|tga|wav|ogg|opus|flac|mp3)$|^hyphenopoly\/.*\.wasm$/i;

/** Compiles a game file by file, each to its own place, so that `__dirname` keeps its meaning. */
class GameCode {
  /**
   * What the game asks of packages. With a `file`, that is all that it needs of the package.
   * @type {{ request: string, from: string, file?: string }[]}
   */
  requests = [];
  /** Whether it may ask for the OpenGL ES renderer. */
  namesGles = false;
  /**
   * The packages of the physics engines that it may start.
   * @type {Set<string>}
   */
  engines = new Set();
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
    const compiles = TYPESCRIPT.test(file) && !isData(file);
    if (!compiles && !JAVASCRIPT.test(file)) return this.copy(file);
    const packed = this.#packedPath(file);
    let code = compiles
      ? withRelativeSource(transpile(file, this.#isModule(file) ? 'module' : 'commonjs'), file)
      : fs.readFileSync(file, 'utf8');
    this.namesGles ||= namesGles(code);
    for (const engine of enginesIn(code)) this.engines.add(engine);
    for (const { request, locates, start, end } of importsOf(code).reverse()) {
      if (request === undefined) {
        const advice = 'List the files that it may load in "inkframe.include".';
        console.error(`${this.#relative(file)} works out an import as it runs. ${advice}`);
      } else {
        const route = this.#follow(request, file, locates);
        code = code.slice(0, start) + JSON.stringify(route) + code.slice(end);
      }
    }
    writeFile(path.join(this.target, packed), code);
  }

  /**
   * Takes note of what an import leads to.
   * @param {string} written
   * @param {string} from
   * @param {boolean} locates
   * @returns {string} What the packed code imports in its place.
   */
  #follow(written, from, locates) {
    const format = this.#isModule(from) ? 'module' : 'commonjs';
    const request = resolveAlias(written, from, format) ?? written;
    if (request.startsWith('#')) {
      throw new UserError(
        `Cannot pack "${from}": it imports "${written}", and "imports" in package.json ` +
          'leads to no file for that.',
      );
    }
    if (!request.startsWith('.') && !path.isAbsolute(request)) {
      const file = locates && SELF_CONTAINED.test(request) ? findFile(request, from) : undefined;
      if (!isBuiltin(request)) this.requests.push({ request, from, file });
      return request;
    }
    const imported = resolveImport(request, from);
    this.#queue.push(imported);
    const folder = path.posix.dirname(this.#packedPath(from));
    return `./${path.posix.relative(folder, this.#packedPath(imported))}`;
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
    const relative = this.#relative(file);
    return TYPESCRIPT.test(file) && !isData(file)
      ? relative.replace(TYPESCRIPT, extension)
      : relative;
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
 * Tiled names its tile sets .tsx, Qt its translations .ts, and MPEG its video streams .ts.
 * @param {string} file
 * @returns {boolean} Whether a file that is named like TypeScript is something else.
 */
function isData(file) {
  const bytes = fs.readFileSync(file).subarray(0, 1024);
  const text = decodeText(bytes);
  const isVideo = bytes[0] === 0x47 && text.includes('\0');
  return isVideo || /^\s*<(\?xml|!|tileset\b)/.test(text);
}

/**
 * @param {string} request
 * @param {string} from
 * @returns {string | undefined}
 */
function findFile(request, from) {
  try {
    return createRequire(from).resolve(request);
  } catch {
    return undefined;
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
