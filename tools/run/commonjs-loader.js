// Preloaded into a game's process: teaches `require` to load TypeScript.
const fs = require('node:fs');
const path = require('node:path');
const { isMainThread } = require('node:worker_threads');
const { IS_CHECKOUT } = require('../installation');
const { resolveAlias } = require('./aliases');
const { reportRefusals } = require('./compiler');
const { moduleEntry } = require('./module-entries');
const { isTypeScript, redirectRequire, typeScriptFile } = require('./resolve');
const { transpile } = require('./transpile');

if (IS_CHECKOUT) require('./source-alias');
// A worker's error belongs to the thread that started it.
if (isMainThread) reportRefusals();

/** @typedef {NodeJS.Module & { _compile(code: string, file: string): void }} Compilable */

for (const extension of ['.ts', '.tsx', '.cts', '.mts']) {
  require.extensions[extension] = (module, file) =>
    /** @type {Compilable} */ (module)._compile(transpile(file, 'commonjs'), file);
}

redirectRequire((request, from) => {
  if (!from) return undefined;
  if (!request.startsWith('.')) {
    const alias = resolveAlias(request, from, 'commonjs');
    return moduleEntry(alias ?? request, from) ?? alias;
  }
  if (!isTypeScript(from)) return undefined;
  // Left to Node, `./a.js` would not find a.ts, and `./a` would prefer a.json to it.
  const target = path.resolve(path.dirname(from), request);
  const exact = fs.statSync(target, { throwIfNoEntry: false })?.isFile();
  return exact ? undefined : typeScriptFile(target);
});
