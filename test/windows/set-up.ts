// Gives the tests a Wine of their own, with Node for Windows and a project that has Inkframe
// installed as a Windows user would have it.
import { execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { CLI, PROJECT, ROOT, localAppData } from './wine';

const require = createRequire(import.meta.url);
const { cacheFolder } = require('../../platform/addons-location.js');
const { bundle } = require('../../tools/bundle.js');
const { nodeProgram } = require('../../tools/pack/node-runtime.js');
const { replaceCacheEntry } = require('../../tools/setup/cache-entry.js');
const { npmInstall } = require('../../tools/setup/npm-packages.js');
const { runStep } = require('../../tools/setup/step.js');
const { NEEDS } = require('../../tools/setup/system-needs.js');
const { ensureSystemPackages } = require('../../tools/setup/system-packages.js');
const { displayVariables, startXvfb } = require('../../tools/xvfb.js');

const WINDOWS = { platform: 'win32', arch: 'x64' };

export default async function setUp() {
  if (process.platform !== 'linux') throw new Error('These tests use Wine, and run on Linux only.');
  await ensureSystemPackages([...NEEDS.tests, ...NEEDS.windowsTests]);
  const xvfb = await startXvfb();
  const prefix = fs.mkdtempSync(join(tmpdir(), 'inkframe-wine-'));
  Object.assign(process.env, displayVariables(xvfb.display), {
    WINEPREFIX: prefix,
    WINEDEBUG: '-all',
    // No .NET, no browser, and no entries in the developer's menu.
    WINEDLLOVERRIDES: 'mscoree=;mshtml=;winemenubuilder.exe=',
    TEST_WINDOWS_NODE: await nodeProgram(WINDOWS),
  });
  const tearDown = async () => {
    stopWine(prefix);
    await xvfb.stop();
    fs.rmSync(prefix, { recursive: true, force: true });
  };
  try {
    await Promise.all([startWine(prefix), installInkframe()]);
  } catch (error) {
    await tearDown();
    throw error;
  }
  return tearDown;
}

/** Wine takes a while to make its C: drive, so each run borrows the system folder of a cached one. */
async function startWine(prefix: string) {
  const version = execFileSync('wine', ['--version'], { encoding: 'utf8' }).split(/\s/)[0];
  const model = join(cacheFolder(), 'test-wine', version);
  if (!fs.existsSync(model)) {
    await replaceCacheEntry(model, async (draft: string) => {
      const env = { WINEPREFIX: draft };
      const script =
        'wine wineboot -i && wine winecfg -v win10; made=$?; wineserver -k; exit $made';
      const failure = await runStep('Preparing Wine', ['sh', '-c', script], { env });
      stopWine(draft);
      if (failure) throw new Error(failure);
    });
  }
  const system = 'drive_c/windows';
  const filter = (source: string) => source !== join(model, system);
  fs.cpSync(model, prefix, { recursive: true, verbatimSymlinks: true, filter });
  fs.symlinkSync(join(model, system), join(prefix, system));
  // The reference pictures were drawn with this system's fonts, so the user gets them as their own.
  const fonts = join(localAppData(), 'Microsoft/Windows/Fonts');
  fs.mkdirSync(dirname(fonts), { recursive: true });
  fs.symlinkSync('/usr/share/fonts', fonts);
  // Wine would otherwise start and stop its services around every program.
  execFileSync('wineserver', ['-p60'], { stdio: 'ignore' });
  execFileSync('wine', ['cmd', '/c', 'exit'], { stdio: 'ignore' });
}

/** Ends the programs of one prefix, and no others. */
function stopWine(prefix: string) {
  const env = { ...process.env, WINEPREFIX: prefix };
  execFileSync('sh', ['-c', 'wineserver -k; wineserver -w'], { env, stdio: 'ignore' });
}

async function installInkframe() {
  const { dependencies, optionalDependencies } = require('../../package.json');
  const lock = fs.readFileSync(join(ROOT, 'package-lock.json'), 'utf8');
  const installed = join(PROJECT, 'installed-lock.json');
  if (!fs.existsSync(installed) || fs.readFileSync(installed, 'utf8') !== lock) {
    // npm under Wine may not reach the registry, so Linux's installs the packages for Windows.
    fs.mkdirSync(PROJECT, { recursive: true });
    const manifest = { name: 'windows-tests', dependencies, optionalDependencies };
    fs.writeFileSync(join(PROJECT, 'package.json'), JSON.stringify(manifest));
    fs.writeFileSync(join(PROJECT, 'package-lock.json'), lock);
    await npmInstall('Installing packages for Windows', PROJECT, { system: WINDOWS });
    fs.writeFileSync(installed, lock);
  }

  const inkframe = dirname(dirname(CLI));
  const copy = (part: string, folder: string) => {
    fs.rmSync(join(folder, part), { recursive: true, force: true });
    fs.cpSync(join(ROOT, part), join(folder, part), { recursive: true });
  };
  fs.rmSync(inkframe, { recursive: true, force: true });
  for (const part of ['package.json', 'LICENSE', 'platform/addons-location.js', 'tools'])
    copy(part, inkframe);
  await bundle(join(inkframe, 'dist'));
  // They lie as they do in the checkout, so that a program runs unchanged on either system.
  for (const part of [
    'samples',
    'test/samples/lamplighter',
    'test/physics/seeded-scene.ts',
    'test/windows/programs',
  ]) {
    copy(part, PROJECT);
  }
  // The checkout's own tsconfig.json lies above, and is not a user's.
  fs.writeFileSync(join(PROJECT, 'tsconfig.json'), '{}');
  fs.rmSync(join(PROJECT, 'cache/addons'), { recursive: true, force: true });
}
