import type { Audio, Sound } from 'inkframe';
import { Tape } from './synth';

const BEAT = 0.36;
const CHORDS = [
  [-3, 0, 4],
  [-7, -3, 0],
  [0, 4, 7],
  [-5, -1, 2],
  [-3, 0, 4],
  [-7, -3, 0],
  [-10, -7, -3],
  [-8, -5, -1],
];
const TUNE = [16, 12, 17, 21, 19, 16, 14, 19, 21, 16, 17, 12, 14, 17, 16, 11];
const PENTATONIC = [0, 3, 5, 7, 10, 12, 15, 17, 19];

/** A boat song in six-eight, over surf. */
function compose(): Sound {
  const tape = new Tape(CHORDS.length * 6 * BEAT);
  CHORDS.forEach((chord, bar) => {
    const at = bar * 6 * BEAT;
    tape.bell(at, chord[0] - 12, 3, 0.3, 0.05);
    [0, 1, 2, 1, 2, 1].forEach((voice, beat) =>
      tape.bell(at + beat * BEAT, chord[voice], 0.9, 0.11),
    );
    for (const half of [0, 1])
      tape.bell(at + half * 3 * BEAT, TUNE[bar * 2 + half], 1.7, 0.12, 0.02);
    if (bar % 2 === 0) tape.splash(at, 5, 0.06, 0.4, 2);
  });
  return tape.toSound();
}

function peal(notes: number[], gap: number): Tape {
  const tape = new Tape(notes.length * gap + 1.3);
  notes.forEach((note, i) => tape.bell(i * gap, note, 1.3, 0.25));
  return tape;
}

const RECIPES = {
  tick: () => new Tape(0.1).bell(0, 19, 0.1, 0.2),
  ember: () => new Tape(0.5).bell(0, 9, 0.4, 0.3).bell(0.05, 21, 0.4, 0.12),
  dash: () => new Tape(0.6).splash(0, 0.6, 0.25, 0.8, 0.08),
  bump: () => new Tape(0.2).bell(0, -17, 0.2, 0.4).splash(0, 0.1, 0.2, 0.3),
  crash: () => new Tape(0.6).bell(0, -26, 0.5, 0.7).splash(0, 0.6, 0.12, 1.2),
  smash: () => new Tape(0.4).bell(0, -10, 0.15, 0.4).splash(0, 0.35, 0.6, 0.6),
  light: () => peal([-3, 4, 9, 12, 16, 21], 0.07),
  dawn: () => peal([0, 4, 7, 12, 16, 19, 24], 0.16),
  dusk: () => peal([4, -3], 0.4),
  out: () => peal([4, 0, -3, -8, -15], 0.25),
};

/** Plays the game's sounds, and makes each the first time that it is needed. */
export class Jukebox {
  private readonly made: Partial<Record<keyof typeof RECIPES, Sound>> = {};

  constructor(private readonly audio: Audio) {}

  startMusic(): void {
    this.audio.play(compose(), { bus: 'music', loop: true, fadeIn: 2 });
  }

  /** Each `step` is a note higher up the music's scale. */
  play(name: keyof typeof RECIPES, step = 0): void {
    const sound = (this.made[name] ??= RECIPES[name]().toSound());
    this.audio.play(sound, { pitch: 2 ** (PENTATONIC[step] / 12) });
  }
}
