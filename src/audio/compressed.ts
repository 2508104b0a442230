import { type Codec, createDecoder, type DecodedChunk } from '../../platform/codecs/audio';
import { InkframeError, messageOf } from '../core/errors';
import { loadError } from '../core/files';
import type { ByteSource } from './byte-source';
import type { PcmAudio, Track } from './track';

/** Small enough to decode between two frames. */
const PIECE_BYTES = 8192;

/** A compressed file whose audio begins at byte `start`. It seeks by decoding up to the frame. */
export function openCompressed(source: ByteSource, codec: Codec, start: number): Track {
  return {
    async *pieces(firstFrame): AsyncGenerator<PcmAudio, void> {
      let skip = firstFrame;
      for await (const chunk of decodeChunks(source, codec, start)) {
        const { channelData, samplesDecoded, sampleRate } = chunk;
        if (samplesDecoded > skip) {
          const channels = channelData.map((samples) => samples.subarray(skip, samplesDecoded));
          yield { sampleRate, channels };
        } else if (skip > 0) {
          await new Promise((resolve) => setImmediate(resolve));
        }
        skip = Math.max(0, skip - samplesDecoded);
      }
    },
  };
}

async function* decodeChunks(
  source: ByteSource,
  codec: Codec,
  start: number,
): AsyncGenerator<DecodedChunk, void> {
  const decoder = await createDecoder(codec);
  try {
    for (let at = start; at < source.size; at += PIECE_BYTES) {
      yield await decoder.decode(source.read(at, PIECE_BYTES));
    }
    if (decoder.flush) yield await decoder.flush();
  } catch (error) {
    if (error instanceof InkframeError) throw error;
    const reason = `its ${codec} data is damaged (${messageOf(error)}). Export it again.`;
    throw loadError(source.what, reason, 'bad-data', error);
  }
}
