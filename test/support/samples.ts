import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import pixelmatch from 'pixelmatch';
import { expect, onTestFinished } from 'vitest';
import { Image } from '../../src/image/image';

const root = fileURLToPath(new URL('../..', import.meta.url));

/** Starts a sample as a user would, in an empty folder of its own. */
export function startSample(name: string, flags: string[] = [], variables = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'inkframe-sample-'));
  const command = [
    join(root, 'tools/inkframe.js'),
    'run',
    join(root, 'samples', `${name}.ts`),
    ...flags,
  ];
  const env = { ...process.env, XDG_DATA_HOME: folder, ...variables };
  const child = spawn(process.execPath, command, { cwd: folder, env });
  let output = '';
  for (const stream of [child.stdout, child.stderr])
    stream.on('data', (chunk) => (output += chunk));
  const ended = once(child, 'close').then(([code]) => ({ code, output }));
  onTestFinished(async () => {
    child.kill();
    await ended;
    rmSync(folder, { recursive: true, force: true });
  });
  return { folder, ended };
}

/**
 * Runs a sample for half a second of game time, and compares its last frame with the reference.
 * `UPDATE_REFERENCES=1` rewrites the reference from desktop OpenGL: look at it before you commit it.
 */
export async function expectSampleToMatch(name: string, renderer: string) {
  const flags = ['--renderer', renderer, '--frames', '30', '--screenshot', 'last.png'];
  const { folder, ended } = startSample(name, flags);
  const { code, output } = await ended;
  expect(code, output).toBe(0);
  const frame = Image.load(join(folder, 'last.png'));
  const path = join(root, 'test/samples/reference', `${name}.png`);
  if (process.env.UPDATE_REFERENCES && renderer === 'gl') frame.save(path);
  const { data, width, height } = Image.load(path);
  expect([frame.width, frame.height]).toEqual([width, height]);
  const inked = new Int32Array(new Uint8Array(data).buffer).filter(
    (pixel, _, all) => pixel !== all[0],
  ).length;
  // As a share of what is drawn, so that a sample with little on it cannot pass by drawing nothing.
  expect(pixelmatch(frame.data, data, undefined, width, height, { threshold: 0.1 })).toBeLessThan(
    inked * 0.005,
  );
}
