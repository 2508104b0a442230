import { resolve } from 'node:path';
import { checkString } from '../core/validate';
import { warn } from '../core/warn';
import { bytesOnDisk } from './formats/byte-source';
import { flawWarning, openTrack } from './formats/open-track';
import type { Track } from './formats/track';
import { type Loop, loopWithin } from './loop';
import type { StreamRing } from './mixing/stream-ring';
import { streamMusic } from './threads/streamer';

/**
 * Audio that is decoded from its file as it plays, so that its length costs no memory.
 *
 * @example
 * app.audio.play(await Music.load('theme.ogg'), { loop: true, fadeIn: 2 });
 */
export class Music {
  readonly sampleRate: number;
  /** In seconds. */
  readonly duration: number;
  /** The seconds at which the loop that its file marks begins, or else 0. */
  readonly loopStart: number;
  /** The seconds at which the loop that its file marks ends, or else its duration. */
  readonly loopEnd: number;
  /** @internal */
  readonly frames: number;
  readonly #file: string;

  private constructor(file: string, { sampleRate, frames, loop }: Track) {
    const { start, end } = loopWithin(frames, loop);
    this.#file = file;
    this.sampleRate = sampleRate;
    this.frames = frames;
    this.duration = frames / sampleRate;
    this.loopStart = start / sampleRate;
    this.loopEnd = end / sampleRate;
  }

  /** Checks a WAV, Ogg Vorbis, Opus, MP3 or FLAC file, which must then stay in place. */
  static async load(path: string): Promise<Music> {
    const file = resolve(checkString('The path of the music', path));
    const source = bytesOnDisk('music', file);
    const track = await openTrack(source);
    // Damage further in is reported when it is played.
    await track.pieces(0, () => {}).next();
    if (track.cut) warn(flawWarning(source.what, track));
    return new Music(file, track);
  }

  /** @internal */
  stream(frame: number, loop: Loop | undefined): StreamRing {
    return streamMusic({ file: this.#file, sampleRate: this.sampleRate, loop }, frame);
  }
}
