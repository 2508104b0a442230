/** The compressed formats, each decoded by its reference library as WebAssembly. */
export type Codec = 'vorbis' | 'mp3' | 'flac';

/** What a decoder made of some bytes: possibly nothing yet. */
export interface DecodedChunk {
  readonly channelData: Float32Array[];
  readonly samplesDecoded: number;
  readonly sampleRate: number;
}

/** Takes a file in pieces of any size, in order. Its memory is collected along with it. */
export interface ChunkDecoder {
  decode(bytes: Uint8Array): DecodedChunk | Promise<DecodedChunk>;
  /** Gives up what it held back for want of a next piece. */
  flush?(): Promise<DecodedChunk>;
}

type DecoderClass = new () => ChunkDecoder & { readonly ready: Promise<unknown> };

const PACKAGES: Record<Codec, () => DecoderClass> = {
  vorbis: () => require('@wasm-audio-decoders/ogg-vorbis').OggVorbisDecoder,
  mp3: () => require('mpg123-decoder').MPEGDecoder,
  flac: () => require('@wasm-audio-decoders/flac').FLACDecoder,
};

/** Makes a decoder, loading its package on first use. */
export async function createDecoder(codec: Codec): Promise<ChunkDecoder> {
  const decoder = new (PACKAGES[codec]())();
  await decoder.ready;
  return decoder;
}
