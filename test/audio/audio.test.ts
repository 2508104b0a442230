import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { afterEach, expect, test, vi } from 'vitest';
import * as sdlAudio from '../../platform/sdl/audio';
import { Audio } from '../../src/audio/audio';
import { Music } from '../../src/audio/music';
import { folderWith } from '../support/folder-with';
import { difference, encode, largestStep, level, peak, split, tone } from './signals';

afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

/** What SDL's disk driver wrote while `play` ran. */
async function record(play: (audio: Audio) => Promise<void>) {
  const file = join(folderWith({}), 'out.raw');
  vi.stubEnv('SDL_AUDIODRIVER', 'disk');
  vi.stubEnv('SDL_DISKAUDIOFILE', file);
  const audio = new Audio();
  await play(audio).finally(() => audio.close());
  return split(new Float32Array(new Uint8Array(readFileSync(file)).buffer));
}

test('the device gets streamed music sample for sample, panned and at its volume', async () => {
  const samples = tone(440, 9600).map((x) => x / 2 + 0.5);
  const music = await Music.load(
    join(folderWith({ a: await encode('flac', [samples], 48000) }), 'a'),
  );
  const [left, right] = await record(async (audio) => {
    audio.latency = 0.5;
    audio.bus('music').volume = 0.5;
    await audio.play(music, { pan: 1 }).finished;
    await sleep(1000);
  });
  const heard = right.subarray(right.findIndex((x) => x !== 0) - 1);
  const expected = samples.map((x) => x / 2).subarray(300, 9400);
  expect(difference(expected, heard.subarray(300))).toBeLessThan(1e-4);
  expect(peak(left)).toBe(0);
});

test('neither a stall nor closing clicks', async () => {
  const [left] = await record(async (audio) => {
    const voice = audio.play(level(0.8), { loop: true });
    await vi.waitUntil(() => voice.position > 0.1, 10000);
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 400);
    const resumed = voice.position;
    await vi.waitUntil(() => voice.position > resumed + 0.15, 10000);
  });
  const starts = left.filter((x, i) => x > 0 && !left[i - 1]).length;
  expect(starts).toBeGreaterThanOrEqual(2);
  expect(largestStep(left)).toBeLessThan(0.01);
  expect(left.at(-1)).toBe(0);
});

test('a queue that cannot be replaced seamlessly is only added to, until it closes', async () => {
  const { openAudioDevice } = sdlAudio;
  let replaceQueue;
  vi.spyOn(sdlAudio, 'openAudioDevice').mockImplementation((rate) => {
    const device = Object.assign(openAudioDevice(rate), { replacesSeamlessly: false });
    replaceQueue = vi.spyOn(device, 'replaceQueue');
    return device;
  });
  const [left] = await record(async (audio) => {
    audio.latency = 0.5;
    const voice = audio.play(level(0.8), { loop: true });
    await vi.waitUntil(() => voice.position > 0.7, 10000);
    expect(replaceQueue).not.toHaveBeenCalled();
  });
  expect(peak(left)).toBeGreaterThan(0.5);
  expect(largestStep(left)).toBeLessThan(0.01);
  expect(left.at(-1)).toBe(0);
});

test('with no device there is one warning, and voices take their time and end', async () => {
  vi.stubEnv('SDL_AUDIODRIVER', 'none');
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const audio = new Audio();
  expect(warn).not.toHaveBeenCalled();
  const start = performance.now();
  await audio.play(level(1, 9600)).finished;
  expect(performance.now() - start).toBeGreaterThan(120);
  audio.pauseOnSuspend = true;
  audio.setSuspended(true);
  const held = audio.play(level(1, 480));
  await sleep(50);
  expect(held.position).toBe(0);
  audio.setSuspended(false);
  await held.finished;
  expect([audio.available, warn.mock.calls.length]).toEqual([false, 1]);
  audio.close();
  expect(audio.play(level(1)).ended).toBe(true);
});

test('a process ends cleanly while a loop is playing', () => {
  const script = `
    const audio = new (require('./src/audio/audio').Audio)();
    audio.play(require('./src/audio/sound').Sound.fromSamples([[1, 1]], 8000), { loop: true });
    console.log(audio.available);`;
  const env = { ...process.env, SDL_AUDIODRIVER: 'dummy', NO_COLOR: '1' };
  const flags = ['-r', 'ts-node/register', '-e', script];
  const { status, stdout } = spawnSync(process.execPath, flags, { env, timeout: 50_000 });
  expect([status, String(stdout).trim()]).toEqual([0, 'true']);
});

test('stopAll ends every voice after its fade', async () => {
  const audio = new Audio();
  audio.useGameTime();
  const ended = vi.fn();
  for (const bus of ['sounds', 'music']) {
    void audio.play(level(0.5), { bus, loop: true }).finished.then(ended);
  }
  audio.advance(0.1);
  audio.stopAll(0.2);
  audio.advance(0.1);
  await sleep(0);
  expect(ended).not.toHaveBeenCalled();
  audio.advance(0.15);
  await sleep(0);
  expect(ended).toHaveBeenCalledTimes(2);
});
