import { resolve } from 'node:path';
import { checkString } from '../core/validate';
import { bytesOnDisk } from './byte-source';
import type { Feed } from './feed';
import { openTrack } from './open-track';
import { StreamFeed } from './stream-feed';
import type { Track } from './track';

/**
 * Audio that is decoded from its file as it plays, so that its length costs no memory.
 *
 * @example
 * app.audio.play(await Music.load('theme.ogg'), { loop: true, fadeIn: 2 });
 */
export class Music {
  private constructor(
    private readonly track: Track,
    readonly sampleRate: number,
  ) {}

  /** Checks the start of a WAV, Ogg Vorbis, MP3 or FLAC file, which must then stay in place. */
  static async load(path: string): Promise<Music> {
    const file = resolve(checkString('The path of the music', path));
    const track = openTrack(bytesOnDisk('music', file));
    const first = await track.pieces(0).next();
    return new Music(track, first.value!.sampleRate);
  }

  /** @internal */
  feed(firstFrame: number, loop: boolean): Feed {
    return new StreamFeed(this.track, this.sampleRate, firstFrame, loop);
  }
}
