// A bundle of a checkout's source, made again whenever the source has changed. Bundling all of it
// takes less time than transpiling it file by file, and the result loads several times as fast.
const { spawnSync } = require('node:child_process');
const { createHash, randomUUID } = require('node:crypto');
const fs = require('node:fs');
const path = require('node:path');
const { ROOT } = require('../installation');

/** The folders and files that decide what is in the bundle. */
const FOLDERS = ['src', 'platform'];
const FILES = ['package.json', 'tsconfig.json', 'tools/bundle.js', 'tools/checks/layers.js'];

/** A game that is still running loads its workers from the bundle that it started with. */
const KEPT_BUNDLES = 4;

/**
 * @param {string} [root] The checkout.
 * @returns {string | undefined} The bundle's folder. Nothing if it cannot be made, as when the source
 *   has a syntax error or the checkout is read-only.
 */
function sourceBundle(root = ROOT) {
  try {
    const folder = path.join(root, 'out', 'source', versionOf(root));
    if (!fs.existsSync(folder)) make(root, folder);
    return fs.existsSync(folder) ? folder : undefined;
  } catch {
    return undefined;
  }
}

/**
 * @param {string} root
 * @returns {string} A name that changes when any input is edited, added or removed.
 */
function versionOf(root) {
  const inFolders = FOLDERS.flatMap((folder) =>
    fs
      .readdirSync(path.join(root, folder), { recursive: true, encoding: 'utf8' })
      .map((file) => `${folder}/${file}`),
  );
  const versions = [...FILES, ...inFolders].map((file) => {
    const stats = fs.statSync(`${root}/${file}`, { throwIfNoEntry: false });
    return `${file} ${stats?.size} ${stats?.mtimeMs} ${stats?.ctimeMs}`;
  });
  return createHash('sha256').update(versions.join('\n')).digest('hex').slice(0, 16);
}

/**
 * The folder appears whole or not at all, since other processes may be looking for it.
 * @param {string} root
 * @param {string} folder
 * @returns {void}
 */
function make(root, folder) {
  const bundles = path.dirname(folder);
  const draft = path.join(bundles, randomUUID());
  fs.mkdirSync(draft, { recursive: true });
  try {
    // The bundler is asynchronous, and `require` cannot wait for it.
    const script = 'require("./tools/bundle.js").bundle(process.argv[1])';
    const { status } = spawnSync(process.execPath, ['--eval', script, draft], {
      cwd: root,
      env: { ...process.env, NODE_OPTIONS: '' },
      stdio: 'ignore',
    });
    if (status === 0 && !fs.existsSync(folder)) fs.renameSync(draft, folder);
  } finally {
    fs.rmSync(draft, { recursive: true, force: true });
  }
  removeOld(bundles);
}

/**
 * @param {string} bundles
 * @returns {void}
 */
function removeOld(bundles) {
  const newestFirst = fs
    .readdirSync(bundles)
    .map((name) => path.join(bundles, name))
    .map((folder) => ({ folder, stats: fs.statSync(folder, { throwIfNoEntry: false }) }))
    .sort((a, b) => (b.stats?.mtimeMs ?? 0) - (a.stats?.mtimeMs ?? 0));
  for (const { folder } of newestFirst.slice(KEPT_BUNDLES)) {
    fs.rmSync(folder, { recursive: true, force: true });
  }
}

module.exports = { sourceBundle };
