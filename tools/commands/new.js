const fs = require('node:fs');
const path = require('node:path');
const { usageError } = require('../command-line');
const { inkframeDependency } = require('../new/origin');
const { scaffold } = require('../new/scaffold');
const { isOccupied, readManifest } = require('../project');
const { npmInstall } = require('../setup/npm-packages');
const { UserError } = require('../user-error');

const MAX_NAME = 64;

/** @type {import('../command-line').Command} */
const command = {
  usage: 'inkframe new NAME [flags]',
  summary: 'Make a small working game, with a test, in a new or empty folder',
  flags: { 'no-install': { help: 'Write the files, and leave "npm install" to you' } },
  maxOperands: 1,

  async run({ operands: [typed], switches }) {
    if (!typed?.trim()) throw usageError('Name the game.', command.usage);
    const folder = path.resolve(typed);
    const name = path.basename(folder);
    const problem = nameProblem(name);
    if (problem) {
      throw usageError(`Cannot name a game ${JSON.stringify(name)}: ${problem}.`, command.usage);
    }
    await create(folder);
    const installs = !switches.has('no-install');
    if (installs) await install(folder);

    const place = path.relative(process.cwd(), folder);
    const steps = [place && `cd ${quoted(place)}`, !installs && 'npm install', 'npm start'];
    console.log(`Made ${name} in ${folder}. To play it:\n`);
    for (const step of steps) if (step) console.log(`  ${step}`);
    console.log('\nThen edit src/game.ts. "npm test" tests it, and "npm run pack" ships it.');
    return 0;
  },
};

/**
 * The rules are those of Windows too, so that the project can be cloned anywhere.
 * @param {string} name
 * @returns {string | undefined}
 */
function nameProblem(name) {
  if (/[\p{Cc}<>:"\\|?*]/u.test(name)) return 'leave out < > : " \\ | ? * and control characters';
  if (!/[\p{L}\p{N}]/u.test(name)) return 'it needs a letter or a digit';
  if (/^[-. ]|[. ]$/.test(name))
    return 'it must not start with a dash, or start or end with a dot or a space';
  if (/^((con|prn|aux|nul|com\d|lpt\d)(\.|$)|node_modules$)/i.test(name)) return 'it is reserved';
  if ([...name].length > MAX_NAME) return `it has more than ${MAX_NAME} characters`;
  return undefined;
}

/**
 * @param {string} folder
 * @returns {Promise<void>}
 */
async function create(folder) {
  /** @param {string} reason */
  const refusal = (reason) => new UserError(`Cannot make a game in "${folder}": ${reason}`);
  if (isOccupied(folder))
    throw refusal('it exists and is not an empty folder. Choose another name.');
  try {
    fs.mkdirSync(folder, { recursive: true });
    scaffold(folder, await inkframeDependency(folder));
  } catch (error) {
    if (fs.existsSync(folder))
      fs.rmSync(path.join(folder, 'vendor'), { recursive: true, force: true });
    throw refusal(/** @type {Error} */ (error).message);
  }
}

/**
 * @param {string} folder
 * @returns {Promise<void>}
 */
async function install(folder) {
  // From git, Inkframe is built by its own script.
  const scripts = readManifest(folder).dependencies?.inkframe.startsWith('git');
  await npmInstall('Installing packages', folder, { save: true, scripts }).catch(({ message }) => {
    throw new UserError(`${message}\nThe game is made: run "npm install" in "${folder}".`);
  });
}

/**
 * @param {string} word
 * @returns {string} As a shell takes it.
 */
function quoted(word) {
  if (/^[\p{L}\p{N}_./-]+$/u.test(word)) return word;
  return process.platform === 'win32' ? `"${word}"` : `'${word.replaceAll("'", "'\\''")}'`;
}

module.exports = command;
