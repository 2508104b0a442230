const { IS_CHECKOUT } = require('../installation');
const { RUN_FLAGS } = require('../run/flags');
const { setUp } = require('../setup/set-up');

/** @type {import('../command-line').Command} */
const command = {
  usage: 'inkframe setup [flags]',
  summary: 'Install system packages and build the native addons',
  flags: {
    renderer: { ...RUN_FLAGS.renderer, help: 'With "gl", leave out the OpenGL ES addon' },
    headless: { help: 'Also install Xvfb and a software OpenGL driver (Linux)' },
    rebuild: { help: 'Replace the addons in the cache' },
    tests: { help: 'Set up what tests need, such as Xvfb on Linux' },
  },
  maxOperands: 0,

  async run({ values, switches }) {
    // A game's tests use the system's first renderer, whereas Inkframe's own use both.
    const testsGameOnLinux = switches.has('tests') && !IS_CHECKOUT && process.platform === 'linux';
    await setUp({
      gles: values.renderer ? values.renderer === 'gles' : !testsGameOnLinux,
      headless: switches.has('headless') || testsGameOnLinux,
      rebuild: switches.has('rebuild'),
      tests: switches.has('tests') && IS_CHECKOUT,
    });
    console.log('Inkframe is set up.');
    return 0;
  },
};

module.exports = command;
