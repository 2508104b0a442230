const fs = require('node:fs');
const path = require('node:path');

/**
 * The files in a folder, through links, as paths from it with forward slashes. Hidden files and
 * installed packages are left out.
 * @param {string} folder
 * @param {string[]} [skipped] Real paths of folders to stay out of.
 * @returns {string[]}
 */
function filesIn(folder, skipped = []) {
  const real = fs.realpathSync(folder);
  if (skipped.includes(real)) return [];
  return fs.readdirSync(folder).flatMap((name) => {
    if (name.startsWith('.') || name === 'node_modules') return [];
    const child = path.join(folder, name);
    if (!fs.statSync(child).isDirectory()) return [name];
    return filesIn(child, [...skipped, real]).map((file) => `${name}/${file}`);
  });
}

/**
 * @param {string} from
 * @param {string} to
 * @returns {void}
 */
function copyFile(from, to) {
  fs.mkdirSync(path.dirname(to), { recursive: true });
  fs.copyFileSync(from, to, fs.constants.COPYFILE_FICLONE);
}

/**
 * @param {string} file
 * @param {string} text
 * @param {number} [mode]
 * @returns {void}
 */
function writeFile(file, text, mode) {
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, text, { mode });
}

/**
 * @param {Uint8Array} bytes UTF-8, or UTF-16 with a byte order mark.
 * @returns {string}
 */
function decodeText(bytes) {
  const encoding = { 0xff: 'utf-16le', 0xfe: 'utf-16be' }[bytes[0]] ?? 'utf-8';
  return new TextDecoder(encoding).decode(bytes);
}

module.exports = { copyFile, decodeText, filesIn, writeFile };
