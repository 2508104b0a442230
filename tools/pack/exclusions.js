/**
 * Reads `inkframe.exclude`, whose patterns mean what they do in a .gitignore.
 * @param {import('../project').Project} project
 * @returns {(file: string) => boolean} Takes a path from the game's folder.
 */
function exclusionsOf({ settings: { exclude: patterns = [] } }) {
  if (patterns.length === 0) return () => false;
  const rules = require('ignore')().add(
    patterns.map((pattern) =>
      pattern
        .trim()
        .replaceAll('\\', '/')
        .replace(/^(!?)\.\//, '$1/'),
    ),
  );
  return (file) => require('ignore').isPathValid(file) && rules.ignores(file);
}

module.exports = { exclusionsOf };
