// Starts a packed game on Windows and macOS, where a double click gives it no terminal. On Windows
// this text lies inside NAME.exe, so it can require nothing but Node's own modules.
const { spawnSync } = require('node:child_process');
const { subscribe } = require('node:diagnostics_channel');
const fs = require('node:fs');
const { createRequire, runMain } = require('node:module');
const os = require('node:os');
const path = require('node:path');
const tty = require('node:tty');
const { inspect } = require('node:util');

/** @typedef {{ title: string, id: string, version: string, entry: string }} Game */

const GAME_FOLDER = path.join(__dirname, 'game');
const IS_WINDOWS = process.platform === 'win32';
const MAX_LOG_BYTES = 1024 * 1024;
const MAX_MESSAGE_LENGTH = 1200;

/**
 * @param {Game} game
 * @returns {void}
 */
function startGame(game) {
  process.setSourceMapsEnabled(true);
  if (IS_WINDOWS && runAsNode()) return;
  const isFromScript = process.env.INKFRAME_CONSOLE === '1';
  if (IS_WINDOWS && isFromScript) borrowConsole();
  reportFailure(game, !isFromScript);

  const entry = path.join(GAME_FOLDER, game.entry);
  if (!fs.existsSync(entry)) {
    throw new Error(`"${entry}" is missing. Unpack the whole archive, and start the game there.`);
  }
  process.chdir(GAME_FOLDER);
  process.argv[1] = entry;
  runMain(entry);
}

/**
 * `process.execPath` is the game's own program, so `child_process.fork` would start the game again.
 * @returns {boolean} Whether the game started this process to run a script, which now runs.
 */
function runAsNode() {
  const isChild = process.env.INKFRAME_PROGRAM === process.execPath;
  process.env.INKFRAME_PROGRAM = process.execPath;
  const at = process.argv.findIndex((argument, i) => i >= 2 && !argument.startsWith('-'));
  if (!isChild || at < 0) return false;
  const script = path.resolve(process.argv[at]);
  if (!fs.existsSync(script) && !fs.existsSync(`${script}.js`)) return false;
  process.argv.splice(1, at, script);
  runMain(script);
  return true;
}

/**
 * Writes the game's output to a log, and shows the error that ends it.
 * @param {Game} game
 * @param {boolean} isUnread Whether nobody sees the output.
 * @returns {void}
 */
function reportFailure(game, isUnread) {
  const log = new Log(game);
  let problem = '';
  let hasBeenShown = false;
  tap(process.stdout, (text) => log.write(text));
  tap(process.stderr, (text) => {
    log.write(text);
    if (text.trim()) problem = text;
  });
  onFatalError((error) => {
    log.write(`${inspect(error)}\n`);
    problem = error instanceof Error ? error.message : inspect(error);
  });
  subscribe('inkframe:error-screen', () => (hasBeenShown = true));

  process.on('exit', (code) => {
    if (code !== 1 || !problem) return;
    log.finish(problem);
    const { CI = '', INKFRAME_FRAMES } = process.env;
    const isScripted = INKFRAME_FRAMES || !/^(0|false|)$/i.test(CI);
    if (hasBeenShown || isScripted || !isUnread) return;
    const message = problem
      .split(/\n\s+at /)[0]
      .trim()
      .slice(0, MAX_MESSAGE_LENGTH);
    showMessage(game.title, log.exists ? `${message}\n\nThe log is in ${log.file}` : message);
  });
}

/**
 * Node prints an error that nothing handles by itself, and not through `process.stderr`.
 * @param {(error: unknown) => void} listener
 * @returns {void}
 */
function onFatalError(listener) {
  process.on('uncaughtExceptionMonitor', (error) => {
    if (process.listenerCount('uncaughtException') === 0) listener(error);
  });
}

/**
 * @param {NodeJS.WriteStream} stream
 * @param {(text: string) => void} listener Hears all that is written to it.
 * @returns {void}
 */
function tap(stream, listener) {
  stream.write = new Proxy(stream.write, {
    apply(write, self, args) {
      listener(Buffer.from(args[0]).toString());
      return Reflect.apply(write, self, args);
    },
  });
}

