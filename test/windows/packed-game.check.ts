import * as fs from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { Image } from 'inkframe';
import { NtExecutable, NtExecutableResource, Resource } from 'resedit';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { amplitude, split } from '../audio/signals';
import { expectSampleFrame } from '../support/samples';
import { findWindow, photograph, xdotool } from '../support/x11';
import { inkframe, run, scratchProject, writeFiles } from '../tools/scratch-project';
import { readPortableExecutable } from './portable-executable';
import { ROOT, localAppData, startProgram, windowsPath } from './wine';

const { scaffold } = createRequire(import.meta.url)('../../tools/new/scaffold.js');

/** The game of `inkframe new`, which an argument can make do something else. */
const MAIN = `import { fork } from 'node:child_process';
import { join } from 'node:path';
import { Audio, Music } from 'inkframe';
import { Game } from './game';

const [mode, word] = process.argv.slice(2);
if (mode === 'throw') throw new Error('Le niveau est cassé');
if (mode === 'fork') {
  fork(join(__dirname, 'helper.js'), [word]).on('message', (message) => {
    console.log(message);
    process.exitCode = 7;
  });
} else if (mode === 'music') {
  void Music.load(word).then((music) => {
    const audio = new Audio();
    audio.latency = 0.5;
    const voice = audio.play(music, { pitch: 1.5 });
    while (!voice.ended) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
  });
} else {
  const game = new Game();
  game.onShutdown = () => console.log('The basket is at', game.basketX);
  const update = game.update.bind(game);
  game.update = (dt) => {
    if (mode === 'fail') throw new Error('In a hook');
    if (game.basketX === 48) console.log('At the left edge');
    game.lives = 3;
    update(dt);
  };
  void game.run();
}`;

/** What every Windows 10 has. A C++ runtime is not among them, although Wine has one. */
const SYSTEM_LIBRARIES =
  /^(advapi32|bcrypt|crypt32|dbghelp|gdi32|imm32|iphlpapi|kernel32|msvcrt|ntdll|ole32|oleaut32|psapi|setupapi|shell32|user32|userenv|version|winmm|ws2_32|api-ms-win-[\w-]+)\.dll$/;

let top: string;
let project: string;
let moved: string;
let program: string;
let zip: string;

beforeAll(() => {
  top = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'inkframe-packed-')));
  project = join(top, 'Étoile filante');
  scaffold(project, '*');
  const manifest = JSON.parse(fs.readFileSync(join(project, 'package.json'), 'utf8'));
  Object.assign(manifest, { version: '1.2.3-beta', author: 'Studio Étoile' });
  manifest.inkframe.include = ['src/helper.ts'];
  writeFiles(project, {
    'package.json': JSON.stringify(manifest),
    'src/main.ts': MAIN,
    'src/helper.ts': 'process.send!(`The helper got ${process.argv[2]}`, () => process.exit());',
  });
  const { status, stderr } = inkframe(['pack', '--target', 'win32-x64'], { cwd: project });
  expect(status, stderr).toBe(0);
  expect(stderr).not.toContain('Found no licence');

  const name = 'etoile-filante-1.2.3-beta-win32-x64';
  zip = join(project, 'out', `${name}.zip`);
  expect(run('unzip', ['-q', zip, '-d', top]).status).toBe(0);
  moved = join(top, 'Mes jeux préférés (2) & 星');
  fs.renameSync(join(top, name), moved);
  program = join(moved, 'etoile-filante.exe');
});

afterAll(() => fs.rmSync(top, { recursive: true, force: true }));

/** A player has no cache, and nothing to fill one from. */
const start = (args: string[] = [], env = {}) =>
  startProgram([program, ...args], {
    env: { INKFRAME_CACHE: undefined, INKFRAME_ADDON_MIRROR: undefined, ...env },
  });

const readLog = () =>
  fs.readFileSync(join(localAppData(), 'com.example.etoile-filante/game.log'), 'utf8');

/** With no window manager, the keys go to a window once it has been clicked. */
function focus(window: number) {
  xdotool('windowfocus', '--sync', window, 'mousemove', '--window', window, 8, 8, 'click', 1);
}

test('the zip is no larger than 57 MB', () => {
  expect(fs.statSync(zip).size).toBeLessThan(57e6);
});

test('every binary is for x64, and imports only what Windows or the game has', () => {
  const binaries = (fs.readdirSync(moved, { recursive: true }) as string[])
    .filter((file) => /\.(exe|dll|node)$/.test(file))
    .map((file) => ({ file, ...readPortableExecutable(join(moved, file)) }));
  const names = binaries.map(({ file }) => basename(file));
  expect(names).toEqual(expect.arrayContaining(['sdl.node', 'SDL2.dll', 'koffi.node']));
  for (const { file, isX64, imports, delayedImports } of binaries) {
    const isPresent = (library: string) =>
      SYSTEM_LIBRARIES.test(library) || (library === 'sdl2.dll' && file.endsWith('sdl.node'));
    expect([isX64, imports.includes('kernel32.dll')], file).toEqual([true, true]);
    // An addon finds Node's functions in the running program only if it puts off importing them.
    const needed = [...imports, ...delayedImports.filter((library) => library !== 'node.exe')];
    expect(
      needed.filter((library) => !isPresent(library)),
      file,
    ).toEqual([]);
  }
});

