import { checkContent, loadError } from '../core/files';
import { type ByteSource, bytesInMemory } from './byte-source';
import { openTrack } from './open-track';
import type { PcmAudio } from './track';

export type { PcmAudio };

/** About 11 minutes at 48 kHz, which take 256 MiB in stereo. */
export const MAX_SOUND_FRAMES = 2 ** 25;

/** Decodes a whole WAV, Ogg Vorbis, MP3 or FLAC file. `label`, such as its path, names it in errors. */
export async function decodeAudio(bytes: Uint8Array, label: string): Promise<PcmAudio> {
  const what = `sound "${label}"`;
  checkContent(what, bytes);
  return decodeSource(bytesInMemory(what, bytes));
}

export async function decodeSource(source: ByteSource): Promise<PcmAudio> {
  const pieces: PcmAudio[] = [];
  let frames = 0;
  for await (const piece of openTrack(source).pieces(0)) {
    pieces.push(piece);
    frames += piece.channels[0].length;
    if (frames > MAX_SOUND_FRAMES) {
      const reason = `it is past the limit of ${MAX_SOUND_FRAMES} frames. Stream it as Music.`;
      throw loadError(source.what, reason, 'limit-exceeded');
    }
    // Lets frames be drawn and the device be fed during a long decode.
    await new Promise((resolve) => setImmediate(resolve));
  }
  const channels = pieces[0].channels.map(() => new Float32Array(frames));
  let at = 0;
  for (const piece of pieces) {
    piece.channels.forEach((samples, channel) => channels[channel].set(samples, at));
    at += piece.channels[0].length;
  }
  return { sampleRate: pieces[0].sampleRate, channels };
}
