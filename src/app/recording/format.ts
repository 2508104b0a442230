import type { InputEvent } from '../../../platform/sdl/input-events';
import type { RawEvent } from '../../../platform/sdl/window-events';
import type { WindowState } from '../window-state';
import type { SaveFiles } from './save-files';
import type { RandomStates } from './seeding';

// A recording is JSON Lines: a header, and then frames and answers in the order that they happened.

export const FORMAT = 'inkframe-recording';
export const VERSION = 1;

export interface Header {
  format: typeof FORMAT;
  version: number;
  /** In force from when Inkframe is imported. */
  seed: number;
  /** As the application was constructed. A test, which imports the game earlier, joins in here. */
  random: RandomStates;
  window: WindowState;
  saves: SaveFiles;
}

/** A frame that has only a `dt` is written as that number. */
export interface Frame {
  dt: number;
  input?: readonly InputEvent[];
  /** What the window itself reported to `onEvent`. */
  events?: readonly RawEvent[];
  /** Present when it has changed. */
  window?: WindowState;
}

/** What a game can ask of the devices, and the type of the answer. */
export interface Questions {
  clipboard: string;
  relativeMouse: boolean;
  rumble: boolean;
}

/** Written when it differs from the last answer to that question. Calls count from 0. */
export interface Answer {
  question: keyof Questions;
  call: number;
  answer: string | boolean;
}

export interface Recording {
  path: string;
  header: Header;
  frames: readonly (Frame | number)[];
  answers: readonly Answer[];
}
