const fs = require('node:fs');
const path = require('node:path');
const { columns } = require('../command-line');
const { IS_CHECKOUT, ROOT } = require('../installation');
const { RUN_FLAGS, debugFlags, flagVariables } = require('../run/flags');
const { launch } = require('../run/launch');
const { UserError } = require('../user-error');

const SAMPLES = path.join(ROOT, 'samples');
const HEADLESS_FRAMES = '60';

/** @type {import('../command-line').Command} */
const command = {
  usage: 'inkframe samples [NAME] [flags] [-- arguments for the sample]',
  summary: 'List the samples, or run one',
  flags: RUN_FLAGS,
  maxOperands: 1,
  takesRest: true,

  async run({ operands: [typed], values, switches, rest }) {
    const names = sampleNames();
    if (typed === undefined) return list(names);
    const name = path.basename(typed, '.ts');
    if (!names.includes(name)) {
      const lines = names.map((sample) => `\n  ${sample}`).join('');
      throw new UserError(`There is no sample ${JSON.stringify(typed)}. The samples:${lines}`, 2);
    }
    const { DISPLAY, INKFRAME_FRAMES, INKFRAME_SCREENSHOT } = process.env;
    const headless = switches.has('headless') || (process.platform === 'linux' && !DISPLAY);
    let screenshot = values.screenshot ?? INKFRAME_SCREENSHOT;
    let frames = values.frames ?? INKFRAME_FRAMES;
    if (headless) {
      console.error(`Running ${name} with no window, on a private display.`);
      frames ||= HEADLESS_FRAMES;
      screenshot ||= defaultScreenshot(name);
    }

    return launch(path.join(SAMPLES, `${name}.ts`), {
      args: rest,
      variables: flagVariables({ ...values, frames, screenshot }),
      headless,
      watch: switches.has('watch'),
      debug: debugFlags(values, switches),
      print: console.log,
    });
  },
};

/** @returns {string[]} */
function sampleNames() {
  return fs
    .readdirSync(SAMPLES)
    .filter((file) => file.endsWith('.ts'))
    .map((file) => path.basename(file, '.ts'));
}

/**
 * @param {string[]} names
 * @returns {number}
 */
function list(names) {
  const rows = names.map((name) => {
    const source = fs.readFileSync(path.join(SAMPLES, `${name}.ts`), 'utf8');
    return [name, /^\/\/ (.*)/.exec(source)?.[1] ?? 'The smallest game.'];
  });
  console.log(
    `${columns(rows)}\n\nRun one with "inkframe samples NAME". Their code is in ${SAMPLES}`,
  );
  return 0;
}

/**
 * @param {string} name
 * @returns {string}
 */
function defaultScreenshot(name) {
  const folder = path.resolve(IS_CHECKOUT ? ROOT : '.', 'out');
  fs.mkdirSync(folder, { recursive: true });
  return path.join(folder, `${name}.png`);
}

module.exports = { ...command, sampleNames };
