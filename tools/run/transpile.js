const fs = require('node:fs');
const path = require('node:path');
const { pathToFileURL } = require('node:url');
const { cacheFolder } = require('../../platform/addons-location');
const { compiler, keepCompilerCode } = require('./compiler');
const { DiskCache } = require('./disk-cache');
const { nearestFile } = require('./resolve');

/** @typedef {import('typescript').CompilerOptions} CompilerOptions */

/** The options of a user's tsconfig.json that change what the code does when it runs. */
const HONOURED_OPTIONS = [
  'emitDecoratorMetadata',
  'experimentalDecorators',
  'jsx',
  'jsxFactory',
  'jsxFragmentFactory',
  'jsxImportSource',
  'useDefineForClassFields',
];

/** Raise the number when the entries, or the fixed compiler options below, change. */
const FORMAT = `1 ${require(require.resolve('typescript/package.json')).version}`;
const cache = new DiskCache(path.join(cacheFolder(), 'transpiled'), 32 * 1024 * 1024);

/** @type {Map<string, CompilerOptions>} */
const optionsByConfig = new Map();

/**
 * A TypeScript file as JavaScript with a source map. Types are not checked.
 * @param {string} file
 * @param {'commonjs' | 'module'} format
 * @returns {string}
 */
function transpile(file, format) {
  const options = projectOptions(file);
  const key = JSON.stringify([FORMAT, file, format, options, fingerprint(file)]);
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

/**
 * @param {string} file
 * @returns {CompilerOptions}
 */
function projectOptions(file) {
  const config = nearestFile(path.dirname(file), 'tsconfig.json');
  if (config === undefined) return {};
  const options = optionsByConfig.get(config) ?? readConfig(config);
  optionsByConfig.set(config, options);
  return options;
}

/**
 * @param {string} config
 * @returns {CompilerOptions}
 */
function readConfig(config) {
  const key = JSON.stringify([FORMAT, config]);
  /** @type {{ options: CompilerOptions, inputs: [string, string][] } | null} */
  const cached = JSON.parse(cache.get(key) ?? 'null');
  if (cached?.inputs.every(([file, print]) => fingerprint(file) === print)) return cached.options;

  const ts = compiler();
  /** @type {[string, string][]} */
  const inputs = [];
  /** @param {string} file */
  const readFile = (file) => {
    inputs.push([file, fingerprint(file)]);
    return ts.sys.readFile(file);
  };
  const { config: json, error } = ts.readConfigFile(config, readFile);
  refuse(config, error);
  const host = { ...ts.sys, readFile, readDirectory: () => [] };
  const parsed = ts.parseJsonConfigFileContent(json, host, path.dirname(config));
  const unreadableBase = [5083, 6053];
  refuse(
    config,
    parsed.errors.find(({ code }) => unreadableBase.includes(code)),
  );
  const options = Object.fromEntries(
    Object.entries(parsed.options).filter(([name]) => HONOURED_OPTIONS.includes(name)),
  );
  cache.set(key, JSON.stringify({ options, inputs }));
  return options;
}

/**
 * @param {string} file
 * @returns {string} Its bytes, whatever their encoding.
 */
function fingerprint(file) {
  return fs.existsSync(file) ? fs.readFileSync(file, 'latin1') : '';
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
  throw error;
}

module.exports = { transpile };
