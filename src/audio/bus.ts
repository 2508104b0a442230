import { OptionNames } from '../core/option-names';
import { checkNumber, invalid, pastLimit } from '../core/validate';
import { askFade, BUS, createControls, DUCK, FADE, MAX_DUCKS } from './mixing/controls';
import { NYQUIST } from './mixing/filter';

/** How a bus makes way for another. */
export interface DuckOptions {
  /** The factor that it is turned down to, from 0 to 1. Default: 0.3. */
  volume?: number;
  /** Seconds over which it goes down. Default: 0.05. */
  attack?: number;
  /** Seconds over which it comes back. Default: 0.5. */
  release?: number;
}

const DUCK_OPTIONS = new OptionNames<DuckOptions>('bus.duckUnder()', {
  volume: true,
  attack: true,
  release: true,
});

const MAX_VOLUME = 16;

/** @internal */
export function checkVolume(volume: number): number {
  return checkNumber('The volume', volume, 0, MAX_VOLUME);
}

/** @internal */
export function checkFade(seconds: number): number {
  return checkNumber('The length of a fade', seconds, 0);
}

/**
 * A group of voices that are turned up, muted, paused or filtered together.
 *
 * @example
 * app.audio.bus('music').lowPass = underWater ? 600 : 24000;
 */
export class Bus {
  /** @internal */
  readonly controls = createControls(BUS.size);
  /** @internal Its place among the mixer's buses. The master's is 0. */
  readonly index: number;
  /** For each duck, the function that ends it. */
  readonly #duckEnders: (() => void)[] = [];

  /** @internal */
  constructor(
    readonly name: string,
    index: number,
  ) {
    this.index = index;
    this.controls[BUS.volumeFade + FADE.target] = 1;
    this.lowPass = NYQUIST;
    this.reverbTime = 1.5;
  }

  /** Silences the voices, which play on. */
  get muted(): boolean {
    return this.controls[BUS.muted] === 1;
  }

  set muted(muted: boolean) {
    this.controls[BUS.muted] = muted ? 1 : 0;
  }

  /** Holds the voices where they are. */
  get paused(): boolean {
    return this.controls[BUS.paused] === 1;
  }

  set paused(paused: boolean) {
    this.controls[BUS.paused] = paused ? 1 : 0;
  }

  /** A factor from 0 to 16. During a fade, it is the volume at the end. */
  get volume(): number {
    return this.controls[BUS.volumeFade + FADE.target];
  }

  set volume(volume: number) {
    this.fadeTo(volume, 0);
  }

  /** The hertz above which sound is turned down. The default, 24000, lets everything through. */
  get lowPass(): number {
    return this.controls[BUS.lowPass];
  }

  set lowPass(hertz: number) {
    this.controls[BUS.lowPass] = checkNumber('The cutoff of a low-pass', hertz, 0, NYQUIST);
  }

  /** The hertz below which sound is turned down. The default, 0, lets everything through. */
  get highPass(): number {
    return this.controls[BUS.highPass];
  }

  set highPass(hertz: number) {
    this.controls[BUS.highPass] = checkNumber('The cutoff of a high-pass', hertz, 0, NYQUIST);
  }

  /** How much reverb is added, from 0, the default, to 1, which is about as loud as the sound. */
  get reverb(): number {
    return this.controls[BUS.reverb];
  }

  set reverb(amount: number) {
    this.controls[BUS.reverb] = checkNumber('The amount of reverb', amount, 0, 1);
  }

  /** Seconds in which the reverb falls by 60 dB, from 0.1 to 30. Default: 1.5. */
  get reverbTime(): number {
    return this.controls[BUS.reverbTime];
  }

  set reverbTime(seconds: number) {
    this.controls[BUS.reverbTime] = checkNumber('The reverb time', seconds, 0.1, 30);
  }

  /** Changes the volume evenly over `seconds`. */
  fadeTo(volume: number, seconds: number): void {
    askFade(this.controls, BUS.volumeFade, checkVolume(volume), checkFade(seconds));
  }

  /**
   * Turns this bus down whenever `other` is sounding. It replaces an earlier call for the same
   * bus, and returns the function that ends the arrangement.
   *
   * @example
   * app.audio.bus('music').duckUnder(app.audio.bus('speech'), { volume: 0.25 });
   */
  duckUnder(other: Bus, options: DuckOptions = {}): () => void {
    DUCK_OPTIONS.check(options);
    if (!(other instanceof Bus) || other === this || other.index === 0) {
      const given = other instanceof Bus ? other.name : other;
      throw invalid('What to duck under', 'another bus, from audio.bus(name)', given);
    }
    const volume = checkNumber('The volume of a duck', options.volume ?? 0.3, 0, 1);
    const attack = checkNumber('The attack', options.attack ?? 0.05, 0);
    const release = checkNumber('The release', options.release ?? 0.5, 0);
    const slot = this.#duckSlot(other.index) ?? this.#duckSlot(0);
    if (slot === undefined) throw pastLimit('The count of ducks', MAX_DUCKS + 1, MAX_DUCKS);
    const duck = this.controls.subarray(BUS.ducks + slot * DUCK.size);
    duck[DUCK.volume] = volume;
    duck[DUCK.attack] = attack;
    duck[DUCK.release] = release;
    duck[DUCK.trigger] = other.index;
    const end = (): void => {
      if (this.#duckEnders[slot] === end) duck[DUCK.trigger] = 0;
    };
    return (this.#duckEnders[slot] = end);
  }

  #duckSlot(trigger: number): number | undefined {
    for (let slot = 0; slot < MAX_DUCKS; slot++) {
      if (this.controls[BUS.ducks + slot * DUCK.size + DUCK.trigger] === trigger) return slot;
    }
    return undefined;
  }
}
