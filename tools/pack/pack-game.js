const fs = require('node:fs');
const path = require('node:path');
const { ADDONS, findAddon } = require('../../platform/addons-location');
const { IS_CHECKOUT, ROOT } = require('../installation');
const { isOccupied, projectPath } = require('../project');
const { foreignAddon } = require('../setup/addons');
const { ensureCheckoutPackages } = require('../setup/npm-packages');
const { setUp } = require('../setup/set-up');
const { UserError } = require('../user-error');
const { filesThatEditorsName } = require('./editor-files');
const { exclusionsOf } = require('./exclusions');
const { copyFile, filesIn, writeFile } = require('./files');
const { builtFramework, frameworkRequests, packFramework } = require('./framework');
const { GameCode } = require('./game-code');
const { GameFonts } = require('./game-fonts');
const { Icon } = require('./icon');
const { identityOf } = require('./identity');
const { packageNameOf } = require('./imports');
const { Licences } = require('./licences');
const { nodeLicence, nodeProgram } = require('./node-runtime');
const { PackageTree } = require('./package-tree');
const { withoutIdleEngines } = require('./physics-engines');
const { isHost, targetName } = require('./targets');

/**
 * @typedef {import('../project').Project} Project
 * @typedef {import('./identity').Identity} Identity
 * @typedef {import('./targets').Target} Target
 *
 * @typedef {object} Build A game whose own files and packages are in place.
 * @property {string} folder
 * @property {string} scratch A folder for files that are not shipped.
 * @property {Target} target
 * @property {Identity} identity
 * @property {string} entry The main file, from `game`.
 * @property {Icon | undefined} icon
 * @property {string} node The target's Node.
 * @property {string} sdl The binary of the target's SDL addon.
 * @property {Licences} licences
 *
 * @typedef {object} System What differs between operating systems.
 * @property {string} archiveType
 * @property {(identity: Identity) => string} contents Where `game` and `licenses` lie.
 * @property {(build: Build) => Promise<string>} finish Adds Node and the launchers, and gives the
 *   name of what a player starts.
 */

/** @type {Record<string, System>} */
const SYSTEMS = {
  win32: require('./systems/windows'),
  darwin: require('./systems/macos'),
  linux: require('./systems/linux'),
};

const FRAMEWORK = 'game/node_modules/inkframe';

/**
 * Packs a game into a folder of `out`. An earlier build is replaced only once the new one is whole.
 * @param {Project} project
 * @param {{ out: string, target: Target, gles: boolean }} options
 * @returns {Promise<{ folder: string, launcher: string, archiveType: string }>}
 */
async function packGame(project, { out, target, gles }) {
  const identity = identityOf(project);
  const system = SYSTEMS[target.platform] ?? SYSTEMS.linux;
  const folder = path.join(out, [identity.name, identity.version, targetName(target)].join('-'));
  if (isOccupied(folder) && !isPackedGame(folder)) {
    throw new UserError(
      `Cannot pack into "${folder}": it is not empty, and is no packed game. Move it, or use --out.`,
    );
  }
  if (IS_CHECKOUT) await ensureCheckoutPackages();
  const isExcluded = exclusionsOf(project);
  const scratch = makeScratch(out);
  const draft = path.join(scratch, 'draft');
  const contents = path.join(draft, system.contents(identity));
  try {
    const own = packOwnFiles(project, contents, fs.realpathSync(out), isExcluded);
    const addons = await addonsFor(target, gles || own.code.namesGles);
    const node = await nodeProgram(target);
    const dist = await builtFramework();
    const icon = own.icon ? new Icon(own.icon, dist) : undefined;

    const tree = await gatherPackages(own.code, contents, { target, dist, addons });
    const fonts = new GameFonts(project, tree.game, () =>
      require(path.join(dist, 'src/text/font/subset.js')),
    );
    fonts.addPackages(tree);
    tree.copy((file) => isExcluded(relative(tree.game, file)));
    fonts.subset();
    const licences = new Licences(path.join(contents, 'licenses'));
    licences.addNode(await nodeLicence());
    licences.addPackage({ name: 'inkframe', source: path.join(contents, FRAMEWORK) });
    for (const entry of tree.packages.values()) licences.addPackage(entry);
    licences.addHyphenation(tree.game);

    const sdl = path.join(addons[ADDONS.sdl.name], 'dist', ADDONS.sdl.binary);
    const { entry } = own;
    const build = { folder: draft, scratch, target, identity, entry, icon, node, sdl, licences };
    const launcher = await system.finish(build);
    licences.writeIndex();
    // A game that is running on Windows cannot be moved, and then stays whole.
    if (fs.existsSync(folder)) fs.renameSync(folder, path.join(scratch, 'old'));
    fs.renameSync(draft, folder);
    return { folder, launcher, archiveType: system.archiveType };
  } finally {
    fs.rmSync(scratch, { recursive: true, force: true });
  }
}

/**
 * @param {string} folder
 * @returns {boolean}
 */
