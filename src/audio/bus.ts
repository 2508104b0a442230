import { checkNumber } from '../core/validate';
import { Ramp } from './ramp';

const MAX_VOLUME = 16;

/** @internal */
export function checkVolume(volume: number): number {
  return checkNumber('The volume', volume, 0, MAX_VOLUME);
}

/** @internal */
export function checkFade(seconds: number): number {
  return checkNumber('The length of a fade', seconds, 0);
}

/** A group of voices that are turned up, muted or paused together. */
export class Bus {
  /** Silences the voices, which play on. */
  muted = false;
  /** Holds the voices where they are. */
  paused = false;
  private readonly level = new Ramp(1);
  private readonly gate = new Ramp(1);

  /** @internal */
  constructor(readonly name: string) {}

  /** A factor from 0 to 16. During a fade, it is the volume at the end. */
  get volume(): number {
    return this.level.target;
  }

  set volume(volume: number) {
    this.fadeTo(volume, 0);
  }

  /** Changes the volume evenly over `seconds`. */
  fadeTo(volume: number, seconds: number): void {
    this.level.moveTo(checkVolume(volume), checkFade(seconds));
  }

  /** @internal */
  get gain(): number {
    return this.level.value * this.gate.value;
  }

  /** @internal Completes every change that is not a fade. */
  settle(): void {
    this.gate.follow(this.muted ? 0 : 1);
    this.gate.settle();
    this.level.settle();
  }

  /** @internal */
  advance(): void {
    this.gate.follow(this.muted ? 0 : 1);
    this.gate.advance();
    this.level.advance();
  }
}
