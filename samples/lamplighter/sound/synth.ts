import { Random, Sound } from 'inkframe';

const RATE = 22050;
const TAU = Math.PI * 2;

/** A stretch of sound to add notes to. What runs past its end wraps round, so it loops cleanly. */
export class Tape {
  private readonly samples: Float32Array;

  constructor(seconds: number) {
    this.samples = new Float32Array(Math.round(seconds * RATE));
  }

  /** A struck tone, `note` semitones above middle C, that is bright at first. */
  bell(at: number, note: number, length: number, volume: number, attack = 0.004): this {
    const speed = TAU * 261.63 * 2 ** (note / 12);
    return this.add(at, length, (t) => {
      const fade = (1 - t / length) ** 3;
      return (
        Math.sin(speed * t + fade * Math.sin(2 * speed * t)) *
        fade *
        Math.min(1, t / attack) *
        volume
      );
    });
  }

  /** Noise, from a rumble at a `brightness` near 0 to a hiss at 1. */
  splash(at: number, length: number, brightness: number, volume: number, attack = 0.004): this {
    let level = 0;
    return this.add(at, length, (t) => {
      level += (Random.shared.range(-1, 1) - level) * brightness;
      return level * (1 - t / length) ** 2 * Math.min(1, t / attack) * volume;
    });
  }

  toSound(): Sound {
    return Sound.fromSamples([this.samples], RATE);
  }

  private add(at: number, length: number, wave: (time: number) => number): this {
    const { samples } = this;
    const start = Math.round(at * RATE);
    for (let i = 0; i < length * RATE; i++) samples[(start + i) % samples.length] += wave(i / RATE);
    return this;
  }
}
