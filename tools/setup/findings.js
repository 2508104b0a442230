const { spawnSync } = require('node:child_process');
const path = require('node:path');
const { ADDONS, findAddon } = require('../../platform/addons-location');
const { IS_CHECKOUT, ROOT } = require('../installation');
const { outdatedPackages } = require('./npm-packages');
const { NEEDS, missing } = require('./system-needs');
const { installAdvice } = require('./system-packages');

/**
 * @typedef {object} Finding
 * @property {string} title
 * @property {string} [detail]
 * @property {string} [remedy] Present when something is wrong.
 * @property {boolean} [optional] Whether games can run all the same.
 */

/**
 * Looks at the machine and changes nothing.
 * @returns {Finding[]}
 */
function examine() {
  const linux = process.platform === 'linux';
  const unbuilt = !findAddon('sdl');
  return [
    node(),
    ...(IS_CHECKOUT ? [checkoutPackages()] : []),
    ...['freetype2', 'koffi'].map(prebuiltPackage),
    addon('sdl'),
    { ...addon('gles'), optional: true },
    ...NEEDS.window.map((need) => systemNeed(need)),
    ...(linux ? [display()] : []),
    ...NEEDS.headless.map((need) => systemNeed(need, 'for --headless')),
    ...(unbuilt ? NEEDS.build.sdl.map((need) => systemNeed(need, 'to build addons')) : []),
  ];
}

/** @returns {Finding} */
function node() {
  const [major, minor] = process.versions.node.split('.').map(Number);
  const recent = major > 20 || (major === 20 && minor >= 19);
  return {
    title: 'Node',
    detail: `${process.version} on ${process.platform} ${process.arch}`,
    remedy: recent ? undefined : 'Install Node 20.19 or newer.',
  };
}

/** @returns {Finding} */
function checkoutPackages() {
  const { length } = outdatedPackages();
  const title = 'npm packages';
  if (length === 0) return { title };
  return { title, detail: `${length} missing or outdated`, remedy: 'Run "npm run setup".' };
}

/**
 * @param {string} name
 * @returns {Finding}
 */
function prebuiltPackage(name) {
  const detail = loadProblem(name);
  return {
    title: name,
    detail,
    remedy: detail && `Run "npm install", then "npm rebuild ${name}".`,
  };
}

/**
 * @param {import('../../platform/addons-location').AddonId} id
 * @returns {Finding}
 */
function addon(id) {
  const { title, binary } = ADDONS[id];
  const folder = findAddon(id);
  if (!folder) {
    const remedy =
      id === 'sdl'
        ? 'Run "npx inkframe setup".'
        : 'Only a game that asks for it needs it. Run "npx inkframe setup --renderer gles".';
    return { title, detail: 'not built', remedy };
  }
  const problem = loadProblem(path.join(folder, 'dist', binary));
  const remedy = problem && 'Run "npx inkframe setup --rebuild".';
  return { title, detail: problem ?? folder, remedy };
}

/** @returns {Finding} */
function display() {
  const { DISPLAY } = process.env;
  if (DISPLAY) return { title: 'X display', detail: `DISPLAY is ${DISPLAY}` };
  const remedy = 'Run from a desktop (on Wayland, with XWayland), or pass --headless.';
  return { title: 'X display', detail: 'DISPLAY is not set', remedy, optional: true };
}

/**
 * @param {import('./system-needs').Need} need
 * @param {string} [purpose] Given for what only some uses need.
 * @returns {Finding}
 */
function systemNeed(need, purpose) {
  return {
    title: purpose ? `${need.title} (${purpose})` : need.title,
    remedy: missing([need]).length > 0 ? installAdvice([need]) : undefined,
    optional: purpose !== undefined,
  };
}

/**
 * Loads native code in a process of its own, where a crash is only a finding.
 * @param {string} request
 * @returns {string | undefined}
 */
function loadProblem(request) {
  const script =
    'try { require(process.argv[1]) } catch (e) { console.log(e.message); process.exit(1) }';
  const { status, signal, stdout } = spawnSync(process.execPath, ['-e', script, request], {
    cwd: ROOT,
    encoding: 'utf8',
    timeout: 30_000,
  });
  return status === 0 ? undefined : stdout.split('\n')[0] || `loading it ended in ${signal}`;
}

module.exports = { examine };
