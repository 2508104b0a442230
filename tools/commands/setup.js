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
    ...(IS_CHECKOUT && { tests: { help: "Also install what Inkframe's own tests need" } }),
  },
  maxOperands: 0,

  async run({ values, switches }) {
    await setUp({
      gles: values.renderer !== 'gl',
      headless: switches.has('headless'),
      rebuild: switches.has('rebuild'),
      tests: switches.has('tests'),
    });
    console.log('Inkframe is set up.');
    return 0;
  },
};

module.exports = command;
