import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, test } from 'vitest';
import { sourceBundle } from '../../tools/run/source-bundle';
import { scratchProject } from './scratch-project';

/** A checkout whose bundler copies one file, and fails if that file says "broken". */
function checkout() {
  return scratchProject({
    'src/index.ts': 'one',
    'platform/sdl.ts': '',
    'tools/bundle.js': `exports.bundle = async (folder) => {
      const fs = require('node:fs');
      const code = fs.readFileSync('src/index.ts', 'utf8');
      fs.writeFileSync(folder + '/index.js', code);
      fs.appendFileSync('builds.log', '+');
      if (code === 'broken') throw new SyntaxError(code);
    };`,
  });
}

test('the bundle is made once, and again when a file is edited, added or removed', () => {
  const root = checkout();
  const bundled = () => readFileSync(join(sourceBundle(root), 'index.js'), 'utf8');
  const builds = () => readFileSync(join(root, 'builds.log'), 'utf8').length;
  expect([bundled(), bundled(), builds()]).toEqual(['one', 'one', 1]);
  writeFileSync(join(root, 'src/index.ts'), 'two');
  expect([bundled(), builds()]).toEqual(['two', 2]);
  writeFileSync(join(root, 'platform/gl.ts'), '');
  expect([bundled(), builds()]).toEqual(['two', 3]);
  rmSync(join(root, 'platform/sdl.ts'));
  expect([bundled(), builds()]).toEqual(['two', 4]);

  writeFileSync(join(root, 'src/index.ts'), 'three');
  const newest = basename(sourceBundle(root));
  const kept = readdirSync(join(root, 'out/source'));
  expect([kept.length, kept.includes(newest)]).toEqual([4, true]);
});

test('source that cannot be bundled gets no bundle, rather than an old one or half of one', () => {
  const root = checkout();
  sourceBundle(root);
  writeFileSync(join(root, 'src/index.ts'), 'broken');
  expect(sourceBundle(root)).toBeUndefined();
  expect(readdirSync(join(root, 'out/source'))).toHaveLength(1);
});
