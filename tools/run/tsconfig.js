const fs = require('node:fs');
const path = require('node:path');
const { cacheFolder } = require('../../platform/addons-location');
const { compiler, refuse } = require('./compiler');
const { DiskCache } = require('./disk-cache');
const { nearestFile } = require('./resolve');
const { noteCode } = require('./watch-journal');

/**
 * @typedef {import('typescript').CompilerOptions} CompilerOptions
 *
 * @typedef {object} Config What running a game takes from a tsconfig.json. Paths are absolute.
 * @property {CompilerOptions} options Those that change what the code does.
 * @property {Record<string, string[]>} paths
 * @property {string} [baseUrl]
 * @property {string} [rootDir]
 * @property {string} [outDir]
 * @property {[file: string, fingerprint: string][]} inputs The file, and those that it extends.
 */

const HONOURED_OPTIONS = [
  'emitDecoratorMetadata',
  'experimentalDecorators',
  'jsx',
  'jsxFactory',
  'jsxFragmentFactory',
  'jsxImportSource',
  'useDefineForClassFields',
];

/** Raise the number when `Config` changes. */
const FORMAT = 1;
const cache = new DiskCache(path.join(cacheFolder(), 'configs'), 1024 * 1024);

/** @type {Config} */
const NO_CONFIG = { options: {}, paths: {}, inputs: [] };
/** @type {Map<string, Config>} */
const configs = new Map();

/**
 * The tsconfig.json that is nearest to a file.
 * @param {string} file
 * @returns {Config}
 */
function configFor(file) {
  const configFile = nearestFile(path.dirname(file), 'tsconfig.json');
  if (configFile === undefined) return NO_CONFIG;
  let config = configs.get(configFile);
  if (!config) {
    noteCode(configFile);
    config = cachedConfig(configFile) ?? readConfig(configFile);
    for (const [base] of config.inputs.slice(1)) noteCode(path.resolve(base));
    configs.set(configFile, config);
  }
  return config;
}

/**
 * TypeScript is looked up here, because a fresh clone loads this file before it is installed.
 * @param {string} configFile
 * @returns {string}
 */
function cacheKey(configFile) {
  return `${FORMAT} ${require(require.resolve('typescript/package.json')).version} ${configFile}`;
}

/**
 * @param {string} configFile
 * @returns {Config | undefined}
 */
function cachedConfig(configFile) {
  /** @type {Config | null} */
  const cached = JSON.parse(cache.get(cacheKey(configFile)) ?? 'null');
  return cached?.inputs.every(([file, print]) => fingerprint(file) === print) ? cached : undefined;
}

/**
 * @param {string} configFile
 * @returns {Config}
 */
function readConfig(configFile) {
  const ts = compiler();
  /** @type {Config['inputs']} */
  const inputs = [];
  /** @param {string} file */
  const readFile = (file) => {
    inputs.push([file, fingerprint(file)]);
    return ts.sys.readFile(file);
  };
  const { config: json, error } = ts.readConfigFile(configFile, readFile);
  refuse(configFile, error);
  const host = { ...ts.sys, readFile, readDirectory: () => [] };
  const { options, errors } = ts.parseJsonConfigFileContent(json, host, path.dirname(configFile));
  const unreadableBase = [5083, 6053];
  refuse(
    configFile,
    errors.find(({ code }) => unreadableBase.includes(code)),
  );
  const { baseUrl, rootDir, outDir } = options;
  const honoured = Object.entries(options).filter(([name]) => HONOURED_OPTIONS.includes(name));
  const paths = absolutePaths(options);
  const config = { options: Object.fromEntries(honoured), paths, baseUrl, rootDir, outDir, inputs };
  cache.set(cacheKey(configFile), JSON.stringify(config));
  return config;
}

/**
 * @param {CompilerOptions} options
 * @returns {Record<string, string[]>}
 */
function absolutePaths({ paths, baseUrl, pathsBasePath }) {
  // `pathsBasePath` is the folder of the file that set `paths`, which may be an extended one.
  const base = String(baseUrl ?? pathsBasePath);
  return Object.fromEntries(
    Object.entries(paths ?? {}).map(([pattern, targets]) => [
      pattern,
      [targets]
        .flat()
        .filter((target) => typeof target === 'string')
        .map((target) => path.resolve(base, target.replaceAll('\\', '/'))),
    ]),
  );
}

/**
 * @param {string} file
 * @returns {string} Its bytes, whatever their encoding.
 */
function fingerprint(file) {
  return fs.existsSync(file) ? fs.readFileSync(file, 'latin1') : '';
}

module.exports = { configFor, fingerprint };
