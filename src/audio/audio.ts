import { checkNumber } from '../core/validate';
import { BLOCK, RATE } from './block';
import type { Bus } from './bus';
import { Mixer } from './mixer';
import type { Music } from './music';
import { MAX_QUEUE_FRAMES, openOutput, type Output } from './output';
import type { Sound } from './sound';
import { PLAY_OPTIONS, type PlayOptions, type Voice } from './voice';

const TOP_UP_MILLISECONDS = 5;

/**
 * Plays sounds and music. The device opens at first use, and never keeps the process alive.
 *
 * @example
 * app.audio.bus('music').volume = 0.5;
 * app.audio.play(await Music.load('theme.ogg'), { loop: true });
 */
export class Audio {
  /** Whether everything is held while the application runs no frames, as when minimised. */
  pauseOnSuspend = false;
  readonly #mixer = new Mixer();
  readonly #onExit = (): void => this.close();
  #output: Output | undefined;
  #samples: Float32Array | undefined;
  #timer: NodeJS.Timeout | undefined;
  #secondsAhead = 0.06;
  #suspended = false;
  #closed = false;
  /** The samples that game time has run ahead of the mix, once there is to be no device. */
  #owed: number | undefined;

  /** The bus that all others pass through. */
  get master(): Bus {
    return this.#mixer.master;
  }

  /** Whether there is a device to be heard on. Asking opens it. */
  get available(): boolean {
    return !this.#closed && this.#owed === undefined && this.#open().audible;
  }

  /** Seconds that are mixed ahead, from 0.02 to 0.5. More outlasts slower frames, but reacts later. */
  get latency(): number {
    return this.#secondsAhead;
  }

  set latency(seconds: number) {
    this.#secondsAhead = checkNumber('The audio latency', seconds, 0.02, 0.5);
  }

  /** The bus of that name, made at first use. */
  bus(name: string): Bus {
    return this.#mixer.bus(name);
  }

  /** Starts a voice. With 64 playing, the oldest sound that does not loop makes way for it. */
  play(source: Sound | Music, options?: PlayOptions): Voice {
    PLAY_OPTIONS.check(options);
    const voice = this.#mixer.play(source, options);
    // A late callback may well play something after the game has closed.
    if (this.#closed) voice.finish();
    else if (this.#owed === undefined) {
      const output = this.#open();
      this.#timer ??= setInterval(() => this.#topUp(output), TOP_UP_MILLISECONDS).unref();
    }
    return voice;
  }

  /** Stops every voice, after fading out over `seconds`. */
  stopAll(seconds = 0): void {
    for (const voice of this.#mixer.voices) voice.stop(seconds);
  }

  /** @internal */
  setSuspended(suspended: boolean): void {
    this.#suspended = suspended;
  }

  /** @internal Silences it for good. Voices then move on only by `advance`. */
  useGameTime(): void {
    this.#owed = 0;
    clearInterval(this.#timer);
  }

  /** @internal */
  advance(dt: number): void {
    if (this.#owed === undefined || this.#mixer.idle) return;
    this.#samples ??= new Float32Array(2 * MAX_QUEUE_FRAMES);
    for (this.#owed += dt * RATE; this.#owed >= BLOCK; this.#owed -= BLOCK) {
      this.#mixer.render(this.#samples, BLOCK);
    }
  }

  /** @internal Ends every voice and closes the device. */
  close(): void {
    this.#closed = true;
    clearInterval(this.#timer);
    for (const voice of this.#mixer.voices) voice.finish();
    this.#output?.close();
    this.#output = undefined;
    process.off('exit', this.#onExit);
  }

  #open(): Output {
    // SDL's thread would crash if its library were unloaded beneath it.
    if (!this.#output) process.once('exit', this.#onExit);
    return (this.#output ??= openOutput());
  }

  #topUp(output: Output): void {
    const frames = BLOCK * Math.floor((this.#secondsAhead * RATE - output.queuedFrames) / BLOCK);
    if (frames <= 0) return;
    this.#samples ??= new Float32Array(2 * MAX_QUEUE_FRAMES);
    this.#mixer.held = this.#suspended && this.pauseOnSuspend;
    this.#mixer.render(this.#samples, frames);
    output.write(this.#samples, frames);
    if (this.#mixer.idle) {
      clearInterval(this.#timer);
      this.#timer = undefined;
    }
  }
}
