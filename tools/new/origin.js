const fs = require('node:fs');
const path = require('node:path');
const { archive } = require('../archive');
const { IS_CHECKOUT, ROOT } = require('../installation');
const { readManifest } = require('../project');
const { NPM } = require('../setup/npm-packages');
const { runStep } = require('../setup/step');
const { UserError } = require('../user-error');

/**
 * How another project can fetch this very Inkframe, going by npm's record of the installation.
 * @param {string} root
 * @returns {string | undefined} Nothing for a tarball or a folder, which may not stay where it is.
 */
function publishedOrigin(root) {
  const lock = path.join(root, '../.package-lock.json');
  if (!fs.existsSync(lock)) return undefined;
  /** @type {{ version: string, resolved?: string } | undefined} */
  const entry = JSON.parse(fs.readFileSync(lock, 'utf8')).packages?.['node_modules/inkframe'];
  if (!entry) return undefined;
  const { version, resolved } = entry;
  if (!resolved || /^https?:.*\/inkframe\/-\/[^/]+$/.test(resolved)) return version;
  return /^(git|https?:)/.test(resolved) ? resolved : undefined;
}

/**
 * What a new project depends on. An Inkframe with no address goes into its `vendor` folder.
 * @param {string} project
 * @returns {Promise<string>}
 */
async function inkframeDependency(project) {
  const origin = IS_CHECKOUT ? undefined : publishedOrigin(ROOT);
  if (origin) return origin;
  const vendor = path.join(project, 'vendor');
  const name = `inkframe-${readManifest(ROOT).version}.tgz`;
  fs.mkdirSync(vendor);
  if (IS_CHECKOUT) {
    const failure = await runStep('Building Inkframe', [...NPM, 'pack', ROOT], { cwd: vendor });
    if (failure) throw new UserError(failure);
  } else {
    await archive(ROOT, path.join(vendor, name), ['node_modules']);
  }
  return `file:vendor/${name}`;
}

module.exports = { inkframeDependency, publishedOrigin };
