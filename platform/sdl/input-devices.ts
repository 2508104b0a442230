import type { Rect } from '../../src/core/geometry';
import type { InputEvent } from './input-events';

/** In the order of SDL's system cursors, and then `none`. */
// prettier-ignore
export const CURSOR_SHAPES = [
  'default', 'text', 'wait', 'crosshair', 'progress', 'nwse-resize', 'nesw-resize',
  'ew-resize', 'ns-resize', 'move', 'not-allowed', 'pointer', 'none',
] as const;

/** One of the system's cursors, by its name in CSS. */
export type CursorShape = (typeof CURSOR_SHAPES)[number];

/** Straight RGBA, and the pixel that points. */
export interface CursorPixels {
  width: number;
  height: number;
  data: Uint8Array;
  hotX: number;
  hotY: number;
}

/** All that input needs of the machine. Positions are in logical pixels. */
export interface InputDevices {
  /** Moves the events that have arrived to the end of `events`. */
  read(events: InputEvent[]): void;
  readClipboard(): string;
  writeClipboard(text: string): void;
  setTextInput(active: boolean): void;
  setCaret(caret: Rect): void;
  setCursor(cursor: CursorShape | CursorPixels): void;
  /** Returns whether it worked. */
  setRelativeMouse(relative: boolean): boolean;
  moveMouse(x: number, y: number): void;
  /** Strengths are from 0 to 1. Returns whether it worked. */
  rumble(id: number, motors: 'body' | 'triggers', a: number, b: number, seconds: number): boolean;
}
