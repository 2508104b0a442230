import type { KeyCode } from './key-codes';

// These lists are in the order of SDL's numbers.
export const MOUSE_BUTTONS = ['left', 'middle', 'right', 'back', 'forward'] as const;
// prettier-ignore
export const CONTROLLER_BUTTONS = [
  'a', 'b', 'x', 'y', 'back', 'guide', 'start', 'leftStick', 'rightStick',
  'leftShoulder', 'rightShoulder', 'dpadUp', 'dpadDown', 'dpadLeft', 'dpadRight', 'misc',
  'upperRightPaddle', 'upperLeftPaddle', 'lowerRightPaddle', 'lowerLeftPaddle', 'touchpad',
] as const;
// prettier-ignore
export const CONTROLLER_AXES = [
  'leftX', 'leftY', 'rightX', 'rightY', 'leftTrigger', 'rightTrigger',
] as const;

/** A button of the mouse. */
export type MouseButton = (typeof MOUSE_BUTTONS)[number];
/** Named after its place on an Xbox controller. */
export type ControllerButton = (typeof CONTROLLER_BUTTONS)[number];
/** Sticks go from -1 (left, up) to 1, and triggers from 0 to 1. */
export type ControllerAxis = (typeof CONTROLLER_AXES)[number];

/** The modifier keys at the moment of an event. One that is left out was not held. */
export interface Modifiers {
  shift?: boolean;
  ctrl?: boolean;
  alt?: boolean;
  meta?: boolean;
}

/** What an input method is composing. The selection is in UTF-16 units; an empty one is a caret. */
export interface Composition {
  text: string;
  selectionStart: number;
  selectionEnd: number;
}

/** What a controller says of itself. */
export interface ControllerInfo {
  /** No other connection in this run has it, not even a later one of the same device. */
  id: number;
  name: string;
  buttons: readonly ControllerButton[];
  axes: readonly ControllerAxis[];
  hasRumble: boolean;
  hasTriggerRumble: boolean;
}

/**
 * One thing that the user did, as plain data that survives JSON. Positions are in logical pixels.
 * `key` is the key's symbol in the user's layout, or `''` if it has none.
 */
export type InputEvent = Readonly<
  | ({ type: 'keyDown'; code: KeyCode; key: string; repeat?: boolean } & Modifiers)
  | ({ type: 'keyUp'; code: KeyCode; key: string } & Modifiers)
  | { type: 'text'; text: string }
  | ({ type: 'composition' } & Composition)
  | { type: 'mouseMove'; x: number; y: number; dx: number; dy: number }
  | ({ type: 'mouseDown'; button: MouseButton; x: number; y: number; clicks: number } & Modifiers)
  | ({ type: 'mouseUp'; button: MouseButton; x: number; y: number; clicks: number } & Modifiers)
  | ({ type: 'wheel'; dx: number; dy: number } & Modifiers)
  | { type: 'mouseEnter' }
  | { type: 'mouseLeave' }
  | { type: 'focus' }
  | { type: 'blur' }
  | { type: 'dropFile'; path: string }
  | { type: 'dropText'; text: string }
  | ({ type: 'controllerAdded' } & ControllerInfo)
  | { type: 'controllerRemoved'; id: number }
  | { type: 'controllerDown'; id: number; button: ControllerButton }
  | { type: 'controllerUp'; id: number; button: ControllerButton }
  | { type: 'controllerAxis'; id: number; axis: ControllerAxis; value: number }
>;
