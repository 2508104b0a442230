import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeAudio } from '../../src/audio/formats/decode';
import { Music } from '../../src/audio/music';
import { Sound } from '../../src/audio/sound';
import { InkframeError } from '../../src/core/errors';
import { difference, encode, tone, wav } from './signals';

const stereo = [tone(440, 30000, 44100), tone(660, 30000, 44100)];

test.each([
  [8, 1],
  [16, 1],
  [24, 1],
  [32, 1],
  [32, 3],
  [64, 3],
])('WAV of %i bits, format %i', async (bits, tag) => {
  for (const extensible of [false, true]) {
    const pcm = await decodeAudio(wav(stereo, 11025, bits, tag, extensible), 'a');
    expect(pcm.sampleRate).toBe(11025);
    expect(difference(stereo[1], pcm.channels[1])).toBeLessThan(2 ** -Math.min(bits - 1, 22));
  }
});

test.each([
  ['flac', 1e-4],
  ['ogg', 0.06],
])('%s keeps every frame', async (format, error) => {
  const { channels, sampleRate } = await decodeAudio(await encode(format, stereo, 44100), 'a');
  expect([sampleRate, channels[0].length]).toEqual([44100, 30000]);
  for (const side of [0, 1]) expect(difference(stereo[side], channels[side])).toBeLessThan(error);
});

test('MP3 is found behind an ID3 tag', async () => {
  const tag = Buffer.concat([Buffer.from('ID3\x03\0\0\0\0\x01\0'), Buffer.alloc(128, 1)]);
  const pcm = await decodeAudio(Buffer.concat([tag, await encode('mp3', stereo, 44100)]), 'a');
  expect(pcm.sampleRate).toBe(44100);
  // LAME and the decoder delay by 1105 frames between them, when no header says so.
  const delayed = pcm.channels[1].subarray(1105 + 5000);
  expect(difference(stereo[1].subarray(5000, 25000), delayed)).toBeLessThan(0.03);
});

test('the centre of 5.1 reaches both sides', async () => {
  const six = [0, 0, 0.5, 0.5, 0, 0].map((x) => new Float32Array(10).fill(x));
  const { channels } = await decodeAudio(wav(six, 48000), 'a');
  expect(channels.map((samples) => samples[0].toFixed(3))).toEqual(['0.354', '0.354']);
});

test('bad input is named', async () => {
  await expect(decodeAudio(Buffer.from('<html>'), 'a.ogg')).rejects.toThrow(
    /"a.ogg": it is not WAV/,
  );
  await expect(decodeAudio(Buffer.from('version https://git-lfs'), 'a')).rejects.toThrow(
    /lfs pull/,
  );
  await expect(decodeAudio(wav(stereo, 0), 'a')).rejects.toThrow(/at 0 Hz/);
  await expect(decodeAudio(wav(stereo, 8000, 8, 49), 'a')).rejects.toThrow(/format 49/);
  await expect(Sound.load('missing.wav')).rejects.toMatchObject({ code: 'not-found' });
  await expect(Music.load('.')).rejects.toThrow(/not a file/);
  expect(() => Sound.fromSamples([[0, NaN]], 8000)).toThrow(/Sample 1/);
  expect(() => Sound.fromSamples([[0], []], 8000)).toThrow(/equally long/);
});

test.each(['wav', 'ogg', 'mp3', 'flac'])('damaged %s decodes or is refused', async (format) => {
  const file = await encode(format, [tone(440, 9000)], 48000);
  const place = fc.oneof(fc.nat(63), fc.nat(file.length - 1));
  const property = fc.asyncProperty(place, fc.nat(255), fc.boolean(), async (at, byte, cut) => {
    const damaged = Buffer.from(file).fill(byte, at, at + 1);
    await decodeAudio(cut ? damaged.subarray(0, at) : damaged, 'a').then(
      ({ channels }) => expect(channels[0].every(Number.isFinite)).toBe(true),
      (error) => expect(error).toBeInstanceOf(InkframeError),
    );
  });
  await fc.assert(property, { seed: 1, numRuns: 20 });
});