test("the program has the game's icon and version, no console and no broken signature", () => {
  expect(readPortableExecutable(program)).toMatchObject({ hasConsole: false, isSigned: false });
  const { entries } = NtExecutableResource.from(NtExecutable.from(fs.readFileSync(program)));
  const [info] = Resource.VersionInfo.fromEntries(entries);
  expect(info.fixedInfo).toMatchObject({ fileVersionMS: 0x10002, fileVersionLS: 0x30000 });
  const strings = info.getStringValues(info.getAllLanguagesForStringValues()[0]);
  expect(strings).toMatchObject({
    ProductName: 'Étoile filante',
    ProductVersion: '1.2.3-beta',
    CompanyName: 'Studio Étoile',
  });
  expect(JSON.stringify(strings)).not.toMatch(/node/i);

  const icons = entries
    .filter(({ type }) => type === 3)
    .map(({ bin }) => Image.decode(new Uint8Array(bin)));
  expect(icons.map(({ width }) => width)).toEqual([16, 24, 32, 48, 64, 256]);
  expect(Buffer.compare(icons[5].data, Image.load(join(project, 'icon.png')).data)).toBe(0);
});

test('the program is played with real keys, and ends through onShutdown', async () => {
  const game = start();
  const window = findWindow('.*toile filante');
  focus(window);
  xdotool('keydown', 'Left');
  await game.prints('At the left edge');
  xdotool('keyup', 'Left');
  const basket = () => [...photograph(window, 49, 461).data.subarray(-4, -1)];
  await expect.poll(basket, { timeout: 20_000 }).toEqual([0x5c, 0xc8, 0xff]);
  xdotool('key', 'Escape');
  expect(await game.succeeds()).toContain('The basket is at 48\n');
  expect(readLog()).toContain('The basket is at 48\n');
});

test('the program decodes and mixes music on its threads', async () => {
  const file = join(scratchProject(), 'device.raw');
  const env = { SDL_AUDIODRIVER: 'disk', SDL_DISKAUDIOFILE: windowsPath(file) };
  await start(['music', windowsPath(join(ROOT, 'test/audio/fixtures/opus.ogg'))], env).succeeds();
  const [left] = split(new Float32Array(new Uint8Array(fs.readFileSync(file)).buffer));
  const heard = left.subarray(left.findIndex((sample) => sample !== 0));
  expect(amplitude(heard.subarray(1000, 7000), 660)).toBeCloseTo(0.5, 1);
});

test('the program draws what the source does on Linux', async () => {
  const [windows, linux] = ['windows.png', 'linux.png'].map((name) => join(scratchProject(), name));
  await start([], { INKFRAME_FRAMES: '20', INKFRAME_SCREENSHOT: windowsPath(windows) }).succeeds();
  const flags = ['--frames', '20', '--screenshot', linux];
  const { status, stderr } = inkframe(['run', ...flags], { cwd: project });
  expect(status, stderr).toBe(0);
  expectSampleFrame(Image.load(windows), linux);
});

test.each([
  ['an exception', ['throw'], {}, /Le niveau est cassé\n +at .*main\.ts:7/],
  ['a window that cannot open', [], { INKFRAME_RENDERER: 'gles' }, /OpenGL ES addon/],
])('%s is shown in a message box, and logged', async (_, args, env, logged) => {
  const game = start(args, env);
  // The log is written before the box opens, and a window of the game's own has closed by then.
  await expect.poll(readLog, { timeout: 60_000 }).toMatch(logged);
  const box = findWindow('.*toile filante');
  expect(
    Number(/HEIGHT=(\d+)/.exec(xdotool('getwindowgeometry', '--shell', box))![1]),
  ).toBeLessThan(300);
  focus(box);
  xdotool('key', 'Return');
  expect((await game.ended).code).toBe(1);
});

test('an error on the error screen is not shown again in a message box', async () => {
  const game = start(['fail']);
  const window = findWindow('.*toile filante');
  const accent = () => [...photograph(window, 1, 1).data.subarray(0, 3)];
  await expect.poll(accent, { timeout: 60_000 }).toEqual([0xff, 0x7a, 0x6b]);
  focus(window);
  xdotool('key', 'Escape');
  expect((await game.ended).code).toBe(1);
  expect(readLog()).toContain('In a hook');
});

test('the .cmd launcher passes arguments and the exit code, and a fork runs its script', async () => {
  const command = ['cmd', '/c', 'etoile-filante.cmd', 'fork', 'two words'];
  const { ended } = startProgram(command, { cwd: moved });
  expect(await ended).toEqual({ code: 7, output: 'The helper got two words\n' });
});
