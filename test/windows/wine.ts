import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, existsSync, openSync, readFileSync } from 'node:fs';
import { userInfo } from 'node:os';
import { join, resolve } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { inkframe, scratchProject } from '../tools/scratch-project';

export const ROOT = resolve(import.meta.dirname, '../..');
/** A project with Inkframe and the packages for Windows. It also has the samples and `programs`. */
export const PROJECT = join(ROOT, 'out/windows');
export const CLI = join(PROJECT, 'node_modules/inkframe/tools/inkframe.js');

export interface Options {
  /** Default: a new, empty folder. */
  cwd?: string;
  env?: NodeJS.ProcessEnv;
}

/** Wine shows the whole file system as the drive Z:. */
export const windowsPath = (path: string) => `Z:${path.replaceAll('/', '\\')}`;

/** The file that a path on the drive C: or Z: means. */
export const linuxPath = (path: string) =>
  join(process.env.WINEPREFIX!, 'dosdevices', path[0].toLowerCase() + path.slice(1)).replaceAll(
    '\\',
    '/',
  );

/** The folder that `%LOCALAPPDATA%` names. */
export const localAppData = () => linuxPath(`C:\\users\\${userInfo().username}\\AppData\\Local`);

/** Starts a Windows program, which is ended with the test if it still runs. */
export function startProgram(command: string[], { cwd = scratchProject(), env }: Options = {}) {
  // Node under Wine cannot write to a Unix pipe.
  const log = join(scratchProject(), 'output.txt');
  const file = openSync(log, 'a');
  const mirror = process.env.INKFRAME_ADDON_MIRROR;
  const child = spawn('wine', command, {
    cwd,
    stdio: ['ignore', file, file],
    env: {
      ...process.env,
      // Wine reads file names in the encoding of the locale.
      LC_ALL: 'C.UTF-8',
      CI: undefined,
      FORCE_COLOR: undefined,
      SDL_VIDEODRIVER: undefined,
      SDL_AUDIODRIVER: 'dummy',
      INKFRAME_CACHE: windowsPath(join(PROJECT, 'cache')),
      INKFRAME_ADDON_MIRROR: mirror && existsSync(mirror) ? windowsPath(resolve(mirror)) : mirror,
      ...env,
    },
  });
  closeSync(file);
  const output = () => readFileSync(log, 'utf8').replaceAll('\r', '');
  const ended = once(child, 'exit').then(([code]) => ({ code, output: output() }));
  onTestFinished(async () => {
    child.kill('SIGKILL');
    await ended;
  });
  return {
    cwd,
    ended,
    /** Wine turns this signal into the Ctrl-C of a console. */
    pressControlC: () => child.kill('SIGINT'),
    prints: (text: string) => expect.poll(output, { timeout: 120_000 }).toContain(text),
    /** Waits for a good end, and gives what was printed. */
    async succeeds() {
      const { code, output } = await ended;
      expect(code, output).toBe(0);
      return output;
    },
  };
}

/** Starts the `inkframe` command in Node for Windows. */
export function startInkframe(args: string[], options?: Options) {
  return startProgram([process.env.TEST_WINDOWS_NODE!, windowsPath(CLI), ...args], options);
}

/**
 * Runs `programs/NAME.ts` on Windows, and gives the JSON on the last line of its output. To add a
 * case, write such a program and check what it prints.
 */
export async function resultOnWindows(name: string, options?: Options) {
  const file = windowsPath(join(PROJECT, 'test/windows/programs', `${name}.ts`));
  return lastLine(await startInkframe(['run', file], options).succeeds());
}

/** The same program on Linux, for whatever must come out alike on both. */
export function resultOnLinux(name: string, { cwd = scratchProject(), env }: Options = {}) {
  const file = join(ROOT, 'test/windows/programs', `${name}.ts`);
  const { status, stdout, stderr } = inkframe(['run', file], {
    cwd,
    env: { XDG_DATA_HOME: cwd, SDL_AUDIODRIVER: 'dummy', ...env },
  });
  expect(status, stdout + stderr).toBe(0);
  return lastLine(stdout);
}

function lastLine(output: string) {
  const line = output.split('\n').findLast((line) => /^[[{]/.test(line));
  expect(line, output).toBeDefined();
  return JSON.parse(line!);
}
