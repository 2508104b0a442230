const fs = require('node:fs');
const path = require('node:path');
const { projectPath } = require('../project');
const { nearestFile } = require('../run/resolve');
const { UserError } = require('../user-error');
const { filesIn } = require('./files');

/**
 * @typedef {import('../project').Project} Project
 * @typedef {import('../../src/text/font/family/font-package').PackageMember} PackageMember
 */

const PACKAGE_NAME = /^@fontsource(-variable)?\/[\w-]+$/;
const QUOTED_PACKAGE = /(?<=["'`])@fontsource(?:-variable)?\/[\w-]+(?=["'`])/g;
const FONT_FILE = /\.(ttf|otf|ttc|otc|woff2?)$/i;

/** Packs the Fontsource packages that a game names, and cuts its fonts down as `subsetFonts` asks. */
class GameFonts {
  /**
   * The files that each package keeps, by its name.
   * @type {Map<string, { source: string, members: PackageMember[] }>}
   */
  #packages = new Map();
  /**
   * By the key in `subsetFonts`.
   * @type {Map<string, Set<number>>}
   */
  #characters = new Map();
  #project;
  #game;
  #loadEngine;

  /**
   * @param {Project} project
   * @param {string} game The packed folder that has the game's own files.
   * @param {() => typeof import('../../src/text/font/subset')} loadEngine Called only for a game that needs it.
   */
  constructor(project, game, loadEngine) {
    this.#project = project;
    this.#game = game;
    this.#loadEngine = loadEngine;
    for (const [font, texts] of Object.entries(project.settings.subsetFonts ?? {})) {
      const files = texts.flatMap((text) => this.#filesAt(text));
      this.#characters.set(
        font,
        explained(() => this.#loadEngine().charactersOfFiles(files)),
      );
    }
  }

  /**
   * Adds the files of each package whose name stands in the game's code or JSON.
   * @param {import('./package-tree').PackageTree} tree
   * @returns {void}
   */
  addPackages(tree) {
    const names = filesIn(this.#game)
      .filter((file) => /\.([cm]?js|json)$/i.test(file))
      // Without its zero bytes, a name in UTF-16 reads like any other.
      .map((file) => fs.readFileSync(path.join(this.#game, file), 'latin1').replaceAll('\0', ''))
      .flatMap((text) => text.match(QUOTED_PACKAGE) ?? []);
    const listed = [...this.#characters.keys()].filter((key) => PACKAGE_NAME.test(key));
    for (const name of new Set([...names, ...listed])) {
      const manifest = nearestFile(
        this.#project.folder,
        path.join('node_modules', name, 'package.json'),
      );
      const characters = this.#characters.get(name);
      if (!manifest && characters)
        throw new UserError(`Cannot subset "${name}": run "npm install ${name}".`);
      // The name may be only a mention, as in a list of credits.
      if (!manifest) continue;
      const source = fs.realpathSync(path.dirname(manifest));
      const all = explained(() => this.#loadEngine().readFontPackage(source));
      const members = characters ? membersWith(all, [...characters]) : all;
      this.#packages.set(name, { source, members });
      for (const member of members) {
        for (const file of [member.path, member.stylesheet])
          tree.add(name, this.#project.folder, this.#game, file);
      }
    }
  }

  /**
   * Replaces the packed fonts with their subsets. The project's own files stay as they are.
   * @returns {void}
   */
  subset() {
    for (const [font, characters] of this.#characters) {
      if (PACKAGE_NAME.test(font)) this.#subsetPackage(font, characters);
      else this.#subsetFiles(font, characters);
    }
  }

  /**
   * @param {string} setting
   * @returns {string[]} The file, or all the files of the folder.
   */
  #filesAt(setting) {
    const place = projectPath(this.#project, setting);
    if (!fs.existsSync(place)) {
      throw new UserError(
        `Cannot pack the game: "inkframe.subsetFonts" names "${place}", which does not exist.`,
      );
    }
    return fs.statSync(place).isDirectory()
      ? filesIn(place).map((file) => path.join(place, file))
      : [place];
  }

  /**
   * @param {string} setting
   * @param {Set<number>} characters
   * @returns {void}
   */
  #subsetFiles(setting, characters) {
    const packedAt = (/** @type {string} */ file) =>
      path.join(this.#game, path.relative(this.#project.folder, file));
    const fonts = this.#filesAt(setting).filter(
      (file) =>
        FONT_FILE.test(file) &&
        packedAt(file).startsWith(this.#game + path.sep) &&
        fs.existsSync(packedAt(file)),
    );
    if (fonts.length === 0) {
      throw new UserError(
        `Cannot pack the game: "inkframe.subsetFonts" names "${setting}", where no font file is ` +
          'packed. Put the font in the assets folder, or list it in "inkframe.include".',
      );
    }
    for (const file of fonts)
      replace(
        packedAt(file),
        explained(() => this.#loadEngine().subsetFont(file, characters)),
      );
  }

  /**
   * @param {string} name
   * @param {Set<number>} characters
   * @returns {void}
   */
  #subsetPackage(name, characters) {
    const { source = '', members = [] } = this.#packages.get(name) ?? {};
    const packedAt = (/** @type {string} */ file) =>
      path.join(this.#game, 'node_modules', name, path.relative(source, file));
    // What `exclude` has left out stays out.
    const packed = members.filter((member) =>
      [member.path, member.stylesheet].every((file) => fs.existsSync(packedAt(file))),
    );
    for (const member of packed) {
      replace(
        packedAt(member.path),
        explained(() => this.#loadEngine().subsetFont(member.path, characters)),
      );
    }
    for (const sheet of new Set(packed.map(({ stylesheet }) => stylesheet))) {
      const rules = packed.filter(({ stylesheet }) => stylesheet === sheet).map(({ rule }) => rule);
      replace(packedAt(sheet), rules.reverse().join('\n'));
    }
  }
}

/**
 * The files that have any of some characters, and the first of each style, which gives it its measures.
 * @param {PackageMember[]} members
 * @param {number[]} codePoints
 * @returns {PackageMember[]}
 */
function membersWith(members, codePoints) {
  return members.filter(
    ({ stylesheet, characters }, i) =>
      members[i - 1]?.stylesheet !== stylesheet ||
      codePoints.some((code) => characters.covers(code)),
  );
}

/**
 * @param {string} file A packed copy, which may be read-only as its original was.
 * @param {Uint8Array | string} content
 * @returns {void}
 */
function replace(file, content) {
  fs.rmSync(file);
  fs.writeFileSync(file, content);
}

/**
 * @template T
 * @param {() => T} action
 * @returns {T}
 */
function explained(action) {
  try {
    return action();
  } catch (error) {
    const { name, message } = /** @type {Error} */ (error);
    throw name === 'InkframeError' ? new UserError(message) : error;
  }
}

module.exports = { GameFonts };
