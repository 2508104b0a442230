// Packages with native code often keep each system's binary in an optional dependency of its own,
// and npm installs only the one that fits the machine.
const fs = require('node:fs');
const path = require('node:path');
const { cacheFolder } = require('../../platform/addons-location');
const { replaceCacheEntry } = require('../setup/cache-entry');
const { npmInstall } = require('../setup/npm-packages');
const { UserError } = require('../user-error');
const { targetName } = require('./targets');

/**
 * Installs those of a package's optional dependencies that fit another system.
 * @param {string} owner The package.
 * @param {Record<string, string>} optionalDependencies
 * @param {import('./targets').Target} target
 * @returns {Promise<string>} The folder of the cache whose `node_modules` holds them.
 */
async function fetchOptionalPackages(owner, optionalDependencies, target) {
  const system = targetName(target);
  const entry = path.join(cacheFolder(), 'packages', `${encodeURIComponent(owner)}-${system}`);
  const manifest = JSON.stringify({ optionalDependencies });
  const record = path.join(entry, 'package.json');
  if (fs.existsSync(record) && fs.readFileSync(record, 'utf8') === manifest) return entry;

  await replaceCacheEntry(entry, async (draft) => {
    fs.writeFileSync(path.join(draft, 'package.json'), manifest);
    await npmInstall(`Fetching ${owner} for ${system}`, draft, { system: target });
    // npm passes over an optional package that it cannot fetch, and says nothing.
    const expected = Object.keys(optionalDependencies).filter((name) => name.includes(system));
    const came = expected.some((name) => fs.existsSync(path.join(draft, 'node_modules', name)));
    if (expected.length > 0 && !came) {
      throw new UserError(
        `Cannot pack for ${system}: "${owner}" needs the npm package ${expected[0]}@` +
          `${optionalDependencies[expected[0]]}. Check that npm can reach a registry that has it.`,
      );
    }
  });
  return entry;
}

module.exports = { fetchOptionalPackages };
