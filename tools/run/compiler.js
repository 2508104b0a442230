// Most of the time that TypeScript takes to load and to transpile a first file is V8 compiling it.
// So V8's code is kept from one run to the next.
const fs = require('node:fs');
const Module = require('node:module');
const path = require('node:path');
const { Script } = require('node:vm');
const { cacheFolder } = require('../../platform/addons-location');
const { DiskCache } = require('./disk-cache');

const cache = new DiskCache(path.join(cacheFolder(), 'compiler'), 16 * 1024 * 1024);

/** Marks an error from `refuse`. It is a string, as the error may cross from the hooks' thread. */
const REFUSAL = 'inkframeRefusal';

/** @type {(() => void) | undefined} */
let save;

/**
 * Loading the compiler takes longer than starting a game, so a run that is all cached never does.
 * @returns {typeof import('typescript')}
 */
function compiler() {
  const filename = require.resolve('typescript');
  return (require.cache[filename] ??= load(filename)).exports;
}

/**
 * Call it once the compiler has done some work, as V8 compiles a function only when it first runs.
 * @returns {void}
 */
function keepCompilerCode() {
  save?.();
  save = undefined;
}

/**
 * @param {string} filename
 * @returns {NodeJS.Module}
 */
function load(filename) {
  const { size, mtimeMs } = fs.statSync(filename);
  const key = JSON.stringify([filename, size, mtimeMs, process.versions.v8, process.arch]);
  const cachedData = cache.getBytes(key);
  const source = Module.wrap(fs.readFileSync(filename, 'utf8'));
  const script = new Script(source, { filename, cachedData });
  if (!cachedData || script.cachedDataRejected) {
    save = () => cache.set(key, script.createCachedData());
  }
  const module = new Module(filename);
  const run = script.runInThisContext();
  run(module.exports, Module.createRequire(filename), module, filename, path.dirname(filename));
  return Object.assign(module, { filename, loaded: true });
}

/**
 * Throws a problem, if there is one, with the user's file as its only stack frame.
 * @param {string} file
 * @param {import('typescript').Diagnostic | undefined} problem
 * @returns {void}
 */
function refuse(file, problem) {
  if (!problem) return;
  const at = problem.file?.getLineAndCharacterOfPosition(problem.start ?? 0);
  const place = at ? `${file}:${at.line + 1}:${at.character + 1}` : file;
  const reason = compiler().flattenDiagnosticMessageText(problem.messageText, '\n');
  const error = new SyntaxError(`${place}: ${reason}`);
  error.stack = `SyntaxError: ${reason}\n    at ${place}`;
  throw Object.defineProperty(error, REFUSAL, { value: true });
}

/**
 * Has a refusal that ends this process printed as one line. Node would quote the line that threw it.
 * @returns {void}
 */
function reportRefusals() {
  process.on('uncaughtExceptionMonitor', (error) => {
    if (!(REFUSAL in Object(error)) || process.listenerCount('uncaughtException') > 0) return;
    console.error('%s', error.message);
    process.exit(1);
  });
}

module.exports = { compiler, keepCompilerCode, refuse, reportRefusals };
