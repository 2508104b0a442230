const FOR_PACKAGES = /^!?\/?node_modules\//;

/**
 * Reads `inkframe.exclude`, whose patterns mean what they do in a .gitignore. Only those that start
 * with `node_modules/` apply to packages, so that a pattern such as `src` cannot break one.
 * @param {import('../project').Project} project
 * @returns {(file: string) => boolean} Takes a path from the game's folder.
 */
function exclusionsOf({ settings: { exclude = [] } }) {
  const ignore = require('ignore');
  const patterns = exclude.map((pattern) =>
    pattern
      .trim()
      .replaceAll('\\', '/')
      .replace(/^(!?)\.\//, '$1/'),
  );
  const ofGame = ignore().add(patterns);
  const ofPackages = ignore().add(patterns.filter((pattern) => FOR_PACKAGES.test(pattern)));
  return (file) =>
    ignore.isPathValid(file) && (FOR_PACKAGES.test(file) ? ofPackages : ofGame).ignores(file);
}

module.exports = { exclusionsOf };
