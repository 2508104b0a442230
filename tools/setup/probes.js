// Quick questions about the machine. They run before every game, so none asks a package manager.
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');

/**
 * @param {string} name
 * @returns {boolean}
 */
function hasProgram(name) {
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  return folders.some((folder) => fs.existsSync(path.join(folder, name)));
}

/**
 * @param {string} program
 * @param {string[]} args
 * @returns {string | undefined} What it printed, or nothing if it failed.
 */
function outputOf(program, args) {
  const { status, stdout } = spawnSync(program, args, { encoding: 'utf8' });
  return status === 0 ? stdout.trim() : undefined;
}

/**
 * Whether Linux's dynamic linker can find all of these.
 * @param {string[]} names
 * @returns {boolean}
 */
function hasLibraries(...names) {
  const known = outputOf('/sbin/ldconfig', ['-p']) ?? '';
  const folders = ['/usr/lib', ...(process.env.LD_LIBRARY_PATH?.split(':') ?? [])];
  return names.every(
    (name) =>
      known.includes(`\t${name} `) ||
      folders.some((folder) => fs.existsSync(path.join(folder, name))),
  );
}

/**
 * @param {string[]} modules As pkg-config names them.
 * @returns {boolean}
 */
function hasHeaders(...modules) {
  return outputOf('pkg-config', ['--exists', ...modules]) !== undefined;
}

/**
 * Whether a system font's file name starts with `prefix`. Each distribution has its own folders.
 * @param {string} prefix
 * @returns {boolean}
 */
function hasFont(prefix) {
  const folder = '/usr/share/fonts';
  if (!fs.existsSync(folder)) return false;
  const files = fs.readdirSync(folder, { recursive: true, encoding: 'utf8' });
  return files.some((file) => path.basename(file).startsWith(prefix));
}

module.exports = { hasFont, hasHeaders, hasLibraries, hasProgram, outputOf };
