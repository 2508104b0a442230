import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { bundle } from '../../tools/bundle';
import { ROOT, run, scratchProject } from './scratch-project';

const BUILD = join(ROOT, `out/bundle-test-${process.pid}`);

beforeAll(() => bundle(BUILD));
afterAll(() => rmSync(BUILD, { recursive: true, force: true }));

/** Runs a program in which `inkframe` means the bundle, and returns what it prints as JSON. */
function evaluate(code: string, cwd = ROOT) {
  const args = ['--require', join(ROOT, 'tools/run/source-alias.js'), '--eval', code];
  const env = { ...process.env, INKFRAME_BUILD: BUILD };
  return JSON.parse(execFileSync(process.execPath, args, { cwd, env, encoding: 'utf8' }));
}

test('the windowless entry points load no window code', () => {
  const loadedBy = (names: string[]) =>
    evaluate(`
      for (const name of ${JSON.stringify(names)}) require('inkframe' + name);
      console.log(JSON.stringify(Object.keys(require.cache)));`).filter((file) =>
      file.startsWith(BUILD),
    );
  const own = loadedBy(['/text', '/textsuite', '/physics', '/net']);
  const holdsWindowCode = (file) => /loadSdl|texSubImage2D/.test(readFileSync(file, 'utf8'));
  expect(own.length).toBeGreaterThan(4);
  expect(own.filter(holdsWindowCode)).toEqual([]);
  expect(loadedBy(['']).some(holdsWindowCode)).toBe(true);
});

test('each class exists once, under its own name', () => {
  const wrong = evaluate(`
    const all = require('inkframe');
    const text = require('inkframe/text');
    const twice = Object.keys(text).filter((name) => text[name] !== all[name]);
    const isRenamed = (name) => typeof all[name] === 'function' && all[name].name !== name;
    console.log(JSON.stringify([...twice, ...Object.keys(all).filter(isRenamed)]));`);
  expect(wrong).toEqual([]);
});

test('the workers are found, and run', () => {
  const cwd = scratchProject({ 'a.obj': 'v 0 0 0\nf 1 2 9', 'a.ogg': 'OggS, and then no sound' });
  const [model, sound] = evaluate(
    `const { AssetKey, AssetManager } = require('inkframe');
    const assets = new AssetManager({ directory: process.cwd() });
    const keys = [AssetKey.model('a.obj'), AssetKey.sound('a.ogg')];
    Promise.all(keys.map((key) => assets.load(key).catch((error) => error.message)))
      .then((messages) => console.log(JSON.stringify(messages)));`,
    cwd,
  );
  expect(model).toMatch(/vertex/);
  expect(sound).toMatch(/Ogg|Vorbis/);
});

test('no module exports a variable, which other chunks would read only once', () => {
  const files = ['src', 'platform'].flatMap((folder) =>
    readdirSync(join(ROOT, folder), { recursive: true }).map((file) => join(ROOT, folder, file)),
  );
  const exportsVariable = (file) => /^export (let|var) /m.test(readFileSync(file, 'utf8'));
  expect(files.filter((file) => file.endsWith('.ts') && exportsVariable(file))).toEqual([]);
});

test('the build refuses to empty a folder that is not for builds', () => {
  const { status, stderr } = run(process.execPath, ['tools/build.js', '--out', scratchProject()], {
    cwd: ROOT,
  });
  expect([status, stderr]).toEqual([2, expect.stringContaining('dist or out/NAME')]);
});
