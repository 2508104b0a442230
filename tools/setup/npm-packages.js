const fs = require('node:fs');
const path = require('node:path');
const { ADDONS } = require('../../platform/addons-location');
const { ROOT } = require('../installation');
const { UserError } = require('../user-error');
const { runStep } = require('./step');

/** On Windows `npm` is a batch file, which only a shell can start. */
const NPM = process.platform === 'win32' ? ['cmd.exe', '/d', '/c', 'npm'] : ['npm'];

/**
 * Runs `npm install` in a folder, by default with no install scripts and no lock file.
 * @param {string} title
 * @param {string} folder
 * @param {{ save?: boolean, scripts?: boolean, system?: import('./addon-release').System }} [options]
 *   `system` chooses the optional packages of another system.
 * @returns {Promise<void>}
 */
async function npmInstall(title, folder, { save = false, scripts = false, system } = {}) {
  const flags = [
    `--save=${save}`,
    `--ignore-scripts=${!scripts}`,
    '--prefer-offline',
    '--no-audit',
    '--no-fund',
    ...(system ? [`--os=${system.platform}`, `--cpu=${system.arch}`] : []),
    ...(system?.platform === 'linux' ? ['--libc=glibc'] : []),
  ];
  // An npm that started this tool hands its own settings down through the environment.
  const overrides = ['--include=dev', '--include=optional', '--no-dry-run', '--no-global'];
  const failure = await runStep(title, [...NPM, 'install', ...flags, ...overrides], {
    cwd: folder,
  });
  if (failure) throw new UserError(`${failure}\n\nCheck that npm can reach its registry.`);
}

/**
 * The packages of a checkout that are not as its lock file says.
 * @param {string} [root]
 * @returns {string[]}
 */
function outdatedPackages(root = ROOT) {
  /** @type {Record<string, { version: string, optional?: boolean }>} */
  const locked = JSON.parse(fs.readFileSync(path.join(root, 'package-lock.json'), 'utf8')).packages;
  // Most optional packages are for other platforms, but the compiler needs this one's types.
  const sdl = `node_modules/${ADDONS.sdl.name}`;
  return Object.keys(locked).filter((folder) => {
    const { version, optional } = locked[folder];
    if (folder === '' || (optional && folder !== sdl)) return false;
    return installedVersion(path.join(root, folder)) !== version;
  });
}

/**
 * @param {string} folder
 * @returns {string | undefined}
 */
function installedVersion(folder) {
  try {
    return JSON.parse(fs.readFileSync(path.join(folder, 'package.json'), 'utf8')).version;
  } catch {
    return undefined;
  }
}

/** @returns {Promise<void>} */
async function ensureCheckoutPackages() {
  if (outdatedPackages().length > 0) await npmInstall('Installing npm packages', ROOT);
}

module.exports = { NPM, ensureCheckoutPackages, installedVersion, npmInstall, outdatedPackages };
