const { spawn } = require('node:child_process');

const KEPT_OUTPUT = 4000;

/**
 * @typedef {object} StepOptions
 * @property {string} [cwd]
 * @property {Record<string, string>} [env] Added to this process's own.
 * @property {number} [timeout] In milliseconds.
 * @property {boolean} [interactive] Hands the terminal to the program.
 * @property {string} [onFailure] The word to report, where failing is nothing alarming.
 */

/**
 * Runs a program behind a line of progress on stderr.
 * @param {string} title
 * @param {string[]} command
 * @param {StepOptions} [options]
 * @returns {Promise<string | undefined>} On failure, a report that ends with the program's output.
 */
async function runStep(title, [program, ...args], options = {}) {
  const { cwd, env, timeout, interactive, onFailure = 'failed' } = options;
  const finish = showProgress(title, interactive);
  const child = spawn(program, args, {
    cwd,
    env: { ...process.env, ...env },
    stdio: interactive ? 'inherit' : ['ignore', 'pipe', 'pipe'],
  });
  const deadline = timeout && setTimeout(() => child.kill(), timeout);
  let output = '';
  /** @param {Buffer | string} chunk */
  const keep = (chunk) => void (output = (output + chunk).slice(-KEPT_OUTPUT));
  child.stdout?.on('data', keep);
  child.stderr?.on('data', keep);
  child.on('error', ({ message }) => keep(message));
  const code = await new Promise((resolve) => child.once('close', resolve));
  clearTimeout(deadline);

  finish(code === 0 ? 'done' : onFailure);
  return code === 0 ? undefined : `${title} failed.\n${output.trim()}`;
}

/**
 * Does some work in this process behind a line of progress on stderr.
 * @param {string} title
 * @param {() => Promise<void>} work
 * @param {string} [onFailure] The word to report, where failing is nothing alarming.
 * @returns {Promise<void>}
 */
async function runTask(title, work, onFailure = 'failed') {
  const finish = showProgress(title);
  try {
    await work();
    finish('done');
  } catch (error) {
    finish(onFailure);
    throw error;
  }
}

/**
 * @param {string} title
 * @param {boolean} [interactive] Whether another program has the terminal meanwhile.
 * @returns {(outcome: string) => void} Ends the line.
 */
function showProgress(title, interactive) {
  const started = Date.now();
  const elapsed = () => `${Math.round((Date.now() - started) / 1000)} s`;
  const live = process.stderr.isTTY && !interactive;
  /** @param {string} state */
  const show = (state) =>
    process.stderr.write(live ? `\r\x1b[K${title}: ${state}` : `${title}: ${state}\n`);

  show('started');
  const ticker = interactive ? undefined : setInterval(() => show(elapsed()), live ? 1000 : 20_000);
  return (outcome) => {
    clearInterval(ticker);
    show(`${outcome} (${elapsed()})`);
    if (live) process.stderr.write('\n');
  };
}

module.exports = { runStep, runTask };
