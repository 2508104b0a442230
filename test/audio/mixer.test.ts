import { rmSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { BLOCK } from '../../src/audio/mixing/block';
import { BUS, createControls, MIX, VOICE } from '../../src/audio/mixing/controls';
import { LOOK_AHEAD } from '../../src/audio/mixing/limiter';
import { Mixer } from '../../src/audio/mixing/mixer';
import { StreamRing } from '../../src/audio/mixing/stream-ring';
import { Music } from '../../src/audio/music';
import { Sound } from '../../src/audio/sound';
import { fileOf, musicOf, rig, watchConsole } from './rig';
import {
  amplitude,
  difference,
  largestStep,
  level,
  peak,
  split,
  sweep,
  tone,
  wav,
} from './signals';

const soundOf = (samples: Float32Array, rate = 48000) => Sound.fromSamples([samples], rate);

/** The left side, without the limiter's delay. */
function played(source: Sound | Music, frames: number, options = {}) {
  const { audio, hear } = rig();
  audio.play(source, options);
  return hear(LOOK_AHEAD + frames)[0].subarray(LOOK_AHEAD);
}

test.each([
  [8000, 1],
  [44100, 1],
  [96000, 1],
  [48000, 1.5],
  [48000, 1.07],
  [384000, 1 / 16],
])('%i Hz at pitch %f is true to 60 dB', (rate, pitch) => {
  const out = played(soundOf(tone(2000, rate, rate), rate), 5000, { pitch });
  expect(difference(out.subarray(500), tone(2000 * pitch, 6000).subarray(500))).toBeLessThan(5e-4);
});

test('every rate and pitch keeps the two sides apart, and at their levels', () => {
  const sides = [0.25, -0.5].map((x) => new Float32Array(100).fill(x));
  const pitch = fc.integer({ min: -400, max: 400 }).map((cents) => 2 ** (cents / 100));
  const property = fc.property(fc.integer({ min: 8000, max: 384000 }), pitch, (rate, pitch) => {
    const { audio, hear } = rig();
    audio.play(Sound.fromSamples(sides, rate), { pitch, loop: true });
    hear(1200);
    hear(300).forEach((out, side) =>
      expect(peak(out.map((x) => x - sides[side][0]))).toBeLessThan(1e-3),
    );
  });
  fc.assert(property, { seed: 1, numRuns: 60, examples: [[384000, 16]] });
});

test('what is above the output range does not alias', () => {
  const out = played(soundOf(tone(36000, 96000, 96000), 96000), 5000);
  expect(peak(out.subarray(500))).toBeLessThan(5e-4);
});

test('each change arrives, and none clicks', () => {
  const { audio, hear } = rig();
  const voice = audio.play(level(0.8));
  const all: number[] = [];
  const changes: [() => unknown, number, number][] = [
    [() => {}, 0.8, 0.8],
    [() => (voice.pan = -1), 0.8, 0],
    [() => (voice.volume = 0.5), 0.4, 0],
    [() => (voice.paused = true), 0, 0],
    [() => Object.assign(voice, { paused: false, pan: 0 }), 0.4, 0.4],
    [() => (voice.position = 0.5), 0.4, 0.4],
    [() => (audio.bus('sounds').volume = 2), 0.8, 0.8],
    [() => (audio.master.muted = true), 0, 0],
    [() => (audio.master.muted = false), 0.8, 0.8],
    [() => voice.stop(), 0, 0],
  ];
  for (const [change, ...expected] of changes) {
    change();
    const sides = hear(1280);
    expect(sides.map((side) => side.at(-1))).toEqual(expected.map((x) => expect.closeTo(x, 4)));
    all.push(...sides[0]);
  }
  expect(largestStep(Float32Array.from(all))).toBeLessThan(0.01);
  expect([voice.ended, voice.position]).toEqual([true, expect.closeTo(0.61, 1)]);
});

test('a fade is even, and a sound that is cut off ends softly', () => {
  const out = played(level(0.8, 24000), 25000, { fadeIn: 0.4 });
  expect([out[9600], out[23000], out[24000]]).toEqual([0.4, 0.8, 0].map((x) => expect.closeTo(x)));
  expect(largestStep(out)).toBeLessThan(0.01);
});

test('a flood of sounds spares the loop, and is limited', () => {
  const { audio, hear } = rig();
  const sound = level(0.9);
  const loop = audio.play(sound, { loop: true });
  const flood = Array.from({ length: 1000 }, () => audio.play(sound));
  expect(peak(hear(2560)[0])).toBeCloseTo(0.99, 4);
  expect([flood.filter((voice) => !voice.ended).length, loop.ended]).toEqual([63, false]);
});

test.each(['voice', 'bus'])('a %s fades evenly to a volume', (what) => {
  const { audio, hear } = rig();
  const voice = audio.play(level(0.5));
  hear(512);
  const fading = what === 'voice' ? voice : audio.bus('sounds');
  fading.fadeTo(0.2, (128 * 40) / 48000);
  expect(fading.volume).toBe(0.2);
  const [left] = hear(6400);
  expect([left[128 * 20 + LOOK_AHEAD], left.at(-1)]).toEqual(
    [0.3, 0.1].map((x) => expect.closeTo(x, 4)),
  );
  expect(largestStep(left.map((x) => x - 0.5))).toBeLessThan(1e-3);
});

test('stopAll ends every voice after its fade, and an unheard voice ends at once', async () => {
  const { audio, hear } = rig();
  const voices = ['sounds', 'music'].map((bus) => audio.play(level(0.5), { bus, loop: true }));
  hear(4800);
  const unheard = audio.play(level(0.5));
  audio.stopAll(0.2);
  expect(unheard.ended).toBe(true);
  hear(4800);
  expect(voices.map((voice) => voice.ended)).toEqual([false, false]);
  hear(7200);
  await Promise.all(voices.map((voice) => voice.finished));
});

describe.each(['sound', 'music'])('a %s', (kind) => {
  const samples = sweep(48000);
  const load = () => (kind === 'music' ? Music : Sound).load(fileOf(wav([samples], 48000, 32, 3)));

  test.each([
    [12000, 36000],
    [500, 503],
    [0, 48000],
  ])('loops from %i to %i, sample for sample', async (start, end) => {
    const { audio, hear } = rig();
    const points = { loopStart: start / 48000, loopEnd: end / 48000 };
    const voice = audio.play(await load(), { loop: true, ...points, at: 0.01 });
    const out = hear(BLOCK * 800)[0].subarray(480);
    const place = (i: number) => (i < end ? i : start + ((i - start) % (end - start)));
    expect(
      difference(
        out,
        out.map((_, i) => samples[place(i)]),
      ),
    ).toBeLessThan(1e-6);
    expect(voice.position * 48000).toBeCloseTo(place(out.length + LOOK_AHEAD));
  });

  test('seeks, and a seek past the end is at the end', async () => {
    const { audio, hear } = rig();
    const source = await load();
    const voice = audio.play(source, { position: 0.5 });
    expect(
      difference(hear(1280)[0].subarray(256), samples.subarray(24256 - LOOK_AHEAD)),
    ).toBeLessThan(1e-6);
    voice.position = 0.25;
    hear(3 * BLOCK);
    expect(
      difference(hear(1280)[0].subarray(512), samples.subarray(12512 - LOOK_AHEAD)),
    ).toBeLessThan(1e-6);
    voice.position = 99;
    expect([voice.position, source.duration]).toEqual([1, 1]);
    hear(1280);
    expect([voice.position, voice.ended]).toEqual([1, true]);
    expect(audio.play(source, { position: 7.25, loop: true }).position).toBe(0.25);
  });

  test.each([0.05, 0.7])('that is %f s late joins where it would be', async (late) => {
    const { audio, hear } = rig();
    hear(48000);
    audio.play(await load(), { at: audio.time - late });
    const expected = samples.subarray(Math.round(late * 48000) + 256);
    expect(difference(hear(2000)[0].subarray(256), expected)).toBeLessThan(1e-6);
  });
});

test.each(['ogg', 'flac'])('%s music loops with no gap, however long the loop', async (format) => {
  const frames = format === 'ogg' ? 10_000 : 270_000;
  const music = await musicOf(format, tone(480, frames));
  const out = played(music, 30000, { loop: true, position: (frames - 2525) / 48000 });
  expect(difference(out.subarray(128), tone(480, 30100).subarray(203))).toBeLessThan(0.06);
});

test('a start falls on its very sample', () => {
  const property = fc.property(fc.integer({ min: 256, max: 3000 }), fc.nat(500), (wait, before) => {
    const { audio, hear } = rig();
    hear(before);
    audio.play(level(0.5), { at: audio.time + wait / 48000 });
    expect([...hear(wait + 2)[0].subarray(-3)]).toEqual([0, 0.5, 0.5]);
  });
  fc.assert(property, { seed: 1, numRuns: 50 });
  const resampled = played(soundOf(tone(1000, 44100, 44100), 44100), 3000, { at: 0.01 });
  expect(
    difference(resampled.subarray(580 - LOOK_AHEAD), tone(1000, 4000).subarray(100)),
  ).toBeLessThan(5e-4);
});

test('layers stay together through a pause, whether heard, muted or yet to start', () => {
  const { audio, hear } = rig();
  const sound = level(0.2);
  const layers = [{}, { volume: 0 }, { at: 0.2, position: 0.19 }].map((options) =>
    audio.play(sound, { at: 0.01, ...options }),
  );
  for (const paused of [false, true, false]) {
    audio.master.paused = paused;
    hear(6000);
  }
  expect(layers.map((voice) => voice.position)).toEqual(Array(3).fill(layers[0].position));
});

test('a crossfade keeps the power even, and ends only the voices of its bus', () => {
  const { audio, hear } = rig();
  const old = audio.play(soundOf(tone(500, 48000)), { bus: 'music', loop: true });
  const other = audio.play(level(0), { loop: true });
  hear(4800);
  audio.crossfade(soundOf(tone(1500, 48000)), 1, { loop: true, at: 0.2 });
  expect(amplitude(hear(4800)[0], 500)).toBeCloseTo(0.5, 3);
  for (let i = 0; i < 10; i++) {
    const [left] = hear(4800);
    const angle = ((i + 0.5) / 10) * (Math.PI / 2);
    expect(amplitude(left, 500)).toBeCloseTo(0.5 * Math.cos(angle), 2);
    expect(amplitude(left, 1500)).toBeCloseTo(0.5 * Math.sin(angle), 2);
  }
  hear(1000);
  expect([old.ended, other.ended]).toEqual([true, false]);
});

test('a voice with a place is heard from the listener', () => {
  const { audio, hear } = rig();
  const voice = audio.play(level(0.8), { loop: true, x: 0, y: 600 });
  const far = (pan: number) => Math.cos((pan * Math.PI) / 2);
  const all: number[] = [];
  const moves: [() => unknown, number, number][] = [
    [() => {}, 0.4, 0.4],
    [() => (audio.listener.y = 600), 0.8, 0.8],
    [() => (voice.x = 150), 0.8 * far(150 / 250), 0.8],
    [() => (audio.listener.x = 950), 0.2, 0.2 * far(800 / Math.hypot(800, 200))],
    [() => (voice.y = 1e300), 0, 0],
    [() => (voice.x = undefined), 0.8, 0.8],
  ];
  for (const [move, ...expected] of moves) {
    move();
    const sides = hear(1280);
    expect(sides.map((side) => side.at(-1))).toEqual(expected.map((x) => expect.closeTo(x, 4)));
    all.push(...sides[0]);
  }
  expect([largestStep(Float32Array.from(all)) < 0.01, voice.y]).toEqual([true, undefined]);
  expect(played(level(0.8), 500, { y: 30, near: 10, far: 50 }).at(-1)).toBeCloseTo(0.4);
});

test('a stream that runs dry does not click, and keeps time if it started on time', () => {
  const bus = createControls(BUS.size).fill(24000, BUS.lowPass, BUS.lowPass + 1);
  const mixer = new Mixer(createControls(MIX.size), bus, false);
  const controls = createControls(VOICE.size).fill(1, VOICE.pitch, VOICE.pitch + 1);
  const ring = StreamRing.create(48000, 0);
  const spec = {
    controls,
    bus: 0,
    sampleRate: 48000,
    frames: 1e6,
    volume: 1,
    startFrame: LOOK_AHEAD,
  };
  mixer.addVoice(spec as never, ring.memory);
  ring.takeSeek();
  const ramp = new Float32Array(60000).map((_, i) => i / 1e5);
  const out = new Float32Array(2 * 25600);
  ring.write([ramp.subarray(0, 10000)], 0);
  mixer.render(out, 12800);
  ring.write([ramp], 10000);
  mixer.render(out.subarray(2 * 12800), 12800);
  const left = split(out)[0].subarray(LOOK_AHEAD);
  expect([left[9000], left[12000], left[25000]]).toEqual(
    [0.09, 0, 0.25].map((x) => expect.closeTo(x, 5)),
  );
  expect(largestStep(left.subarray(0, 12800))).toBeLessThan(0.002);
});

test('music whose file has gone ends, with a warning that names it', async () => {
  const printed = watchConsole();
  const file = fileOf(wav([tone(440, 4800)], 48000), 'gone.wav');
  const music = await Music.load(file);
  rmSync(file);
  const { audio, hear } = rig();
  const voice = audio.play(music, { loop: true });
  hear(1280);
  expect(voice.ended).toBe(true);
  await vi.waitFor(() => expect(printed()).toEqual([expect.stringContaining('gone.wav')]), 10000);
});

test('bad options are named', () => {
  const { audio } = rig();
  const play = (options: object) => () => audio.play(level(1), options);
  expect(play({ loop: true, loopStart: 2 })).toThrow(/before the end of the loop, which is at 1 s/);
  expect(play({ at: NaN })).toThrow(/at option/);
  expect(play({ x: '3' })).toThrow(/voice's x/);
  expect(play({ near: 9, far: 3 })).toThrow(/far option/);
  expect(() => audio.crossfade(level(1), -1)).toThrow(/length of a fade/);
  expect(() => level(1).samples(2)).toThrow(/channel/);
});
