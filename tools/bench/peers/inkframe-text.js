// The work of pango.c and sdl-ttf.c, in Inkframe.
const fs = require('node:fs');
const { Font, renderToImage, TextBlock } = require('./built-package');
const { answer, awaitTurn, inputs } = require('./turns');

const { scene, passages } = inputs;
const bytes = fs.readFileSync(inputs.fontFile);
const align = scene === 'image' ? 'left' : 'justify';
let font = Font.fromBuffer(bytes, { size: 12 });

const blockOf = (/** @type {string} */ text) =>
  new TextBlock({ font, width: 1260, align }).write(text);

/** A font that is opened again has shaped no words. Opening it is not timed, on either side. */
function forgetWords() {
  font.dispose();
  font = Font.fromBuffer(bytes, { size: 12 });
  font.measure('Qz Zq');
}

/**
 * @param {string} text
 * @returns {number} The height.
 */
function work(text) {
  return scene === 'image' ? renderToImage(blockOf(text)).height : blockOf(text).contentHeight;
}

for (let end, count = 0; (end = awaitTurn());) {
  const times = [];
  do {
    if (scene === 'layout-cold') forgetWords();
    const start = performance.now();
    work(passages[count++ % passages.length]);
    times.push(performance.now() - start);
  } while (performance.now() < end);
  answer(times);
}
renderToImage(blockOf(passages[0])).save(inputs.picture);
