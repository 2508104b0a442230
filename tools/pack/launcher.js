const fs = require('node:fs');
const path = require('node:path');
const { writeFile } = require('./files');

const NODE_FLAGS = '--enable-source-maps';

/**
 * Writes what a player starts.
 * @param {string} folder
 * @param {{ name: string, entry: string }} game
 * @returns {string} The launcher's file name.
 */
function writeLauncher(folder, { name, entry }) {
  if (process.platform === 'win32') {
    const lines = [
      '@echo off',
      'chcp 65001 >nul',
      'setlocal',
      'set NODE_OPTIONS=',
      'cd /d "%~dp0game"',
    ];
    const start = `"%~dp0runtime\\node.exe" ${NODE_FLAGS} "./${entry.replaceAll('%', '%%')}" %*`;
    writeFile(path.join(folder, `${name}.cmd`), [...lines, start, ''].join('\r\n'));
    return `${name}.cmd`;
  }
  const file = `${name}.${process.platform === 'darwin' ? 'command' : 'sh'}`;
  const script = fs.readFileSync(path.join(__dirname, 'launcher.sh'), 'utf8');
  const start = `exec "$here/runtime/node" ${NODE_FLAGS} './${entry.replaceAll("'", "'\\''")}' "$@"`;
  writeFile(path.join(folder, file), `${script.replaceAll('\r', '')}${start}\n`, 0o755);
  return file;
}

module.exports = { writeLauncher };
