import * as fs from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { inkframe, run, scratchProject } from '../tools/scratch-project';
import { ROOT, startInkframe, windowsPath } from './wine';

const require = createRequire(import.meta.url);
const { findAddon } = require('../../platform/addons-location.js');
const { scaffold } = require('../../tools/new/scaffold.js');
const { fetchOptionalPackages } = require('../../tools/pack/foreign-packages.js');
const { nodeLicence } = require('../../tools/pack/node-runtime.js');

/** Wine has no npm, so this puts in a cache what npm would fetch for Linux. */
async function cacheForLinux() {
  const node = 'node/linux-x64/package';
  const cache = scratchProject({
    [`${node}/package.json`]: JSON.stringify({ version: process.versions.node }),
    [`${node}/LICENSE`]: fs.readFileSync(await nodeLicence()),
    // A script in its place spares the test from compressing Node.
    [`${node}/bin/node`]: `#!/bin/sh\nexec '${process.execPath}' "$@"\n`,
  });
  const koffi = JSON.parse(fs.readFileSync(join(ROOT, 'node_modules/koffi/package.json'), 'utf8'));
  vi.stubEnv('INKFRAME_CACHE', cache);
  onTestFinished(() => void vi.unstubAllEnvs());
  await fetchOptionalPackages('koffi', koffi.optionalDependencies, process);
  vi.unstubAllEnvs();
  return cache;
}

test('a game packed on Windows runs on Linux', async () => {
  const mirror = scratchProject();
  const release = join(mirror, 'sdl.node-v0.11.13-linux-x64.tar.gz');
  run('tar', ['-chf', release, '.'], { cwd: join(findAddon('sdl'), 'dist') });
  const cwd = join(scratchProject(), 'Étoile');
  scaffold(cwd, '*');
  const env = {
    INKFRAME_CACHE: windowsPath(await cacheForLinux()),
    INKFRAME_ADDON_MIRROR: windowsPath(mirror),
  };
  await startInkframe(['pack', '--target', 'linux-x64'], { cwd, env }).succeeds();

  run('tar', ['-xzf', 'out/etoile-0.1.0-linux-x64.tar.gz'], { cwd });
  const [packed, source] = [join(cwd, 'packed.png'), join(cwd, 'source.png')];
  const { status, stderr } = run(join(cwd, 'etoile-0.1.0-linux-x64/etoile.sh'), [], {
    env: { INKFRAME_FRAMES: '20', INKFRAME_SCREENSHOT: packed },
  });
  expect(status, stderr).toBe(0);
  inkframe(['run', '--frames', '20', '--screenshot', source], { cwd });
  expect(fs.readFileSync(packed).equals(fs.readFileSync(source))).toBe(true);
});
