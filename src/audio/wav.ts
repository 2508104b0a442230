import { loadError } from '../core/files';
import type { ByteSource } from './byte-source';
import { MAX_CHANNELS, type PcmAudio, type Track } from './track';

type SampleReader = (bytes: Buffer, at: number) => number;

const EXTENSIBLE = 0xfffe;
const PIECE_FRAMES = 8192;
const MAX_CHUNKS = 1000;
const finite = (sample: number): number => (Number.isFinite(Math.fround(sample)) ? sample : 0);

/** By format tag (1 is integer, 3 is float) and bytes per sample. */
const READERS: Record<string, SampleReader | undefined> = {
  '1/1': (bytes, at) => (bytes[at] - 128) / 128,
  '1/2': (bytes, at) => bytes.readInt16LE(at) / 2 ** 15,
  '1/3': (bytes, at) => bytes.readIntLE(at, 3) / 2 ** 23,
  '1/4': (bytes, at) => bytes.readInt32LE(at) / 2 ** 31,
  '3/4': (bytes, at) => finite(bytes.readFloatLE(at)),
  '3/8': (bytes, at) => finite(bytes.readDoubleLE(at)),
};

/** Reads the header of a RIFF WAVE file. */
export function openWav(source: ByteSource): Track {
  const format = source.read(findChunk(source, 'fmt ').start, 26);
  if (format.length < 26) throw loadError(source.what, 'it is cut short. Export it again.');
  const tag = format.readUInt16LE(format.readUInt16LE(0) === EXTENSIBLE ? 24 : 0);
  const count = format.readUInt16LE(2);
  const sampleRate = format.readUInt32LE(4);
  const bits = format.readUInt16LE(14);
  const width = Math.ceil(bits / 8);
  const sample = READERS[`${tag}/${width}`];
  if (!sample || count < 1 || count > MAX_CHANNELS) {
    const reason =
      `it is a WAV of format ${tag}, with ${bits} bits and ${count} channels. ` +
      `Export it as PCM or float, with 1 to ${MAX_CHANNELS} channels.`;
    throw loadError(source.what, reason, 'unsupported');
  }
  const data = findChunk(source, 'data');
  const stride = count * width;
  // Recorders that write to a pipe leave the size at its maximum.
  const total = Math.floor(Math.min(data.size, source.size - data.start) / stride);
  return {
    async *pieces(firstFrame): AsyncGenerator<PcmAudio, void> {
      for (let frame = firstFrame; frame < total; frame += PIECE_FRAMES) {
        const wanted = Math.min(PIECE_FRAMES, total - frame) * stride;
        const bytes = source.read(data.start + frame * stride, wanted);
        if (bytes.length < wanted) throw loadError(source.what, 'it changed while in use.', 'io');
        const channels = Array.from({ length: count }, () => new Float32Array(wanted / stride));
        channels.forEach((samples, channel) => {
          for (let i = 0; i < samples.length; i++) {
            samples[i] = sample(bytes, i * stride + channel * width);
          }
        });
        yield { sampleRate, channels };
      }
    },
  };
}

function findChunk(source: ByteSource, id: string): { start: number; size: number } {
  for (let at = 12, seen = 0; at + 8 <= source.size && seen < MAX_CHUNKS; seen++) {
    const header = source.read(at, 8);
    const size = header.readUInt32LE(4);
    if (header.toString('latin1', 0, 4) === id) return { start: at + 8, size };
    at += 8 + size + (size % 2);
  }
  throw loadError(source.what, `the WAV has no "${id}" chunk. Export it again.`);
}
