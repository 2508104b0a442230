// Bundles the JavaScript of the package. A few large files load faster than hundreds of small ones,
// and V8 folds constants and inlines calls within a file, but not through `exports`.
const fs = require('node:fs');
const path = require('node:path');
const { ROOT } = require('./installation');
const { LAZY_IMPORTS } = require('./checks/layers');

/** The text engine with all that it rests on. Whatever these import joins them. */
const TEXT_ENGINE = /^src\/(core|image|text)\//;

const FONT_SUBSETTER = 'src/text/font/subset.ts';

/** Loaded by path: by `inkframe lobby` and `inkframe pack`, and by the files that put off loading GL. */
const PRIVATE_ENTRIES = ['src/net/lobby/lobby.ts', FONT_SUBSETTER, ...LAZY_IMPORTS.values()];

/** `FileWorker` looks for these beside its own file, so they lie where the shared chunks do. */
const WORKERS = ['image-worker', 'model-worker', 'sound-worker'];

/** The same goes for those that `startThread` runs. */
const AUDIO_WORKERS = ['mixer-worker', 'stream-worker'];

/**
 * @param {string} file
 * @returns {string} Relative to the project, with forward slashes.
 */
function projectPath(file) {
  return path.relative(ROOT, file).replaceAll(path.sep, '/');
}

/** @returns {Record<string, string>} Source files by the name of their output. */
function entries() {
  const manifest = JSON.parse(fs.readFileSync(path.join(ROOT, 'package.json'), 'utf8'));
  const entryPoints = Object.values(manifest.exports)
    .filter((target) => typeof target === 'object')
    .map((target) => target.default.replace(/^\.\/dist\/(.*)\.js$/, '$1.ts'));
  return Object.fromEntries([
    ...[...entryPoints, ...PRIVATE_ENTRIES].map((file) => [file.replace(/\.ts$/, ''), file]),
    ...WORKERS.map((name) => [`src/${name}`, `src/assets/${name}.ts`]),
    ...AUDIO_WORKERS.map((name) => [`src/${name}`, `src/audio/threads/${name}.ts`]),
  ]);
}

/**
 * Leaves packages to Node, and lazy imports too: bundled, they would load with their importer.
 * @type {import('rolldown', { with: { 'resolution-mode': 'import' } }).Plugin}
 */
const externals = {
  name: 'externals',
  resolveId(request, importer, { kind }) {
    if (!importer) return null;
    const isLazy = kind === 'require-call' && LAZY_IMPORTS.has(projectPath(importer));
    return isLazy || !request.startsWith('.') ? { id: request, external: true } : null;
  },
};

/**
 * Rolldown reads what another chunk exports through a getter, at every use. This reads it once into
 * a constant, which V8 can fold. It relies on there being no `export let` and no cycle of chunks.
 * The new names are as long as the old, so the source maps stay true.
 * @type {import('rolldown', { with: { 'resolution-mode': 'import' } }).Plugin}
 */
const constantImports = {
  name: 'constant-imports',
  renderChunk(original) {
    let code = original;
    for (const [line, chunk] of original.matchAll(/^const (require_\w+) = require\(.*$/gm)) {
      const use = new RegExp(`\\b${chunk}\\.([\\w$]+)`, 'g');
      const names = new Set([...code.matchAll(use)].map(([, name]) => name));
      const bindings = [...names].map((name) => `${name}: ${chunk}$${name}`).join(', ');
      code = code.replace(use, (_, name) => `${chunk}$${name}`);
      if (bindings) code = code.replace(line, () => `${line} const { ${bindings} } = ${chunk};`);
    }
    return { code, map: null };
  },
};

/**
 * @param {string} folder
 * @returns {Promise<void>}
 */
async function bundle(folder) {
  const { build } = await import('rolldown');
  await build({
    cwd: ROOT,
    input: entries(),
    platform: 'node',
    plugins: [externals, constantImports],
    makeAbsoluteExternalsRelative: false,
    preserveEntrySignatures: 'allow-extension',
    output: {
      dir: folder,
      format: 'cjs',
      strict: true,
      esModule: true,
      sourcemap: true,
      comments: false,
      // Error messages name classes.
      keepNames: true,
      chunkFileNames: 'src/chunk-[name].js',
      codeSplitting: {
        groups: [{ name: 'text', test: (file) => isTextEngine(projectPath(file)) }],
      },
    },
  });
}

/**
 * @param {string} file
 * @returns {boolean}
 */
function isTextEngine(file) {
  return TEXT_ENGINE.test(file) && file !== 'src/text/index.ts' && file !== FONT_SUBSETTER;
}

module.exports = { bundle };
