import { checkInteger, checkNumber, invalid, pastLimit } from '../core/validate';
import { warn } from '../core/warn';
import { bytesOnDisk } from './formats/byte-source';
import { decodeAudio, decodeSource, MAX_SOUND_FRAMES } from './formats/decode';
import { MAX_SAMPLE_RATE, MIN_SAMPLE_RATE, type PcmAudio } from './formats/track';
import { type Loop, loopWithin } from './loop';
import { sharedSamples, weigh } from './shared-samples';

/**
 * Audio that is held decoded in memory, to be played at once and many times over.
 *
 * @example
 * const jump = await Sound.load('jump.wav');
 * app.audio.play(jump, { pitch: 1.2 });
 */
export class Sound {
  /** @internal */
  readonly channels: Float32Array[];
  readonly #sampleRate: number;
  readonly #loop: Loop;

  /** @internal */
  constructor({ channels, sampleRate, loop, warning }: PcmAudio) {
    this.channels = channels;
    this.#sampleRate = sampleRate;
    this.#loop = loopWithin(this.frames, loop);
    channels.forEach(weigh);
    if (warning) warn(warning);
  }

  /** Loads a WAV, Ogg Vorbis, Opus, MP3 or FLAC file, whatever its name. */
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
    const copies = channels.map(() => sharedSamples(frames));
    for (const [channel, samples] of copies.entries()) {
      samples.set(channels[channel]);
      const bad = samples.findIndex((sample) => !Number.isFinite(sample));
      if (bad >= 0) throw invalid(`Sample ${bad}`, 'a finite number', samples[bad]);
    }
    return new Sound({ sampleRate, channels: copies });
  }

  get sampleRate(): number {
    return this.#sampleRate;
  }

  /** In seconds. */
  get duration(): number {
    return this.frames / this.#sampleRate;
  }

  /** The seconds at which the loop that its file marks begins, or else 0. */
  get loopStart(): number {
    return this.#loop.start / this.#sampleRate;
  }

  /** The seconds at which the loop that its file marks ends, or else its duration. */
  get loopEnd(): number {
    return this.#loop.end / this.#sampleRate;
  }

  /** @internal */
  get frames(): number {
    return this.channels[0].length;
  }

  /**
   * A copy of the samples of the left channel, 0, or of the right, 1. Mono has the same for both.
   *
   * @example
   * const backwards = Sound.fromSamples([sound.samples(0).reverse()], sound.sampleRate);
   */
  samples(channel = 0): Float32Array {
    checkInteger('The channel', channel, 0, 1);
    return new Float32Array(this.channels[channel] ?? this.channels[0]);
  }
}
