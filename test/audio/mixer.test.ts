import { join } from 'node:path';
import { setImmediate as turn, setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { Mixer } from '../../src/audio/mixer';
import { Music } from '../../src/audio/music';
import { Sound } from '../../src/audio/sound';
import type { StreamFeed } from '../../src/audio/stream-feed';
import { folderWith } from '../support/folder-with';
import { difference, encode, largestStep, level, peak, split, tone } from './signals';

function render(mixer: Mixer, blocks: number) {
  const out = new Float32Array(256 * blocks);
  mixer.render(out, 128 * blocks);
  return split(out);
}

function played(sound: Sound, blocks: number, options = {}) {
  const mixer = new Mixer();
  mixer.play(sound, options);
  return render(mixer, blocks)[0].subarray(128);
}

const musicOf = async (format: string, samples: Float32Array) =>
  Music.load(join(folderWith({ a: await encode(format, [samples], 48000) }), 'a'));

test.each([
  [8000, 1],
  [44100, 1],
  [96000, 1],
  [48000, 1.5],
])('%i Hz at pitch %f is true to 60 dB', (rate, pitch) => {
  const out = played(Sound.fromSamples([tone(2000, rate, rate)], rate), 40, { pitch });
  expect(difference(out.subarray(500), tone(2000 * pitch, 6000).subarray(500))).toBeLessThan(5e-4);
});

test('what is above the output range does not alias', () => {
  const out = played(Sound.fromSamples([tone(36000, 96000, 96000)], 96000), 40);
  expect(peak(out.subarray(500))).toBeLessThan(5e-4);
});

test('each change arrives, and none clicks', () => {
  const mixer = new Mixer();
  const voice = mixer.play(level(0.8));
  const all: number[] = [];
  const changes: [() => unknown, number, number][] = [
    [() => {}, 0.8, 0.8],
    [() => (voice.pan = -1), 0.8, 0],
    [() => (voice.volume = 0.5), 0.4, 0],
    [() => (voice.paused = true), 0, 0],
    [() => Object.assign(voice, { paused: false, pan: 0 }), 0.4, 0.4],
    [() => (voice.position = 0.5), 0.4, 0.4],
    [() => (mixer.bus('sounds').volume = 2), 0.8, 0.8],
    [() => (mixer.master.muted = true), 0, 0],
    [() => (mixer.master.muted = false), 0.8, 0.8],
    [() => voice.stop(), 0, 0],
  ];
  for (const [change, ...expected] of changes) {
    change();
    const sides = render(mixer, 10);
    expect(sides.map((side) => side.at(-1))).toEqual(expected.map((x) => expect.closeTo(x, 4)));
    all.push(...sides[0]);
  }
  expect(largestStep(Float32Array.from(all))).toBeLessThan(0.01);
  expect([voice.ended, voice.position]).toEqual([true, expect.closeTo(0.61, 1)]);
});

test('a fade is even, and a sound that is cut off ends softly', () => {
  const out = played(level(0.8, 24000), 200, { fadeIn: 0.4 });
  expect([out[9600], out[23000], out[24000]]).toEqual([0.4, 0.8, 0].map((x) => expect.closeTo(x)));
  expect(largestStep(out)).toBeLessThan(0.01);
});

test('a flood of sounds spares the loop, and is limited', () => {
  const mixer = new Mixer();
  const sound = level(0.9);
  const loop = mixer.play(sound, { loop: true });
  for (let i = 0; i < 1000; i++) mixer.play(sound);
  expect(peak(render(mixer, 20)[0])).toBeCloseTo(0.99, 4);
  expect([mixer.voices.length, loop.ended]).toEqual([64, false]);
});

test.each(['wav', 'ogg', 'flac'])('%s music seeks, and loops with no gap', async (format) => {
  const feed = (await musicOf(format, tone(480, 10000))).feed(2525, true) as StreamFeed;
  while (feed.buffered < 48000) await turn();
  const out = new Float32Array(40000);
  feed.read(out, new Float32Array(40000), 0, 40000);
  feed.close();
  expect(difference(out, tone(480, 42525).subarray(2525))).toBeLessThan(0.06);
  expect(feed.length).toBe(10000);
});

test('a stream holds little, and running dry does not click', async () => {
  const music = await musicOf('wav', new Float32Array(480000).fill(0.5));
  const feed = music.feed(0, false) as StreamFeed;
  const mixer = new Mixer();
  const voice = mixer.play(music);
  await sleep(20);
  feed.close();
  expect(feed.buffered).toBeLessThan(110000);
  const [out] = render(mixer, 1000);
  expect([out[90000], out.at(-1), voice.ended]).toEqual([0.5, 0, false]);
  voice.stop();
  expect(largestStep(out)).toBeLessThan(0.01);
});

test.each(['voice', 'bus'])('a %s fades evenly to a volume', (what) => {
  const mixer = new Mixer();
  const voice = mixer.play(level(0.5));
  const full = render(mixer, 4)[0].at(-1);
  const fading = what === 'voice' ? voice : mixer.bus('sounds');
  fading.fadeTo(0.2, (128 * 40) / 48000);
  expect(fading.volume).toBe(0.2);
  const [left] = render(mixer, 50);
  expect(left[128 * 20] / full).toBeCloseTo(0.6, 1);
  expect(left.at(-1) / full).toBeCloseTo(0.2, 4);
  expect(largestStep(left.map((x) => x - full))).toBeLessThan(1e-3);
});
