import fs from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { findAddon } from '../../platform/addons-location';
import { PackageTree } from '../../tools/pack/package-tree';
import { linkAddons } from '../../tools/setup/addon-links';
import { run, scratchProject } from './scratch-project';

const PROGRAM = `
import { createRequire } from 'node:module';
import { video } from '@kmamal/sdl';
const require = createRequire(import.meta.url);
const inkframes = require(process.argv[2] + '/src/javascript/index.js');
console.log(video === inkframes.video, typeof require('@kmamal/gl'), typeof require('@kmamal/sdl/helpers'));`;

const project = (files = {}) =>
  scratchProject({ 'node_modules/inkframe/package.json': '{}', 'src/main.mjs': PROGRAM, ...files });
const read = (...path: string[]) => fs.readFileSync(join(...path), 'utf8');

test.each(['removed', 'left without its binary'])(
  'both addons load where npm has %s SDL',
  (how) => {
    const cwd = project();
    const sdl = findAddon('sdl');
    for (const part of how === 'removed' ? [] : ['package.json', 'src']) {
      fs.cpSync(join(sdl, part), join(cwd, 'node_modules/@kmamal/sdl', part), { recursive: true });
    }
    linkAddons(join(cwd, 'src'));
    linkAddons(cwd);
    const { stdout, stderr } = run(process.execPath, ['src/main.mjs', sdl], { cwd });
    expect(stdout, stderr).toBe('true function object\n');

    const gl = join(cwd, 'node_modules/@kmamal/gl');
    const { scripts, dependencies, types } = JSON.parse(read(gl, 'package.json'));
    expect([scripts, dependencies, fs.existsSync(join(gl, 'binding.gyp'))]).toEqual([
      undefined,
      undefined,
      false,
    ]);
    expect(read(gl, types)).toContain('WebGLRenderingContext');

    const env = { ...process.env, INKFRAME_CACHE: join(cwd, 'empty') };
    expect(run(process.execPath, ['-e', "require('@kmamal/gl')"], { cwd, env }).stderr).toMatch(
      /Error: Cannot load @kmamal\/gl: .*inkframe setup --renderer gles/,
    );
  },
);

test("a copy that works or has another version stays the user's", () => {
  const manifests = { sdl: '{"version":"0.9.0"}', gl: '{"version":"9.1.0"}' };
  const cwd = project({
    'node_modules/@kmamal/sdl/package.json': manifests.sdl,
    'node_modules/@kmamal/gl/package.json': manifests.gl,
    'node_modules/@kmamal/gl/dist/webgl.node': '',
  });
  linkAddons(cwd);
  for (const [name, manifest] of Object.entries(manifests)) {
    expect(read(cwd, 'node_modules/@kmamal', name, 'package.json')).toBe(manifest);
  }
});

test('a packed library gets the addon itself, and not the forwarder', async () => {
  const cwd = project({ 'node_modules/lib/package.json': '{"dependencies":{"@kmamal/sdl":"*"}}' });
  linkAddons(cwd);
  const game = join(cwd, 'game');
  const tree = new PackageTree(game, process, { '@kmamal/sdl': findAddon('sdl') });
  tree.add('lib', cwd, game);
  await tree.complete();
  expect(tree.packages.get(join(game, 'node_modules/@kmamal/sdl')).source).toBe(findAddon('sdl'));
});
