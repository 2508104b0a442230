import { createRequire } from 'node:module';
import { Sound } from '../../src/audio/sound';

const require = createRequire(import.meta.url);

export const tone = (hertz: number, frames: number, rate = 48000) =>
  new Float32Array(frames).map((_, i) => 0.5 * Math.sin((2 * Math.PI * hertz * i) / rate));

/** A constant level: any click shows as a step. */
export const level = (value: number, frames = 48000) =>
  Sound.fromSamples([new Float32Array(frames).fill(value)], 48000);

export const split = (stereo: Float32Array) =>
  [0, 1].map((side) => stereo.filter((_, i) => i % 2 === side));

export const peak = (samples: Float32Array) =>
  samples.reduce((m, x) => Math.max(m, Math.abs(x)), 0);

export const largestStep = (samples: Float32Array) =>
  peak(samples.map((x, i) => x - (samples[i - 1] ?? 0)));

export const difference = (a: Float32Array, b: Float32Array) => peak(a.map((x, i) => x - b[i]));

export const rms = (samples: Float32Array) =>
  Math.sqrt(samples.reduce((sum, x) => sum + x * x, 0) / samples.length);

/** The amplitude of one frequency in some samples. */
export function amplitude(samples: Float32Array, hertz: number, rate = 48000) {
  const along = (wave: (angle: number) => number) =>
    samples.reduce((sum, x, i) => sum + x * wave((2 * Math.PI * hertz * i) / rate), 0);
  return (2 * Math.hypot(along(Math.sin), along(Math.cos))) / samples.length;
}

/** A rising tone, in which no two places are alike. */
export const sweep = (frames: number) =>
  new Float32Array(frames).map((_, i) => 0.5 * Math.sin(0.02 * i * (1 + i / frames)));

/** How far each sample is from where a steady tone would be. A gap or a click shows as a peak. */
export function roughness(samples: Float32Array, hertz: number) {
  const turn = 2 * Math.cos((2 * Math.PI * hertz) / 48000);
  return samples.subarray(2).map((x, i) => x - turn * samples[i + 1] + samples[i]);
}

export function chunk(id: string, ...parts: Buffer[]) {
  const body = Buffer.concat(parts);
  const size = Buffer.from(Uint32Array.of(body.length).buffer);
  return Buffer.concat([Buffer.from(id), size, body, Buffer.alloc(body.length % 2)]);
}

export function wav(
  channels: Float32Array[],
  rate: number,
  bits = 16,
  tag = 1,
  extensible = false,
) {
  const width = bits / 8;
  const data = Buffer.alloc(channels.length * channels[0].length * width);
  for (let i = 0; i < data.length / width; i++) {
    const x = channels[i % channels.length][Math.floor(i / channels.length)];
    if (tag === 3) data[bits === 32 ? 'writeFloatLE' : 'writeDoubleLE'](x, i * width);
    else if (bits === 8) data[i] = Math.round(x * 128) + 128;
    else data.writeIntLE(Math.round(x * 2 ** (bits - 1)), i * width, width);
  }
  const format = Buffer.alloc(extensible ? 40 : 16);
  format.writeUInt16LE(extensible ? 0xfffe : tag, 0);
  format.writeUInt16LE(channels.length, 2);
  format.writeUInt32LE(rate, 4);
  format.writeUInt16LE(bits, 14);
  if (extensible) format.writeUInt16LE(tag, 24);
  const odd = chunk('note', Buffer.from('odd'));
  return chunk('RIFF', Buffer.from('WAVE'), odd, chunk('fmt ', format), chunk('data', data));
}

export async function encode(format: string, channels: Float32Array[], sampleRate: number) {
  if (format === 'wav') return wav(channels, sampleRate);
  if (format === 'flac') {
    const Flac = require('libflacjs')();
    if (!Flac.isReady()) await new Promise((resolve) => Flac.on('ready', resolve));
    const { Encoder } = require('libflacjs/lib/encoder');
    const options = { sampleRate, channels: channels.length, bitsPerSample: 16, compression: 5 };
    const encoder = new Encoder(Flac, options);
    encoder.encode(channels.map((samples) => Int32Array.from(samples, (x) => x * 32768)));
    encoder.encode();
    return Buffer.from(encoder.getSamples());
  }
  const { createOggEncoder, createMp3Encoder } = require('wasm-media-encoders');
  const encoder = await (format === 'ogg' ? createOggEncoder() : createMp3Encoder());
  encoder.configure({
    sampleRate,
    channels: channels.length,
    vbrQuality: format === 'ogg' ? 6 : 2,
  });
  return Buffer.concat([Buffer.from(encoder.encode(channels)), Buffer.from(encoder.finalize())]);
}
