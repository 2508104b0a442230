// `npm run bench`: Inkframe beside its peers, or one of the programs in this folder.
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { execute, main, usageError } = require('../command-line');
const { ROOT } = require('../installation');
const { launch } = require('../run/launch');
const { setUp } = require('../setup/set-up');
const { NEEDS } = require('../setup/system-needs');
const { ensureSystemPackages } = require('../setup/system-packages');
const { UserError } = require('../user-error');
const { displayVariables, startXvfb } = require('../xvfb');
const { compare, OUTPUT } = require('./peers/compare');
const { SCENES } = require('./peers/scenes');
const { HEADING, row } = require('./peers/table');

/** A file that exports something is a part of other programs. */
const PROGRAMS = fs
  .readdirSync(__dirname)
  .filter((file) => file.endsWith('.ts'))
  .filter((file) => !/^export /m.test(fs.readFileSync(path.join(__dirname, file), 'utf8')));
const NAMES = PROGRAMS.map((file) => path.parse(file).name);
const CHOICES = {
  scenes: SCENES.map(({ name }) => name),
  contexts: ['gl', 'gles'],
  modes: ['engine', 'drawn'],
};

/**
 * @param {string[]} choices
 * @returns {import('../command-line').Flag}
 */
function listFlag(choices) {
  const help = `Some of ${choices.join(',')}`;
  const isKnown = (/** @type {string} */ name) => choices.includes(name);
  const check = (/** @type {string} */ list) =>
    list.split(',').every(isKnown) ? undefined : help.replace('S', 's');
  return { value: 'LIST', help, check };
}

/** Benchmarks measure the bundle, as users run it: a fresh one unless INKFRAME_BUILD names one. */
function build() {
  if (process.env.INKFRAME_BUILD) return;
  const script = path.join(ROOT, 'tools', 'build.js');
  // Its output goes to stderr, to keep --json clean.
  const { status } = spawnSync(process.execPath, [script], { stdio: ['ignore', 2, 2] });
  if (status !== 0) throw new UserError('Cannot measure: the build failed.');
}

/**
 * @param {import('../command-line').Arguments} args
 * @returns {Promise<number>} 1 if a target is missed or a picture differs.
 */
async function compareWithPeers({ values, switches }) {
  const chosen = (/** @type {keyof CHOICES} */ flag) => values[flag]?.split(',') ?? CHOICES[flag];
  await setUp({ gles: chosen('contexts').includes('gles'), headless: true });
  await ensureSystemPackages(NEEDS.bench);
  build();

  const print = switches.has('json') ? console.error : console.log;
  const xvfb = await startXvfb();
  const settings = {
    contexts: chosen('contexts'),
    ...(switches.has('short') ? { warmUpMs: 600, turns: 5 } : { warmUpMs: 1000, turns: 15 }),
    nodeFlags: switches.has('profile') ? ['--cpu-prof', `--cpu-prof-dir=${OUTPUT}`] : [],
    variables: displayVariables(xvfb.display),
  };
  const results = [];
  try {
    print(HEADING);
    for (const scene of SCENES.filter(({ name }) => chosen('scenes').includes(name))) {
      for (const mode of scene.peer === 'love' ? chosen('modes') : ['cpu']) {
        const found = await compare(scene, mode, settings);
        print(found.map(row).join('\n'));
        results.push(...found);
      }
    }
  } finally {
    await xvfb.stop();
  }
  if (switches.has('json')) console.log(JSON.stringify({ version: 1, results }, null, 2));
  return Number(
    results.some(
      ({ met, steady, picture = 'same' }) =>
        met === false || steady === false || picture !== 'same',
    ),
  );
}

/** @type {import('../command-line').Command} */
const command = {
  usage: 'npm run bench -- [flags | NAME [arguments]]',
  summary: `Compare Inkframe with LÖVE, Pango and SDL_ttf, or run one of: ${NAMES.join(', ')}`,
  flags: {
    scenes: listFlag(CHOICES.scenes),
    contexts: listFlag(CHOICES.contexts),
    modes: listFlag(CHOICES.modes),
    short: { help: 'Take a third of the time, for rougher figures' },
    json: { help: 'Print the results as JSON' },
    profile: { help: "Write CPU profiles of Inkframe's side to out/bench" },
  },
  maxOperands: 0,
  run: compareWithPeers,
};

main(async () => {
  const [name, ...args] = process.argv.slice(2);
  if (name === undefined || name.startsWith('-')) return execute(command, process.argv.slice(2));
  if (!NAMES.includes(name)) {
    throw usageError(`There is no benchmark "${name}". Try: ${NAMES.join(', ')}.`, command.usage);
  }
  const file = path.join(__dirname, PROGRAMS[NAMES.indexOf(name)]);
  const headless = process.platform === 'linux';
  await setUp({ gles: false, headless });
  if (name === 'start-up') await ensureSystemPackages(NEEDS.bench);
  if (name === 'audio') await ensureSystemPackages(NEEDS.soundServer);
  build();
  const variables = { INKFRAME_BUILD: process.env.INKFRAME_BUILD ?? 'dist' };
  return launch(file, { args, variables, headless });
});
