// Fails unless every package that Inkframe can put in a packed game has a real licence notice, for
// itself and for what it embeds. CONTRIBUTING.md says how to add one.
const fs = require('node:fs');
const path = require('node:path');
const { ADDONS, findAddon } = require('../../platform/addons-location');
const { main } = require('../command-line');
const { ROOT } = require('../installation');
const { filesIn } = require('../pack/files');
const { runtimeDependencies } = require('../pack/framework');
const { NOTICES, noticesOf } = require('../pack/notices');
const { PackageTree } = require('../pack/package-tree');
const { HOST } = require('../pack/targets');

/** A line that names a holder. The Free Software Foundation only holds the text of its licences. */
const COPYRIGHT =
  /(?:Copyright(?:Text)?\b|©(?= \d{4}))(?:[\s\d,:©–-]|\([cC]\)|\b(?:present|by)\b)*\[?(?!Free Software|Notice|Licen[cs]e|Holder)([A-Z][\w.]+(?: [A-Z][\w.]+)?|(?<=\d,? )(?!by )[a-z@][\w-]+)/g;
const BLANK = /Copyright.{0,6}<(year|copyright holders?|owner)>\s*<(copyright holders?|owner)>/i;
const BINARY = /\.(wasm|node|dll|dylib)$/;
/** WebAssembly that lies in a script, as text. */
const INLINE_WASM = /WebAssembly\.(instantiate|compile|Module)|AGFzbQ/;

/**
 * @param {string} name
 * @param {string} source
 * @param {string[]} files Those that a game gets.
 * @returns {string[]}
 */
function problemsOf(name, source, files) {
  const notices = noticesOf(name, source);
  if (notices.length === 0) return ['it has no licence file'];
  const text = notices.map(({ file }) => fs.readFileSync(file, 'utf8')).join('\n');
  const problems = [];
  if (holdersIn(text).length === 0) problems.push('its licence has no copyright line');
  if (BLANK.test(text)) problems.push('its licence is a blank template');

  /** @type {Map<string, string>} */
  const unnamed = new Map();
  let compiled = files.find((file) => BINARY.test(file));
  for (const file of files.filter((file) => /\.[cm]?js$/.test(file))) {
    const code = fs.readFileSync(path.join(source, file), 'utf8');
    if (INLINE_WASM.test(code)) compiled ??= file;
    for (const holder of holdersIn(code)) if (!text.includes(holder)) unnamed.set(holder, file);
  }
  for (const [holder, file] of unnamed) {
    problems.push(`${file} has code by ${holder}, whom no notice names`);
  }
  if (compiled && !notices.some(({ subject }) => subject)) {
    problems.push(`no notice says what is compiled into ${compiled}`);
  }
  return problems;
}

/**
 * @param {string} text
 * @returns {string[]}
 */
function holdersIn(text) {
  return [...new Set([...text.matchAll(COPYRIGHT)].map(([, name]) => name.replace(/\.$/, '')))];
}

/** @returns {Promise<number>} */
async function check() {
  const tree = new PackageTree(ROOT, HOST);
  for (const name of runtimeDependencies()) tree.add(name, ROOT, ROOT);
  for (const id of /** @type {const} */ (['sdl', 'gles'])) {
    const folder = findAddon(id);
    if (folder) tree.place(ADDONS[id].name, folder, ROOT);
    else console.log(`${ADDONS[id].name} is not set up, and so is not checked.`);
  }
  await tree.complete();

  const packages = [...tree.packages.values()];
  const problems = packages
    .filter(({ partOf }) => !partOf)
    .flatMap((entry) => {
      const { name, source } = entry;
      // A binary that lies in a package of its own counts as its owner's.
      const parts = packages.filter(({ partOf }) => partOf === entry);
      const binaries = parts.flatMap((part) => tree.filesOf(part)).filter((f) => BINARY.test(f));
      return problemsOf(name, source, [...tree.filesOf(entry), ...binaries]).map(
        (problem) => `${name}: ${problem}. Add a notice to tools/pack/notices/${name}/.`,
      );
    });
  const known = [...packages, ...Object.values(ADDONS), { name: 'inkframe' }];
  for (const file of filesIn(NOTICES)) {
    if (!known.some(({ name }) => name === path.posix.dirname(file))) {
      problems.push(`tools/pack/notices/${file}: no game gets that package. Remove the notice.`);
    }
  }
  for (const problem of problems) console.log(problem);
  console.log(`Packages: ${packages.length}, problems with their licences: ${problems.length}.`);
  return problems.length > 0 ? 1 : 0;
}

if (require.main === module) main(check);

module.exports = { problemsOf };