/** The output of the last run that had any. */
class Log {
  exists = false;
  #size = 0;

  /** @param {Game} game */
  constructor({ title, id, version }) {
    const folder = IS_WINDOWS
      ? process.env.LOCALAPPDATA || os.tmpdir()
      : path.join(os.homedir(), 'Library/Logs');
    this.file = path.join(folder, id, 'game.log');
    this.heading = `${title} ${version} on ${os.type()} ${os.release()}, ${new Date().toISOString()}`;
  }

  /**
   * @param {string} text
   * @returns {void}
   */
  write(text) {
    if (this.#size < MAX_LOG_BYTES) this.#append(text.slice(0, MAX_LOG_BYTES));
  }

  /**
   * @param {string} problem It belongs in the log, even in one that is full.
   * @returns {void}
   */
  finish(problem) {
    if (this.#size >= MAX_LOG_BYTES) this.#append(`\n[...]\n${problem.slice(0, MAX_LOG_BYTES)}\n`);
  }

  /**
   * @param {string} text
   * @returns {void}
   */
  #append(text) {
    this.#size += Buffer.byteLength(text);
    try {
      if (!this.exists) {
        fs.mkdirSync(path.dirname(this.file), { recursive: true });
        fs.writeFileSync(this.file, `${this.heading}\n`);
        this.exists = true;
      }
      fs.appendFileSync(this.file, text);
    } catch {
      // A full or read-only disk must not stop the game.
    }
  }
}

/**
 * @param {string} library
 * @param {string} declaration
 * @returns {(...values: unknown[]) => unknown}
 */
function windowsFunction(library, declaration) {
  const koffi = createRequire(path.join(GAME_FOLDER, 'node_modules/inkframe/index.js'))('koffi');
  return koffi.load(library).func(declaration);
}

/**
 * Shows a message box, and waits until it is closed.
 * @param {string} title
 * @param {string} text
 * @returns {void}
 */
function showMessage(title, text) {
  if (!IS_WINDOWS) {
    const alert = 'display alert (item 1 of argv) message (item 2 of argv) as critical';
    spawnSync('osascript', ['-e', 'on run argv', '-e', alert, '-e', 'end run', '--', title, text]);
    return;
  }
  try {
    const ERROR_ICON_IN_FRONT = 0x10010;
    const box = windowsFunction('user32.dll', 'int MessageBoxW(void *, str16, str16, uint)');
    box(null, text, title, ERROR_ICON_IN_FRONT);
  } catch {
    // Started from inside its zip, the program is unpacked alone, with no koffi beside it.
    const script = '(New-Object -ComObject WScript.Shell).Popup($env:TEXT, 0, $env:TITLE, 16)';
    const env = { ...process.env, TEXT: text, TITLE: title };
    spawnSync('powershell.exe', ['-NoProfile', '-Command', script], { env, windowsHide: true });
  }
}

/**
 * Windows gives a program like this no console. NAME.cmd has one, and asks for the output in it.
 * @returns {void}
 */
function borrowConsole() {
  try {
    const PARENT_PROCESS = -1;
    if (!windowsFunction('kernel32.dll', 'int AttachConsole(int)')(PARENT_PROCESS)) return;
    const terminal = new tty.WriteStream(fs.openSync('\\\\.\\CONOUT$', 'r+'));
    const fileType = windowsFunction('kernel32.dll', 'uint GetFileType(void *)');
    const handle = windowsFunction('kernel32.dll', 'void *GetStdHandle(int)');
    const [STDOUT, STDERR, DISK, PIPE] = [-11, -12, 1, 3];
    /** @param {number} id */
    const isRedirected = (id) => [DISK, PIPE].includes(Number(fileType(handle(id))));
    if (!isRedirected(STDOUT)) tap(process.stdout, (text) => terminal.write(text));
    if (isRedirected(STDERR)) return;
    tap(process.stderr, (text) => terminal.write(text));
    onFatalError((error) => terminal.write(`${inspect(error)}\n`));
  } catch {
    // The log has the output all the same.
  }
}

module.exports = { startGame };
