import type { Input } from '../../src/input';

export const down = (code, key = '') => ({ type: 'keyDown', code, key }) as const;
export const up = (code, key = '') => ({ type: 'keyUp', code, key }) as const;
export const plug = (id) => ({ type: 'controllerAdded', id, name: 'Pad', buttons: [], axes: [] });
export const tilt = (id, axis, value) => ({ type: 'controllerAxis', id, axis, value });

/** Runs one frame with these events. */
export function frame(input: Input, ...events) {
  for (const event of events) input.push(event);
  input.nextFrame();
}
