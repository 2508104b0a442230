import { expect, test } from 'vitest';
import { Scene, TextRenderer, Theme } from 'inkframe';
import { BLACK, failure, largestDifference, litBounds, rgbAt } from '../../support/drawing';
import { usePrivateDisplay } from '../../support/x11';
import { play } from './session';

usePrivateDisplay();

const ACCENT = Theme.default.accent.slice(0, 3).map((channel) => Math.round(channel * 255));
const OUTSIDE = { x: 20, y: 300 };
const heightOf = (app) => litBounds(app.screenshot())?.[3] ?? 0;
const pixelAt = (app, { x, y }) => rgbAt(app.screenshot(), Math.round(x), Math.round(y));

test('a slider keeps a value out of range, follows the game, and is dragged', async () => {
  let speed = -3.14159;
  const { app, at, drag, step } = await play((app) => {
    app.draw = () => void (speed = app.debug.slider('Speed', speed, 0, 10, 1));
  });
  expect(speed).toBe(-3.14159);
  expect(pixelAt(app, at('Speed'))).not.toEqual(ACCENT);
  speed = 9;
  step();
  expect(pixelAt(app, at('Speed'))).toEqual(ACCENT);
  await drag(at('Speed', 0.9), at('Speed'));
  expect(speed).toBe(5);
  await drag(at('Speed'), OUTSIDE);
  expect(speed).toBe(0);
});

test.each(['update', 'fixedUpdate', 'draw'])('a button in %s is pressed once', async (hook) => {
  let presses = 0;
  const { app, at, click, step } = await play((app) => {
    if (hook === 'fixedUpdate') app.fixedStep = 1 / 200;
    app[hook] = () => {
      if (app.debug.button('Go')) presses++;
      app.screenshot();
      app.debug.readout('After', 1);
    };
  });
  const height = heightOf(app);
  await click(at('Go'));
  app.screenshot();
  step(0);
  expect([presses, heightOf(app)]).toEqual([1, height]);
});

test('repeated labels are separate, and a widget that is not called for disappears', async () => {
  let flags = [false, false];
  const { app, at, click, step } = await play((app) => {
    app.update = () => void (flags = flags.map((flag) => app.debug.checkbox('On', flag)));
  });
  const { x, y } = at('On', 0.05);
  await click({ x, y: y + 30 });
  expect(flags).toEqual([false, true]);
  const height = heightOf(app);
  flags.pop();
  step();
  expect(heightOf(app)).toBe(height - 30);
  flags.pop();
  step();
  expect(heightOf(app)).toBe(0);
});

test('a dropdown is picked from, and a text field takes the keys until a click elsewhere', async () => {
  let [size, name, keys] = [8, '', 0];
  const { at, click, press } = await play((app) => {
    app.update = () => {
      size = app.debug.dropdown('Size', size, [8, 16, 32]);
      name = app.debug.textField('Name', name);
      if (app.keyboard.isDown('a') || app.keyboard.wasPressed('a')) keys++;
    };
  });
  await click(at('Size'));
  await click({ x: at('Size').x, y: at('Size').y + 56 });
  expect(size).toBe(16);
  await click(at('Name'));
  await press('a');
  expect([name, keys]).toEqual(['a', 0]);
  await click(OUTSIDE);
  await press('a');
  expect(name).toBe('a');
  expect(keys).toBeGreaterThan(0);
});

test('scenes and the game get only the input that misses the panel', async () => {
  const seen = [];
  const { app, at, click, press } = await play((app) => {
    const scene = new Scene();
    scene.handleInput = (input) => void (input.mouse.wasPressed() && seen.push('scene'));
    void app.scenes.push(scene);
    app.update = () => {
      if (app.debug.button('Go')) seen.push('button');
      app.debug.readout('Lives', 3);
      if (app.mouse.wasPressed()) seen.push('game');
      for (const key of ['Tab', 'space', 'down']) if (app.keyboard.wasPressed(key)) seen.push(key);
    };
  });
  await click(at('Lives'));
  await click(at('Go'));
  expect(seen.splice(0)).toEqual(['button']);
  for (const key of ['space', 'Tab', 'Down']) await press(key);
  expect(seen.splice(0)).toEqual(['space', 'Tab', 'down']);
  app.debug.visible = false;
  await click(at('Go'));
  expect([seen, heightOf(app)]).toEqual([['scene', 'game'], 0]);
});

test('the panel moves, folds and scrolls, and a section folds', async () => {
  let calls = 0;
  const { app, at, click, drag, scroll, step } = await play((app) => {
    app.update = () =>
      app.debug.section('Rows', () => {
        calls++;
        for (let i = 0; i < 30; i++) app.debug.readout(`Row ${i}`, i);
      });
  }, 240);
  const first = at('Row 0');
  await click(at('Rows'));
  calls = 0;
  step();
  const folded = heightOf(app);
  expect([calls, folded < 110]).toEqual([0, true]);
  await click(at('Debug'));
  expect(heightOf(app)).toBeLessThan(folded - 20);
  await click(at('Debug'));
  await click(at('Rows'));
  await scroll(first);
  expect(at('Row 0').y).toBeLessThan(first.y - 30);

  const [left] = litBounds(app.screenshot());
  await drag(at('Debug'), { x: at('Debug').x - 200, y: at('Debug').y });
  expect(litBounds(app.screenshot())[0]).toBe(left - 200);
  expect(pixelAt(app, { x: 560, y: 100 })).toEqual(BLACK);
  expect(heightOf(app)).toBeGreaterThan(200);
});

test('it looks the same whatever state the game leaves, and gives the text renderer back', async () => {
  const { app } = await play((app) => (app.update = () => void app.debug.slider('Speed', 0.5)));
  const clean = app.screenshot();
  const nothing = () => {};
  const renderer = new TextRenderer({
    ...{ beginRender: nothing, endRender: nothing, setDrawPos: nothing, moveDrawPos: nothing },
    ...{ setColor: nothing, createRef: () => 1, freeRef: nothing, render: nothing },
    getDrawPos: () => ({ x: 0, y: 0 }),
  });
  app.draw = (g) => {
    g.push();
    g.rotate(1);
    g.clip(0, 0, 5, 5);
    g.tint = 'red';
    g.blendMode = 'multiply';
    g.textRenderer = renderer;
  };
  expect(largestDifference(app.screenshot(), clean)).toBe(0);
  expect(app.graphics.textRenderer).toBe(renderer);
});

test('mistakes name the widget', async () => {
  const { debug } = (await play(() => {})).app;
  const bad = (message) => failure('invalid-argument', message);
  expect(() => debug.slider('Speed', undefined)).toThrow(bad(/"Speed".*undefined/));
  expect(() => debug.slider('Speed', 1, 5, 2)).toThrow(bad(/"Speed"/));
  expect(() => debug.dropdown('Size', 1, null)).toThrow(bad(/"Size"/));
  expect(() => debug.button(null)).toThrow(bad(/label/));
});
