import { copyFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { writeManualFiles } from './manual-files';
import { node, PROJECT } from './project';

const FOLDER = join(PROJECT, 'manual');

const ONLY_COMPILED = [
  // Lines to copy from, which belong in different hooks.
  'cheat-sheet-1',
  // It needs a font with an instance called "Condensed Bold".
  'fonts-2',
  // It calls a parser that is left to the reader.
  'fonts-3',
  // It is a test, for vitest to run.
  'testing-1',
];

const EXAMPLES = readdirSync(FOLDER)
  .filter((file) => file.endsWith('.ts'))
  .map((file) => file.slice(0, -3))
  .filter((name) => !ONLY_COMPILED.includes(name));

let run;
beforeAll(async () => {
  writeManualFiles(FOLDER);
  // A game's assets are found from its main file.
  copyFileSync(join(import.meta.dirname, 'run-examples.js'), join(FOLDER, 'run-examples.js'));
  const variables = { INKFRAME_RENDERER: 'gl', INKFRAME_FRAMES: '3' };
  run = await node(['run-examples.js', ...EXAMPLES], FOLDER, variables);
});

test("the examples of the release's manual leave the process free to end", () => {
  expect(EXAMPLES.length).toBeGreaterThan(70);
  expect(run).toMatchObject({ code: 0, stderr: '' });
});

test.each(EXAMPLES)('%s runs with no error and no warning', (name) => {
  expect(JSON.parse(run.stdout.trim().split('\n').at(-1))[name]).toEqual([]);
});
