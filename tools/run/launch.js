const { spawn } = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { pathToFileURL } = require('node:url');
const { setUp } = require('../setup/set-up');
const { UserError } = require('../user-error');
const { displayVariables, startXvfb } = require('../xvfb');
const { nearestFile } = require('./resolve');

/** @type {NodeJS.Signals[]} */
const FORWARDED_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'];

/**
 * Sets up what a game needs, runs it, and resolves to its exit code.
 * @param {string} file An absolute path.
 * @param {{ args: string[], variables: Record<string, string>, headless: boolean, watch?: boolean, print?: (line: string) => void }} options
 *   `print` says where a screenshot went: by default on stderr, as stdout belongs to the game.
 * @returns {Promise<number>}
 */
async function launch(file, { args, variables, headless, watch, print = console.error }) {
  const env = { ...process.env, ...variables };
  const nodeArgs = [...loaderFlags(file), file, ...args];
  const renderer = env.INKFRAME_RENDERER;
  const glesFirst = process.platform !== 'linux' && renderer !== 'gl';
  await setUp({ gles: renderer === 'gles' || glesFirst, headless });

  const xvfb = headless ? await startXvfb() : undefined;
  try {
    const run = watch ? require('./watch').watch : runNode;
    const started = Date.now();
    const code = await run(nodeArgs, { ...env, ...(xvfb && displayVariables(xvfb.display)) });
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
  const flags = ['--enable-source-maps', '--require', path.join(__dirname, 'commonjs-loader.js')];
  if (!isEsModule(file)) return flags;
  return [...flags, '--import', pathToFileURL(path.join(__dirname, 'esm-loader.mjs')).href];
}

/**
 * Node's rule: the extension decides, or else the nearest package.json.
 * @param {string} file
 * @returns {boolean}
 */
function isEsModule(file) {
  if (/\.[cm][jt]s$/.test(file)) return /\.m[jt]s$/.test(file);
  const manifest = nearestFile(path.dirname(fs.realpathSync(file)), 'package.json');
  try {
    return manifest !== undefined && require(manifest).type === 'module';
  } catch (error) {
    throw new UserError(`Cannot run "${file}": ${/** @type {Error} */ (error).message}`);
  }
}

/**
 * @param {string[]} args
 * @param {NodeJS.ProcessEnv} env
 * @returns {Promise<number>} As a shell reports it: 128 plus the number of a fatal signal.
 */
function runNode(args, env) {
  const child = spawn(process.execPath, args, { env, stdio: 'inherit' });
  /** @param {NodeJS.Signals} signal */
  const forward = (signal) => void child.kill(signal);
  for (const signal of FORWARDED_SIGNALS) process.on(signal, forward);
  return new Promise((resolve, reject) => {
    child.once('error', reject);
    child.once('exit', (code, signal) => {
      for (const name of FORWARDED_SIGNALS) process.off(name, forward);
      if (signal && !FORWARDED_SIGNALS.includes(signal)) console.error(`Ended by ${signal}.`);
      resolve(signal ? 128 + os.constants.signals[signal] : (code ?? 1));
    });
  });
}

module.exports = { launch };
