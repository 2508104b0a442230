const fs = require('node:fs');
const path = require('node:path');
const { ADDONS, findAddon } = require('../../platform/addons-location');
const { ROOT } = require('../installation');
const { isOccupied, plainName, projectPath } = require('../project');
const { setUp } = require('../setup/set-up');
const { UserError } = require('../user-error');
const { copyFile, filesIn, writeFile } = require('./files');
const { frameworkRequests, packFramework } = require('./framework');
const { GameCode } = require('./game-code');
const { packageNameOf } = require('./imports');
const { writeLauncher } = require('./launcher');
const { Licences } = require('./licences');
const { PackageTree } = require('./package-tree');
const { librariesOf } = require('./system-libraries');

/** @typedef {import('../project').Project} Project */

const FRAMEWORK = 'game/node_modules/inkframe';

/**
 * Packs a game into a folder of `out`. An earlier build is replaced only once the new one is whole.
 * @param {Project} project
 * @param {string} out
 * @param {boolean} gles
 * @returns {Promise<{ folder: string, launcher: string }>}
 */
async function packGame(project, out, gles) {
  const { manifest, settings } = project;
  const name = plainName(String(manifest.name ?? settings.name ?? path.basename(project.folder)));
  const version = String(manifest.version ?? '1.0.0').replace(/[^\w.+-]/g, '-');
  const folder = path.join(out, [name, version, process.platform, process.arch].join('-'));
  if (isOccupied(folder) && !fs.existsSync(path.join(folder, FRAMEWORK))) {
    throw new UserError(
      `Cannot pack into "${folder}": it is not empty, and is no packed game. Move it, or use --out.`,
    );
  }
  fs.mkdirSync(out, { recursive: true });
  const scratch = fs.mkdtempSync(path.join(out, '.packing-'));
  const draft = path.join(scratch, 'draft');
  try {
    const { code, entry } = packOwnFiles(project, draft, fs.realpathSync(out));
    const withGles = gles || code.namesGles || process.platform !== 'linux';
    await setUp({ gles: withGles });
    const licences = new Licences(path.join(draft, 'licenses'));
    await packPackages(code, draft, withGles, licences);
    packRuntime(draft, licences);
    licences.writeIndex();
    const launcher = writeLauncher(draft, { name, entry });
    fs.rmSync(folder, { recursive: true, force: true });
    fs.renameSync(draft, folder);
    return { folder, launcher };
  } finally {
    fs.rmSync(scratch, { recursive: true, force: true });
  }
}

/**
 * @param {Project} project
 * @param {string} draft
 * @param {string} out
 * @returns {{ code: GameCode, entry: string }}
 */
function packOwnFiles(project, draft, out) {
  const { manifest, settings } = project;
  /** @type {(key: string, setting: string) => string[]} */
  const filesOf = (key, setting) => {
    const place = projectPath(project, setting);
    if (!fs.existsSync(place)) {
      throw new UserError(
        `Cannot pack the game: "inkframe.${key}" names "${place}", which does not exist.`,
      );
    }
    if (!fs.statSync(place).isDirectory()) return [place];
    if (key === 'entry' || key === 'icon') {
      throw new UserError(`Cannot pack the game: "inkframe.${key}" names a folder, "${place}".`);
    }
    return filesIn(place, [out]).map((file) => path.join(place, file));
  };

  const [main] = filesOf('entry', settings.entry ?? '');
  const code = new GameCode(project, main, path.join(draft, 'game'));
  const entry = code.add(main);
  for (const setting of settings.include ?? []) {
    for (const file of filesOf('include', setting)) code.add(file);
  }
  if (settings.assets || fs.existsSync(projectPath(project, 'assets'))) {
    for (const file of filesOf('assets', settings.assets ?? 'assets')) code.copy(file);
  }
  if (settings.icon) {
    const [icon] = filesOf('icon', settings.icon);
    code.copy(icon);
    copyFile(icon, path.join(draft, `icon${path.extname(icon)}`));
  }
  // The name stands for the save folder, which must not come to depend on the packed folder's.
  const { name = path.basename(project.folder), version, type, author, homepage } = manifest;
  const packed = { name, version, type, author, homepage, inkframe: { ...settings, entry } };
  writeFile(path.join(draft, 'game/package.json'), JSON.stringify(packed, null, 2));
  return { code, entry };
}

/**
 * @param {GameCode} code
 * @param {string} draft
 * @param {boolean} gles
 * @param {Licences} licences
 * @returns {Promise<void>}
 */
async function packPackages({ requests, target }, draft, gles, licences) {
  const tree = new PackageTree(target);
  const ofInkframe = [];
  for (const [request, file] of requests) {
    const name = packageNameOf(request);
    if (name === 'inkframe') ofInkframe.push(request);
    else tree.add(name, path.dirname(file), target);
  }
  tree.copy();
  const framework = path.join(draft, FRAMEWORK);
  const used = await packFramework(tree.usesInkframe ? frameworkRequests() : ofInkframe, framework);
  for (const name of used) tree.add(name, ROOT, framework);
  for (const id of /** @type {const} */ (['sdl', 'gles'])) {
    const addon = id === 'sdl' || gles ? findAddon(id) : undefined;
    if (addon) tree.place(ADDONS[id].name, addon, framework);
  }
  tree.copy();
  for (const source of [framework, ...tree.sources.values()]) licences.addPackage(source);
}

/**
 * @param {string} draft
 * @param {Licences} licences
 * @returns {void}
 */
function packRuntime(draft, licences) {
  if (String(Reflect.get(process.config.variables, 'node_shared')) === 'true') {
    throw new UserError(
      `Cannot pack with "${process.execPath}": it is split over the system's libraries. ` +
        'Use a Node from nodejs.org.',
    );
  }
  const node = process.platform === 'win32' ? 'node.exe' : 'node';
  copyFile(process.execPath, path.join(draft, 'runtime', node));
  licences.addNode();
  if (process.platform !== 'linux') return;

  const addon = path.join(findAddon('sdl') ?? '', 'dist', ADDONS.sdl.binary);
  const libraries = new Map([...librariesOf(process.execPath), ...librariesOf(addon)]);
  for (const [name, file] of libraries) {
    // SDL itself lies beside its addon. The rest get a folder each, for the launcher to pick from.
    if (!name.startsWith('libSDL2')) copyFile(file, path.join(draft, 'runtime/lib', name, name));
  }
  licences.addLibraries([...libraries.values()]);
}

module.exports = { packGame };
