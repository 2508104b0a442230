import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { expect, onTestFinished, test, vi } from 'vitest';
import { loadSdl, sdlLibraryPath } from '../../platform/addons';
import { sdlInputLibrary } from '../../platform/sdl/input-library';
import { GameWindow } from '../../src/app/game-window';
import { Image } from '../../src/image/image';
import { Cursor, Input } from '../../src/input';
import { frame } from '../support/input';
import { findWindow, usePrivateDisplay, xdotool } from '../support/x11';

const koffi = createRequire(import.meta.url)('koffi');
process.env.SDL_JOYSTICK_ALLOW_BACKGROUND_EVENTS = '1';
usePrivateDisplay();

function sdl(prototype: string, ...values) {
  loadSdl();
  return koffi.load(sdlLibraryPath()).func(prototype)(...values);
}

function open(options = {}) {
  const window = new GameWindow({ title: 'Input', width: 200, height: 150, ...options });
  onTestFinished(() => window.dispose());
  const seen = [];
  /** Runs frames up to one with such an event, and returns that. */
  const until = (type, fields = {}) =>
    vi.waitFor(
      () => {
        window.pollEvents();
        seen.push(...window.input.events);
        expect(window.input.events).toContainEqual(expect.objectContaining({ type, ...fields }));
      },
      { timeout: 20_000, interval: 5 },
    );
  const id = findWindow('Input');
  xdotool('windowfocus', '--sync', id);
  return { window, input: window.input, id, until, seen };
}

/** Pushes an SDL_Event, whose fields `fill` writes. */
function pushEvent(type: number, fill: (event: Buffer) => void) {
  const event = Buffer.alloc(56);
  event.writeUInt32LE(type);
  fill(event);
  expect(sdl('int SDL_PushEvent(void *)', event)).toBe(1);
}

const owned = (text) => BigInt(sdl('uint64_t SDL_strdup(const char *)', text));
const attach = () => sdl('int SDL_JoystickAttachVirtual(int, int, int, int)', 1, 6, 15, 0);
const detach = (index) => sdl('int SDL_JoystickDetachVirtual(int)', index);
const joystick = (pad) => sdl('void *SDL_JoystickFromInstanceID(int)', pad.id);
const press = (pad, button, state) =>
  sdl('int SDL_JoystickSetVirtualButton(void *, int, uint8_t)', joystick(pad), button, state);

test('real keys give places, symbols, modifiers and text, and replay from JSON', async () => {
  const { window, input, until, seen } = open();
  xdotool('key', 'q');
  await until('keyUp', { code: 'KeyQ', key: 'q' });
  expect(window.events).toContainEqual(expect.objectContaining({ type: 'keyUp', key: 'q' }));
  input.text.start();
  xdotool('key', 'shift+h', 'i', 'Left', 'Prior', 'F5', 'Return');
  await until('keyUp', { code: 'Enter' });
  const presses = seen.filter((event) => event.type === 'keyDown' && !event.repeat);
  expect(presses.map(({ code, key, shift }) => `${code} ${key}${shift ? '^' : ''}`)).toEqual([
    'KeyQ q',
    'ShiftLeft shift^',
    'KeyH h^',
    'KeyI i',
    'ArrowLeft left',
    'PageUp pageUp',
    'F5 f5',
    'Enter enter',
  ]);
  const replay = new Input();
  frame(replay, ...JSON.parse(JSON.stringify(seen)));
  expect(replay.events).toEqual(seen);
  expect(replay.text.typed).toBe('Hi');
});

test('a held key repeats, and is released when the focus goes', async () => {
  const { input, until } = open();
  xdotool('keydown', 'w');
  onTestFinished(() => void xdotool('keyup', 'w'));
  await until('keyDown', { key: 'w', repeat: true });
  expect(input.keyboard.isDown('KeyW')).toBe(true);
  // With the focus on the root, keys would still go to the window under the pointer.
  xdotool('mousemove', 0, 0, 'windowfocus', xdotool('search', '--maxdepth', 0, '--name', ''));
  await until('blur');
  expect(input.keyboard.isDown('KeyW')).toBe(false);
});

test('the real mouse reports logical pixels, clicks, the wheel and relative motion', async () => {
  const { input, id, until, seen } = open({ pixelScale: 2 });
  const { mouse } = input;
  xdotool('mousemove', '--window', id, 100, 61);
  await until('mouseMove', { x: 50, y: 30.5 });
  expect([mouse.x, mouse.y, mouse.inside]).toEqual([50, 30.5, true]);
  await vi.waitFor(async () => {
    // SDL ignores a click that comes together with the focus.
    xdotool('click', '--repeat', 2, '--delay', 1, 3, 'click', 5);
    await until('wheel', { dx: 0, dy: 1 });
    expect(seen).toContainEqual(
      expect.objectContaining({ type: 'mouseDown', button: 'right', clicks: 2 }),
    );
  }, 20_000);
  expect(mouse.wheelY).toBe(1);
  mouse.moveTo(10, 20);
  await until('mouseMove', { x: 10, y: 20 });
  mouse.relative = true;
  expect([mouse.relative, sdl('int SDL_GetRelativeMouseMode()')]).toEqual([true, 1]);
  xdotool('mousemove_relative', 600, 0);
  await until('mouseMove', { dx: 300 });
});

test('cursors and the clipboard reach SDL', () => {
  const { input } = open();
  const current = () => sdl('uint64_t SDL_GetCursor()');
  const cursors = [current()];
  for (const cursor of ['text', new Cursor(new Image(8, 8).fillColor('red'), 4, 4)] as const) {
    input.mouse.cursor = cursor;
    cursors.push(current());
  }
  expect(new Set(cursors).size).toBe(3);
  input.mouse.cursor = 'none';
  expect(sdl('int SDL_ShowCursor(int)', -1)).toBe(0);
  input.clipboard = 'かな 😀';
  expect([input.clipboard, loadSdl().clipboard.text]).toEqual(['かな 😀', 'かな 😀']);
});

