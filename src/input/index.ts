export type { CursorShape } from '../../platform/sdl/input-devices';
export type {
  Composition,
  ControllerAxis,
  ControllerButton,
  ControllerInfo,
  InputEvent,
  Modifiers,
  MouseButton,
} from '../../platform/sdl/input-events';
export type { KeyCode } from '../../platform/sdl/key-codes';
export {
  ActionMap,
  type ActionMapOptions,
  type Actions,
  type ActionSlot,
  type AxisAction,
  type ButtonAction,
  type NamesOf as ActionNames,
  type VectorAction,
} from './action-map';
export type { Binding } from './binding';
export type { Controller, ControllerEvents, DpadDirection } from './controller';
export type { Controllers } from './controllers';
export { Cursor } from './cursor';
export type { InputEventOf } from './events';
export { Input } from './input';
export { Keyboard } from './keyboard';
export type { Key } from './keys';
export type { Mouse } from './mouse';
export type { SavedBindings } from './saved-bindings';
export type { TextInput } from './text-input';
export { bindingLabel } from './binding-label';
