import { OptionNames } from '../core/option-names';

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
  /** With `loop`, the seconds at which the repeated part begins. Default: the source's own. */
  loopStart?: number;
  /** With `loop`, the seconds at which the repeated part ends. Default: the source's own. */
  loopEnd?: number;
  /** Seconds over which to rise from silence. */
  fadeIn?: number;
  /** Where to start, in seconds. */
  position?: number;
  /** When to start, on the clock of `audio.time`. A voice that is late joins where it would be. */
  at?: number;
  /** The name of a bus. Default: `'music'` for music, and `'sounds'` for a sound. */
  bus?: string;
  /** Its place, from which `audio.listener` hears it. Default: none. */
  x?: number;
  y?: number;
  /** The distance up to which a voice with a place has its full volume. Default: a fifth of `far`. */
  near?: number;
  /** The distance from which it is silent. Default: 1000, or five times `near`. */
  far?: number;
}

/** @internal */
export const PLAY_OPTIONS = new OptionNames<PlayOptions>('audio.play()', {
  volume: true,
  pan: true,
  pitch: true,
  loop: true,
  loopStart: true,
  loopEnd: true,
  fadeIn: true,
  position: true,
  at: true,
  bus: true,
  x: true,
  y: true,
  near: true,
  far: true,
});

/** @internal */
export const CROSSFADE_OPTIONS = new OptionNames<PlayOptions>(
  'audio.crossfade()',
  PLAY_OPTIONS.names,
);
