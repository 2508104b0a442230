import { checkNumber, invalid, pastLimit } from '../core/validate';
import { bytesOnDisk } from './byte-source';
import { decodeAudio, decodeSource, MAX_SOUND_FRAMES } from './decode';
import type { Feed } from './feed';
import { MAX_SAMPLE_RATE, MIN_SAMPLE_RATE, type PcmAudio } from './track';

/**
 * Audio that is held decoded in memory, to be played at once and many times over.
 *
 * @example
 * const jump = await Sound.load('jump.wav');
 * app.audio.play(jump, { pitch: 1.2 });
 */
export class Sound {
  /** @internal */
  constructor(private readonly pcm: PcmAudio) {}

  /** Loads a WAV, Ogg Vorbis, MP3 or FLAC file, whatever its name. */
  static async load(path: string): Promise<Sound> {
    return new Sound(await decodeSource(bytesOnDisk('sound', path)));
  }

  /** Decodes the bytes of such a file. */
  static async decode(bytes: Uint8Array): Promise<Sound> {
    return new Sound(await decodeAudio(bytes, 'in memory'));
  }

  /** Copies one or two channels of samples from -1 to 1. */
  static fromSamples(channels: readonly ArrayLike<number>[], sampleRate: number): Sound {
    checkNumber('The sample rate', sampleRate, MIN_SAMPLE_RATE, MAX_SAMPLE_RATE);
    const frames = Array.isArray(channels) && channels.length <= 2 ? channels[0]?.length : 0;
    if (!frames || channels.at(-1)?.length !== frames) {
      throw invalid('The channels', 'one or two arrays of samples, equally long', channels);
    }
    if (frames > MAX_SOUND_FRAMES) throw pastLimit('The frame count', frames, MAX_SOUND_FRAMES);
    const copies = channels.map((samples) => new Float32Array(samples));
    for (const samples of copies) {
      const bad = samples.findIndex((sample) => !Number.isFinite(sample));
      if (bad >= 0) throw invalid(`Sample ${bad}`, 'a finite number', samples[bad]);
    }
    return new Sound({ sampleRate, channels: copies });
  }

  get sampleRate(): number {
    return this.pcm.sampleRate;
  }

  /** In seconds. */
  get duration(): number {
    return this.pcm.channels[0].length / this.pcm.sampleRate;
  }

  /** @internal */
  feed(firstFrame: number, loop: boolean): Feed {
    const [lefts, rights = lefts] = this.pcm.channels;
    const { length } = lefts;
    let next = loop ? firstFrame % length : firstFrame;
    return {
      sampleRate: this.sampleRate,
      length,
      get ended(): boolean {
        return next >= length;
      },
      read(left, right, at, count): number {
        let done = 0;
        for (; done < count && next < length; done++) {
          left[at + done] = lefts[next];
          right[at + done] = rights[next];
          if (++next === length && loop) next = 0;
        }
        return done;
      },
      close(): void {},
    };
  }
}
