import { expect, test } from 'vitest';
import { LOOK_AHEAD } from '../../src/audio/mixing/limiter';
import { Sound } from '../../src/audio/sound';
import { rig } from './rig';
import { amplitude, largestStep, level, peak, rms, roughness, tone } from './signals';

const soundOf = (samples: Float32Array) => Sound.fromSamples([samples], 48000);
const decibels = (gain: number) => 20 * Math.log10(gain);

/** A Butterworth filter of the second order, made digital by the bilinear transform. */
function butterworth(kind: string, cutoff: number, hertz: number) {
  const ratio = Math.tan((Math.PI * hertz) / 48000) / Math.tan((Math.PI * cutoff) / 48000);
  return 1 / Math.sqrt(1 + ratio ** (kind === 'lowPass' ? 4 : -4));
}

test.each([
  ['lowPass', 200],
  ['lowPass', 1000],
  ['lowPass', 15000],
  ['highPass', 50],
  ['highPass', 1000],
  ['highPass', 8000],
])('%s at %i Hz has its analytic response to 0.01 dB', (kind, cutoff) => {
  for (const hertz of [50, 200, 1000, 4000, 8000, 15000]) {
    const { audio, hear } = rig();
    audio.bus('sounds')[kind] = cutoff;
    audio.play(soundOf(tone(hertz, 4800)), { loop: true });
    hear(4800);
    for (const side of hear(4800)) {
      const error = decibels(amplitude(side, hertz) / 0.5 / butterworth(kind, cutoff, hertz));
      expect(Math.abs(error), `${hertz} Hz`).toBeLessThan(0.01);
    }
  }
});

test("the master's filters follow a bus's, and leave other buses alone", () => {
  const { audio, hear } = rig();
  audio.bus('music').lowPass = 1000;
  audio.master.highPass = 1000;
  audio.play(soundOf(tone(1000, 4800)), { loop: true, bus: 'music' });
  audio.play(soundOf(tone(8000, 4800)), { loop: true });
  hear(4800);
  const [left] = hear(4800);
  expect([amplitude(left, 1000), amplitude(left, 8000)]).toEqual(
    [0.25, 0.5].map((x) => expect.closeTo(x, 3)),
  );
});

test('effects come, move and go with no click', () => {
  const { audio, hear } = rig();
  audio.play(soundOf(tone(200, 4800)), { loop: true, volume: 0.5 });
  const all = [...hear(1280)[0].subarray(512)];
  for (const change of [
    { lowPass: 100 },
    { lowPass: 20000 },
    { lowPass: 0 },
    { lowPass: 24000, highPass: 5000 },
    { highPass: 0 },
    { reverb: 0.5 },
    { reverb: 0 },
  ]) {
    Object.assign(audio.master, change);
    all.push(...hear(4800)[0]);
  }
  expect(peak(roughness(Float32Array.from(all), 200))).toBeLessThan(0.01);
  expect(amplitude(hear(4800)[0], 200)).toBeCloseTo(0.25, 5);
});

/** A short burst of noise below 1 kHz. */
function thump() {
  const partials = Array.from({ length: 40 }, (_, i) => [(200 + i * 19.7) / 7639, i * i]);
  return soundOf(
    new Float32Array(4800).map((_, i) =>
      partials.reduce((sum, [rate, phase]) => sum + 0.02 * Math.sin(rate * i + phase), 0),
    ),
  );
}

test.each([0.5, 2])('a reverb of %f s falls by 60 dB in that time, and then stops', (seconds) => {
  const { audio, hear } = rig();
  Object.assign(audio.bus('sounds'), { reverb: 1, reverbTime: seconds });
  const sound = thump();
  audio.play(sound);
  const [left, right] = hear(9600 + 48000 * seconds);
  const from = (share: number) =>
    rms(left.subarray(9600 + share * seconds * 48000).subarray(0, seconds * 14400));
  expect(decibels(from(0.5) / from(0))).toBeCloseTo(-30, -0.6);
  const energy = (samples: Float32Array) => rms(samples) * Math.sqrt(samples.length);
  const wet = left.map((x, i) => x - (sound.channels[0][i - LOOK_AHEAD] ?? 0));
  expect(Math.abs(decibels(energy(wet) / energy(sound.samples())))).toBeLessThan(3);
  expect(rms(left.map((x, i) => x - right[i]).subarray(9600))).toBeGreaterThan(
    rms(left.subarray(9600)),
  );
  hear(48000 * seconds * 1.5);
  expect(peak(hear(4800)[0])).toBe(0);
});

test('a bus ducks while another sounds, and comes back', () => {
  const { audio, hear } = rig();
  const options = { volume: 0.25, attack: 0.1, release: 0.2 };
  const end = audio.bus('music').duckUnder(audio.bus('speech'), options);
  audio.play(level(0.8), { bus: 'music', loop: true });
  const speak = () => audio.play(level(0.1, 14400), { bus: 'speech', pan: 1 });
  speak();
  const [left] = hear(48000);
  const at = (seconds: number) => left[160 + seconds * 48000];
  expect([0.05, 0.2, 0.375, 0.5, 0.75].map(at)).toEqual(
    [0.5, 0.2, 0.2, 0.5, 0.8].map((x) => expect.closeTo(x, 1.5)),
  );
  expect(largestStep(left)).toBeLessThan(0.01);
  audio.bus('speech').muted = true;
  speak();
  expect(hear(9600)[0].at(-1)).toBeCloseTo(0.8);
  audio.bus('speech').muted = false;
  end();
  speak();
  expect(hear(9600)[0].at(-1)).toBeCloseTo(0.8);
  expect(() => audio.bus('music').duckUnder(audio.master)).toThrow(/another bus/);
});

test('a sample too large to mix does not silence a bus for ever', () => {
  const { audio, hear } = rig();
  Object.assign(audio.bus('sounds'), { lowPass: 5000, reverb: 0.1, reverbTime: 0.1 });
  audio.play(level(3e38, 480), { volume: 16 });
  expect(hear(96000)[0].every((x) => Math.abs(x) <= 1)).toBe(true);
  audio.play(level(0.5));
  expect(hear(800)[0].at(-1)).toBeCloseTo(0.5);
});
