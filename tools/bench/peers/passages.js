// The texts that both sides of a comparison read: one passage to a line, and each one different.
const fs = require('node:fs');
const path = require('node:path');

const LENGTH = 10_000;
const COUNT = 200;

/** @typedef {'english' | 'arabic' | 'chinese'} Language */

/**
 * The story, begun at another word each time.
 * @param {string[]} words
 * @param {number} index
 * @returns {string}
 */
function rotated(words, index) {
  const start = Math.floor((index * words.length) / COUNT);
  return [...words.slice(start), ...words, ...words].join(' ');
}

/**
 * Sentences of words that a seeded generator picks, so that no clause comes twice.
 * @param {string[]} words
 * @param {number} index
 * @param {{ space: string, comma: string, stop: string }} marks
 * @returns {string}
 */
function sampled(words, index, { space, comma, stop }) {
  let seed = index + 1;
  const below = (/** @type {number} */ limit) => (seed = (seed * 48271) % 0x7fffffff) % limit;
  let text = '';
  while (text.length < LENGTH) {
    const clause = Array.from({ length: 4 + below(6) }, () => words[below(words.length)]);
    text += clause.join(space) + (below(3) ? comma : stop) + space;
  }
  return text;
}

/** @type {Record<Language, (words: string[], index: number) => string>} */
const WRITERS = {
  english: rotated,
  arabic: (words, index) => sampled(words, index, { space: ' ', comma: '،', stop: '.' }),
  chinese: (words, index) => sampled(words, index, { space: '', comma: '，', stop: '。' }),
};

/**
 * @param {Language} language
 * @param {string} folder
 * @returns {string} The path of the file that it wrote.
 */
function writePassages(language, folder) {
  const source = fs.readFileSync(path.join(__dirname, 'texts', `${language}.txt`), 'utf8');
  const words = source.trim().split(/\s+/);
  const passages = Array.from({ length: COUNT }, (_, index) =>
    WRITERS[language](words, index).slice(0, LENGTH),
  );
  const file = path.join(folder, `${language}.txt`);
  fs.writeFileSync(file, passages.join('\n'));
  return file;
}

module.exports = { writePassages };
