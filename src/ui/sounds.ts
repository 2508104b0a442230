import { invalid, isRecord } from '../core/validate';
import type { Input } from '../input/input';
import { refuseUnknown } from './skin';

/** A `Sound`, which the application plays, or a function that plays something itself. */
export type ThemeSound = { readonly duration: number } | (() => void);

/** What widgets sound like. Only the user causes a sound, and never an assignment or a call. */
export interface ThemeSounds {
  /** The focus or the pointer has reached a widget, or a key has moved a selection. */
  focus?: ThemeSound;
  /** A widget was pressed or activated. */
  press?: ThemeSound;
}

/** @internal What a scene needs of the audio. */
export interface SoundPlayer {
  play(sound: object): void;
}

/** @internal By the input of the same application, which every scene is handed. */
export const soundPlayers = new WeakMap<Input, SoundPlayer>();

/** @internal */
export function checkSounds(sounds: ThemeSounds = {}): ThemeSounds {
  if (!isRecord(sounds as unknown)) {
    throw invalid("A theme's sounds", 'an object such as { press: click }', sounds);
  }
  refuseUnknown("A theme's set of sounds", sounds, ['focus', 'press']);
  for (const [name, sound] of Object.entries(sounds) as [string, ThemeSound | undefined][]) {
    if (sound === undefined || typeof sound === 'function' || sound?.duration >= 0) continue;
    throw invalid(`A theme's ${name} sound`, 'a Sound or a function', sound);
  }
  return { ...sounds };
}

/** @internal */
export function playSound(sound: ThemeSound | undefined, input: Input | undefined): void {
  if (typeof sound === 'function') sound();
  else if (sound && input) soundPlayers.get(input)?.play(sound);
}
