import { ActionMap, type ActionSlot, type Binding, bindingLabel, type Input } from 'inkframe';

const DEFAULTS = {
  steer: {
    up: ['key:KeyW', 'key:ArrowUp', 'pad:leftY-', 'pad:dpadUp'],
    down: ['key:KeyS', 'key:ArrowDown', 'pad:leftY+', 'pad:dpadDown'],
    left: ['key:KeyA', 'key:ArrowLeft', 'pad:leftX-', 'pad:dpadLeft'],
    right: ['key:KeyD', 'key:ArrowRight', 'pad:leftX+', 'pad:dpadRight'],
  },
  dash: ['key:Space', 'pad:a'],
  language: ['key:KeyL', 'pad:y'],
  pause: ['key:Escape', 'pad:start'],
} as const;

export type Controls = ActionMap<typeof DEFAULTS>;
export type Slot = ActionSlot<typeof DEFAULTS>;

export function createControls(input: Input): Controls {
  return new ActionMap(input, DEFAULTS);
}

/** The mouse counts with the keyboard. */
function deviceOf(binding: Binding): 'key' | 'pad' {
  return binding.startsWith('pad:') ? 'pad' : 'key';
}

export function labelOf(controls: Controls, slot: Slot, device: 'key' | 'pad'): string {
  const binding = controls.bindings(slot).find((each) => deviceOf(each) === device);
  return binding ? bindingLabel(binding) : '—';
}

/** Replaces a slot's bindings on one device. A slot that is left without any gets the old ones. */
export function rebind(controls: Controls, slot: Slot, binding: Binding): void {
  const sameDevice = (each: Binding): boolean => deviceOf(each) === deviceOf(binding);
  const before = controls.bindings(slot);
  for (const other of controls.slotsWith(binding)) {
    const kept = controls.bindings(other).filter((each) => each !== binding);
    controls.bind(other, kept.some(sameDevice) ? kept : [...before.filter(sameDevice), ...kept]);
  }
  controls.bind(slot, [binding, ...before.filter((each) => !sameDevice(each))]);
}
