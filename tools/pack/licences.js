const fs = require('node:fs');
const path = require('node:path');
const { readManifest } = require('../project');
const { copyFile, filesIn, writeFile } = require('./files');
const { hyphenationNotice } = require('./hyphenation-notices');
const { noticesOf } = require('./notices');
const { systemLicences } = require('./system-libraries');

const PREFACE = `This game includes the software below. The notices of each are in the folder of its name.
Each package in game/node_modules and each library in runtime/lib is made of separate files,
which you may replace with your own build.`;

/** Gathers the licences of all that a game ships, with an index. */
class Licences {
  /** @type {Set<string>} */
  #index = new Set();

  /** @param {string} folder */
  constructor(folder) {
    this.folder = folder;
  }

  /**
   * @param {string} file Node's own, which covers all that is compiled into it.
   * @returns {void}
   */
  addNode(file) {
    copyFile(file, path.join(this.folder, 'node/LICENSE'));
    this.#index.add(`node ${process.versions.node}, MIT and others, https://nodejs.org`);
  }

  /**
   * @param {{ name: string, source: string, partOf?: { name: string } }} entry A package.
   * @returns {void}
   */
  addPackage({ name, source, partOf }) {
    const { version, license, author, homepage, repository } = readManifest(source);
    const folder = version ? `${name}@${version}` : name;
    const notices = noticesOf(name, source);
    for (const { name: notice, file, subject } of notices) {
      copyFile(file, path.join(this.folder, folder, notice));
      if (subject) this.#index.add(`${folder}/${notice}: ${subject}`);
    }
    const declared = typeof license === 'string' ? license : '';
    if (notices.length === 0 && !partOf) this.#lacks(declared ? `${folder} (${declared})` : folder);
    const holder = typeof author === 'object' ? author?.name : author;
    const address = homepage ?? (typeof repository === 'object' ? repository?.url : repository);
    const facts = [folder, declared, holder, address, partOf && `part of ${partOf.name}`];
    this.#index.add(facts.filter(Boolean).join(', '));
  }

  /**
   * Adds the notice of each language's hyphenation patterns.
   * @param {string} game The packed game, which has them among its own files or in their package.
   * @returns {void}
   */
  addHyphenation(game) {
    const files = [game, path.join(game, 'node_modules/hyphenopoly')]
      .filter((folder) => fs.existsSync(folder))
      .flatMap((folder) => filesIn(folder).map((file) => path.join(folder, file)))
      .filter((file) => /\.wasm$/i.test(file));
    for (const file of files) {
      const notice = hyphenationNotice(file);
      if (!notice) continue;
      const name = `hyphenation/${path.parse(file).name}.txt`;
      writeFile(path.join(this.folder, name), `${notice}\n`);
      this.#index.add(`${name}: ${notice.split('\n', 1)[0]}`);
      const licence = /licen[cs]es?: *(.*)/.exec(notice)?.[1].trim() ?? '';
      if (/GPL|LPPL|General Public|None/.test(licence) && !/\bMIT\b/.test(licence))
        console.error(`The licence of ${name} is "${licence}". Read its terms before you ship.`);
    }
  }

  /**
   * @param {string[]} libraries Real paths.
   * @returns {void}
   */
  addLibraries(libraries) {
    const known = systemLicences(libraries);
    for (const library of libraries) {
      const name = path.basename(library);
      const { owner, files = [] } = known.get(library) ?? {};
      for (const file of files) copyFile(file, path.join(this.folder, name, path.basename(file)));
      if (owner) this.#index.add(`${name}, unchanged from the system package ${owner}`);
      else if (!name.startsWith('libSDL2')) this.#lacks(name);
    }
  }

  /** @returns {void} */
  writeIndex() {
    const lines = [...this.#index].sort((a, b) => a.localeCompare(b, 'en'));
    writeFile(path.join(this.folder, 'README.txt'), `${PREFACE}\n\n${lines.join('\n')}\n`);
  }

  /**
   * @param {string} name
   * @returns {void}
   */
  #lacks(name) {
    console.error(`Found no licence for ${name}. Add it to the licenses folder before you ship.`);
  }
}

module.exports = { Licences };
