import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { bytesInMemory } from '../../src/audio/formats/byte-source';
import { openTrack } from '../../src/audio/formats/open-track';
import { Music } from '../../src/audio/music';
import { Sound } from '../../src/audio/sound';
import { fileOf, rig, watchConsole } from './rig';
import { amplitude, chunk, difference, encode, sweep, tone, wav } from './signals';

/** ffmpeg made each from 0.25 s of 440 Hz at 0.5 on the left, and 660 Hz at 0.25 on the right. */
const fixture = (name: string) => readFileSync(join(import.meta.dirname, 'fixtures', name));

const encoded = new Map<string, Promise<Buffer>>();

/** Three seconds of a sweep, with noise so that it does not shrink to a page or two. */
function longFile(format: string) {
  const noisy = sweep(144000).map((x, i) => x + 0.1 * Math.sin(i * i));
  if (!encoded.has(format)) encoded.set(format, encode(format, [noisy], 48000));
  return encoded.get(format);
}

test.each([
  ['ms-adpcm.wav', 0.08],
  ['ima-adpcm.wav', 0.08],
  ['a-law.wav', 0.02],
  ['mu-law.wav', 0.02],
  ['opus.ogg', 0.08],
  ['flac.ogg', 1e-4],
  ['gapless.mp3', 0.08],
])('%s gives its tones, in their place', async (name, error) => {
  const sound = await Sound.decode(fixture(name));
  const { sampleRate } = sound;
  const middle = (samples: Float32Array) => samples.subarray(sampleRate / 50, sampleRate / 5);
  const expected = [tone(440, 12000, sampleRate), tone(660, 12000, sampleRate).map((x) => x / 2)];
  for (const side of [0, 1]) {
    expect(difference(middle(sound.samples(side)), middle(expected[side]))).toBeLessThan(error);
  }
  // ffmpeg counts the padding of the last block of ADPCM.
  expect(sound.duration).toBeCloseTo(0.25, name.includes('adpcm') ? 1 : 6);
});

test('loops are read from tags and from a smpl chunk', async () => {
  const sampler = Buffer.from(
    Uint32Array.of(0, 0, 0, 60, 0, 0, 0, 1, 0, 0, 0, 500, 1599, 0, 0).buffer,
  );
  const sampled = Buffer.concat([wav([tone(440, 2000)], 8000), chunk('smpl', sampler)]);
  for (const bytes of [fixture('loop.ogg'), fixture('loop.flac'), sampled]) {
    for (const source of [await Sound.decode(bytes), await Music.load(fileOf(bytes))]) {
      expect([source.loopStart, source.loopEnd, source.duration]).toEqual([0.0625, 0.2, 0.25]);
    }
  }
});

test('a WAV whose data size is 0 plays to the end of the file', async () => {
  const file = wav([tone(440, 2000)], 8000);
  file.writeUInt32LE(0, file.indexOf('data') + 4);
  expect((await Sound.decode(file)).duration).toBe(0.25);
});

test('a channel mask places the speakers', async () => {
  const file = wav(
    [0, 0, 0.5, 0].map((x) => new Float32Array(9).fill(x)),
    8000,
    16,
    1,
    true,
  );
  const sides = async (mask: number) => {
    file.writeUInt32LE(mask, file.indexOf('fmt ') + 28);
    const sound = await Sound.decode(file);
    return [0, 1].map((side) => sound.samples(side)[0].toFixed(2));
  };
  expect(await sides(0x107)).toEqual(['0.35', '0.35']);
  expect(await sides(0x33)).toEqual(['0.35', '0.00']);
  expect(await sides(0x10b)).toEqual(['0.00', '0.00']);
});

test('an Ogg file is read past other streams, and through files joined to it', async () => {
  const sound = fixture('loop.ogg');
  const other = Buffer.from(sound.subarray(0, 58)).fill('theora', 29, 35).fill(7, 14, 18);
  expect((await Sound.decode(Buffer.concat([other, sound, sound]))).duration).toBe(0.5);
  await expect(Sound.decode(other)).rejects.toMatchObject({ code: 'unsupported' });
});

test('an MP3 may start in the middle of a frame', async () => {
  const file = await longFile('mp3');
  const [whole, part] = [await Sound.decode(file), await Sound.decode(file.subarray(777))];
  expect(whole.duration - part.duration).toBeLessThan(0.1);
  const end = (sound: Sound) => sound.samples().subarray(-100_000);
  expect(difference(end(whole), end(part))).toBeLessThan(1e-5);
});

