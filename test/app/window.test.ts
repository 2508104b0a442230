import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { Application, GameWindow, getDisplays, Image, InkframeError } from 'inkframe';
import * as addons from '../../platform/addons';
import * as desktopGl from '../../platform/gl/desktop';
import * as gles from '../../platform/gl/gles';
import { loadFfi } from '../../platform/ffi';
import { sdlVideo } from '../../platform/sdl/video-library';
import * as x11 from '../../platform/sdl/x11';
import { X11Window } from '../../platform/sdl/x11-window';
import { failure, RENDERERS } from '../support/drawing';
import { findWindow, photograph, usePrivateDisplay, xdotool } from '../support/x11';

usePrivateDisplay();
afterEach(() => vi.restoreAllMocks());

const until = (check) => vi.waitFor(check, { timeout: 20_000, interval: 20 });

function open(options) {
  const window = new GameWindow({ title: 'Subject', width: 64, height: 48, ...options });
  onTestFinished(() => window.dispose());
  return window;
}

test.each(RENDERERS)('the X server sees the title, size and position on %s', async (renderer) => {
  const window = open({ renderer, position: { x: 30, y: 40 }, icon: new Image(16, 16) });
  const id = findWindow('Subject');
  expect(xdotool('getwindowgeometry', id)).toMatch(/Position: 30,40.*Geometry: 64x48/s);
  window.title = 'Renamed';
  window.position = { x: 100, y: 120 };
  window.setSize(200, 150);
  await until(() => {
    window.pollEvents();
    expect(xdotool('getwindowgeometry', id)).toMatch(/Position: 100,120.*Geometry: 200x150/s);
    expect([window.width, window.height, window.position]).toEqual([200, 150, { x: 100, y: 120 }]);
  });
  expect(xdotool('getwindowname', id)).toBe('Renamed');
  window.dispose();
  expect(() => (window.title = 'Gone')).toThrow(failure('disposed', /window/));
});

test('lists the display and its modes, and goes fullscreen only in one of them', () => {
  const [width, height] = xdotool('getdisplaygeometry').split(' ').map(Number);
  const [display] = getDisplays();
  expect(display.bounds).toEqual({ x: 0, y: 0, width, height });
  expect(display.modes).toContainEqual(display.desktopMode);
  expect(display.desktopMode).toMatchObject({ width, height });
  const window = open({});
  const unknown = { width: 7, height: 7, refreshRate: 60 };
  expect(() => (window.fullscreenMode = unknown)).toThrow(failure('invalid-argument', /modes/));
  window.fullscreenMode = display.modes[0];
  window.fullscreen = true;
  window.pollEvents();
  expect([window.fullscreen, window.pixelWidth]).toEqual([true, display.modes[0].width]);
  expect(xdotool('getwindowgeometry', findWindow('Subject'))).toContain(`${width}x${height}`);
  window.fullscreen = false;
  window.pollEvents();
  expect([window.fullscreen, window.pixelWidth]).toEqual([false, 64]);
});

test.each([
  ['gl', false, false],
  ['gl', 16, true],
  ['gles', true, false],
])('on %s, multisample %s smooths edges: %s', (renderer, multisample, smooth) => {
  const window = open({ renderer, multisample });
  window.render((g) => (g.rotate(0.3), g.rect(20, 0, 30, 20, { color: 'white' })));
  window.present();
  const shown = photograph(findWindow('Subject'), 64, 48);
  const greys = shown.data.filter((value) => value > 0 && value < 255);
  expect([window.multisample > 1, greys.length > 0]).toEqual([smooth, smooth]);
});

test('a hidden game is suspended, sees raw events, and resumes with no jump', async () => {
  const calls = [];
  const events = [];
  const app = Object.assign(new Application({ title: 'Sleeper', width: 64, height: 48 }), {
    onStartup: () => void calls.push(app.runState),
    update: (dt) => calls.push(dt),
    onSuspend: () => calls.push(`suspend ${app.runState}`),
    onResume: () => calls.push(`resume ${app.runState}`),
    onShutdown: () => void calls.push(app.runState),
    onEvent: (event) => events.push(event),
  });
  expect(app.runState).toBe('none');
  const running = app.run();
  onTestFinished(() => (app.quit(), running));
  expect(Application.current).toBe(app);
  const id = findWindow('Sleeper');
  xdotool('windowmove', id, 11, 12, 'windowfocus', '--sync', id, 'key', 'a');
  await until(() => expect(events).toContainEqual(expect.objectContaining({ type: 'keyDown' })));
  expect(events).toContainEqual({ type: 'move', x: 11, y: 12 });
  xdotool('windowunmap', '--sync', id);
  await until(() => expect(app.runState).toBe('background'));
  xdotool('windowmap', '--sync', id);
  await until(() => expect(app.runState).toBe('foreground'));
  app.quit();
  await running;
  const at = calls.indexOf('suspend background');
  expect(calls.slice(at + 1, at + 3)).toEqual(['resume foreground', 0]);
  expect([calls[0], calls.at(-1), app.runState]).toEqual(['startup', 'shutdown', 'none']);
  expect(Application.current).toBeUndefined();
});

test.each([
  [2, 'displayAdd'],
  [3, 'displayRemove'],
  [4, 'displayMove'],
])("SDL's display event %i becomes %s, and the window goes on", async (code, type) => {
  const window = open({});
  const event = new Uint32Array(14);
  event.set([0x150, 0, 0, code]);
  loadFfi().load(addons.sdlLibraryPath()).func('int SDL_PushEvent(void *)')(event);
  window.pollEvents();
  expect(window.events).toContainEqual({ type, index: 0 });
  xdotool('windowsize', findWindow('Subject'), 90, 70);
  await until(() => (window.pollEvents(), expect(window.width).toBe(90)));
});

test("'auto' falls back on OpenGL ES, and says how to get it", () => {
  vi.spyOn(desktopGl, 'createDesktopGl').mockImplementation(() => {
    throw new Error('no such driver');
  });
  const window = open({});
  expect(window.renderer).toBe('gles');
  window.dispose();
  vi.spyOn(addons, 'loadGles').mockImplementation(() => {
    throw new InkframeError('setup-required', 'Run setup.');
  });
  expect(() => open({})).toThrow(failure('no-gl', /no such driver.*Run setup.*graphics driver/));
});

test.each([
  ['gl', 128, 2],
  ['gles', 64, 1],
])('told of a Retina display, %s draws %i pixels across', (renderer, pixelWidth, pixelScale) => {
  vi.spyOn(X11Window, 'of').mockReturnValue(undefined);
  vi.spyOn(x11, 'x11DesktopScale').mockReturnValue(undefined);
  vi.spyOn(gles, 'glesDrawsInPoints').mockReturnValue(true);
  vi.spyOn(sdlVideo(), 'windowPixels').mockImplementation((_, width, height) => {
    [width[0], height[0]] = [128, 96];
  });
  const window = open({ renderer });
  expect([window.width, window.pixelWidth, window.pixelScale]).toEqual([
    64,
    pixelWidth,
    pixelScale,
  ]);
});

test('setIcon refuses what is no icon', () => {
  const window = open({});
  expect(() => window.setIcon(new Image(1025, 1))).toThrow(failure('limit-exceeded', /icon/));
  expect(() => window.setIcon(7 as never)).toThrow(failure('invalid-argument', /Image or a path/));
  expect(() => window.setIcon('nowhere.png')).toThrow(failure('not-found', /nowhere/));
});
