import { OptionNames } from '../core/option-names';
import { checkNumber } from '../core/validate';
import { BLOCK, RATE } from './block';
import { type Bus, checkFade, checkVolume } from './bus';
import { Music } from './music';
import { Ramp } from './ramp';
import { Resampler } from './resampler';
import type { Sound } from './sound';

/** How a voice starts. */
export interface PlayOptions {
  /** A factor from 0 to 16. Default: 1. */
  volume?: number;
  /** From -1 (left) to 1 (right). Default: 0. */
  pan?: number;
  /** The speed, from 1/16 to 16: 2 is an octave up. Default: 1. */
  pitch?: number;
  /** Repeats until stopped, with no gap. */
  loop?: boolean;
  /** Seconds over which to rise from silence. */
  fadeIn?: number;
  /** Where to start, in seconds. */
  position?: number;
  /** The name of a bus. Default: `'music'` for music, and `'sounds'` for a sound. */
  bus?: string;
}

/** @internal */
export const PLAY_OPTIONS = new OptionNames<PlayOptions>('audio.play()', {
  volume: true,
  pan: true,
  pitch: true,
  loop: true,
  fadeIn: true,
  position: true,
  bus: true,
});

const checkPan = (pan: number): number => checkNumber('The pan', pan, -1, 1);
const checkPitch = (pitch: number): number => checkNumber('The pitch', pitch, 1 / 16, 16);
const checkPosition = (seconds: number): number => checkNumber('The position', seconds, 0, 1e6);
const scratch = new Float32Array(2 * BLOCK);

/** One playing of a sound or of music. Once it has ended, changing it does nothing. */
export class Voice {
  /** Resolves when the voice has ended, for whatever reason. */
  readonly finished: Promise<void>;
  readonly loop: boolean;
  /** Holds the voice where it is. */
  paused = false;
  private resolve!: () => void;
  private readonly level: Ramp;
  private readonly balance: Ramp;
  private readonly speed: Ramp;
  /** Fades in at the start and out at the end, apart from the volume. */
  private readonly envelope = new Ramp(1);
  /** Closes for a pause or a seek. */
  private readonly gate = new Ramp(1);
  private reader: Resampler;
  private start: number;
  private seekTo: number | undefined;
  private gainLeft = 0;
  private gainRight = 0;
  private done = false;

  /** @internal */
  constructor(
    private readonly source: Sound | Music,
    readonly bus: Bus,
    options: PlayOptions,
  ) {
    const { volume = 1, pan = 0, pitch = 1, loop = false, fadeIn = 0, position = 0 } = options;
    this.level = new Ramp(checkVolume(volume));
    this.balance = new Ramp(checkPan(pan));
    this.speed = new Ramp(checkPitch(pitch));
    if (checkFade(fadeIn) > 0) {
      this.envelope.value = 0;
      this.envelope.moveTo(1, fadeIn);
    }
    this.finished = new Promise((resolve) => (this.resolve = resolve));
    this.loop = loop;
    this.start = checkPosition(position);
    this.reader = this.open();
  }

  /** A factor from 0 to 16. During a fade, it is the volume at the end. */
  get volume(): number {
    return this.level.target;
  }

  set volume(volume: number) {
    this.fadeTo(volume, 0);
  }

  /** From -1 (left) to 1 (right). */
  get pan(): number {
    return this.balance.target;
  }

  set pan(pan: number) {
    this.balance.moveTo(checkPan(pan));
  }

  /** The speed, from 1/16 to 16: 2 is an octave up. */
  get pitch(): number {
    return this.speed.target;
  }

  set pitch(pitch: number) {
    this.speed.moveTo(checkPitch(pitch));
  }

  /** Seconds into the source, ahead of the speakers by the latency. Set it to seek. */
  get position(): number {
    const { length, sampleRate } = this.reader.feed;
    const seconds = this.seekTo ?? this.start + this.reader.played / sampleRate;
    return this.loop ? seconds % (length / sampleRate) : Math.min(seconds, length / sampleRate);
  }

  set position(seconds: number) {
    this.seekTo = checkPosition(seconds);
  }

  /** Whether it has played to its end, or has been stopped and has faded out. */
  get ended(): boolean {
    return this.done;
  }

  /** @internal */
  get streamed(): boolean {
    return this.source instanceof Music;
  }

  /** @internal */
  get stopping(): boolean {
    return this.done || this.envelope.target === 0;
  }

  /** Changes the volume evenly over `seconds`. */
  fadeTo(volume: number, seconds: number): void {
    this.level.moveTo(checkVolume(volume), checkFade(seconds));
  }

  /** Ends the voice, after fading out over `seconds`. */
  stop(seconds = 0): void {
    this.envelope.moveTo(0, checkFade(seconds));
    if (this.silent) this.finish();
  }

  /** @internal */
  finish(): void {
    this.done = true;
    this.reader.feed.close();
    this.resolve();
  }

  /** @internal Adds one block to `mix`. */
  mixInto(mix: Float32Array, master: Bus, held: boolean): void {
    if (this.seekTo !== undefined && this.silent) this.seek(this.seekTo);
    const closed = held || master.paused || this.bus.paused || this.paused;
    this.gate.follow(closed || this.seekTo !== undefined ? 0 : 1);
    if (this.silent && this.stopping) return this.finish();
    if (this.silent && closed) return;
    const step = (this.speed.advance() * this.source.sampleRate) / RATE;
    const blocks = this.reader.prepare(step);
    // A stream that is about to run dry fades out on its last block, and waits for more.
    if (blocks < 1 || (blocks < 2 && this.silent)) {
      this.gainLeft = this.gainRight = 0;
      return;
    }
    const own = this.level.advance() * this.envelope.advance() * this.gate.advance();
    const gain = blocks < 2 ? 0 : own * this.bus.gain * master.gain;
    if (gain === 0 && this.silent) this.reader.skip(step);
    else {
      this.reader.render(scratch, step);
      this.addScratch(mix, gain);
    }
    if (this.reader.finished && this.seekTo === undefined) this.finish();
  }

  private addScratch(mix: Float32Array, gain: number): void {
    const { gainLeft, gainRight } = this;
    const pan = this.balance.advance();
    const far = gain * Math.sin(((1 - Math.abs(pan)) * Math.PI) / 2);
    this.gainLeft = pan > 0 ? far : gain;
    this.gainRight = pan < 0 ? far : gain;
    const slopeLeft = (this.gainLeft - gainLeft) / BLOCK;
    const slopeRight = (this.gainRight - gainRight) / BLOCK;
    for (let i = 0; i < BLOCK; i++) {
      mix[2 * i] += scratch[2 * i] * (gainLeft + slopeLeft * i);
      mix[2 * i + 1] += scratch[2 * i + 1] * (gainRight + slopeRight * i);
    }
  }

  private get silent(): boolean {
    return this.gainLeft === 0 && this.gainRight === 0;
  }

  private seek(seconds: number): void {
    this.reader.feed.close();
    this.start = seconds;
    this.seekTo = undefined;
    this.reader = this.open();
  }

  private open(): Resampler {
    const frame = Math.round(this.start * this.source.sampleRate);
    return new Resampler(this.source.feed(frame, this.loop));
  }
}
