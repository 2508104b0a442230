import { createRequire } from 'node:module';
import { expect, onTestFinished, test, vi } from 'vitest';
import { sdlLibraryPath } from '../../platform/addons';
import { GameWindow } from '../../src/app/game-window';
import { SceneStack } from '../../src/scene/scene-stack';
import { Button } from '../../src/ui/widgets/button';
import { Checkbox } from '../../src/ui/widgets/checkbox';
import { Dropdown } from '../../src/ui/widgets/dropdown';
import { ListView } from '../../src/ui/widgets/list-view';
import { ProgressBar } from '../../src/ui/widgets/progress-bar';
import { Slider } from '../../src/ui/widgets/slider';
import { Theme } from '../../src/ui/theme';
import { UiScene } from '../../src/ui/ui-scene';
import { BLACK, BLUE, GREEN, RED, rgbAt } from '../support/drawing';
import { findWindow, usePrivateDisplay, xdotool } from '../support/x11';

const koffi = createRequire(import.meta.url)('koffi');
process.env.SDL_JOYSTICK_ALLOW_BACKGROUND_EVENTS = '1';
usePrivateDisplay();

const sdl = (prototype, ...values) => koffi.load(sdlLibraryPath()).func(prototype)(...values);
const theme = new Theme({ accent: 'red', focus: 'lime', control: 'blue', field: 'black' });

function open(...children) {
  const window = new GameWindow({ title: 'UI', width: 240, height: 300, pixelScale: 1 });
  onTestFinished(() => window.dispose());
  const id = findWindow('UI');
  xdotool('windowfocus', '--sync', id, 'mousemove', '--window', id, 1, 1);
  const layout = { direction: 'column', padding: 20, gap: 10 };
  const scene = new UiScene({ theme, layout, children, background: 'black' });
  const stack = new SceneStack();
  void stack.push(scene);
  const draw = () => window.render((g) => stack.draw(g));
  const step = () => {
    window.pollEvents();
    stack.handleInput(window.input);
    stack.update(0);
  };
  draw();
  return {
    scene,
    window,
    step,
    until: (check) => vi.waitFor(() => (step(), check()), { timeout: 20_000, interval: 5 }),
    pointAt(node, x, y, ...then) {
      const at = node.toWorld(x, y);
      xdotool('mousemove', '--window', id, Math.round(at.x), Math.round(at.y), ...then);
    },
    pixel(node, x, y) {
      draw();
      const at = node.toWorld(x, y);
      return rgbAt(window.readPixels(), at.x, at.y);
    },
  };
}

test('a button shows hover, press and keyboard focus, and clicks', async () => {
  const onClick = vi.fn();
  const [button, box] = [new Button({ onClick }), new Checkbox()];
  const bar = new ProgressBar({ value: 0.25 });
  const { until, pointAt, pixel } = open(button, box, bar);
  expect([pixel(button, 20, 20), pixel(bar, 48, 5), pixel(bar, 52, 5)]).toEqual([BLUE, RED, BLUE]);
  pointAt(button, 50, 20);
  await until(() => expect(button.state).toBe('hovered'));
  expect(pixel(button, 20, 20)[0]).toBeGreaterThan(10);
  xdotool('mousedown', 1);
  await until(() => expect(button.state).toBe('pressed'));
  expect(pixel(button, 20, 20)[2]).toBeLessThan(220);
  xdotool('mouseup', 1);
  await until(() => expect(onClick).toHaveBeenCalledOnce());
  expect(pixel(button, 50, -2)).toEqual(BLACK);
  xdotool('key', 'Tab', 'space', 'shift+Tab', 'Return');
  await until(() => expect(onClick).toHaveBeenCalledTimes(2));
  expect([pixel(button, 50, -2), pixel(box, 8, 8)]).toEqual([GREEN, RED]);
});

test('a dropdown covers, and takes the clicks of, what comes after it', async () => {
  const onClick = vi.fn();
  const dropdown = new Dropdown({ items: ['a', 'b', 'c'], selectedIndex: 2 });
  const button = new Button({ onClick, order: 99 });
  const { until, pointAt, pixel } = open(dropdown, button);
  pointAt(dropdown, 50, 20, 'click', 1);
  await until(() => expect(dropdown.isOpen).toBe(true));
  expect(pixel(button, 100, 15)).toEqual(BLACK);
  pointAt(button, 100, 15, 'click', 1);
  await until(() => expect(dropdown.value).toBe('a'));
  expect([pixel(dropdown, 100, 20), onClick.mock.calls]).toEqual([BLUE, []]);
});

test('100,000 rows scroll by wheel, bar and keys, and only those in view are read', async () => {
  const read = new Set();
  const items = { length: 100_000, at: (index) => (read.add(index), `${index}`) };
  const list = new ListView({ items, rowHeight: 20, height: 208 });
  const { until, pointAt, pixel } = open(list);
  pointAt(list, 100, 10, 'click', 5, 'click', 5, 'click', 1);
  await until(() => expect([list.scrollY, list.selectedIndex]).toEqual([120, 6]));
  expect(pixel(list, 150, 10)).toEqual(RED);
  pointAt(list, 193, 15, 'mousedown', 1);
  pointAt(list, 100, 250, 'mouseup', 1);
  await until(() => expect(list.scrollY).toBe(99_990 * 20));
  xdotool('key', 'End', 'Up');
  await until(() => expect(list.selectedIndex).toBe(99_998));
  expect([pixel(list, 150, 175), pixel(list, 150, 195)]).toEqual([RED, BLACK]);
  expect(read.size).toBeLessThan(40);
});

test("SDL's virtual controller navigates, adjusts, chooses and cancels", () => {
  const [slider, dropdown] = [new Slider({ max: 5, step: 1 }), new Dropdown({ items: ['a', 'b'] })];
  const { scene, window, step, pixel } = open(slider, dropdown);
  const cancel = vi.fn();
  scene.on('cancel', cancel);
  const index = sdl('int SDL_JoystickAttachVirtual(int, int, int, int)', 1, 6, 15, 0);
  step();
  const stick = sdl('void *SDL_JoystickFromInstanceID(int)', window.input.controllers.get(0).id);
  const [A, B, DOWN, RIGHT] = [0, 1, 12, 14];
  const tap = (button) => {
    for (const state of [1, 0]) {
      sdl('int SDL_JoystickSetVirtualButton(void *, int, uint8_t)', stick, button, state);
      step();
    }
  };
  [DOWN, RIGHT, RIGHT].forEach(tap);
  sdl('int SDL_JoystickSetVirtualAxis(void *, int, int16_t)', stick, 1, 32767);
  step();
  [A, DOWN, A, A, B].forEach(tap);
  expect([slider.value, dropdown.value, cancel.mock.calls.length]).toEqual([2, 'b', 0]);
  expect(pixel(dropdown, 50, -2)).toEqual(GREEN);
  tap(B);
  expect(cancel).toHaveBeenCalledOnce();
  sdl('int SDL_JoystickDetachVirtual(int)', index);
});
