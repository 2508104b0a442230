/** How the data of a WAV file is cut into blocks, each of which decodes by itself. */
export interface WavEncoding {
  readonly blockBytes: number;
  /** The frames in a block of so many bytes. The last block of a file may be short. */
  framesIn(bytes: number): number;
  /** Decodes the block at `at` into `frames` samples of each channel, from the index `to`. */
  decode(bytes: Buffer, at: number, out: Float32Array[], to: number, frames: number): void;
}

type SampleReader = (bytes: Buffer, at: number) => number;

const MS_ADPCM = 2;
const IMA_ADPCM = 0x11;

const finite = (sample: number): number => (Number.isFinite(Math.fround(sample)) ? sample : 0);
const clamp = (value: number, min: number, max: number): number =>
  Math.max(min, Math.min(max, value));

/** By format tag (1 is integer, 3 is float, 6 is A-law, 7 is µ-law) and bytes per sample. */
const READERS: Record<string, SampleReader | undefined> = {
  '1/1': (bytes, at) => (bytes[at] - 128) / 128,
  '1/2': (bytes, at) => bytes.readInt16LE(at) / 2 ** 15,
  '1/3': (bytes, at) => bytes.readIntLE(at, 3) / 2 ** 23,
  '1/4': (bytes, at) => bytes.readInt32LE(at) / 2 ** 31,
  '3/4': (bytes, at) => finite(bytes.readFloatLE(at)),
  '3/8': (bytes, at) => finite(bytes.readDoubleLE(at)),
  '6/1': (bytes, at) => aLaw(bytes[at] ^ 0x55) / 2 ** 15,
  '7/1': (bytes, at) => muLaw(bytes[at] ^ 0xff) / 2 ** 15,
};

/** The encoding that a format chunk describes, if it is a known one. */
export function wavEncoding(tag: number, format: Buffer): WavEncoding | undefined {
  const count = format.readUInt16LE(2);
  const blockBytes = format.readUInt16LE(12);
  const bits = format.readUInt16LE(14);
  if (bits === 4 && tag === MS_ADPCM && blockBytes >= 7 * count) return msAdpcm(count, format);
  if (bits === 4 && tag === IMA_ADPCM && blockBytes >= 4 * count)
    return imaAdpcm(count, blockBytes);
  const width = Math.ceil(bits / 8);
  const sample = READERS[`${tag}/${width}`];
  if (!sample) return undefined;
  return {
    blockBytes: count * width,
    framesIn: (bytes) => Math.floor(bytes / (count * width)),
    decode(bytes, at, out, to): void {
      for (let channel = 0; channel < count; channel++) {
        out[channel][to] = sample(bytes, at + channel * width);
      }
    },
  };
}

function aLaw(code: number): number {
  const exponent = (code >> 4) & 7;
  const fraction = ((code & 15) << 4) + 8;
  const size = exponent === 0 ? fraction : (fraction + 256) << (exponent - 1);
  return code & 128 ? size : -size;
}

function muLaw(code: number): number {
  const size = ((((code & 15) << 3) + 132) << ((code >> 4) & 7)) - 132;
  return code & 128 ? -size : size;
}

const MS_ADAPTATION = [
  230, 230, 230, 230, 307, 409, 512, 614, 768, 614, 512, 409, 307, 230, 230, 230,
];
const MS_PREDICTORS = [256, 0, 512, -256, 0, 0, 192, 64, 240, 0, 460, -208, 392, -232];

function msAdpcm(count: number, format: Buffer): WavEncoding {
  // A file may add predictors of its own to the standard seven.
  const predictors = [...MS_PREDICTORS];
  for (let i = predictors.length; 24 + 2 * i <= format.length; i++) {
    predictors.push(format.readInt16LE(22 + 2 * i));
  }
  return {
    blockBytes: format.readUInt16LE(12),
    framesIn: (bytes) => (bytes < 7 * count ? 0 : 2 + Math.floor((2 * bytes) / count) - 14),
    decode(bytes, at, out, to, frames): void {
      out.forEach((samples, channel) => {
        const field = (index: number): number =>
          bytes.readInt16LE(at + count + 2 * (index * count + channel));
        const lastWeight = predictors[2 * bytes[at + channel]] ?? 0;
        const olderWeight = predictors[2 * bytes[at + channel] + 1] ?? 0;
        let [step, last, older] = [field(0), field(1), field(2)];
        samples[to] = older / 2 ** 15;
        samples[to + 1] = last / 2 ** 15;
        for (let i = 2; i < frames; i++) {
          const nibble = (i - 2) * count + channel;
          const code = (bytes[at + 7 * count + (nibble >> 1)] >> (nibble & 1 ? 0 : 4)) & 15;
          const guess = Math.trunc((last * lastWeight + older * olderWeight) / 256);
          older = last;
          last = clamp(guess + (code < 8 ? code : code - 16) * step, -32768, 32767);
          step = clamp((step * MS_ADAPTATION[code]) >> 8, 16, 65535);
          samples[to + i] = last / 2 ** 15;
        }
      });
    },
  };
}

const IMA_ADAPTATION = [-1, -1, -1, -1, 2, 4, 6, 8];
const IMA_STEPS = [
  7, 8, 9, 10, 11, 12, 13, 14, 16, 17, 19, 21, 23, 25, 28, 31, 34, 37, 41, 45, 50, 55, 60, 66, 73,
  80, 88, 97, 107, 118, 130, 143, 157, 173, 190, 209, 230, 253, 279, 307, 337, 371, 408, 449, 494,
  544, 598, 658, 724, 796, 876, 963, 1060, 1166, 1282, 1411, 1552, 1707, 1878, 2066, 2272, 2499,
  2749, 3024, 3327, 3660, 4026, 4428, 4871, 5358, 5894, 6484, 7132, 7845, 8630, 9493, 10442, 11487,
  12635, 13899, 15289, 16818, 18500, 20350, 22385, 24623, 27086, 29794, 32767,
];

function imaAdpcm(count: number, blockBytes: number): WavEncoding {
  // The channels take turns, four bytes at a time. The first turn of each is its header.
  const round = 4 * count;
  return {
    blockBytes,
    framesIn: (bytes) => (bytes < round ? 0 : 1 + 8 * (Math.floor(bytes / round) - 1)),
    decode(bytes, at, out, to, frames): void {
      out.forEach((samples, channel) => {
        const header = at + 4 * channel;
        let last = bytes.readInt16LE(header);
        let index = Math.min(bytes[header + 2], IMA_STEPS.length - 1);
        samples[to] = last / 2 ** 15;
        for (let i = 0; i < frames - 1; i++) {
          const byte = bytes[header + round * (1 + (i >> 3)) + ((i & 7) >> 1)];
          const code = (byte >> (i & 1 ? 4 : 0)) & 15;
          const step = IMA_STEPS[index];
          let change = step >> 3;
          for (let bit = 0; bit < 3; bit++) if (code & (4 >> bit)) change += step >> bit;
          last = clamp(code & 8 ? last - change : last + change, -32768, 32767);
          index = clamp(index + IMA_ADAPTATION[code & 7], 0, IMA_STEPS.length - 1);
          samples[to + 1 + i] = last / 2 ** 15;
        }
      });
    },
  };
}
