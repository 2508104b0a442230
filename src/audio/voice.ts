import { checkNumber, invalid } from '../core/validate';
import { type Bus, checkFade, checkVolume } from './bus';
import type { Engine } from './engine';
import { type Loop, wrap } from './loop';
import { RATE } from './mixing/block';
import { askFade, createControls, FADE, VOICE } from './mixing/controls';
import type { VoiceSource } from './mixing/mixer';
import type { VoiceSpec } from './mixing/mixer-voice';
import type { StreamRing } from './mixing/stream-ring';
import { Music } from './music';
import type { PlayOptions } from './play-options';
import type { Sound } from './sound';

const DEFAULT_FAR = 1000;
const FAR_TO_NEAR = 5;

/** One playing of a sound or of music. Once it has ended, changing it does nothing. */
export class Voice {
  /** Resolves when the voice has ended, for whatever reason. */
  readonly finished: Promise<void>;
  readonly loop: boolean;
  readonly #controls = createControls(VOICE.size);
  readonly #source: Sound | Music;
  #spec: VoiceSpec;
  #ring: StreamRing | undefined;
  #resolve!: () => void;
  #done = false;
  #started = false;

  /** @internal */
  constructor(
    source: Sound | Music,
    readonly bus: Bus,
    options: PlayOptions,
    crossfade: number | undefined,
  ) {
    const { volume = 1, pan = 0, pitch = 1, loop = false, fadeIn = 0, position = 0, at } = options;
    const { near, far = near ? FAR_TO_NEAR * near : DEFAULT_FAR } = options;
    const controls = this.#controls;
    this.#source = source;
    this.loop = loop;
    this.#spec = {
      controls,
      bus: bus.index,
      sampleRate: source.sampleRate,
      frames: source.frames,
      loop: loop ? loopOf(source, options) : undefined,
      volume: checkVolume(volume),
      fadeIn: checkFade(fadeIn),
      startFrame:
        at === undefined ? at : Math.round(checkNumber('The at option', at, -1e9, 1e9) * RATE),
      crossfade,
      near: near === undefined ? far / FAR_TO_NEAR : checkNumber('The near option', near, 0),
      far: checkNumber('The far option', far, near ?? 0),
    };
    controls[VOICE.volumeFade + FADE.target] = volume;
    controls[VOICE.frame] = this.#frameAt(position);
    this.pan = pan;
    this.pitch = pitch;
    this.x = undefined;
    if (options.x !== undefined) this.x = options.x;
    if (options.y !== undefined) this.y = options.y;
    this.finished = new Promise((resolve) => (this.#resolve = resolve));
  }

  /** Holds the voice where it is. */
  get paused(): boolean {
    return this.#controls[VOICE.paused] === 1;
  }

  set paused(paused: boolean) {
    this.#controls[VOICE.paused] = paused ? 1 : 0;
  }

  /** A factor from 0 to 16. During a fade, it is the volume at the end. */
  get volume(): number {
    return this.#controls[VOICE.volumeFade + FADE.target];
  }

  set volume(volume: number) {
    this.fadeTo(volume, 0);
  }

  /** From -1 (left) to 1 (right). */
  get pan(): number {
    return this.#controls[VOICE.pan];
  }

  set pan(pan: number) {
    this.#controls[VOICE.pan] = checkNumber('The pan', pan, -1, 1);
  }

  /** The speed, from 1/16 to 16: 2 is an octave up. */
  get pitch(): number {
    return this.#controls[VOICE.pitch];
  }

  set pitch(pitch: number) {
    this.#controls[VOICE.pitch] = checkNumber('The pitch', pitch, 1 / 16, 16);
  }

  /** Its place, from which `audio.listener` hears it. Setting `undefined` takes the place away. */
  get x(): number | undefined {
    return this.#coordinate(VOICE.x);
  }

  set x(x: number | undefined) {
    this.#place(VOICE.x, VOICE.y, x === undefined ? NaN : checkNumber("The voice's x", x));
  }

  get y(): number | undefined {
    return this.#coordinate(VOICE.y);
  }

  set y(y: number | undefined) {
    this.#place(VOICE.y, VOICE.x, y === undefined ? NaN : checkNumber("The voice's y", y));
  }

  /** Seconds into the source, ahead of the speakers by the latency. Set it to seek. */
  get position(): number {
    const controls = this.#controls;
    const seeking = controls[VOICE.seeksAsked] !== controls[VOICE.seeksDone];
    return controls[seeking ? VOICE.seekFrame : VOICE.frame] / this.#spec.sampleRate;
  }

  set position(seconds: number) {
    this.#controls[VOICE.seekFrame] = this.#frameAt(seconds);
    this.#controls[VOICE.seeksAsked]++;
  }

  /** Whether it has played to its end, or has been stopped and has faded out. */
  get ended(): boolean {
    return this.#done || this.#controls[VOICE.ended] === 1;
  }

  /** @internal */
  get streamed(): boolean {
    return this.#source instanceof Music;
  }

  /** @internal */
  get stopping(): boolean {
    return this.ended || this.#controls[VOICE.stopFade + FADE.count] > 0;
  }

  /** Changes the volume evenly over `seconds`. */
  fadeTo(volume: number, seconds: number): void {
    askFade(this.#controls, VOICE.volumeFade, checkVolume(volume), checkFade(seconds));
  }

  /** Ends the voice, after fading out over `seconds`. */
  stop(seconds = 0): void {
    checkFade(seconds);
    if (this.#controls[VOICE.audible] === 0) this.finish();
    else if (!this.#done) askFade(this.#controls, VOICE.stopFade, 0, seconds);
  }

  /** @internal Has an engine play it: from the start, or from where an earlier engine left it. */
  playOn(engine: Engine): void {
    if (this.#started && this.#controls[VOICE.audible] === 1) {
      const timing = { fadeIn: 0, startFrame: undefined, crossfade: undefined };
      this.#spec = { ...this.#spec, ...timing, volume: this.volume };
    }
    this.#started = true;
    engine.addVoice(this.#spec, this.#open());
  }

  /** @internal Ends it at once for the game. The mixer still fades out what it has begun. */
  finish(): void {
    askFade(this.#controls, VOICE.stopFade, 0, 0);
    this.#done = true;
    this.#ring?.close();
    this.#ring = undefined;
    this.#resolve();
  }

  #open(): VoiceSource {
    if (!(this.#source instanceof Music)) return this.#source.channels;
    return (this.#ring ??= this.#source.stream(this.#controls[VOICE.frame], this.#spec.loop))
      .memory;
  }

  #frameAt(seconds: number): number {
    const { sampleRate, loop, frames } = this.#spec;
    const frame = Math.round(checkNumber('The position', seconds, 0, 1e6) * sampleRate);
    return Math.min(wrap(frame, loop), frames);
  }

  #coordinate(field: number): number | undefined {
    return Number.isNaN(this.#controls[field]) ? undefined : this.#controls[field];
  }

  /** A voice has both coordinates or neither. */
  #place(field: number, other: number, value: number): void {
    const controls = this.#controls;
    controls[field] = value;
    if (Number.isNaN(value)) controls[other] = NaN;
    else if (Number.isNaN(controls[other])) controls[other] = 0;
  }
}

function loopOf(source: Sound | Music, options: PlayOptions): Loop {
  const { loopStart = source.loopStart, loopEnd = source.loopEnd } = options;
  const toFrame = (name: string, seconds: number): number =>
    Math.min(Math.round(checkNumber(name, seconds, 0) * source.sampleRate), source.frames);
  const start = toFrame('The loopStart option', loopStart);
  const end = toFrame('The loopEnd option', loopEnd);
  if (start < end) return { start, end };
  const expected = `before the end of the loop, which is at ${end / source.sampleRate} s`;
  throw invalid('The start of the loop', expected, loopStart);
}
