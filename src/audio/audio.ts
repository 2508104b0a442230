import { shareAddedAccessors } from '../core/added-accessors';
import { checkNumber, checkString, invalid, pastLimit } from '../core/validate';
import { warn } from '../core/warn';
import { Bus, checkFade } from './bus';
import type { Engine } from './engine';
import { AudioListener } from './listener';
import { createControls, MIX } from './mixing/controls';
import { Mixer } from './mixing/mixer';
import { Music } from './music';
import { CROSSFADE_OPTIONS, PLAY_OPTIONS, type PlayOptions } from './play-options';
import { Sound } from './sound';
import { type MixListener, SteppedEngine } from './stepped-engine';
import { LiveEngine } from './threads/live-engine';
import { Voice } from './voice';

const MAX_VOICES = 64;
const MAX_BUSES = 256;
const DEFAULT_LATENCY = 0.01;

/**
 * Plays sounds and music, on a thread that no slow frame holds up. The device opens and the thread
 * starts at first use, and neither keeps the process alive.
 *
 * @example
 * app.audio.bus('music').volume = 0.5;
 * app.audio.play(await Music.load('theme.ogg'), { loop: true });
 */
export class Audio {
  static {
    shareAddedAccessors(this.prototype, ['listener', 'time']);
  }

  readonly #controls = createControls(MIX.size);
  readonly #listener = new AudioListener(this.#controls);
  readonly #buses = [new Bus('master', 0)];
  /** Oldest first. One that has made way for another is not among them while it fades. */
  readonly #voices = new Set<Voice>();
  readonly #evicted = new Set<Voice>();
  #engine: Engine | undefined;
  /** The engine, if it follows game time. */
  #stepped: SteppedEngine | undefined;
  #pauseOnSuspend = false;
  #suspended = false;
  #closed = false;

  constructor() {
    this.latency = DEFAULT_LATENCY;
  }

  /** The bus that all others pass through. */
  get master(): Bus {
    return this.#buses[0];
  }

  /** The place from which voices that have an `x` and a `y` are heard. */
  get listener(): AudioListener {
    return this.#listener;
  }

  /** Whether there is a device to be heard on. Asking opens it. */
  get available(): boolean {
    return !this.#closed && this.#start().audible;
  }

  /**
   * Seconds on the audio clock, which counts what the device has played. Asking starts it.
   *
   * @example
   * const start = app.audio.time + 0.5;
   * for (const layer of [drums, bass]) app.audio.play(layer, { at: start, loop: true });
   */
  get time(): number {
    return this.#closed ? (this.#engine?.time ?? 0) : this.#start().time;
  }

  /** Seconds that are mixed ahead, from 0.01 to 0.5. More outlasts a busier machine, but reacts later. */
  get latency(): number {
    return this.#controls[MIX.latency];
  }

  set latency(seconds: number) {
    this.#controls[MIX.latency] = checkNumber('The audio latency', seconds, 0.01, 0.5);
  }

  /** Whether everything is held while the application runs no frames, as when minimised. */
  get pauseOnSuspend(): boolean {
    return this.#pauseOnSuspend;
  }

