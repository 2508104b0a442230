// This needs no Wine. It is in this suite because it downloads Node and packages for other systems.
import * as fs from 'node:fs';
import { createRequire } from 'node:module';
import { basename, join } from 'node:path';
import { expect, test } from 'vitest';
import { inkframe, run, scratchProject } from '../tools/scratch-project';

const require = createRequire(import.meta.url);
const { cacheFolder } = require('../../platform/addons-location.js');
const { scaffold } = require('../../tools/new/scaffold.js');

test.each([
  ['darwin-arm64', 'cffaedfe0c000001'],
  ['darwin-x64', 'cffaedfe07000001'],
])('every binary in the bundle for %s is made for it', (target, header) => {
  // A stand-in for the SDL addon must stay out of the real cache. The downloads are shared with it.
  const top = scratchProject({ 'release/sdl.node': Buffer.from(header, 'hex') });
  run('tar', ['-czf', `sdl.node-v0.11.13-${target}.tar.gz`, '-C', 'release', '.'], { cwd: top });
  for (const part of ['node', 'packages', 'compiler']) {
    fs.mkdirSync(join(cacheFolder(), part), { recursive: true });
    fs.symlinkSync(join(cacheFolder(), part), join(top, part));
  }
  const cwd = join(top, 'Moth');
  scaffold(cwd, '*');
  const env = { INKFRAME_CACHE: top, INKFRAME_ADDON_MIRROR: top };
  const { status, stderr } = inkframe(['pack', '--target', target, '--no-archive'], { cwd, env });
  expect(status, stderr).toBe(0);

  const contents = join(cwd, `out/moth-0.1.0-${target}/Moth.app/Contents`);
  const binaries = fs
    .readdirSync(contents, { recursive: true, encoding: 'utf8' })
    .filter((file) => /^MacOS\/node$|\.(node|dylib|dll|so)$/.test(file));
  const names = binaries.map((file) => basename(file));
  expect(names.sort()).toEqual(['koffi.node', 'node', 'node-napi-v7.node', 'sdl.node']);
  for (const file of binaries) {
    expect(fs.readFileSync(join(contents, file)).toString('hex', 0, 8), file).toBe(header);
  }
  fs.accessSync(join(contents, 'MacOS/node'), fs.constants.X_OK);
});
