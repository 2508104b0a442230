const fs = require('node:fs');
const path = require('node:path');
const { checkAddress } = require('./inspector');

/**
 * The flags of everything that runs a game.
 * @type {Record<string, import('../command-line').Flag>}
 */
const RUN_FLAGS = {
  renderer: {
    value: 'gl|gles',
    help: 'Force desktop OpenGL or OpenGL ES, with no fallback',
    check: (value) => (value === 'gl' || value === 'gles' ? undefined : '"gl" or "gles"'),
  },
  frames: {
    value: 'N',
    help: 'Quit after N frames, each a fixed 1/60 s of game time',
    check: (value) => (/^[1-9]\d{0,8}$/.test(value) ? undefined : 'a whole number, 1 to 999999999'),
  },
  screenshot: {
    value: 'FILE',
    help: 'Save the last frame as PNG',
    check: (value) => (isFolder(value) ? 'a file rather than a folder' : undefined),
  },
  record: {
    value: 'FILE',
    help: 'Record the play-through',
    check: (value) => (isFolder(value) ? 'a file rather than a folder' : undefined),
  },
  replay: {
    value: 'FILE',
    help: 'Play a recording, frame for frame, and quit at its end',
    check: (value) => (fs.existsSync(value) ? undefined : 'a file that exists'),
  },
  watch: { help: 'Reload assets in place, restart when code changes, and check types' },
  headless: { help: 'Run on a private Xvfb display (Linux)' },
  inspect: {
    value: 'PORT',
    optional: true,
    help: 'Let a debugger attach, by default on port 9229',
    check: checkAddress,
  },
  'inspect-brk': {
    value: 'PORT',
    optional: true,
    help: 'The same, and wait for it before the first line',
    check: checkAddress,
  },
};

/**
 * @param {string} file
 * @returns {boolean}
 */
function isFolder(file) {
  return fs.existsSync(file) && fs.statSync(file).isDirectory();
}

/**
 * The variables through which the flags reach the application.
 * @param {Record<string, string | undefined>} values
 * @returns {Record<string, string>}
 */
function flagVariables({ renderer, frames, screenshot, record, replay }) {
  return {
    ...(renderer && { INKFRAME_RENDERER: renderer }),
    ...(frames && { INKFRAME_FRAMES: frames }),
    ...(screenshot && { INKFRAME_SCREENSHOT: path.resolve(screenshot) }),
    ...(record && { INKFRAME_RECORD: path.resolve(record) }),
    ...(replay && { INKFRAME_REPLAY: path.resolve(replay) }),
  };
}

/**
 * The flags that are passed on to the game's Node.
 * @param {Record<string, string | undefined>} values
 * @param {Set<string>} switches
 * @returns {string[]}
 */
function debugFlags(values, switches) {
  return ['inspect', 'inspect-brk']
    .filter((name) => values[name] || switches.has(name))
    .map((name) => (values[name] ? `--${name}=${values[name]}` : `--${name}`));
}

module.exports = { RUN_FLAGS, debugFlags, flagVariables, isFolder };
