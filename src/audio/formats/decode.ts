import { setImmediate } from 'node:timers/promises';
import { checkContent, loadError } from '../../core/files';
import { sharedSamples } from '../shared-samples';
import { type ByteSource, bytesInMemory } from './byte-source';
import { flawWarning, openTrack } from './open-track';
import type { PcmAudio } from './track';

export type { PcmAudio };

/** About 11 minutes at 48 kHz, which take 256 MiB in stereo. */
export const MAX_SOUND_FRAMES = 2 ** 25;

/** Decodes a whole file. `label`, such as its path, names it in errors. */
export async function decodeAudio(bytes: Uint8Array, label: string): Promise<PcmAudio> {
  const what = `sound "${label}"`;
  checkContent(what, bytes);
  return decodeSource(bytesInMemory(what, bytes));
}

export async function decodeSource(source: ByteSource): Promise<PcmAudio> {
  const track = await openTrack(source);
  if (track.frames > MAX_SOUND_FRAMES) {
    const reason = `it is past the limit of ${MAX_SOUND_FRAMES} frames. Stream it as Music.`;
    throw loadError(source.what, reason, 'limit-exceeded');
  }
  const channels = [...track.speakers].map(() => sharedSamples(track.frames));
  let flawed = track.cut;
  let frames = 0;
  for await (const piece of track.pieces(0, () => (flawed = true))) {
    piece.forEach((samples, channel) => channels[channel].set(samples, frames));
    frames += piece[0].length;
    // Lets frames be drawn during a long decode.
    await setImmediate();
  }
  return {
    sampleRate: track.sampleRate,
    channels: channels.map((samples) => samples.subarray(0, frames)),
    loop: track.loop,
    warning: flawed || frames < track.frames ? flawWarning(source.what, track) : undefined,
  };
}
