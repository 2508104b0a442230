// Checks that two pictures show the same scene. Engines hint, wrap and round line heights differently, so it compares
// how much ink there is and how far it reaches, and not pixels.
const MAX_EXTENT_DIFFERENCE = 0.12;
const MAX_INK_DIFFERENCE = 0.15;

/**
 * @param {string} file Light on black, or on nothing.
 * @returns {{ ink: number, right: number, bottom: number }}
 */
function measure(file) {
  const { Image } = require('./built-package');
  const { data, width } = Image.load(file).convert('rgba8');
  const found = { ink: 0, right: 0, bottom: 0 };
  for (let pixel = 0; pixel < data.length / 4; pixel++) {
    const ink = data[pixel * 4 + 1] * data[pixel * 4 + 3];
    if (ink === 0) continue;
    found.ink += ink;
    found.right = Math.max(found.right, pixel % width);
    found.bottom = Math.floor(pixel / width);
  }
  return found;
}

/**
 * @param {string} ourFile
 * @param {string} peerFile
 * @param {number} [inkDifference]
 * @returns {string} `same`, or what differs.
 */
function comparePictures(ourFile, peerFile, inkDifference = MAX_INK_DIFFERENCE) {
  const ours = measure(ourFile);
  const peers = measure(peerFile);
  for (const key of /** @type {const} */ (['ink', 'right', 'bottom'])) {
    const ratio = ours[key] / peers[key];
    const limit = key === 'ink' ? inkDifference : MAX_EXTENT_DIFFERENCE;
    if (!(Math.abs(ratio - 1) <= limit)) return `${key} ×${ratio.toFixed(2)}`;
  }
  return 'same';
}

module.exports = { comparePictures };
