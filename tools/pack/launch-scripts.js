const fs = require('node:fs');
const path = require('node:path');

/**
 * A file of the `launchers` folder, with the line ends that a shell takes whatever git made of them.
 * @param {string} name
 * @returns {string}
 */
function launcherText(name) {
  return fs.readFileSync(path.join(__dirname, 'launchers', name), 'utf8').replaceAll('\r', '');
}

/**
 * The script that starts a game where it has no terminal.
 * @param {import('./identity').Identity} identity
 * @param {string} entry
 * @returns {string}
 */
function startScript({ title, id, version }, entry) {
  const game = JSON.stringify({ title, id, version, entry });
  return `${launcherText('start-game.js')}\nstartGame(${game});\n`;
}

/**
 * @param {string} word
 * @returns {string} As a Unix shell takes it.
 */
function shellWord(word) {
  return `'${word.replaceAll("'", "'\\''")}'`;
}

module.exports = { launcherText, shellWord, startScript };
