// Each language file of Hyphenopoly has a licence of its own, which is written only inside the file.
const fs = require('node:fs');

/** It runs from a heading past the licence's name, for as long as the bytes are text. */
const NOTICE =
  /(?:Hyphenation|Syllabification) patterns for [^]{1,2000}?licen[cs]es?:(?:[\n -~]|[^\0](?=[\n -~]{3}))*/;
/** What follows the low byte of the alphabet's first letter: its high byte, and then a capital or nothing. */
const REST_OF_LETTER = /^(?:[^\0]|\0[A\0]\0)/;

/**
 * @param {string} file Any WebAssembly file.
 * @returns {string | undefined} Its notice, if it holds hyphenation patterns.
 */
function hyphenationNotice(file) {
  const bytes = fs.readFileSync(file, 'latin1');
  const match = NOTICE.exec(bytes);
  if (!match) return undefined;
  const [text] = match;
  // The language's alphabet follows in UTF-16 at an even offset, and its first byte may look like text.
  const after = bytes.slice(match.index + text.length, match.index + text.length + 3);
  const overruns = text.length % 2 === 1 && REST_OF_LETTER.test(after);
  // The file keeps only the low byte of each letter in a name, which may be a control character.
  return (overruns ? text.slice(0, -1) : text).replace(/[^\n\P{Cc}]/gu, '?').trim();
}

module.exports = { hyphenationNotice };
