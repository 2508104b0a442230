import { expect, test } from 'vitest';
import { Input } from '../../src/input';
import { failure } from '../support/drawing';
import { down, frame, up } from '../support/input';

test('a tap inside one frame is not lost', () => {
  const input = new Input();
  const { keyboard } = input;
  const state = () => [keyboard.isDown('w'), keyboard.wasPressed('w'), keyboard.wasReleased('w')];
  frame(input, down('KeyW', 'w'), up('KeyW', 'w'));
  expect(state()).toEqual([false, true, true]);
  frame(input);
  expect(state()).toEqual([false, false, false]);
});

test('shift is down until both shift keys are up', () => {
  const input = new Input();
  frame(input, down('ShiftLeft', 'shift'), down('ShiftRight', 'shift'), up('ShiftLeft', 'shift'));
  expect(['shift', 'ShiftLeft', 'ShiftRight'].map((key) => input.keyboard.isDown(key))).toEqual([
    true,
    false,
    true,
  ]);
  frame(input, up('ShiftRight', 'shift'));
  expect(input.keyboard.isDown('shift')).toBe(false);
});

test('a change of layout leaves no key stuck', () => {
  const input = new Input();
  frame(input, down('KeyW', 'z'), up('KeyW', 'w'));
  expect(input.keyboard.isDown('z')).toBe(false);
});

test('a repeat is no press', () => {
  const input = new Input();
  frame(input, down('ArrowUp', 'up'));
  frame(input, { ...down('ArrowUp', 'up'), repeat: true });
  expect(input.keyboard.wasPressed('up')).toBe(false);
  expect(input.keyboard.wasPressedOrRepeated('up')).toBe(true);
});

test('the case of a symbol does not matter, and a misspelt key is an error', () => {
  const input = new Input();
  frame(input, down('Digit2', 'é'));
  expect(input.keyboard.isDown('É')).toBe(true);
  expect(() => input.keyboard.isDown('spcae')).toThrow(
    failure('invalid-argument', /space.*"spcae"/),
  );
});

test.each([
  ['KeyM', 'ь', 'm', true],
  ['KeyM', 'é', 'm', false],
  ['Numpad7', 'home', '7', true],
] as const)('%s with the symbol %s also answers to %s: %s', (code, key, other, answers) => {
  const input = new Input();
  input.push({ type: 'keyDown', code, key });
  input.nextFrame();
  expect([input.keyboard.isDown(key), input.keyboard.isDown(other)]).toEqual([true, answers]);
  input.push({ type: 'keyUp', code, key });
  input.nextFrame();
  expect(input.keyboard.wasReleased(other)).toBe(answers);
});