function isPackedGame(folder) {
  const bundles = fs.statSync(folder).isDirectory() ? fs.readdirSync(folder) : [];
  return ['', ...bundles.map((name) => `${name}/Contents/Resources`)].some((contents) =>
    fs.existsSync(path.join(folder, contents, FRAMEWORK)),
  );
}

/**
 * Makes a folder to work in, and clears away those of packs that were interrupted.
 * @param {string} out
 * @returns {string}
 */
function makeScratch(out) {
  fs.mkdirSync(out, { recursive: true });
  for (const name of fs.readdirSync(out)) {
    const pid = /^\.packing-(\d+)-/.exec(name)?.[1];
    try {
      if (pid) process.kill(Number(pid), 0);
    } catch (error) {
      const hasEnded = /** @type {NodeJS.ErrnoException} */ (error).code === 'ESRCH';
      if (hasEnded) fs.rmSync(path.join(out, name), { recursive: true, force: true });
    }
  }
  return fs.mkdtempSync(path.join(out, `.packing-${process.pid}-`));
}

/**
 * @param {string} folder
 * @param {string} file
 * @returns {string}
 */
function relative(folder, file) {
  return path.relative(folder, file).replaceAll(path.sep, '/');
}

/**
 * @param {Project} project
 * @param {string} draft
 * @param {string} out
 * @param {(file: string) => boolean} isExcluded
 * @returns {{ code: GameCode, entry: string, icon: string | undefined }}
 */
function packOwnFiles(project, draft, out, isExcluded) {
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
    return filesIn(place, [out])
      .map((file) => path.join(place, file))
      .filter((file) => !isExcluded(relative(project.folder, file)));
  };

  const [main] = filesOf('entry', settings.entry ?? '');
  const code = new GameCode(project, main, path.join(draft, 'game'));
  const entry = code.add(main);
  const included = (settings.include ?? []).flatMap((setting) => filesOf('include', setting));
  const hasAssets = settings.assets || fs.existsSync(projectPath(project, 'assets'));
  const assets = hasAssets ? filesOf('assets', settings.assets ?? 'assets') : [];
  const named = filesThatEditorsName([...included, ...assets], project.folder, isExcluded);
  for (const file of included) code.add(file);
  for (const file of [...assets, ...named]) code.copy(file);
  const [icon] = settings.icon ? filesOf('icon', settings.icon) : [];
  if (icon) {
    code.copy(icon);
    copyFile(icon, path.join(draft, `icon${path.extname(icon)}`));
  }
  // The name stands for the save folder, which must not come to depend on the packed folder's.
  const { name = path.basename(project.folder), version, type, author, homepage } = manifest;
  // Imports that are worked out as the game runs still go through this map.
  const map = JSON.stringify(manifest.imports);
  const imports = map && JSON.parse(map.replace(/(?<!\.d)\.tsx?"(?!:)/g, '.js"'));
  const packed = {
    name,
    version,
    type,
    author,
    homepage,
    imports,
    inkframe: { ...settings, entry },
  };
  writeFile(path.join(draft, 'game/package.json'), JSON.stringify(packed, null, 2));
  return { code, entry, icon };
}

/**
 * @param {Target} target
 * @param {boolean} gles
 * @returns {Promise<Record<string, string>>} The folder of each addon, by the name of its package.
 */
async function addonsFor(target, gles) {
  if (isHost(target)) await setUp({ gles });
  /** @type {Record<string, string>} */
  const folders = {};
  for (const id of /** @type {const} */ (['sdl', 'gles'])) {
    if (id === 'gles' && !gles) continue;
    folders[ADDONS[id].name] =
      (isHost(target) && findAddon(id)) || (await foreignAddon(id, target));
  }
  return folders;
}

/**
 * Packs Inkframe itself, and finds every other package that the game needs.
 * @param {GameCode} code
 * @param {string} contents
 * @param {{ target: Target, dist: string, addons: Record<string, string> }} sources
 * @returns {Promise<PackageTree>}
 */
async function gatherPackages(code, contents, { target, dist, addons }) {
  const { requests, engines, target: game } = code;
  const tree = new PackageTree(game, target, addons);
  const ofInkframe = [];
  for (const { request, from, file } of requests) {
    const name = packageNameOf(request);
    if (name === 'inkframe') ofInkframe.push(request);
    else tree.add(name, path.dirname(from), game, file);
  }
  await tree.complete();
  const framework = path.join(contents, FRAMEWORK);
  const used = packFramework(tree.usesInkframe ? frameworkRequests() : ofInkframe, dist, framework);
  // A library that is built on Inkframe may start either engine.
  const needed = tree.usesInkframe ? used : withoutIdleEngines(used, engines);
  for (const name of needed) tree.add(name, ROOT, framework);
  for (const [name, folder] of Object.entries(addons)) tree.place(name, folder, framework);
  await tree.complete();
  return tree;
}

module.exports = { packGame };
