// How a watched game tells the watcher of its files: one line of JSON each, appended to a file.
// Unlike a message, that works from the thread of the module hooks, and outlasts a crash.
const fs = require('node:fs');
const { isGameCode } = require('./resolve');

/** @typedef {{ kind: 'code' | 'asset' | 'restart', file: string, time: number }} Entry */

/**
 * Notes a module that is about to be read, if it is the game's own and the game is watched.
 * @param {string} file
 * @returns {void}
 */
function noteCode(file) {
  const journal = process.env.INKFRAME_WATCH;
  if (!journal || !isGameCode(file)) return;
  fs.appendFileSync(journal, `${JSON.stringify({ kind: 'code', file, time: Date.now() })}\n`);
}

/**
 * Empties a journal, and returns the function that gives the entries since its last call.
 * @param {string} journal
 * @returns {() => Entry[]}
 */
function openJournal(journal) {
  fs.writeFileSync(journal, '');
  let offset = 0;
  return () => {
    if (fs.statSync(journal).size <= offset) return [];
    const bytes = fs.readFileSync(journal).subarray(offset);
    offset += bytes.lastIndexOf('\n') + 1;
    const lines = bytes.toString().split('\n').slice(0, -1);
    return lines.map((line) => JSON.parse(line));
  };
}

module.exports = { noteCode, openJournal };
