const path = require('node:path');
const { UserError } = require('../user-error');

/**
 * Reads `inkframe.exclude`, whose patterns mean what they do in a .gitignore.
 * @param {import('../project').Project} project
 * @returns {(file: string) => boolean} Takes a path from the game's folder.
 */
function exclusionsOf({ folder, settings }) {
  const patterns = Reflect.get(settings, 'exclude') ?? [];
  if (!Array.isArray(patterns) || !patterns.every((pattern) => typeof pattern === 'string')) {
    const file = path.join(folder, 'package.json');
    throw new UserError(`Cannot use "${file}": "inkframe.exclude" must be a list of patterns.`);
  }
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