test('other formats are refused, though their data may look like MP3', async () => {
  const packets = (header: string, bytes: number) =>
    Buffer.from(header.padEnd(2 * bytes, '01').repeat(40), 'hex');
  const lookalike = packets('fffb9400', 384);
  const files = ['FORM\0\0\0\0AIFF', 'caff', '.snd', '0&\xb2u'].map((head) =>
    Buffer.concat([Buffer.from(head, 'latin1'), lookalike]),
  );
  const aac = packets('fff15040301ffcfffb9400', 384);
  for (const file of [aac, ...files]) {
    await expect(Sound.decode(file)).rejects.toMatchObject({ code: 'unsupported' });
  }
  // In big-endian samples, -1 and then 0 is the header of a packet that states no bit rate.
  await expect(Sound.decode(packets('ffff0000', 100))).rejects.toThrow(/it is not WAV/);
});

describe.each(['wav', 'ogg', 'mp3', 'flac'])('%s', (format) => {
  test('is whole between tags and padding', async () => {
    const printed = watchConsole();
    const file = await longFile(format);
    const id3 = Buffer.from(`ID3\x03\0\0\0\0\0\x10${'\xff'.repeat(16)}`, 'latin1');
    const id3v1 = Buffer.from('TAGA title'.padEnd(128, '\0'));
    const plain = (await Sound.decode(file)).samples();
    const ape = Buffer.from('APETAGEX'.padEnd(64, '\x01'));
    for (const tail of [id3v1, Buffer.concat([ape, id3v1]), Buffer.alloc(999)]) {
      const tagged = await Sound.decode(Buffer.concat([id3, id3, Buffer.alloc(300), file, tail]));
      expect([tagged.samples().length, difference(plain, tagged.samples())]).toEqual([
        plain.length,
        0,
      ]);
    }
    expect(printed()).toEqual([]);
  });

  test('seeks to the sample, and reads little of the file to do so', async () => {
    const file = await longFile(format);
    const whole = (await Sound.decode(file)).samples();
    const source = bytesInMemory('a', file);
    let lowest = Infinity;
    const read = (at: number, length: number) => (
      (lowest = Math.min(lowest, at)),
      source.read(at, length)
    );
    const track = await openTrack({ ...source, read });
    for (const frame of [1, 4096, 70001, whole.length - 5]) {
      lowest = Infinity;
      const [samples] = (await track.pieces(frame, () => expect.unreachable()).next()).value;
      expect(difference(samples, whole.subarray(frame))).toBeLessThan(1e-5);
    }
    expect([track.frames, lowest > file.length / 2]).toEqual([whole.length, true]);
  });

  test('cut to 60% plays, with one warning that names the file', async () => {
    const printed = watchConsole();
    const file = await longFile(format);
    const path = fileOf(file.subarray(0, 0.6 * file.length), 'part.bin');
    const sound = await Sound.load(path);
    expect(sound.duration).toBeCloseTo(1.8, 0.3);
    expect(printed()).toEqual([
      expect.stringMatching(/part\.bin" is cut short, and ends after 1\./),
    ]);
    const music = await Music.load(path);
    const { audio, hear } = rig();
    const voice = audio.play(music, { position: 1.5 });
    hear(28800);
    expect([music.duration, voice.ended, printed().length]).toEqual([sound.duration, true, 2]);
  });
});

test('damage in the middle is passed over, with one warning', async () => {
  const printed = watchConsole();
  const sound = await Sound.load(fileOf(Buffer.from(await longFile('flac')).fill(7, 90000, 99000)));
  expect(sound.duration).toBeGreaterThan(2.5);
  expect(printed()).toEqual([expect.stringContaining('is damaged in places')]);
});

describe.skipIf(!process.env.INKFRAME_TEST_DATA)('files of other tools', () => {
  const path = (name: string) => join(process.env.INKFRAME_TEST_DATA, 'audio', name);

  test.each([
    ['starts-mid-frame.mp3', 0.5],
    ['cover-as-video.ogg', 0.5],
    ['tag-at-end.flac', 0.5],
    ['opus.ogg', 0.5],
    ['ms-adpcm.wav', 0.5],
    ['ima-adpcm.wav', 0.5],
    ['centre-of-four.wav', 0.5 * Math.SQRT1_2],
  ])('%s is half a second of 440 Hz on both sides', async (name, expected) => {
    const printed = watchConsole();
    const sound = await Sound.load(path(name));
    const { sampleRate } = sound;
    for (const side of [0, 1]) {
      const part = sound.samples(side).subarray(0.15 * sampleRate, 0.4 * sampleRate);
      expect(amplitude(part, 440, sampleRate)).toBeCloseTo(expected, 1);
    }
    expect(sound.duration).toBeCloseTo(0.5, /flac|ogg/.test(name) ? 6 : 0.9);
    expect([(await Music.load(path(name))).duration, printed()]).toEqual([sound.duration, []]);
  });

  test('the intro of loop-tags.ogg plays once', async () => {
    const { audio, hear } = rig();
    audio.play(await Music.load(path('loop-tags.ogg')), { loop: true });
    expect(amplitude(hear(12000)[0], 220)).toBeGreaterThan(0.4);
    const [rest] = hear(48000);
    expect([amplitude(rest, 220) < 0.01, amplitude(rest, 880) > 0.4]).toEqual([true, true]);
  });
});
