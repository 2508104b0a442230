import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT, inkframe, run, scratchProject } from './scratch-project';

test.each([
  [['fly'], 'Unknown command "fly"'],
  [['run'], 'Name the file to run'],
  [['run', 'a.ts', 'b.ts'], 'Unexpected argument "b.ts"'],
  [['run', 'a.ts', '--fast'], 'Unknown flag "--fast"'],
  [['run', 'a.ts', '--constructor'], 'Unknown flag "--constructor"'],
  [['run', 'a.ts', '--renderer', 'vulkan'], '--renderer must be "gl" or "gles", not "vulkan"'],
  [['run', 'a.ts', '--frames', '0'], '--frames must be a whole number'],
  [['run', 'a.ts', '--frames=1.5'], '--frames must be a whole number'],
  [['run', 'a.ts', '--screenshot', '--headless'], '--screenshot needs a value'],
  [['run', 'a.ts', '--headless=yes'], '--headless takes no value'],
  [['doctor', 'now'], 'Unexpected argument "now"'],
])('%j is refused', (args, message) => {
  expect(inkframe(args)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});

test.each(['run', 'setup', 'doctor', 'lobby'])('%s has help, and is listed', (name) => {
  expect(inkframe([name, '--help'])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining(`Usage: inkframe ${name}`),
  });
  expect(inkframe([]).stdout).toContain(`\n  ${name} `);
});

test.each([
  ['absent.ts', 'there is no such file'],
  ['game', 'it is a folder'],
  ['game/notes.txt', 'it is not a .ts or .js file'],
])('running %s says what is wrong with it', (file, reason) => {
  const { status, stderr } = inkframe(['run', file], {
    cwd: scratchProject({ 'game/notes.txt': '' }),
  });
  expect(status).toBe(1);
  expect(stderr).toContain(`Cannot run "${file}": ${reason}`);
});

test('npm start lists the samples when it does not know the name', () => {
  const { status, stderr } = run(process.execPath, [join(ROOT, 'tools/start.js'), 'nothing']);
  expect(status).toBe(2);
  expect(stderr).toMatch(/no sample "nothing"[^]*\n {2}hello\n/);
});

test('the commands of a fresh clone load before any package is installed', () => {
  const clone = scratchProject({});
  for (const part of ['package.json', 'package-lock.json', 'tools', 'platform', 'samples']) {
    cpSync(join(ROOT, part), join(clone, part), { recursive: true });
  }
  for (const script of ['inkframe.js', 'start.js', 'build.js', 'bench/run.js']) {
    const { status, stderr } = run(process.execPath, [join(clone, 'tools', script), '--help']);
    expect(status, stderr).toBe(0);
  }
});
