// Reads and writes archives with no help from the system, so that any system can pack for any other.
const fs = require('node:fs');
const path = require('node:path');
const { pipeline } = require('node:stream/promises');
const { runTask } = require('./setup/step');
const { UserError } = require('./user-error');

/** The first bytes of a script, and of a program for Linux or macOS. */
const PROGRAM = /^(2321|7f454c46|cffaedfe|cafebabe)/;

/**
 * Archives a folder: as a zip if so named, or else with tar and gzip. The file appears whole or not
 * at all.
 * @param {string} folder
 * @param {string} file
 * @param {string[]} [without] Names in the folder.
 * @returns {Promise<void>}
 */
async function archive(folder, file, without = []) {
  const draft = path.join(path.dirname(file), `.${path.basename(file)}.part`);
  const parent = path.dirname(folder);
  try {
    await runTask(`Writing ${path.basename(file)}`, async () => {
      const files = listFiles(parent, path.basename(folder), without);
      const bytes = file.endsWith('.zip') ? zipStream(parent, files) : tarStream(parent, files);
      await pipeline(bytes, fs.createWriteStream(draft));
      fs.renameSync(draft, file);
    });
  } catch (error) {
    fs.rmSync(draft, { force: true });
    throw new UserError(`Cannot write "${file}": ${/** @type {Error} */ (error).message}`);
  }
}

/**
 * @param {string} parent
 * @param {string} folder
 * @param {string[]} [without]
 * @returns {string[]} Paths from `parent`, with forward slashes.
 */
function listFiles(parent, folder, without = []) {
  return fs.readdirSync(path.join(parent, folder), { withFileTypes: true }).flatMap((entry) => {
    if (without.includes(entry.name)) return [];
    const child = `${folder}/${entry.name}`;
    return entry.isDirectory() ? listFiles(parent, child) : [child];
  });
}

/**
 * @param {string} parent
 * @param {string[]} files
 * @returns {NodeJS.ReadableStream}
 */
function zipStream(parent, files) {
  const zip = new (require('yazl').ZipFile)();
  const output = /** @type {import('node:stream').Readable} */ (zip.outputStream);
  zip.on('error', (error) => output.destroy(error));
  for (const file of files) zip.addFile(path.join(parent, file), file);
  zip.end();
  return output;
}

/**
 * @param {string} parent
 * @param {string[]} files
 * @returns {AsyncIterable<Buffer>}
 */
function tarStream(parent, files) {
  /** @param {import('tar').WriteEntry} entry */
  const onWriteEntry = ({ stat, absolute }) => {
    if (stat?.isFile() && isProgram(absolute)) stat.mode |= 0o111;
  };
  const options = { cwd: parent, gzip: true, portable: true, strict: true, onWriteEntry };
  return require('tar').create(options, files);
}

/**
 * Windows has no permission to execute, so the content of a file has to say who needs it.
 * @param {string} file
 * @returns {boolean}
 */
function isProgram(file) {
  const start = Buffer.alloc(4);
  const descriptor = fs.openSync(file, 'r');
  fs.readSync(descriptor, start);
  fs.closeSync(descriptor);
  return PROGRAM.test(start.toString('hex'));
}

/**
 * Unpacks a .tar.gz. Symbolic links become hard ones, which need no privilege on Windows.
 * @param {string} file
 * @param {string} folder
 * @param {(name: string) => boolean} [wanted]
 * @returns {Promise<void>}
 */
async function unpack(file, folder, wanted = () => true) {
  /** @type {Map<string, string>} */
  const links = new Map();
  /** @type {(name: string, entry: fs.Stats | import('tar').ReadEntry) => boolean} */
  const filter = (name, entry) => {
    if (!wanted(name)) return false;
    if (!('type' in entry) || entry.type !== 'SymbolicLink') return true;
    const link = path.join(folder, name);
    links.set(link, path.resolve(path.dirname(link), entry.linkpath ?? ''));
    return false;
  };
  fs.mkdirSync(folder, { recursive: true });
  await require('tar').extract({ file, cwd: folder, filter, strict: true, preserveOwner: false });
  for (const link of links.keys()) {
    let target = link;
    for (let hops = 0; hops < links.size; hops++) target = links.get(target) ?? target;
    const inside = [link, target].every((place) => place.startsWith(path.join(folder, path.sep)));
    if (inside && fs.statSync(target, { throwIfNoEntry: false })?.isFile()) {
      fs.mkdirSync(path.dirname(link), { recursive: true });
      fs.linkSync(target, link);
    }
  }
}

module.exports = { archive, unpack };
