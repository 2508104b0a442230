/** A compressed format with what its decoder must know. Each is its reference library as WebAssembly. */
export type Codec =
  | { name: 'MP3' | 'FLAC' }
  | { name: 'Vorbis'; identification: Uint8Array; setup: Uint8Array }
  | { name: 'Opus'; channels: number; streams: number; coupled: number; mapping: number[] };

/** What a decoder made of some packets: possibly nothing yet. */
export interface Decoded {
  readonly channels: Float32Array[];
  readonly frames: number;
  /** Whether it had to pass over something. */
  readonly damaged: boolean;
}

/** Takes whole packets, in order. Its memory is collected along with it. */
export type PacketDecoder = (packets: Uint8Array[]) => Promise<Decoded>;

interface Output {
  channelData: Float32Array[];
  samplesDecoded: number;
  errors: unknown[];
}

type Decode = (packets: Uint8Array[]) => Output | Promise<Output>;

interface FrameDecoder {
  readonly ready: Promise<unknown>;
  decodeFrames: Decode;
}

interface VorbisDecoder {
  readonly ready: Promise<unknown>;
  decodeOggPages(pages: object[]): Promise<Output>;
}

/** Far more than a batch of packets earns. mpg123's wrapper can retry a bad frame for ever. */
const MAX_COMPLAINTS = 10_000;

/** Makes a decoder, loading its package on first use. */
export async function createDecoder(codec: Codec): Promise<PacketDecoder> {
  const decode = await open(codec);
  return async (packets) => {
    const { channelData, samplesDecoded, errors } = await quietly(() => decode(packets));
    return { channels: channelData, frames: samplesDecoded, damaged: errors.length > 0 };
  };
}

async function open(codec: Codec): Promise<Decode> {
  if (codec.name === 'Vorbis') return openVorbis(codec.identification, codec.setup);
  let decoder: FrameDecoder;
  if (codec.name === 'Opus') {
    decoder = new (require('opus-decoder').OpusDecoder)({
      channels: codec.channels,
      streamCount: codec.streams,
      coupledStreamCount: codec.coupled,
      channelMappingTable: codec.mapping,
    });
  } else if (codec.name === 'MP3') {
    decoder = new (require('mpg123-decoder').MPEGDecoder)({ enableGapless: false });
  } else decoder = new (require('@wasm-audio-decoders/flac').FLACDecoder)();
  await decoder.ready;
  return (packets) => decoder.decodeFrames(packets);
}

/** This package takes packets only as the parsed pages of an Ogg file. */
async function openVorbis(identification: Uint8Array, vorbisSetup: Uint8Array): Promise<Decode> {
  const decoder: VorbisDecoder =
    new (require('@wasm-audio-decoders/ogg-vorbis').OggVorbisDecoder)();
  await decoder.ready;
  await decoder.decodeOggPages([{ data: identification, codecFrames: [] }]);
  const header = { vorbisSetup };
  return (packets) =>
    decoder.decodeOggPages([{ data: [], codecFrames: packets.map((data) => ({ data, header })) }]);
}

/** The packages print complaints that name no file, and have no option against it. */
function quietly<T>(decode: () => T): T {
  const { error } = console;
  let complaints = 0;
  console.error = (): void => {
    if (++complaints > MAX_COMPLAINTS) throw new Error('the decoder is stuck');
  };
  try {
    return decode();
  } finally {
    console.error = error;
  }
}
