import { readFileSync, readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { inkframe, scratchProject } from './scratch-project';

const { publishedOrigin } = createRequire(import.meta.url)('../../tools/new/origin.js');

const PACKED = `out/moth-1.0.0-${process.platform}-${process.arch}`;
const game = (settings: object, main = '') => ({
  'package.json': JSON.stringify({ name: 'moth', inkframe: { entry: 'main.ts', ...settings } }),
  'main.ts': main,
});

test.each([
  [['new'], 'Name the game'],
  [['new', 'a', '--force'], 'Unknown flag "--force"'],
  [['new', 'what?'], 'Cannot name a game "what?"'],
  [['new', 'aux'], 'reserved'],
  [['pack', '--zip'], 'Unknown flag "--zip"'],
  [['pack', '--target', 'windows'], '--target must be one of win32-x64, darwin-arm64'],
  [['samples', 'nothing'], 'There is no sample "nothing"'],
])('%j is wrong usage, and writes nothing', (args, message) => {
  const cwd = scratchProject();
  const { status, stderr } = inkframe(args, { cwd });
  expect([status, readdirSync(cwd)]).toEqual([2, []]);
  expect(stderr).toContain(message);
});

test.each([
  [['new', 'moth'], 'moth'],
  [['pack'], PACKED],
])('%j leaves a folder with files in it alone', (args, folder) => {
  const cwd = scratchProject({ ...game({}), [`${folder}/notes.txt`]: 'mine' });
  const { status, stderr } = inkframe(args, { cwd });
  expect([status, readdirSync(join(cwd, folder))]).toEqual([1, ['notes.txt']]);
  expect(stderr).toMatch(/not (an )?empty/);
});

test.each([
  ['no entry', { 'package.json': '{}' }, '"entry": "src/main.ts"'],
  ['a missing icon', game({ icon: 'moth.png' }), '"inkframe.icon" names'],
  ['a wrong setting', game({ include: 'levels' }), '"inkframe.include" must be a list'],
  [
    'a wrong subset',
    game({ subsetFonts: { 'a.ttf': 'ja.json' } }),
    '"inkframe.subsetFonts" must be like',
  ],
  ['a missing import', game({}, "import './wing';"), 'it imports "./wing"'],
  ['an unknown alias', game({}, "import '#wing';"), '"imports" in package.json'],
  ['a syntax error', game({}, 'let a = ;'), 'main.ts:1:9'],
])('pack refuses %s, and keeps the last build', (_, files, message) => {
  const kept = `${PACKED}/game/node_modules/inkframe/package.json`;
  const cwd = scratchProject({ ...files, [kept]: '{}' });
  const { status, stderr } = inkframe(['pack'], { cwd });
  expect(status).toBe(1);
  expect(stderr).toContain(message);
  expect(stderr).not.toMatch(/^\s+at /m);
  expect(readdirSync(join(cwd, 'out'))).toHaveLength(1);
  expect(readFileSync(join(cwd, kept), 'utf8')).toBe('{}');
});

test.each([
  ['https://registry.example/inkframe/-/inkframe-1.2.3.tgz', '1.2.3'],
  [undefined, '1.2.3'],
  ['git+https://git.example/inkframe.git#0a1b', 'git+https://git.example/inkframe.git#0a1b'],
  ['file:../inkframe-1.2.3.tgz', undefined],
])('an Inkframe from %s is asked for as %s', (resolved, origin) => {
  const lock = { packages: { 'node_modules/inkframe': { version: '1.2.3', resolved } } };
  const cwd = scratchProject({ 'node_modules/.package-lock.json': JSON.stringify(lock) });
  expect(publishedOrigin(join(cwd, 'node_modules/inkframe'))).toBe(origin);
});
