const { fork } = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { setTimeout: sleep } = require('node:timers/promises');
const { isTypeScript } = require('./resolve');
const { onQuitSignals } = require('./signals');
const { transpile } = require('./transpile');
const { WatchedGame } = require('./watch-game');

/** Also how long a file must rest before it counts as saved. */
const POLL_MILLISECONDS = 100;

/**
 * Runs a game again whenever its code changes, and tells it when its assets do, until a signal.
 * @param {string} file The game's main file.
 * @param {string[]} args For Node.
 * @param {NodeJS.ProcessEnv} env
 * @returns {Promise<number>} The exit code.
 */
async function watch(file, args, env) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'inkframe-watch-'));
  const journal = path.join(folder, 'journal');
  const format = args.includes('--import') ? 'module' : 'commonjs';
  /** @type {NodeJS.Signals | undefined} */
  let ending;
  let game = new WatchedGame(args, env, journal);
  const checker = startTypeChecker(file);
  const stopListening = onQuitSignals((signal) => void game.stop((ending = signal)));
  try {
    while (!ending) {
      await sleep(POLL_MILLISECONDS);
      const cause = ending ? undefined : review(game, format);
      if (cause === undefined) continue;
      console.error(`Restarting for ${shortPath(cause)}`);
      await game.stop('SIGTERM');
      if (!ending) game = new WatchedGame(args, env, journal);
    }
    return 0;
  } finally {
    checker.kill();
    await game.stop(ending ?? 'SIGTERM');
    stopListening();
    fs.rmSync(folder, { recursive: true, force: true });
  }
}

/**
 * @param {string} file
 * @returns {import('node:child_process').ChildProcess}
 */
function startTypeChecker(file) {
  const checker = fork(path.join(__dirname, 'type-checker.js'), [file], { execArgv: [] });
  checker.on('error', ({ message }) => console.error(`Types are not checked: ${message}`));
  try {
    // It gets only the processor time that the game leaves over.
    if (checker.pid) os.setPriority(checker.pid, os.constants.priority.PRIORITY_LOW);
  } catch {
    // Where that is not allowed, it checks at the usual priority.
  }
  return checker;
}

/**
 * Passes on the changes that a game can live with, and returns a file that needs a restart.
 * @param {WatchedGame} game
 * @param {'module' | 'commonjs'} format
 * @returns {string | undefined}
 */
function review(game, format) {
  const { code, assets, restartFor } = game.poll();
  if (!game.running) return restartFor ?? code[0] ?? assets[0];
  if (assets.length > 0) game.tell({ changed: assets });
  try {
    // While the old game still has a window to show a syntax error in. It also fills the cache.
    for (const file of code) if (isTypeScript(file)) transpile(file, format);
    return restartFor ?? code[0];
  } catch (error) {
    const { message } = /** @type {Error} */ (error);
    console.error(`${message}\nThe game goes on as it was until you save again.`);
    game.tell({ brokenCode: message });
    return undefined;
  }
}

/**
 * @param {string} file
 * @returns {string}
 */
function shortPath(file) {
  return path.relative(process.cwd(), file) || file;
}

module.exports = { watch };
