import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ActionMap, Input } from '../../src/input';
import { failure } from '../support/drawing';
import { folderWith } from '../support/folder-with';
import { down, frame, plug, tilt, up } from '../support/input';

function setUp(options = {}) {
  const input = new Input();
  const actions = new ActionMap(
    input,
    {
      jump: ['key:space', 'mouse:left', 'pad:a', 'pad:rightTrigger'],
      zoom: { negative: ['wheel:down'], positive: ['wheel:up'] },
      move: { left: ['key:KeyA', 'pad:leftX-'], right: ['key:KeyD'], up: ['key:KeyW'], down: [] },
    },
    options,
  );
  return { input, actions };
}

test('an action is released with the last of its bindings, also by unplugging', () => {
  const { input, actions } = setUp();
  const state = () => [
    actions.isDown('jump'),
    actions.wasPressed('jump'),
    actions.wasReleased('jump'),
  ];
  frame(input, plug(1), down('Space', 'space'), tilt(1, 'rightTrigger', 0.6));
  expect(state()).toEqual([true, true, false]);
  frame(input, up('Space', 'space'), tilt(1, 'rightTrigger', 0.45));
  expect(state()).toEqual([true, false, false]);
  frame(input, { type: 'controllerRemoved', id: 1 });
  expect(state()).toEqual([false, false, true]);
});

test('diagonals are no faster, and a map hears only its player', () => {
  const { input, actions } = setUp({ player: 1 });
  frame(input, down('KeyD'), down('KeyW'), { type: 'wheel', dx: 0, dy: 1 });
  expect(actions.vector('move')).toEqual({ x: 1 / Math.SQRT2, y: -1 / Math.SQRT2 });
  expect(actions.axis('zoom')).toBe(-1);
  frame(input, { type: 'blur' }, plug(1), plug(2), tilt(1, 'leftX', -1), tilt(2, 'leftX', -0.6));
  expect(actions.vector('move').x).toBeCloseTo(-0.5);
});

test('listening skips drift and sticks already tilted, takes the press, and ends on Escape', async () => {
  const { input, actions } = setUp();
  frame(input, plug(1), tilt(1, 'leftX', 0.9));
  let next = actions.listen();
  frame(input, tilt(1, 'leftX', 1), tilt(1, 'rightY', 0.2), down('Space', 'space'));
  expect([await next, actions.wasPressed('jump'), actions.listening]).toEqual([
    'key:Space',
    false,
    false,
  ]);
  next = actions.listen();
  frame(input, tilt(1, 'rightY', -0.8));
  expect(await next).toBe('pad:rightY-');
  next = actions.listen();
  frame(input, down('Escape', 'escape'));
  expect(await next).toBeUndefined();
});

test.each(['utf8', 'utf16le'] as const)(
  'bindings come back from a %s file with a BOM',
  (encoding) => {
    const [before, after] = [setUp().actions, setUp().actions];
    before.bind('move.up', ['key:up', 'pad:dpadUp']);
    const text = `\ufeff${JSON.stringify(before, null, 2).replaceAll('\n', '\r\n')}`;
    after.load(join(folderWith({ 'keys.json': Buffer.from(text, encoding) }), 'keys.json'));
    expect(after.slotsWith('pad:dpadUp')).toEqual(['move.up']);
    expect(after.restore({ version: 1, bindings: { fly: [] } })).toEqual(['fly']);
    expect(after.bindings('move.up')).toEqual(['key:KeyW']);
  },
);

test('bad bindings name their place, and change nothing', () => {
  const { actions } = setUp();
  const before = actions.toJSON();
  const bindings = { jump: [], 'move.up': ['key:w', 'pad:z'] };
  expect(() => actions.restore({ version: 1, bindings })).toThrow(
    failure('bad-data', /"move.up"\]\[1\].*"pad:z"/),
  );
  expect(() => actions.restore({ version: 2 })).toThrow(failure('unsupported', /version is 2/));
  expect(() => actions.restore('{\n"version": 1,\nx}')).toThrow(failure('bad-data', /line 3/));
  const refused = (jump) => {
    expect(() => actions.restore({ version: 1, bindings: { jump: [jump] } })).toThrow(
      failure('bad-data', /"jump"/),
    );
  };
  fc.assert(fc.property(fc.jsonValue(), refused), { seed: 1 });
  expect(actions.toJSON()).toEqual(before);
});
