import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished } from 'vitest';
import { Image } from '../../src/image/image';
import { expectImage } from '../../src/testing/reference-image';
import { mayUpdate } from './pictures';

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
 * How many pixels of a sample may differ from its reference, whatever its size. It leaves room for
 * a few edges that two drivers round apart, and none for a word: the shortest covers dozens.
 */
const SAMPLE_ALLOWANCE = 8;

/** How many frames a sample runs for. Those with bloom are slow on a software renderer. */
export const sampleFrames = (name: string) => (name === 'three-js' ? '4' : '30');

export const sampleReference = (name: string) =>
  join(root, 'test/samples/reference', `${name}.png`);

/** Throws unless a frame looks like a sample's reference, which only `update` rewrites. */
export function expectSampleFrame(frame: Image, reference: string, update = false) {
  expectImage(frame, reference, { maxDifferentPixels: SAMPLE_ALLOWANCE, update });
}

/**
 * Runs a sample for a moment of game time, and compares its last frame with the reference.
 * `UPDATE_REFERENCES=1` rewrites the reference from desktop OpenGL: look at it before you commit it.
 */
export async function expectSampleToMatch(name: string, renderer: string) {
  const flags = [
    '--renderer',
    renderer,
    '--frames',
    sampleFrames(name),
    '--screenshot',
    'last.png',
  ];
  const { folder, ended } = startSample(name, flags);
  const { code, output } = await ended;
  expect(code, output).toBe(0);
  expect(output, 'a warning of a mistake').not.toMatch(
    /has no option|0 to 255|never disposed|Deprecat/,
  );
  const reference = sampleReference(name);
  expectSampleFrame(
    Image.load(join(folder, 'last.png')),
    reference,
    mayUpdate(reference, renderer),
  );
}
