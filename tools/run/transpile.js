const path = require('node:path');
const { pathToFileURL } = require('node:url');
const { cacheFolder } = require('../../platform/addons-location');
const { compiler, keepCompilerCode, refuse } = require('./compiler');
const { DiskCache } = require('./disk-cache');
const { configFor, fingerprint } = require('./tsconfig');

/** Raise the number when the entries, or the fixed compiler options below, change. */
const FORMAT = `1 ${require(require.resolve('typescript/package.json')).version}`;
const cache = new DiskCache(path.join(cacheFolder(), 'transpiled'), 32 * 1024 * 1024);

/** A browser's debugger shows only the source that is in the map. A packed game must not have it. */
const inlineSources = process.execArgv.some((flag) => flag.startsWith('--inspect'));

/**
 * A TypeScript file as JavaScript with a source map. Types are not checked.
 * @param {string} file
 * @param {'commonjs' | 'module'} format
 * @returns {string}
 */
function transpile(file, format) {
  const { options } = configFor(file);
  const key = JSON.stringify([FORMAT, file, format, options, inlineSources, fingerprint(file)]);
  const cached = cache.get(key);
  if (cached !== undefined) return cached;

  const ts = compiler();
  const output = ts.transpileModule(ts.sys.readFile(file) ?? '', {
    // A .mts or .cts name would overrule `module`.
    fileName: file.replace(/\.[cm]ts$/, '.ts'),
    reportDiagnostics: true,
    compilerOptions: {
      ...options,
      target: ts.ScriptTarget.ES2022,
      module: format === 'module' ? ts.ModuleKind.ESNext : ts.ModuleKind.CommonJS,
      esModuleInterop: true,
      sourceMap: true,
      inlineSources,
    },
  });
  keepCompilerCode();
  refuse(file, output.diagnostics?.[0]);
  const map = { ...JSON.parse(output.sourceMapText ?? '{}'), sources: [pathToFileURL(file).href] };
  const mapUrl = `data:application/json;base64,${Buffer.from(JSON.stringify(map)).toString('base64')}`;
  const code = output.outputText.replace(/(?<=sourceMappingURL=).*$/, mapUrl);
  cache.set(key, code);
  return code;
}

module.exports = { transpile };
