import { expect, test } from 'vitest';
import { Input } from '../../src/input';
import { failure } from '../support/drawing';
import { down, frame, plug, tilt, up } from '../support/input';

test('a taken event stays in the stream, and leaves the state', () => {
  const input = new Input();
  const { keyboard, mouse } = input;
  const click = { type: 'mouseDown', button: 'left', x: 1, y: 2, clicks: 1 };
  const others = [
    { type: 'wheel', dx: 0, dy: 1 },
    { type: 'text', text: 'a' },
    { type: 'dropFile', path: 'a' },
  ];
  frame(input, down('KeyA', 'a'), click, ...others);
  const state = () => [
    keyboard.wasPressed('a'),
    mouse.isDown(),
    mouse.wheelY,
    input.text.typed,
    input.droppedFiles,
  ];
  expect(state()).toEqual([true, true, 1, 'a', ['a']]);
  expect(input.events.some((event) => input.isTaken(event))).toBe(false);
  for (const event of input.events) input.take(event);
  expect(input.events.filter((event) => input.isTaken(event))).toHaveLength(5);
  expect(state()).toEqual([false, false, 0, '', []]);
  frame(input, up('KeyA', 'a'));
  expect(keyboard.wasReleased('a')).toBe(false);
});

test('a malformed event is refused by its field', () => {
  const push = (event) => () => new Input().push(event);
  expect(push(down('w'))).toThrow(failure('invalid-argument', /keyDown event's code/));
  expect(push(null)).toThrow(failure('invalid-argument', /type/));
});

test('the dead zone is round, and what is past it starts from 0', () => {
  const input = new Input();
  input.controllers.deadZone = 0.2;
  frame(input, plug(1), tilt(1, 'leftX', 0.1));
  const pad = input.controllers.get(0);
  expect([pad.axis('leftX'), pad.axis('leftX', 0), pad.axisChanged('leftX')]).toEqual([
    0,
    0.1,
    false,
  ]);
  frame(input, tilt(1, 'leftX', 0.36), tilt(1, 'leftY', 0.48));
  expect(pad.axis('leftX')).toBeCloseTo(0.3);
  expect(pad.axis('leftY')).toBeCloseTo(0.4);
});

test('players keep their numbers when another controller goes', () => {
  const input = new Input();
  frame(input, plug(5), plug(6), { type: 'controllerRemoved', id: 5 }, plug(7));
  expect([...input.controllers].map((pad) => [pad.player, pad.id])).toEqual([
    [0, 7],
    [1, 6],
  ]);
});

test('a listener that throws leaves no key stuck', () => {
  const input = new Input();
  input.on('keyDown', () => {
    throw new Error('oops');
  });
  expect(() => frame(input, down('KeyA', 'a'), up('KeyA', 'a'))).toThrow('oops');
  expect(input.keyboard.isDown('a')).toBe(false);
});
