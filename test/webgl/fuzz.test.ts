import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';

const path = (name: string) => fileURLToPath(new URL(name, import.meta.url));
const SEED = process.env.INKFRAME_FUZZ_SEED ?? '1';
const CALLS = 10_000;

test('no misuse of gl or WebGL ends the process, or spoils what Graphics draws', async () => {
  const command = [
    path('../../tools/inkframe.js'),
    'run',
    path('fixtures/fuzz.ts'),
    '--',
    SEED,
    `${CALLS}`,
  ];
  const { stdout } = await promisify(execFile)(process.execPath, command, { timeout: 170_000 });
  const results = stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  expect(results.map(({ kind }) => kind)).toEqual(['raw', 'webgl2', 'raw', 'webgl']);
  for (const { pixel } of results) expect(pixel).toEqual([255, 128, 0]);
}, 180_000);
