const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { ADDONS, addonCacheEntry, addonVersion } = require('../../platform/addons-location');
const { UserError } = require('../user-error');
const { replaceCacheEntry } = require('./cache-entry');
const { npmInstall } = require('./npm-packages');
const { runStep } = require('./step');
const { NEEDS } = require('./system-needs');
const { ensureSystemPackages } = require('./system-packages');
const { linkSystemSdl, sdlBuildVariables } = require('./system-sdl');

/** @typedef {import('../../platform/addons-location').AddonId} AddonId */

const BUILD_TOOLS = { 'node-addon-api': '^8.5.0', 'node-gyp': '^11.2.0' };

/** A refused download fails at once; this is for networks that drop packets in silence. */
const DOWNLOAD_TIMEOUT_MS = 45_000;

/**
 * Puts an addon in the cache: prebuilt if possible, and otherwise compiled here. It is fetched
 * afresh, since npm removes an optional package whose own install script fails.
 * @param {AddonId} id
 * @returns {Promise<void>}
 */
function installAddon(id) {
  const { name, title } = ADDONS[id];
  return replaceCacheEntry(addonCacheEntry(id), async (draft) => {
    const dependencies = { [name]: addonVersion(id), ...BUILD_TOOLS };
    fs.writeFileSync(path.join(draft, 'package.json'), JSON.stringify({ dependencies }));
    await npmInstall(`Fetching the ${title}`, draft);

    const folder = path.join(draft, 'node_modules', name);
    if (!(await download(id, folder))) await compile(id, folder, draft);
    for (const bulk of ['angle', 'build', 'deps']) {
      fs.rmSync(path.join(folder, bulk), { recursive: true, force: true });
    }
  });
}

/**
 * @param {AddonId} id
 * @param {string} folder
 * @returns {Promise<boolean>} Whether it brought an addon that loads on this system.
 */
async function download(id, folder) {
  const { binary, title } = ADDONS[id];
  const failure = await runStep(
    `Downloading the prebuilt ${title}`,
    [process.execPath, 'download-release.mjs'],
    { cwd: path.join(folder, 'scripts'), timeout: DOWNLOAD_TIMEOUT_MS, onFailure: 'not available' },
  );
  if (failure) return false;
  // A binary made on a newer system can ask for a C library that this one lacks.
  const load = ['-e', 'require(process.argv[1])', path.join(folder, 'dist', binary)];
  return spawnSync(process.execPath, load).status === 0;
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

module.exports = { installAddon };
