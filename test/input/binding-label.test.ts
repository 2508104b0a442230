import { bindingLabel } from 'inkframe';
import { expect, test } from 'vitest';

test.each([
  ['key:KeyW', 'W'],
  ['key:m', 'M'],
  ['key:Digit7', '7'],
  ['key:ArrowUp', '↑'],
  ['key:left', '←'],
  ['key:ShiftLeft', 'Shift Left'],
  ['key:Numpad5', 'Numpad 5'],
  ['key:f11', 'F11'],
  ['mouse:left', 'Mouse Left'],
  ['wheel:down', 'Wheel ↓'],
  ['pad:a', 'A'],
  ['pad:dpadLeft', 'D-pad ←'],
  ['pad:rightY-', 'RS ↑'],
  ['pad:leftTrigger', 'LT'],
])('%s is shown as %s', (binding, label) => expect(bindingLabel(binding)).toBe(label));

test('a wrong binding is refused', () => {
  expect(() => bindingLabel('pad:z')).toThrow(/"pad:" and one of/);
});
