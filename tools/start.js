// `npm start`: runs a sample of the checkout.
const fs = require('node:fs');
const path = require('node:path');
const { execute, main } = require('./command-line');
const { ROOT } = require('./installation');
const { RUN_FLAGS, flagVariables } = require('./run/flags');
const { launch } = require('./run/launch');
const { UserError } = require('./user-error');

const SAMPLES = path.join(ROOT, 'samples');
const HEADLESS_FRAMES = '60';

const names = fs
  .readdirSync(SAMPLES)
  .filter((file) => file.endsWith('.ts'))
  .map((file) => path.basename(file, '.ts'));

/** @type {import('./command-line').Command} */
const command = {
  usage: 'npm start -- [SAMPLE] [flags]',
  summary: `Run a sample: ${names.join(', ')}`,
  flags: RUN_FLAGS,
  maxOperands: 1,
  takesRest: true,

  async run({ operands: [typed = 'showcase'], values, switches, rest }) {
    const name = path.basename(typed, '.ts');
    if (!names.includes(name)) {
      const list = names.map((sample) => `\n  ${sample}`).join('');
      throw new UserError(`There is no sample ${JSON.stringify(typed)}. The samples:${list}`, 2);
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

    const started = Date.now();
    const variables = flagVariables({ ...values, frames, screenshot });
    const code = await launch(path.join(SAMPLES, `${name}.ts`), {
      args: rest,
      variables,
      headless,
    });
    const file = variables.INKFRAME_SCREENSHOT;
    if (file && fs.existsSync(file) && fs.statSync(file).mtimeMs >= started) {
      console.log(`Saved ${file}`);
    }
    return code;
  },
};

/**
 * @param {string} name
 * @returns {string}
 */
function defaultScreenshot(name) {
  const folder = path.join(ROOT, 'out');
  fs.mkdirSync(folder, { recursive: true });
  return path.join(folder, `${name}.png`);
}

// npm starts scripts in the package's folder, but paths are relative to where the user typed them.
if (process.env.npm_lifecycle_event === 'start') process.chdir(process.env.INIT_CWD ?? ROOT);
main(() => execute(command, process.argv.slice(2)));