  set pauseOnSuspend(pause: boolean) {
    this.#pauseOnSuspend = pause;
    this.setSuspended(this.#suspended);
  }

  /** The bus of that name, made at first use. */
  bus(name: string): Bus {
    const buses = this.#buses;
    checkString('The name of a bus', name);
    if (name === this.master.name) throw invalid('The name of a bus', 'other than master', name);
    let bus = buses.find((each) => each.name === name);
    if (bus) return bus;
    if (buses.length > MAX_BUSES) throw pastLimit('The bus count', MAX_BUSES + 1, MAX_BUSES);
    buses.push((bus = new Bus(name, buses.length)));
    this.#engine?.addBus(bus.controls);
    return bus;
  }

  /** Starts a voice. With 64 playing, the oldest sound that does not loop makes way for it. */
  play(source: Sound | Music, options: PlayOptions = {}): Voice {
    PLAY_OPTIONS.check(options);
    const bus = options.bus ?? (source instanceof Music ? 'music' : 'sounds');
    return this.#add(source, bus, options, undefined);
  }

  /**
   * Starts a voice that takes the place of all others on its bus, over `seconds` and at an even
   * loudness. The bus is `'music'` unless you name another.
   *
   * @example
   * app.audio.crossfade(battleTheme, 2, { loop: true });
   */
  crossfade(source: Sound | Music, seconds: number, options: PlayOptions = {}): Voice {
    CROSSFADE_OPTIONS.check(options);
    return this.#add(source, options.bus ?? 'music', options, checkFade(seconds));
  }

  /** Stops every voice, after fading out over `seconds`. */
  stopAll(seconds = 0): void {
    for (const voice of this.#voices) voice.stop(seconds);
  }

  /** @internal */
  setSuspended(suspended: boolean): void {
    this.#suspended = suspended;
    this.#controls[MIX.held] = suspended && this.#pauseOnSuspend ? 1 : 0;
  }

  /** @internal Silences it for good. Voices then move on only by `advance`. */
  useGameTime(): void {
    this.#stepped = this.#mixHere(0, true);
  }

  /** @internal */
  advance(dt: number): void {
    this.#stepped?.advance(dt);
  }

  /** @internal Hands the mix to `listener` as game time passes. */
  overhear(listener: MixListener | undefined): void {
    if (this.#stepped) this.#stepped.listener = listener;
  }

  /** @internal Ends every voice and closes the device. */
  close(): void {
    this.#closed = true;
    this.#engine?.close();
    for (const voice of [...this.#voices, ...this.#evicted]) voice.finish();
    this.#dropEnded();
  }

  #add(
    source: Sound | Music,
    bus: string,
    options: PlayOptions,
    crossfade: number | undefined,
  ): Voice {
    if (!(source instanceof Sound || source instanceof Music)) {
      throw invalid('What to play', 'a Sound or Music (await its load)', source);
    }
    const voice = new Voice(source, this.bus(bus), options, crossfade);
    // A late callback may well play something after the game has closed.
    if (this.#closed) voice.finish();
    else {
      this.#makeRoom();
      voice.playOn(this.#start());
      this.#voices.add(voice);
    }
    return voice;
  }

  /** Stops the voice that will be missed least. */
  #makeRoom(): void {
    if (this.#voices.size >= MAX_VOICES) this.#dropEnded();
    if (this.#voices.size < MAX_VOICES) return;
    const voices = [...this.#voices];
    const victim =
      voices.find((voice) => voice.stopping) ??
      voices.find((voice) => !voice.loop && !voice.streamed) ??
      voices[0];
    this.#voices.delete(victim);
    this.#evicted.add(victim);
    victim.stop();
  }

  #dropEnded(): void {
    for (const voices of [this.#voices, this.#evicted]) {
      for (const voice of voices) if (voice.ended && voices.delete(voice)) voice.finish();
    }
  }

  #start(): Engine {
    if (this.#engine) return this.#engine;
    const engine: Engine = new LiveEngine(this.#controls, this.master.controls, {
      onVoicesEnded: () => this.#dropEnded(),
      onFailure: (reason) => {
        warn(`the game goes on without sound, because the audio thread failed: ${reason}.`);
        this.#mixHere(engine.time, false).followRealTime();
      },
    });
    return this.#use(engine);
  }

  /** Moves the mixing to the game's own thread, where nothing is heard. */
  #mixHere(time: number, repeatable: boolean): SteppedEngine {
    const mixer = new Mixer(this.#controls, this.master.controls, repeatable);
    return this.#use(new SteppedEngine(mixer, time, () => this.#dropEnded()));
  }

  #use<T extends Engine>(engine: T): T {
    this.#engine?.close();
    this.#engine = engine;
    for (const voice of this.#evicted) voice.finish();
    this.#dropEnded();
    for (const bus of this.#buses.slice(1)) engine.addBus(bus.controls);
    for (const voice of this.#voices) voice.playOn(engine);
    return engine;
  }
}
