const { IS_CHECKOUT } = require('../installation');
const { projectEntry } = require('../project');
const { RUN_FLAGS } = require('../run/flags');
const { setUp } = require('../setup/set-up');
const { wantsGles } = require('../setup/wants-gles');

/** @type {import('../command-line').Command} */
const command = {
  usage: 'inkframe setup [flags]',
  summary: 'Install system packages and build the native addons',
  flags: {
    renderer: { ...RUN_FLAGS.renderer, help: 'With "gles", add the OpenGL ES addon' },
    headless: { help: 'Also install Xvfb and a software OpenGL driver (Linux)' },
    rebuild: { help: 'Replace the addons in the cache' },
    tests: { help: 'Set up what tests need, such as Xvfb on Linux' },
  },
  maxOperands: 0,

  async run({ values, switches }) {
    // Inkframe's own tests use both renderers.
    const testsInkframe = switches.has('tests') && IS_CHECKOUT;
    const renderer = values.renderer ?? process.env.INKFRAME_RENDERER;
    const testsGameOnLinux = switches.has('tests') && !IS_CHECKOUT && process.platform === 'linux';
    await setUp({
      gles: (testsInkframe && !values.renderer) || wantsGles(projectEntry(), renderer),
      headless: switches.has('headless') || testsGameOnLinux,
      rebuild: switches.has('rebuild'),
      tests: testsInkframe,
    });
    console.log('Inkframe is set up.');
    return 0;
  },
};

module.exports = command;
