const { isUtf8 } = require('node:buffer');
const fs = require('node:fs');
const path = require('node:path');
const { nearestFile } = require('./run/resolve');
const { UserError } = require('./user-error');

/**
 * @typedef {object} Manifest What the tools read of a package.json.
 * @property {string} [name]
 * @property {string} [version]
 * @property {string} [type]
 * @property {unknown} [license]
 * @property {string | { name?: string }} [author]
 * @property {string} [homepage]
 * @property {string | { url?: string }} [repository]
 * @property {Record<string, string | { default: string }>} [exports]
 * @property {Record<string, string>} [dependencies]
 * @property {Record<string, string>} [optionalDependencies]
 * @property {Record<string, string>} [peerDependencies]
 * @property {object} [imports]
 * @property {string | string[]} [os]
 * @property {string | string[]} [cpu]
 * @property {Settings} [inkframe]
 *
 * @typedef {'name' | 'entry' | 'assets' | 'icon' | 'appId' | 'organization' | 'copyright'} TextSetting
 * @typedef {{ [key in TextSetting]?: string } & { include?: string[], exclude?: string[], subsetFonts?: Record<string, string[]> }} Settings
 *
 * @typedef {object} Project
 * @property {string} folder
 * @property {Manifest} manifest
 * @property {Settings} settings Its `inkframe` field.
 */

/**
 * @param {string} folder
 * @returns {Manifest}
 */
function readManifest(folder) {
  const file = path.join(folder, 'package.json');
  try {
    const bytes = fs.readFileSync(file);
    return (
      JSON.parse(new TextDecoder(bytes[0] === 0xff ? 'utf-16le' : 'utf-8').decode(bytes)) ?? {}
    );
  } catch (error) {
    throw new UserError(`Cannot read "${file}": ${/** @type {Error} */ (error).message}`);
  }
}

/**
 * Throws unless a package.json is in UTF-8, the only encoding that npm and Node read.
 * @param {string} file
 * @returns {void}
 */
function checkEncoding(file) {
  const bytes = fs.readFileSync(file);
  if (isUtf8(bytes)) return;
  const line = bytes.toString().split('\ufffd')[0].split('\n').length;
  const cause = bytes.includes(0)
    ? 'it is in UTF-16'
    : `line ${line} is not UTF-8, but in a code page such as Windows-1251`;
  throw new UserError(`Cannot use "${file}": ${cause}. Save the file as UTF-8.`);
}

/**
 * The package that the working directory lies in. One with garbled names is refused.
 * @returns {Project | undefined}
 */
function findProject() {
  const project = readProject();
  if (project) {
    const { name, author } = project.manifest;
    refuseGarbled(project, [name, author, project.settings]);
  }
  return project;
}

/**
 * @param {Project} project
 * @param {unknown} needed The values of its package.json that must be right.
 * @returns {void}
 */
function refuseGarbled({ folder }, needed) {
  if (JSON.stringify(needed).includes('\ufffd')) checkEncoding(path.join(folder, 'package.json'));
}

/** @returns {Project | undefined} */
function readProject() {
  const file = nearestFile(process.cwd(), 'package.json');
  if (!file) return undefined;
  const folder = path.dirname(file);
  const manifest = readManifest(folder);
  const settings = manifest.inkframe ?? {};
  /** @type {(key: string, expected: string) => UserError} */
  const wrong = (key, expected) =>
    new UserError(`Cannot use "${file}": "inkframe.${key}" must be ${expected}.`);
  for (const key of /** @type {const} */ (['name', 'entry', 'assets', 'icon'])) {
    if (settings[key] !== undefined && !isText(settings[key])) throw wrong(key, 'some text');
  }
  for (const key of /** @type {const} */ (['include', 'exclude'])) {
    const list = settings[key] ?? [];
    if (!Array.isArray(list) || !list.every(isText)) throw wrong(key, 'a list of paths');
  }
  const subsets = settings.subsetFonts ?? {};
  const isPathList = (/** @type {unknown} */ list) =>
    Array.isArray(list) && list.length > 0 && list.every(isText);
  if (
    typeof subsets !== 'object' ||
    Array.isArray(subsets) ||
    !Object.values(subsets).every(isPathList)
  ) {
    throw wrong('subsetFonts', 'like { "assets/body.ttf": ["assets/text/ja.json"] }');
  }
  return { folder, manifest, settings };
}

/**
 * @param {unknown} value
 * @returns {boolean}
 */
function isText(value) {
  return typeof value === 'string' && value.trim() !== '';
}

/**
 * @param {Project} project
 * @param {string} setting A path as package.json spells it.
 * @returns {string}
 */
function projectPath({ folder }, setting) {
  return path.resolve(folder, setting.trim().replaceAll('\\', '/'));
}

/**
 * The file that `inkframe.entry` names.
 * @returns {string | undefined}
 */
function projectEntry() {
  const project = readProject();
  if (!project?.settings.entry) return undefined;
  refuseGarbled(project, project.settings.entry);
  return projectPath(project, project.settings.entry);
}

/**
 * A name as npm and every file system take it, or 'game' if it has no Latin letters or digits.
 * @param {string} name
 * @returns {string}
 */
function plainName(name) {
  const letters = name.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
  return letters.match(/[a-z0-9]+/g)?.join('-') ?? 'game';
}

/**
 * Whether something that is not an empty folder lies there.
 * @param {string} folder
 * @returns {boolean}
 */
function isOccupied(folder) {
  if (!fs.existsSync(folder)) return false;
  if (!fs.statSync(folder).isDirectory()) return true;
  return fs.readdirSync(folder).some((name) => name !== '.git' && name !== '.DS_Store');
}

module.exports = {
  checkEncoding,
  findProject,
  isOccupied,
  plainName,
  projectEntry,
  projectPath,
  readManifest,
};
