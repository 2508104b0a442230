// Inkframe's end of the protocol in contestant.js, and the inputs that every side is given.
const fs = require('node:fs');

const { BENCH_SCENE = '', BENCH_FONT = '', BENCH_TEXT = '', BENCH_PICTURE = '' } = process.env;
const passages = fs.readFileSync(BENCH_TEXT).toString('latin1').split('\n');

const inputs = {
  scene: BENCH_SCENE,
  fontFile: BENCH_FONT,
  picture: BENCH_PICTURE,
  // Decoded one by one, they are strings of their own, as a game's are, and not slices of one.
  passages: passages.map((line) => Buffer.from(line, 'latin1').toString()),
};

/** @returns {number} When the turn ends, or 0 if there are no more. */
function awaitTurn() {
  const line = Buffer.alloc(32);
  const length = fs.readSync(0, line);
  return length && performance.now() + Number(line.toString('latin1', 0, length));
}

/** @param {number[]} times */
function answer(times) {
  fs.writeFileSync(1, `${times.map((time) => time.toFixed(4)).join(' ')}\n`);
}

module.exports = { answer, awaitTurn, inputs };
