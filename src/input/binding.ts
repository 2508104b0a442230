import {
  CONTROLLER_AXES,
  CONTROLLER_BUTTONS,
  type ControllerAxis,
  type ControllerButton,
  MOUSE_BUTTONS,
  type MouseButton,
} from '../../platform/sdl/input-events';
import { invalid } from '../core/validate';
import { findKey, type Key } from './keys';

const WHEEL_WAYS = ['up', 'down', 'left', 'right'] as const;

/** One thing that can be pressed: a key, a button, a turn of the wheel, or half of an axis. */
export type Binding =
  | `key:${Key}`
  | `mouse:${MouseButton}`
  | `wheel:${(typeof WHEEL_WAYS)[number]}`
  | `pad:${ControllerButton | 'leftTrigger' | 'rightTrigger' | `${'left' | 'right'}${'X' | 'Y'}${'-' | '+'}`}`;

/** A binding, taken apart. */
export interface Source {
  readonly binding: Binding;
  readonly device: 'key' | 'mouse' | 'wheel' | 'pad';
  /** Its name among the device's button states. */
  readonly name: string;
  readonly axis?: ControllerAxis;
}

const TRIGGERS = CONTROLLER_AXES.slice(4);
const STICK_HALVES = CONTROLLER_AXES.slice(0, 4).flatMap((axis) => [`${axis}-`, `${axis}+`]);
const CHOICES: Record<string, readonly string[]> = {
  mouse: MOUSE_BUTTONS,
  wheel: WHEEL_WAYS,
  pad: [...CONTROLLER_BUTTONS, ...TRIGGERS, ...STICK_HALVES],
};

/** Checks a list of bindings, and drops repeats. `place` names the list in errors. */
export function parseBindings(place: string, list: unknown): Source[] {
  if (!Array.isArray(list)) throw invalid(place, 'an array of bindings', list);
  const sources = Array.from(list, (item, index) => parseBinding(`${place}[${index}]`, item));
  return [...new Map(sources.map((source) => [source.binding, source])).values()];
}

export function parseBinding(place: string, binding: unknown): Source {
  const match = typeof binding === 'string' && /^(key|mouse|wheel|pad):(.+)$/s.exec(binding);
  if (!match) {
    throw invalid(
      place,
      'a binding such as "key:space", "mouse:left", "wheel:up" or "pad:a"',
      binding,
    );
  }
  const device = match[1] as Source['device'];
  const name = match[2];
  if (device === 'key') {
    const key = findKey(name);
    if (key === undefined)
      throw invalid(place, 'a key such as "key:w", "key:space" or "key:KeyW"', binding);
    return { binding: `key:${key}`, device, name: key };
  }
  if (!CHOICES[device].includes(name)) {
    throw invalid(place, `"${device}:" and one of ${CHOICES[device].join(', ')}`, binding);
  }
  const axis = CONTROLLER_AXES.find((each) => name.startsWith(each));
  return { binding: binding as Binding, device, name: name === axis ? `${name}+` : name, axis };
}
