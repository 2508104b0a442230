import { mkdirSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { replaceCacheEntry } from '../../tools/setup/cache-entry';
import { outdatedPackages } from '../../tools/setup/npm-packages';
import { standInFlags } from '../../tools/setup/system-sdl';
import { CLI, ROOT, inkframe, run, scratchProject } from './scratch-project';

test('with nothing to do, setup starts no step and doctor is content', () => {
  expect(inkframe(['setup', '--tests'])).toMatchObject({ status: 0, stderr: '' });
  const { status, stdout } = inkframe(['doctor']);
  expect(status).toBe(0);
  expect(stdout).toMatch(/ok +SDL window addon/);
});

describe('with an empty cache', () => {
  test('doctor names the remedy', () => {
    const { status, stdout } = inkframe(['doctor'], { env: { INKFRAME_CACHE: scratchProject() } });
    expect(status).toBe(1);
    expect(stdout).toMatch(/MISSING +SDL window addon: not built\n +Run "npx inkframe setup"/);
  });

  test.each(['loadSdl', 'loadGles', 'sdlLibraryPath'])('%s names the remedy', (name) => {
    const script = `try { require('./platform/addons').${name}() } catch (e) { console.log(e.code, e.message) }`;
    const { stdout } = run(
      process.execPath,
      ['-r', './tools/run/commonjs-loader.js', '-e', script],
      {
        cwd: ROOT,
        env: { INKFRAME_CACHE: scratchProject() },
      },
    );
    expect(stdout).toMatch(/^setup-required .*Run "npx inkframe setup( --renderer gles)?"/);
  });
});

describe('on a system that lacks Xvfb', () => {
  /** The only program on this machine's PATH is a package manager that records its arguments. */
  function setUpAs(uid: number, manager: string, exitCode = 0) {
    const cwd = scratchProject({
      [`bin/${manager}`]: `#!/bin/sh\necho "$*" >> calls\necho "no such package"\nexit ${exitCode}\n`,
      'user.js': `process.getuid = () => ${uid};`,
      calls: '',
    });
    const args = ['-r', './user.js', CLI, 'setup', '--headless'];
    const result = run(process.execPath, args, { cwd, env: { PATH: join(cwd, 'bin') } });
    return { ...result, calls: readFileSync(join(cwd, 'calls'), 'utf8') };
  }

  test('root refreshes the lists and installs it', () => {
    expect(setUpAs(0, 'apt-get')).toMatchObject({
      status: 0,
      calls: 'update\ninstall -y --no-install-recommends xvfb\n',
    });
  });

  test("a failure shows the package manager's words", () => {
    const { status, stderr } = setUpAs(0, 'apt-get', 100);
    expect(status).toBe(1);
    expect(stderr).toContain('Installing Xvfb failed.\nno such package');
  });

  test.each([
    ['apt-get', 'sudo apt-get update && sudo apt-get install -y --no-install-recommends xvfb'],
    ['dnf', 'sudo dnf install -y xorg-x11-server-Xvfb'],
    ['pacman', 'sudo pacman -S --needed --noconfirm xorg-server-xvfb'],
  ])('a user with no terminal is given the %s command', (manager, command) => {
    expect(setUpAs(1000, manager)).toMatchObject({
      status: 1,
      calls: '',
      stderr: `Inkframe needs: Xvfb.\nRun: ${command}\n`,
    });
  });
});

describe('a cache entry', () => {
  const holding = (name: string) => async (draft: string) => {
    for (const part of ['1', '2']) {
      mkdirSync(join(draft, name + part));
      await new Promise(setImmediate);
    }
  };

  test('made by two set-ups at once holds the whole work of one', async () => {
    const entry = join(scratchProject(), 'entry');
    await Promise.all(['a', 'b'].map((name) => replaceCacheEntry(entry, holding(name))));
    expect(readdirSync(entry)).toEqual(['a1', 'a2']);
    expect(readdirSync(join(entry, '..'))).toEqual(['entry']);
  });

  test('outlasts a failed rebuild, and is replaced by a good one', async () => {
    const entry = join(scratchProject({ 'entry/old': '' }), 'entry');
    await expect(replaceCacheEntry(entry, () => Promise.reject(new Error('no')))).rejects.toThrow();
    expect(readdirSync(entry)).toEqual(['old']);
    await replaceCacheEntry(entry, holding('new'));
    expect(readdirSync(entry)).toEqual(['new1', 'new2']);
    expect(readdirSync(join(entry, '..'))).toEqual(['entry']);
  });
});

test('npm packages are outdated when absent or of another version, unless optional', () => {
  const packages = {
    '': {},
    'node_modules/right': { version: '1.0.0' },
    'node_modules/old': { version: '2.0.0' },
    'node_modules/absent': { version: '1.0.0' },
    'node_modules/other-platform': { version: '1.0.0', optional: true },
  };
  const root = scratchProject({
    'package-lock.json': JSON.stringify({ packages }),
    'node_modules/right/package.json': '{"version":"1.0.0"}',
    'node_modules/old/package.json': '{"version":"1.0.0"}',
  });
  expect(outdatedPackages(root)).toEqual(['node_modules/old', 'node_modules/absent']);
});

test('a stand-in is defined only for a name that the SDL headers lack', () => {
  const headers = scratchProject({
    'SDL_video.h': 'SDL_DISPLAYEVENT_MOVED',
    'SDL_events.h': '',
    'SDL_gamecontroller.h': 'SDL_GameControllerGetSteamHandle',
  });
  expect(standInFlags(headers)).toEqual(["'-DSDL_CONTROLLERSTEAMHANDLEUPDATED=0x65B'"]);
  writeFileSync(join(headers, 'SDL_events.h'), 'SDL_CONTROLLERSTEAMHANDLEUPDATED');
  expect(standInFlags(headers)).toEqual([]);
});
