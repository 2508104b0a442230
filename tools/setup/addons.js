const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { ADDONS, addonCacheEntry, addonVersion } = require('../../platform/addons-location');
const { UserError } = require('../user-error');
const { ORIGINAL_MANIFEST } = require('./addon-links');
const { fetchRelease } = require('./addon-release');
const { replaceCacheEntry } = require('./cache-entry');
const { installedVersion, npmInstall } = require('./npm-packages');
const { runStep } = require('./step');
const { NEEDS } = require('./system-needs');
const { ensureSystemPackages } = require('./system-packages');
const { linkSystemSdl, sdlBuildVariables } = require('./system-sdl');

/** @typedef {import('../../platform/addons-location').AddonId} AddonId */

const BUILD_TOOLS = { 'node-addon-api': '^8.5.0', 'node-gyp': '^11.2.0' };

/**
 * Puts this system's addon in the cache: prebuilt if possible, and otherwise compiled here.
 * @param {AddonId} id
 * @returns {Promise<void>}
 */
function installAddon(id) {
  return replaceCacheEntry(addonCacheEntry(id), async (draft) => {
    const release = path.join(draft, 'release');
    const problem = await fetchRelease(id, process, release).then(
      () => loadProblem(id, release),
      (/** @type {Error} */ error) => error.message,
    );
    if (!problem) return assemble(id, draft, release);

    fs.rmSync(release, { recursive: true, force: true });
    // A mirror was meant to spare the user this wait, so say why it did not.
    const explained = Boolean(process.env.INKFRAME_ADDON_MIRROR);
    if (explained) console.error(problem);
    const folder = await installPackage(id, draft, BUILD_TOOLS);
    await compile(id, folder, draft).catch((error) => {
      if (explained || !(error instanceof UserError)) throw error;
      throw new UserError(`${error.message}\n\nA prebuilt addon needs no compiler. ${problem}`);
    });
    removeSources(folder);
  });
}

/**
 * The addon of another system, which can only come prebuilt.
 * @param {AddonId} id
 * @param {import('./addon-release').System} system
 * @returns {Promise<string>} Its package folder, in the cache.
 */
async function foreignAddon(id, system) {
  const entry = addonCacheEntry(id, system);
  const folder = path.join(entry, 'node_modules', ADDONS[id].name);
  if (fs.existsSync(path.join(folder, 'dist', ADDONS[id].binary))) return folder;
  await replaceCacheEntry(entry, async (draft) => {
    const release = path.join(draft, 'release');
    await fetchRelease(id, system, release);
    await assemble(id, draft, release);
  });
  return folder;
}

/**
 * A binary made on a newer system can ask for a C library that this one lacks.
 * @param {AddonId} id
 * @param {string} release
 * @returns {string | undefined}
 */
function loadProblem(id, release) {
  const { binary, title } = ADDONS[id];
  const load = ['-e', 'require(process.argv[1])', path.join(release, binary)];
  if (spawnSync(process.execPath, load, { stdio: 'ignore' }).status === 0) return undefined;
  return `The prebuilt ${title} does not load on this system.`;
}

/**
 * Joins an addon's JavaScript to its prebuilt binaries.
 * @param {AddonId} id
 * @param {string} project
 * @param {string} release
 * @returns {Promise<void>}
 */
async function assemble(id, project, release) {
  const folder = copyInstalledSdl(id, project) ?? (await installPackage(id, project));
  removeSources(folder);
  fs.rmSync(path.join(folder, 'dist'), { recursive: true, force: true });
  fs.renameSync(release, path.join(folder, 'dist'));
}

/**
 * The SDL addon needs no other package to run, so the copy beside Inkframe spares a download. There
 * is none if its install script failed, since npm then removes it.
 * @param {AddonId} id
 * @param {string} project
 * @returns {string | undefined}
 */
function copyInstalledSdl(id, project) {
  if (id !== 'sdl') return undefined;
  const { name } = ADDONS[id];
  const source = (require.resolve.paths(name) ?? [])
    .map((modules) => path.join(modules, name))
    .find((folder) => installedVersion(folder) === addonVersion(id));
  if (!source) return undefined;
  const folder = path.join(project, 'node_modules', name);
  for (const part of ['package.json', 'LICENSE', 'src']) {
    fs.cpSync(path.join(source, part), path.join(folder, part), { recursive: true });
  }
  const original = path.join(source, ORIGINAL_MANIFEST);
  if (fs.existsSync(original)) fs.copyFileSync(original, path.join(folder, 'package.json'));
  return folder;
}

/**
 * @param {AddonId} id
 * @param {string} project
 * @param {Record<string, string>} [others] Packages to install with it.
 * @returns {Promise<string>} Its folder.
 */
async function installPackage(id, project, others) {
  const { name, title } = ADDONS[id];
  const dependencies = { [name]: addonVersion(id), ...others };
  fs.writeFileSync(path.join(project, 'package.json'), JSON.stringify({ dependencies }));
  await npmInstall(`Fetching the ${title}`, project);
  return path.join(project, 'node_modules', name);
}

/**
 * @param {string} folder
 * @returns {void}
 */
function removeSources(folder) {
  for (const bulk of ['angle', 'build', 'deps']) {
    fs.rmSync(path.join(folder, bulk), { recursive: true, force: true });
  }
}

/**
 * @param {AddonId} id
 * @param {string} folder
 * @param {string} project The folder whose `node_modules` holds the build tools.
 * @returns {Promise<void>}
 */
async function compile(id, folder, project) {
  const { binary, title } = ADDONS[id];
  await ensureSystemPackages(NEEDS.build[id]);
  const gyp = path.join(project, 'node_modules/node-gyp/bin/node-gyp.js');
  const jobs = `--jobs=${os.availableParallelism()}`;
  const failure = await runStep(
    `Compiling the ${title} (once, ${id === 'sdl' ? 'under a minute' : 'a few minutes'})`,
    [process.execPath, gyp, 'rebuild', '--loglevel=error', jobs, ...localHeaderFlags()],
    { cwd: folder, env: id === 'sdl' ? sdlBuildVariables() : pythonAlias(project) },
  );
  if (failure)
    throw new UserError(`${failure}\n\nRun "npx inkframe doctor" to see what is missing.`);

  const dist = path.join(folder, 'dist');
  fs.rmSync(dist, { recursive: true, force: true });
  fs.mkdirSync(dist);
  const release = path.join(folder, 'build/Release');
  for (const file of fs.readdirSync(release)) {
    if (file === binary || file.endsWith('.dll')) {
      fs.copyFileSync(path.join(release, file), path.join(dist, file));
    }
  }
  if (id === 'sdl') linkSystemSdl(dist);
}

/**
 * ANGLE's build runs `python`, but Debian and macOS have only `python3`.
 * @param {string} project
 * @returns {Record<string, string>}
 */
function pythonAlias(project) {
  if (process.platform === 'win32') return {};
  const bin = path.join(project, 'bin');
  fs.mkdirSync(bin);
  fs.writeFileSync(path.join(bin, 'python'), '#!/bin/sh\nexec python3 "$@"\n', { mode: 0o755 });
  return { PATH: `${bin}${path.delimiter}${process.env.PATH}` };
}

/**
 * Most installations of Node include its headers, which spares node-gyp a download.
 * @returns {string[]}
 */
function localHeaderFlags() {
  const prefix = path.resolve(process.execPath, '../..');
  return fs.existsSync(path.join(prefix, 'include/node/node.h')) ? [`--nodedir=${prefix}`] : [];
}

module.exports = { foreignAddon, installAddon };
