const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { pathToFileURL } = require('node:url');
const { checkEncoding } = require('../project');
const { setUp } = require('../setup/set-up');
const { wantsGles } = require('../setup/wants-gles');
const { UserError } = require('../user-error');
const { displayVariables, startXvfb } = require('../xvfb');
const { GameProcess } = require('./game-process');
const { inspectorFlags } = require('./inspector');
const { nearestFile } = require('./resolve');
const { QUIT_SIGNALS, onQuitSignals } = require('./signals');

/** npm passes on a Ctrl-C that the terminal has sent already, so one press can come twice. */
const ECHO_MILLISECONDS = 500;

/**
 * Sets up what a game needs, runs it, and resolves to its exit code.
 * @param {string} file An absolute path.
 * @param {{ args: string[], variables: Record<string, string>, headless: boolean, watch?: boolean, debug?: string[], print?: (line: string) => void }} options
 *   `debug` holds Node's `--inspect` flags.
 *   `print` says where a screenshot went: by default on stderr, as stdout belongs to the game.
 * @returns {Promise<number>}
 */
async function launch(
  file,
  { args, variables, headless, watch, debug = [], print = console.error },
) {
  const nodeArgs = [...inspectorFlags(debug), ...loaderFlags(file), file, ...args];
  const env = { ...process.env, ...variables };
  await setUp({
    gles: wantsGles(file, env.INKFRAME_RENDERER),
    headless,
    project: path.dirname(file),
  });

  const xvfb = headless ? await startXvfb() : undefined;
  try {
    const gameEnv = { ...env, ...(xvfb && displayVariables(xvfb.display)) };
    const started = Date.now();
    const code = await (watch
      ? require('./watch').watch(file, nodeArgs, gameEnv)
      : runNode(nodeArgs, gameEnv));
    const picture = variables.INKFRAME_SCREENSHOT;
    if (picture && fs.existsSync(picture) && fs.statSync(picture).mtimeMs >= started) {
      print(`Saved ${picture}`);
    }
    return code;
  } finally {
    await xvfb?.stop();
  }
}

/**
 * @param {string} file
 * @returns {string[]}
 */
function loaderFlags(file) {
  const manifest = nearestFile(path.dirname(fs.realpathSync(file)), 'package.json');
  // From 22 on, Node says only "Invalid package config". On 20 the game runs, and warns by itself.
  if (manifest && parseInt(process.versions.node) >= 22) checkEncoding(manifest);
  const flags = ['--enable-source-maps', '--require', path.join(__dirname, 'commonjs-loader.js')];
  if (!isEsModule(file, manifest)) return flags;
  return [...flags, '--import', pathToFileURL(path.join(__dirname, 'esm-loader.mjs')).href];
}

/**
 * Node's rule: the extension decides, or else the nearest package.json.
 * @param {string} file
 * @param {string | undefined} manifest
 * @returns {boolean}
 */
function isEsModule(file, manifest) {
  if (/\.[cm][jt]s$/.test(file)) return /\.m[jt]s$/.test(file);
  if (!manifest) return false;
  try {
    return require(manifest).type === 'module';
  } catch (error) {
    checkEncoding(manifest);
    throw new UserError(`Cannot run "${file}": ${/** @type {Error} */ (error).message}`);
  }
}

/**
 * @param {string[]} args
 * @param {NodeJS.ProcessEnv} env
 * @returns {Promise<number>} As a shell reports it: 128 plus the number of a fatal signal.
 */
async function runNode(args, env) {
  const game = new GameProcess(args, env);
  /** @type {number | undefined} */
  let first;
  const stopListening = onQuitSignals((signal) => {
    first ??= performance.now();
    // A game that hangs must still end when it is told twice, or when its terminal has gone.
    const insists = signal === 'SIGHUP' || performance.now() - first > ECHO_MILLISECONDS;
    if (insists) void game.stop(signal);
    else game.signal(signal);
  });
  const { code, signal } = await game.ended.finally(stopListening);
  if (signal && !QUIT_SIGNALS.includes(signal)) console.error(`Ended by ${signal}.`);
  return signal ? 128 + os.constants.signals[signal] : (code ?? 1);
}

module.exports = { launch };
