import { createRequire } from 'node:module';
import { expect, onTestFinished, test, vi } from 'vitest';
import { sdlLibraryPath } from '../../../platform/addons';
import { sdlInputLibrary } from '../../../platform/sdl/input-library';
import { GameWindow } from '../../../src/app/game-window';
import { TextField } from '../../../src/ui/text-field/text-field';
import { Theme } from '../../../src/ui/theme';
import { UiScene } from '../../../src/ui/ui-scene';
import { failure, RED, rgbAt, WHITE } from '../../support/drawing';
import { boxFont } from '../../support/text';
import { findWindow, usePrivateDisplay, xdotool } from '../../support/x11';

const koffi = createRequire(import.meta.url)('koffi');
usePrivateDisplay();

// Characters are 10 pixels square, and the first has its top left at (10, 10) in the field.
const theme = new Theme({
  font: boxFont(),
  padding: 10,
  controlHeight: 31,
  text: 'white',
  field: 'black',
  selection: 'red',
});

function open(options = {}, pixelScale = 1) {
  const window = new GameWindow({ title: 'Field', width: 300, height: 200, pixelScale });
  onTestFinished(() => window.dispose());
  const id = findWindow('Field');
  xdotool('windowfocus', '--sync', id);
  const scene = new UiScene({ theme });
  const field = scene.add(new TextField({ width: 200, ...options }));
  const frame = (...events) => {
    for (const event of events) window.input.push(event);
    window.pollEvents();
    scene.handleInput(window.input);
    scene.update(1 / 60);
    window.render((g) => scene.draw(g));
  };
  const until = (read, expected) =>
    vi.waitFor(() => (frame(), expect(read()).toEqual(expected)), { timeout: 20_000, interval: 2 });
  const selected = () => field.value.slice(field.selectionStart, field.selectionEnd);
  const at = (x, y) => ['mousemove', '--window', id, x, y];
  const pixel = (x, y) => rgbAt(window.readPixels(), x, y);
  frame();
  return { input: window.input, scene, field, frame, until, selected, at, pixel };
}

const key = (key, held = {}) => ({ type: 'keyDown', code: 'KeyA', key, ...held });
const click = (x, y) =>
  ['mouseDown', 'mouseUp'].map((type) => ({ type, button: 'left', x, y, clicks: 1 }));

/** Pushes SDL_TEXTEDITING with a caret, or else SDL_TEXTINPUT. */
function pushText(text: string, caret?: number) {
  const event = Buffer.alloc(56);
  event.writeUInt32LE(caret === undefined ? 0x303 : 0x302);
  event.write(text, 12);
  event.writeInt32LE(caret ?? 0, 44);
  expect(koffi.load(sdlLibraryPath()).func('int SDL_PushEvent(void *)')(event)).toBe(1);
}

test('a real mouse and keyboard click, type, copy, paste, undo and submit', async () => {
  const onSubmit = vi.fn();
  const { field, input, until, at, selected, pixel } = open({ value: 'one two', onSubmit });
  xdotool(...at(41, 15), 'click', 1);
  await until(() => [field.focused, field.selectionStart], [true, 3]);
  xdotool('type', ' More');
  await until(() => field.value, 'one More two');
  xdotool(...at(107, 15), 'click', '--repeat', 2, '--delay', 1, 1);
  await until(selected, 'two');
  expect([pixel(100, 15), pixel(99, 15)]).toEqual([RED, [0, 0, 0]]);
  xdotool('key', 'ctrl+x', 'Home', 'ctrl+v');
  await until(() => field.value, 'twoone More ');
  input.clipboard = 'か\r\nな\r\n';
  xdotool('key', 'ctrl+a', 'ctrl+v');
  await until(() => field.value, 'か な');
  xdotool('key', 'ctrl+z', 'ctrl+z', 'ctrl+z', 'ctrl+z', 'Return');
  await until(() => onSubmit.mock.calls, [['one two']]);
});

