// The architecture as ESLint rules. None needs type information, which keeps linting quick.
const { isBuiltin } = require('node:module');
const path = require('node:path');
const { findChain, importsIn } = require('./import-graph');
const {
  LAYERS,
  LAYERS_WITHOUT_TYPE_CYCLES,
  LAZY_IMPORTS,
  PORTABLE_PACKAGES,
  TEXT_LAYERS,
  WINDOWLESS_LAYERS,
  WINDOW_CODE,
  layerOf,
  mayImport,
  textLayerOf,
} = require('./layers');

/**
 * @typedef {import('./import-graph').Import} Import
 * @typedef {{ file: string, layer: string, name: (file: string) => string }} Importer
 */

/** @type {WeakMap<object, Import[]>} */
const parsed = new WeakMap();

/**
 * A rule that judges each import of a file.
 * @param {(imported: Import, importer: Importer) => string | undefined} objection
 * @returns {import('eslint').Rule.RuleModule}
 */
function importRule(objection) {
  return {
    meta: { type: 'problem', schema: [] },
    create: (context) => ({
      Program() {
        const { cwd, filename: file, sourceCode } = context;
        /** @type {Importer['name']} */
        const name = (absolute) => path.relative(cwd, absolute).replaceAll(path.sep, '/');
        const imports = parsed.get(sourceCode) ?? importsIn(file, sourceCode.text);
        parsed.set(sourceCode, imports);
        for (const imported of imports) {
          const message = objection(imported, { file, name, layer: layerOf(name(file)) });
          if (message)
            context.report({ loc: sourceCode.getLocFromIndex(imported.offset), message });
        }
      },
    }),
  };
}

/**
 * @param {string} from
 * @param {string} to
 * @param {Record<string, string[]>} layers
 * @returns {string | undefined}
 */
function objectionToDirection(from, to, layers) {
  if (mayImport(from, to, layers)) return undefined;
  const unplaced = [from, to].find((layer) => !(layer in layers));
  if (unplaced) return `Give "${unplaced}" a place in tools/checks/layers.js.`;
  return `"${from}" may not import "${to}": see tools/checks/layers.js.`;
}

const direction = importRule(({ target }, { file, layer, name }) => {
  if (!target || LAZY_IMPORTS.get(name(file)) === name(target)) return undefined;
  const other = layerOf(name(target));
  return layer === 'text' && other === 'text'
    ? objectionToDirection(textLayerOf(name(file)), textLayerOf(name(target)), TEXT_LAYERS)
    : objectionToDirection(layer, other, LAYERS);
});

const windowless = importRule(({ target }, { file, layer, name }) => {
  if (!target || !WINDOWLESS_LAYERS.includes(layer)) return undefined;
  /** @type {(from: string, to: string) => boolean} */
  const isLazy = (from, to) => LAZY_IMPORTS.get(name(from)) === name(to);
  if (isLazy(file, target)) return undefined;
  const chain = findChain(target, (other) => WINDOW_CODE.test(name(other)), { skips: isLazy });
  return chain && `"${layer}" must not reach window or GL code: ${chain.map(name).join(' → ')}.`;
});

const noCycle = importRule(({ target, typeOnly }, { file, layer, name }) => {
  const followsTypes = LAYERS_WITHOUT_TYPE_CYCLES.includes(layer);
  if (!target || (typeOnly && !followsTypes)) return undefined;
  // No lower layer leads back here, so the search stays within this one.
  /** @type {(from: string, to: string) => boolean} */
  const skips = (_, to) => followsTypes && layerOf(name(to)) !== layer;
  const chain = findChain(target, (other) => other === file, { skips, followsTypes });
  return chain && `Import cycle: ${[file, ...chain].map(name).join(' → ')}.`;
});

const portablePackages = importRule(({ request, target }) => {
  if (target || isBuiltin(request)) return undefined;
  if (PORTABLE_PACKAGES.some((name) => `${request}/`.startsWith(`${name}/`))) return undefined;
  return (
    `Only platform/ imports native or WASM packages. If "${request}" is plain JavaScript, ` +
    'list it in tools/checks/layers.js.'
  );
});

const publicImports = importRule(({ request, target }, { name }) => {
  if (isBuiltin(request) || (target && layerOf(name(target)) === 'samples')) return undefined;
  // Set-up makes the two addons reachable from every project.
  if (request === '@kmamal/sdl' || request === '@kmamal/gl') return undefined;
  // One sample is about this package, and tells a user who lacks it to install it.
  if (/^three(\/|$)/.test(request)) return undefined;
  const entryPoints = Object.keys(require(require.resolve('inkframe/package.json')).exports);
  if (entryPoints.some((entry) => request === `inkframe${entry.slice(1)}`)) return undefined;
  return "A sample imports only Inkframe's entry points, its two addons and Node's built-in modules.";
});

module.exports = {
  rules: {
    direction,
    windowless,
    'no-cycle': noCycle,
    'portable-packages': portablePackages,
    'public-imports': publicImports,
  },
};
