const fs = require('node:fs');
const path = require('node:path');

/** A package, a file or folder at the top of the game, or anything else that lies beside it. */
const PART =
  /^(.*?\/)??game\/(node_modules\/(@[^/]+\/)?[^/]+|[^/]+)|^(.*\/)?(licenses|runtime\/lib)(?=\/)/;
const COUNT = 6;

/**
 * What takes up the most room in a packed game, before it is compressed.
 * @param {string} folder
 * @returns {string[][]} Rows of a size and a path, largest first.
 */
function largestParts(folder) {
  /** @type {Map<string, number>} */
  const sizes = new Map();
  for (const file of fs.readdirSync(folder, { recursive: true, encoding: 'utf8' })) {
    const stats = fs.statSync(path.join(folder, file));
    const name = file.replaceAll(path.sep, '/');
    const part = PART.exec(name)?.[0] ?? name;
    if (stats.isFile()) sizes.set(part, (sizes.get(part) ?? 0) + stats.size);
  }
  return [...sizes]
    .sort(([, a], [, b]) => b - a)
    .slice(0, COUNT)
    .map(([part, size]) => [`${(size / 1e6).toFixed(1)} MB`.padStart(9), part]);
}

module.exports = { largestParts };
