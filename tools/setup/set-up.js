const { findAddon } = require('../../platform/addons-location');
const { IS_CHECKOUT } = require('../installation');
const { UserError } = require('../user-error');
const { linkAddons } = require('./addon-links');
const { installAddon } = require('./addons');
const { ensureCheckoutPackages } = require('./npm-packages');
const { NEEDS } = require('./system-needs');
const { ensureSystemPackages } = require('./system-packages');
const { lostSystemSdl } = require('./system-sdl');

/**
 * Installs whatever is missing, and prints nothing when nothing is.
 * @param {{ gles: boolean, headless?: boolean, tests?: boolean, rebuild?: boolean, project?: string }} wanted
 *   `project` is a folder of the project that is to reach the addons.
 * @returns {Promise<void>}
 */
async function setUp({ gles, headless, tests, rebuild, project = process.cwd() }) {
  if (headless && process.platform !== 'linux') {
    throw new UserError('Cannot run with --headless: it uses Xvfb, which is for Linux only.');
  }
  if (IS_CHECKOUT) await ensureCheckoutPackages();

  const sdl = findAddon('sdl');
  await ensureSystemPackages([
    ...NEEDS.window,
    ...(sdl && lostSystemSdl(sdl) ? NEEDS.systemSdl : []),
    ...(headless ? NEEDS.headless : []),
    ...(tests ? NEEDS.tests : []),
  ]);
  if (rebuild || !sdl || lostSystemSdl(sdl)) await installAddon('sdl');
  if (findAddon('gles') ? rebuild : gles) await installAddon('gles');
  linkAddons(project);
}

module.exports = { setUp };
