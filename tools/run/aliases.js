// The names that a game gives to its own modules: `imports` in package.json, and `paths` and
// `baseUrl` in tsconfig.json. Running and packing both ask here, so that they agree.
const fs = require('node:fs');
const { isBuiltin } = require('node:module');
const path = require('node:path');
const { isGameCode, isTypeScript, nearestFile, typeScriptFile } = require('./resolve');
const { configFor } = require('./tsconfig');
const { noteCode } = require('./watch-journal');

/** @typedef {'commonjs' | 'module'} Format */

const CONDITIONS = ['default', 'node', 'node-addons', 'module-sync'];
const CONDITION_FLAG = /(?<=(?:^|\s)(?:--conditions[= ]|-C ))\S+/g;

/**
 * What an import means, if it is an alias.
 * @param {string} request As the import spells it.
 * @param {string} from The importing file, as an absolute path.
 * @param {Format} format Whether it is asked for with `require` or with `import`.
 * @returns {string | undefined} The absolute path of a file that exists, or a request for a package
 *   (as in `"#zip": "fflate"`). Nothing if it is no alias or leads nowhere, which is left to Node.
 */
function resolveAlias(request, from, format) {
  const isBare = !/^(\.\.?($|[\\/])|\w+:)/.test(request) && !path.isAbsolute(request);
  if (!isBare || isBuiltin(request) || /^inkframe($|\/)/.test(request)) return undefined;
  if (!isGameCode(from)) return undefined;
  const config = usableConfig(from);
  return (
    (config && fromPaths(request, config.paths)) ??
    (request.startsWith('#')
      ? fromImports(request, from, format, config)
      : fromBaseUrl(request, from, config?.baseUrl))
  );
}

/**
 * @param {string} file
 * @returns {import('./tsconfig').Config | undefined}
 */
function usableConfig(file) {
  try {
    return configFor(file);
  } catch (error) {
    // JavaScript does not need the tsconfig.json above it, so a broken one must not stop it.
    if (isTypeScript(file)) throw error;
    return undefined;
  }
}

/**
 * @param {string} request
 * @param {Record<string, string[]>} paths
 * @returns {string | undefined}
 */
function fromPaths(request, paths) {
  const match = bestMatch(request, Object.keys(paths));
  if (!match) return undefined;
  const targets = paths[match.pattern].map((target) => path.resolve(match.fill(target)));
  // A path into node_modules only finds types. The package itself is loaded by its own name.
  const own = targets.filter(isGameCode);
  const file = own.map(moduleFile).find(Boolean);
  if (!file && match.pattern !== '*') own.forEach(awaitFile);
  return file;
}

/**
 * @param {string} request
 * @param {string} from
 * @param {string | undefined} baseUrl
 * @returns {string | undefined}
 */
function fromBaseUrl(request, from, baseUrl) {
  const file = baseUrl && moduleFile(path.resolve(baseUrl, request));
  if (!file || !isGameCode(file)) return undefined;
  // A file that happens to share its name with a package does not hide that package.
  const installed = path.join('node_modules', request.split('/')[0]);
  return nearestFile(path.dirname(from), installed) ? undefined : file;
}

/**
 * @param {string} request
 * @param {string} from
 * @param {Format} format
 * @param {import('./tsconfig').Config | undefined} config
 * @returns {string | undefined}
 */
function fromImports(request, from, format, config) {
  const manifest = nearestFile(path.dirname(from), 'package.json');
  if (!manifest) return undefined;
  noteCode(manifest);
  const imports = readImports(manifest);
  const match = bestMatch(request, Object.keys(imports));
  if (!match) return undefined;
  const conditions = [
    ...CONDITIONS,
    ...(process.env.NODE_OPTIONS?.match(CONDITION_FLAG) ?? []),
    format === 'module' ? 'import' : 'require',
  ];
  const target = chooseTarget(imports[match.pattern], conditions);
  if (!target || /^(\.\.|\/)/.test(target)) return undefined;
  if (!target.startsWith('./')) return match.fill(target);
  const named = path.resolve(path.dirname(manifest), match.fill(target));
  const file = sourceOfOutput(named, config) ?? moduleFile(named);
  if (!file) awaitFile(named);
  return file;
}

/**
 * @param {string} manifest
 * @returns {Record<string, unknown>}
 */
function readImports(manifest) {
  try {
    return Object(JSON.parse(new TextDecoder().decode(fs.readFileSync(manifest))).imports);
  } catch {
    // Node reads the file next, and says what is wrong with it.
    return {};
  }
}

/**
 * Follows the conditions and the fallback lists of an entry in `imports`.
 * @param {unknown} entry
 * @param {string[]} conditions
 * @returns {string | null | undefined} Null where the entry forbids the import.
 */
function chooseTarget(entry, conditions) {
  if (typeof entry === 'string' || entry === null) return entry;
  for (const [condition, choice] of Object.entries(Object(entry))) {
    if (!Array.isArray(entry) && !conditions.includes(condition)) continue;
    const target = chooseTarget(choice, conditions);
    if (target !== undefined) return target;
  }
  return undefined;
}

/**
 * The pattern that is the request itself, or else the one that matches most of it before its `*`.
 * @param {string} request
 * @param {string[]} patterns
 * @returns {{ pattern: string, fill: (target: string) => string } | undefined}
 */
function bestMatch(request, patterns) {
  if (patterns.includes(request)) return { pattern: request, fill: (target) => target };
  const closestFirst = patterns
    .filter((pattern) => pattern.includes('*'))
    .sort((a, b) => b.indexOf('*') - a.indexOf('*') || b.length - a.length);
  for (const pattern of closestFirst) {
    const [before, after] = pattern.split('*');
    const middle = request.slice(before.length, request.length - after.length);
    if (before + middle + after !== request) continue;
    return { pattern, fill: (target) => target.split('*').join(middle) };
  }
  return undefined;
}

/**
 * `imports` may name what tsc would write to `outDir`, which stands for its source in `rootDir`.
 * @param {string} output
 * @param {Partial<import('./tsconfig').Config>} [config]
 * @returns {string | undefined}
 */
function sourceOfOutput(output, { outDir, rootDir } = {}) {
  if (!outDir || !rootDir || !output.startsWith(path.join(outDir, path.sep))) return undefined;
  return typeScriptFile(path.join(rootDir, path.relative(outDir, output)));
}

/**
 * The file that a path means, with or without its extension. Declarations cannot be run.
 * @param {string} target
 * @returns {string | undefined}
 */
function moduleFile(target) {
  const others = [`${target}.js`, `${target}.json`, path.join(target, 'index.js')];
  const file = [target, typeScriptFile(target), ...others].find(
    (candidate) => candidate && fs.existsSync(candidate) && fs.statSync(candidate).isFile(),
  );
  return file && !/\.d\.[cm]?ts$/.test(file) ? file : undefined;
}

/**
 * Has a watched game run again when a module that it missed is made.
 * @param {string} target
 * @returns {void}
 */
function awaitFile(target) {
  noteCode(`${target.replace(/\.[jt]s$/, '')}.ts`);
}

module.exports = { resolveAlias };
