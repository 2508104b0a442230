import { expect, test } from 'vitest';
import { Keyboard } from '../../src/input/keyboard';
import { failure } from '../support/drawing';

test('a tap inside one frame is not lost', () => {
  const keyboard = new Keyboard();
  const state = () => [keyboard.isDown('w'), keyboard.wasPressed('w'), keyboard.wasReleased('w')];
  keyboard.press(26, 'w');
  keyboard.release(26);
  expect(state()).toEqual([false, true, true]);
  keyboard.nextFrame();
  expect(state()).toEqual([false, false, false]);
});

test('shift is down until both shift keys are up', () => {
  const keyboard = new Keyboard();
  keyboard.press(225, 'shift');
  keyboard.press(229, 'shift');
  keyboard.release(225);
  expect(keyboard.isDown('shift')).toBe(true);
  keyboard.release(229);
  expect(keyboard.isDown('shift')).toBe(false);
});

test('letter case does not matter, and a misspelt key is an error', () => {
  const keyboard = new Keyboard();
  keyboard.press(1, 'É');
  keyboard.press(2, 'return');
  expect([keyboard.isDown('é'), keyboard.isDown('Enter')]).toEqual([true, true]);
  expect(() => keyboard.isDown('spcae')).toThrow(failure('invalid-argument', /space.*"spcae"/));
});
