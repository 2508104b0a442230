const fs = require('node:fs');
const path = require('node:path');
const { usageError } = require('../command-line');
const { projectEntry } = require('../project');
const { RUN_FLAGS, debugFlags, flagVariables, isFolder } = require('../run/flags');
const { launch } = require('../run/launch');
const { UserError } = require('../user-error');

/** With nothing to see and no end, a run would look like a hang. */
const UNSEEN =
  'Running with no window until the game quits or you press Ctrl+C. ' +
  'For a picture, add "--frames 60 --screenshot shot.png".';

/** @type {import('../command-line').Command} */
const command = {
  usage: 'inkframe run [FILE] [flags] [-- arguments for the game]',
  summary: 'Run a TypeScript or JavaScript game, setting up what it needs first',
  flags: RUN_FLAGS,
  maxOperands: 1,
  takesRest: true,

  async run({ operands: [file = projectEntry()], values, switches, rest }) {
    if (!file)
      throw usageError(
        'Name the file to run, or set "inkframe.entry" in package.json.',
        command.usage,
      );
    const problem = fileProblem(file);
    if (problem) throw new UserError(`Cannot run ${JSON.stringify(file)}: ${problem}.`);
    const variables = flagVariables(values);
    const headless = switches.has('headless');
    const { INKFRAME_FRAMES, INKFRAME_REPLAY } = { ...process.env, ...variables };
    if (headless && !INKFRAME_FRAMES && !INKFRAME_REPLAY) console.error(UNSEEN);
    return launch(path.resolve(file), {
      args: rest,
      variables,
      headless,
      watch: switches.has('watch'),
      debug: debugFlags(values, switches),
    });
  },
};

/**
 * @param {string} file
 * @returns {string | undefined}
 */
function fileProblem(file) {
  if (!fs.existsSync(file)) return `there is no such file in "${process.cwd()}"`;
  if (isFolder(file)) return "it is a folder. Name the game's main file";
  if (!/\.([cm]?[jt]s|tsx)$/.test(file)) return 'it is not a .ts or .js file';
  return undefined;
}

module.exports = command;