test('a real drag below the field scrolls on to the end', async () => {
  const value = Array.from({ length: 12 }, (_, i) => `line ${i}`).join('\n');
  const { until, at, selected } = open({ value, multiline: true, rows: 3 });
  xdotool(...at(31, 15), 'mousedown', 1, ...at(150, 120));
  onTestFinished(() => void xdotool('mouseup', 1));
  await until(selected, value.slice(2));
});

test('composing "ka" shows underlined at the caret, and only what is committed counts', () => {
  const [onChange, onSubmit] = [vi.fn(), vi.fn()];
  const { field, frame, pixel } = open({ value: 'a  ', onChange, onSubmit });
  field.focus();
  field.select(1);
  frame();
  const glyphAndLine = () => [pixel(25, 15), pixel(25, 20)];
  expect(glyphAndLine()).not.toContainEqual(WHITE);
  for (const text of ['k', 'か']) {
    pushText(text, 1);
    frame(key('enter'));
    expect([field.value, ...glyphAndLine()]).toEqual(['a  ', WHITE, WHITE]);
    onSubmit.mockClear();
  }
  frame(key('enter'));
  pushText('蚊');
  frame();
  expect([onChange.mock.calls, onSubmit.mock.calls]).toEqual([[['a蚊  ']], []]);
  expect(glyphAndLine()).toEqual([WHITE, [0, 0, 0]]);
});

test('a click elsewhere commits a composition, and cancelling one keeps the selection', () => {
  const { field, frame, selected, input } = open({ value: 'abc' });
  field.focus();
  field.select(1, 2);
  frame();
  pushText('か', 1);
  pushText('', 0);
  frame();
  expect(selected()).toBe('b');
  pushText('な', 1);
  frame();
  frame(...click(250, 150));
  expect([field.value, field.focused, input.text.active]).toEqual(['aなc', false, false]);
});

test('candidates follow the caret through a turned, scaled node and the pixel scale', () => {
  const place = vi.spyOn(sdlInputLibrary(), 'setTextInputRect');
  const turned = { x: 100, y: 20, rotation: Math.PI / 2, scale: 2 };
  const { field, frame } = open({ value: 'ab', ...turned }, 2);
  field.focus();
  frame();
  pushText('か', 1);
  frame();
  // The caret is at (40, 11), 1 by 10. Turning takes (x, y) to (100 - 2y, 20 + 2x).
  expect([...place.mock.lastCall[0]]).toEqual([116, 200, 40, 4]);
});

test('scrolling keeps the caret in view, sideways and down', () => {
  const { scene, field, frame, input } = open({ value: 'x'.repeat(100) });
  const caret = vi.spyOn(input.text, 'setCaret');
  const after = (...events) => (frame(...events), { ...caret.mock.lastCall[0] });
  field.focus();
  expect([after().x, after(key('left')).x, after(key('home')).x]).toEqual([190, 180, 10]);
  field.value = 'אב';
  expect(after().x).toBe(170);

  const area = scene.add(new TextField({ value: 'a\n'.repeat(50), multiline: true }));
  area.focus();
  expect([after().y, after(key('up')).y, after(key('pageUp')).y]).toEqual([40, 30, 30]);
  expect([area.selectionStart, after(key('home', { ctrl: true })).y]).toEqual([92, 10]);
});

test('a field takes what is typed from the game, up to its length, and Tab leaves it', () => {
  const { scene, field, frame, input } = open({ maxLength: 4 });
  const next = scene.add(new TextField({ y: 50 }));
  field.focus();
  frame(key('w'), { type: 'text', text: 'abc😀' });
  expect([field.value, input.text.typed, input.keyboard.wasPressed('w')]).toEqual([
    'abc',
    '',
    false,
  ]);
  frame(key('tab'));
  expect(next.focused).toBe(true);
});

test('bad values are refused, and change nothing', () => {
  const field = new TextField({ value: 'kept' });
  expect(() => (field.value = 7 as never)).toThrow(failure('invalid-argument', /value/));
  expect(() => (field.value = 'x'.repeat(1_000_001))).toThrow(failure('limit-exceeded', /1000000/));
  expect(() => field.select(-1)).toThrow(failure('invalid-argument', /selection/));
  expect(field.value).toBe('kept');
});
