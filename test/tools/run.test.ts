import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { DiskCache } from '../../tools/run/disk-cache';
import { CLI, ROOT, inkframe, run, scratchProject } from './scratch-project';

describe.each([
  ['no package.json', {}],
  ['a CommonJS package', { 'package.json': '{"type":"commonjs"}' }],
  ['an ES module package', { 'package.json': '{"type":"module"}' }],
])('in a folder with %s', (_name, files) => {
  test('imports resolve however they are spelt, and stacks show TypeScript lines', () => {
    const cwd = scratchProject({
      ...files,
      'a.ts': 'export enum A { One = 1 }',
      'a.json': '{}',
      'b.ts': 'export const b: number = 2;',
      'c/index.ts': 'export default 3;',
      'game.ts': `import { A } from './a';
        import { b } from './b.js';
        import c from './c';
        interface Erased {
          n: number;
        }
        console.log([A.One, b, c].join());
        throw new Error('oops');`,
    });
    const { status, stdout, stderr } = inkframe(['run', 'game.ts'], { cwd });
    expect([status, stdout]).toEqual([1, '1,2,3\n']);
    expect(stderr).toContain('game.ts:8:');
  });

  test.each([
    ['game.ts', 'let a = 1;\nlet b = ;', '2:9: Expression expected.'],
    ['tsconfig.json', '{ "compilerOptions": {', "1:23: '}' expected."],
  ])('a syntax error in %s is one line that names its place', (name, text, problem) => {
    const cwd = scratchProject({ ...files, 'game.ts': '', 'tsconfig.json': '', [name]: text });
    expect(inkframe(['run', 'game.ts'], { cwd })).toMatchObject({
      status: 1,
      stderr: `${join(cwd, name)}:${problem}\n`,
    });
  });
});

test('an .mts file has top-level await and import.meta', () => {
  const cwd = scratchProject({
    'game.mts': 'console.log(await (import.meta.filename as string));',
  });
  expect(inkframe(['run', 'game.mts'], { cwd }).stdout).toBe(`${join(cwd, 'game.mts')}\n`);
});

test('flags become variables; arguments and the exit code pass through', () => {
  const cwd = scratchProject({
    'game.ts': `const { INKFRAME_RENDERER, INKFRAME_FRAMES, INKFRAME_SCREENSHOT } = process.env;
      console.log([INKFRAME_RENDERER, INKFRAME_FRAMES, INKFRAME_SCREENSHOT, ...process.argv.slice(2)].join());
      process.exitCode = 7;`,
  });
  const args = [
    '--renderer=gl',
    'game.ts',
    '--frames',
    '3',
    '--screenshot',
    'a.png',
    '--',
    '--help',
  ];
  expect(inkframe(['run', ...args], { cwd })).toMatchObject({
    status: 7,
    stdout: `gl,3,${join(cwd, 'a.png')},--help\n`,
  });
});

test('an unchanged game starts without the compiler; edits to it or its configuration show', () => {
  const game = `class A { n?: number }
    console.log(Object.keys(new A()).length, Object.keys(require.cache).some((f) => f.endsWith('typescript.js')));`;
  const cwd = scratchProject({
    'game.ts': game,
    'tsconfig.json': '{ "extends": "./base.json" }',
    'base.json': '{}',
  });
  const output = () => inkframe(['run', 'game.ts'], { cwd }).stdout;
  expect([output(), output()]).toEqual(['1 true\n', '1 false\n']);
  writeFileSync(join(cwd, 'base.json'), '{"compilerOptions":{"useDefineForClassFields":false}}');
  expect(output()).toBe('0 true\n');
  writeFileSync(join(cwd, 'game.ts'), Buffer.from('\uFEFFconsole.log("é");\r\n', 'utf16le'));
  expect(output()).toBe('é\n');
});

test('the disk cache keeps to its size and ignores a damaged entry', () => {
  const folder = scratchProject();
  const value = 'x'.repeat(100_000);
  for (const key of 'abcdef') new DiskCache(folder, 250_000).set(key, value);
  expect(readdirSync(folder)).toHaveLength(3);
  const cache = new DiskCache(folder, 250_000);
  expect(cache.get('f')).toBe(value);
  for (const name of readdirSync(folder)) writeFileSync(join(folder, name), 'cut\nshort');
  expect(cache.get('f')).toBeUndefined();
});

test.each([
  ['SIGINT', 5],
  ['SIGTERM', 143],
] as const)('%s reaches a headless game, which has a display of its own', async (signal, code) => {
  const cwd = scratchProject({
    'game.ts': `process.on('SIGINT', () => process.exit(5));
      setTimeout(() => {}, 30_000);
      console.log(process.env.DISPLAY);`,
  });
  const child = spawn(process.execPath, [CLI, 'run', 'game.ts', '--headless'], { cwd });
  const DISPLAY = String(await once(child.stdout, 'data')).trim();
  expect(DISPLAY).not.toBe(process.env.DISPLAY);
  expect(run('xdotool', ['getdisplaygeometry'], { env: { DISPLAY } }).status).toBe(0);
  child.kill(signal);
  expect(await once(child, 'exit')).toEqual([code, null]);
});

test.each([
  ['pack', 'latin1', '{\n"inkframe": { "name": "\xa8\xe6" } }', 'line 2 is not UTF-8'],
  ['run', 'latin1', '{ "inkframe": { "entry": "\xa8\xe6.ts" } }', 'line 1 is not UTF-8'],
  ['run', 'utf16le', '\ufeff{ "inkframe": { "entry": "game.ts" } }', 'it is in UTF-16'],
] as const)('%s names the encoding of a package.json in %s', (command, encoding, json, cause) => {
  const cwd = scratchProject({ 'package.json': Buffer.from(json, encoding), 'game.ts': '' });
  const { status, stderr } = inkframe([command], { cwd });
  expect(status).toBe(1);
  expect(stderr).toMatch(new RegExp(`package.json": ${cause}.*Save the file as UTF-8`));
});

test("plain ts-node runs an ESM-only package under the template's tsconfig.json", () => {
  const cwd = scratchProject({
    'package.json': '{}',
    'tsconfig.json': readFileSync(join(ROOT, 'template/tsconfig.json')),
    'src/main.ts': "import { word } from 'modern';\nconsole.log(word);",
    'node_modules/@types/node/index.d.ts': '',
    'node_modules/modern/package.json': '{ "type": "module", "exports": "./index.js" }',
    'node_modules/modern/index.js': 'export const word = "runs";',
    'node_modules/modern/index.d.ts': 'export const word: string;',
  });
  const tsNode = join(ROOT, 'node_modules/ts-node/dist/bin.js');
  const { stdout, stderr } = run(process.execPath, [tsNode, 'src/main.ts'], { cwd });
  expect(stdout, stderr).toBe('runs\n');
});
