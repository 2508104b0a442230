import {
  CONTROLLER_AXES,
  CONTROLLER_BUTTONS,
  type InputEvent,
  MOUSE_BUTTONS,
} from '../../platform/sdl/input-events';
import { KEY_CODES } from '../../platform/sdl/key-codes';
import { checkChoice, checkNumber, checkString, invalid } from '../core/validate';

/** The event of one type: `InputEventOf<'keyDown'>`. */
export type InputEventOf<Type extends InputEvent['type']> = Extract<InputEvent, { type: Type }>;

type Check = (name: string, value: never) => unknown;

const number: Check = checkNumber;
const text: Check = checkString;
const oneOf =
  (choices: readonly string[]): Check =>
  (name, value) =>
    checkChoice(name, value, choices);
const list: Check = (name, value) => {
  if (!Array.isArray(value)) throw invalid(name, 'an array', value);
};
const code: Check = (name, value) => {
  if (!KEY_CODES.has(value)) throw invalid(name, "the place of a key, such as 'KeyW'", value);
};

const CLICK = { button: oneOf(MOUSE_BUTTONS), x: number, y: number, clicks: number };
const CONTROLLER_BUTTON = { id: number, button: oneOf(CONTROLLER_BUTTONS) };
const FIELDS: Record<InputEvent['type'], Record<string, Check>> = {
  keyDown: { code, key: text },
  keyUp: { code, key: text },
  text: { text },
  composition: { text, selectionStart: number, selectionEnd: number },
  mouseMove: { x: number, y: number, dx: number, dy: number },
  mouseDown: CLICK,
  mouseUp: CLICK,
  wheel: { dx: number, dy: number },
  mouseEnter: {},
  mouseLeave: {},
  focus: {},
  blur: {},
  dropFile: { path: text },
  dropText: { text },
  controllerAdded: { id: number, name: text, buttons: list, axes: list },
  controllerRemoved: { id: number },
  controllerDown: CONTROLLER_BUTTON,
  controllerUp: CONTROLLER_BUTTON,
  controllerAxis: {
    id: number,
    axis: oneOf(CONTROLLER_AXES),
    value: (name, value) => checkNumber(name, value, -1, 1),
  },
};

export const EVENT_TYPES = Object.keys(FIELDS) as InputEvent['type'][];

/** Returns `event` if it is well formed. */
export function checkEvent(event: InputEvent): InputEvent {
  const type = checkChoice("An input event's type", event?.type, EVENT_TYPES);
  for (const [field, check] of Object.entries(FIELDS[type])) {
    check(`A ${type} event's ${field}`, Reflect.get(event, field) as never);
  }
  return event;
}