test('composing "ka" gives pre-edit text, and places the candidates at the caret', () => {
  const { window, input } = open({ pixelScale: 2 });
  const place = vi.spyOn(sdlInputLibrary(), 'setTextInputRect');
  input.text.start();
  input.text.setCaret({ x: 10, y: 20, width: 1, height: 16 });
  expect([...place.mock.calls[0][0]]).toEqual([20, 40, 2, 32]);
  for (const text of ['k', 'か']) {
    pushEvent(0x302, (event) => [event.write(text, 12), event.writeInt32LE(1, 44)]);
    window.pollEvents();
    expect(input.text.composition).toEqual({ text, selectionStart: 1, selectionEnd: 1 });
  }
  const text = `𠮷${'か'.repeat(20)}`;
  pushEvent(0x305, (event) => [
    event.writeBigUInt64LE(owned(text), 16),
    event.writeInt32LE(1, 24),
    event.writeInt32LE(2, 28),
  ]);
  window.pollEvents();
  expect(input.text.composition).toEqual({ text, selectionStart: 2, selectionEnd: 4 });
  pushEvent(0x303, (event) => event.write('蚊', 12));
  window.pollEvents();
  expect([input.text.typed, input.text.composition]).toEqual(['蚊', undefined]);
});

test('dropped files arrive in order', () => {
  const { window, input } = open();
  const paths = Array.from({ length: 100 }, (_, i) => `/é ${i}.png`);
  for (const path of paths) pushEvent(0x1000, (event) => event.writeBigUInt64LE(owned(path), 8));
  window.pollEvents();
  expect(input.droppedFiles).toEqual(paths);
});

test('a controller attached before the start works, and replugging leaves no ghost', () => {
  let index = attach();
  const { window, input } = open();
  for (let round = 0; round < 4; round++) {
    if (round > 0) index = attach();
    window.pollEvents();
    expect(input.controllers.count).toBe(1);
    const pad = input.controllers.get(0);
    expect([
      pad.hasDpad,
      pad.hasButton('a'),
      pad.hasButton('touchpad'),
      pad.hasAxis('leftX'),
    ]).toEqual([true, true, false, true]);
    const heard = [];
    pad.on('dpad', (direction) => heard.push(direction));
    for (const button of [0, 11, 14]) press(pad, button, 1);
    for (const [axis, value] of [
      [1, -32768],
      [5, 32767],
    ]) {
      sdl('int SDL_JoystickSetVirtualAxis(void *, int, int16_t)', joystick(pad), axis, value);
    }
    window.pollEvents();
    expect([pad.wasPressed('a'), pad.dpad, pad.dpadChanged]).toEqual([true, 'upRight', true]);
    expect([pad.axis('leftY'), pad.axis('rightTrigger')]).toEqual([-1, 1]);
    expect(heard).toEqual(['up', 'upRight']);
    detach(index);
    window.pollEvents();
    expect([input.controllers.count, pad.connected, pad.isDown('a'), pad.axis('leftY')]).toEqual([
      0,
      false,
      false,
      0,
    ]);
    expect(pad.rumble(1, 1, 1)).toBe(false);
  }
});

test('rumble reaches the device', () => {
  const { window, input } = open();
  const calls = [];
  const type = koffi.pointer(koffi.proto('int Rumble(void *, uint16_t, uint16_t)'));
  const callback = koffi.register((_, low, high) => (calls.push([low, high]), 0), type);
  // SDL_VirtualJoystickDesc: version, type, axes, buttons; its Rumble function is at 56.
  const description = Buffer.alloc(88);
  [1, 1, 6, 15].forEach((value, i) => description.writeUInt16LE(value, 2 * i));
  description.writeBigUInt64LE(BigInt(koffi.address(callback)), 56);
  const index = sdl('int SDL_JoystickAttachVirtualEx(void *)', description);
  window.pollEvents();
  const pad = input.controllers.get(0);
  expect([pad.hasRumble, pad.rumble(1, 0.5, 10), pad.rumble(1, 1, 0)]).toEqual([true, true, true]);
  expect([pad.hasTriggerRumble, pad.rumbleTriggers(1, 1, 1)]).toEqual([false, false]);
  expect(calls).toEqual([
    [0xffff, 0x8000],
    [0, 0],
  ]);
  detach(index);
});

test('the game goes on after a device that vanishes, or whose query throws', () => {
  const { window, input } = open();
  detach(attach());
  // Motion from a joystick that SDL no longer knows.
  pushEvent(0x600, (event) => event.writeInt32LE(999, 8));
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const query = vi.spyOn(sdlInputLibrary(), 'controllerName').mockImplementation(() => {
    throw new Error('no answer');
  });
  const index = attach();
  window.pollEvents();
  expect(warn).toHaveBeenCalledWith(expect.stringContaining('no answer'));
  expect(input.controllers.count).toBe(0);
  query.mockRestore();
  detach(index);
  const next = attach();
  window.pollEvents();
  expect(input.controllers.count).toBe(1);
  detach(next);
});

test('on a French layout, the key in the place of W is Z', async () => {
  const { window, input } = open();
  execFileSync('setxkbmap', ['fr']);
  onTestFinished(() => void execFileSync('setxkbmap', ['us']));
  await vi.waitFor(() => {
    // By X keycode, and again until SDL has heard of the new layout.
    xdotool('key', 25);
    window.pollEvents();
    expect(input.events).toContainEqual(expect.objectContaining({ code: 'KeyW', key: 'z' }));
  }, 20_000);
});
