// Plain JavaScript, because the setup tool shares it and runs before TypeScript is installed.
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');

/** @typedef {'sdl' | 'gles'} AddonId */

const manifest = JSON.parse(fs.readFileSync(require.resolve('inkframe/package.json'), 'utf8'));

/** True in a game that `inkframe pack` made, which carries its own addons. */
const IS_PACKED = manifest.packed === true;

/** The npm package of each addon, and the file in its `dist/` that shows it has been built. */
const ADDONS = {
  sdl: { name: '@kmamal/sdl', binary: 'sdl.node', title: 'SDL window addon' },
  gles: { name: '@kmamal/gl', binary: 'webgl.node', title: 'OpenGL ES addon' },
};

/**
 * The GLES addon is an optional peer, which npm does not install, as its install script may compile
 * for minutes.
 * @param {AddonId} id
 * @returns {string}
 */
function addonVersion(id) {
  return { ...manifest.optionalDependencies, ...manifest.peerDependencies }[ADDONS[id].name];
}

/**
 * Inkframe's folder in the user's cache.
 * @returns {string}
 */
function cacheFolder() {
  const { INKFRAME_CACHE, LOCALAPPDATA, XDG_CACHE_HOME } = process.env;
  if (INKFRAME_CACHE) return path.resolve(INKFRAME_CACHE);
  if (process.platform === 'win32' && LOCALAPPDATA) return path.join(LOCALAPPDATA, 'inkframe');
  if (process.platform === 'darwin') return path.join(os.homedir(), 'Library/Caches/inkframe');
  return path.join(XDG_CACHE_HOME || path.join(os.homedir(), '.cache'), 'inkframe');
}

/**
 * Where the cache keeps an addon: a folder whose `node_modules` holds it and its dependencies.
 * @param {AddonId} id
 * @param {{ platform: string, arch: string }} [system]
 * @returns {string}
 */
function addonCacheEntry(id, { platform, arch } = process) {
  // The SDL addon uses Node-API, so one build serves every version of Node.
  const abi = id === 'sdl' ? 'napi' : `abi${process.versions.modules}`;
  const key = [id, addonVersion(id), abi, platform, arch];
  return path.join(cacheFolder(), 'addons', key.join('-'));
}

/**
 * The package folder of a built addon. The cache comes first because its entry fits this Node,
 * whereas a copy that npm built may date from another.
 * @param {AddonId} id
 * @returns {string | undefined}
 */
function findAddon(id) {
  const { name, binary } = ADDONS[id];
  const cached = IS_PACKED ? [] : [path.join(addonCacheEntry(id), 'node_modules')];
  return [...cached, ...(require.resolve.paths(name) ?? [])]
    .map((modules) => path.join(modules, name))
    .find((folder) => fs.existsSync(path.join(folder, 'dist', binary)));
}

module.exports = { ADDONS, IS_PACKED, addonCacheEntry, addonVersion, cacheFolder, findAddon };
