import { expect, onTestFinished, test } from 'vitest';
import { Application, getDisplays, Image } from 'inkframe';
import { findWindow, xdotool } from '../support/x11';
import { run, startScreen, startWindowManager, useSession } from './session';
import { boundsOf, open, reportedBy } from './windows';

useSession(async () => {
  await startScreen();
  await startWindowManager();
});

const property = (id: number, name: string) => run('xprop', '-id', id, '-notype', name);
const changeState = (id: number, change: string) => run('wmctrl', '-i', '-r', id, '-b', change);

function expectFrameOnScreen(id: number) {
  const [left, right, top, bottom] = property(id, '_NET_FRAME_EXTENTS').match(/\d+/g).map(Number);
  const { x, y, width, height } = boundsOf(id);
  const area = getDisplays()[0].usableBounds;
  expect(top).toBeGreaterThan(0);
  const margins = [x - left - area.x, y - top - area.y];
  margins.push(area.x + area.width - x - width - right, area.y + area.height - y - height - bottom);
  expect(Math.min(...margins)).toBeGreaterThanOrEqual(0);
}

test('maximize fills the desktop, setSize then changes nothing, and restore undoes it', async () => {
  const { window, id, until } = open();
  window.maximize();
  await until(() => expect([window.maximized, window.width]).toEqual([true, 1280]));
  expect(property(id, '_NET_WM_STATE')).toContain('MAXIMIZED_VERT');
  window.setSize(500, 300);
  window.position = { x: 200, y: 200 };
  window.pollEvents();
  expect(reportedBy(window)).toEqual(boundsOf(id));
  expect(window.width).toBe(1280);
  window.restore();
  await until(() => expect([window.maximized, window.width]).toEqual([false, 300]));
});

test('a size that the window manager refuses is not reported', async () => {
  const { window, id, until } = open();
  changeState(id, 'add,maximized_horz');
  await until(() => expect(window.width).toBe(1280));
  window.setSize(500, 300);
  await until(() => expect([window.width, window.height]).toEqual([1280, 300]));
  expect(reportedBy(window)).toEqual(boundsOf(id));
});

test('it follows what the user does through the window manager', async () => {
  const { window, id, until } = open();
  run('wmctrl', '-i', '-r', id, '-e', '10,50,70,400,250');
  await until(() => expect(reportedBy(window)).toEqual({ x: 50, y: 70, width: 400, height: 250 }));
  changeState(id, 'add,maximized_vert,maximized_horz');
  await until(() => expect([window.maximized, window.width]).toEqual([true, 1280]));
  changeState(id, 'remove,maximized_vert,maximized_horz');
  await until(() => expect([window.maximized, window.width]).toEqual([false, 400]));
  xdotool('windowminimize', id);
  await until(() => expect([window.minimized, window.focused]).toEqual([true, false]));
  xdotool('windowactivate', id);
  await until(() => expect([window.minimized, window.focused]).toEqual([false, true]));
  run('wmctrl', '-i', '-c', id);
  await until(() => expect(window.closeRequested).toBe(true));
});

test('the game and the window manager can each end the fullscreen of the other', async () => {
  const { window, id, until } = open();
  const becomes = (fullscreen: boolean, height: number) =>
    until(() => {
      expect([window.fullscreen, window.height]).toEqual([fullscreen, height]);
      expect(reportedBy(window)).toEqual(boundsOf(id));
    });
  changeState(id, 'add,fullscreen');
  await becomes(true, 800);
  window.fullscreen = false;
  await becomes(false, 200);
  for (let i = 0; i < 2; i++) {
    window.fullscreen = true;
    expect(window.fullscreen).toBe(true);
    await becomes(true, 800);
    changeState(id, 'remove,fullscreen');
    await becomes(false, 200);
  }
  window.setSize(320, 240);
  await becomes(false, 240);
});

test('minimize and restore', async () => {
  const { window, id, until } = open();
  window.minimize();
  await until(() => expect(window.minimized).toBe(true));
  expect(property(id, 'WM_STATE')).toContain('Iconic');
  window.restore();
  await until(() => expect(window.minimized).toBe(false));
});

test.each([
  { width: 3200, height: 1800 },
  { width: 3200, height: 1800, resizable: false },
  { width: 1280, height: 800 },
  { width: 800, height: 600, pixelScale: 2 },
])('a window of %o fits the screen, frame and all, in its own proportions', async (options) => {
  const { window, id, until } = open(options);
  await until(() => {
    expectFrameOnScreen(id);
    expect(reportedBy(window)).toEqual(boundsOf(id));
  });
  expect(window.pixelWidth).toBeGreaterThan(1000);
  expect(window.width / window.height).toBeCloseTo(options.width / options.height, 2);
});

test('setSize keeps the window on the screen too', async () => {
  const { window, id, until } = open();
  window.setSize(2000, 2000);
  await until(() => {
    expect(window.height).toBeGreaterThan(700);
    expectFrameOnScreen(id);
  });
});

test('a position that was read opens the next window in the same place', async () => {
  const { window, id, until } = open({ position: { x: 120, y: 140 } });
  await until(() => expect(boundsOf(id)).toMatchObject({ x: 120, y: 140 }));
  await until(() => expect(window.position).toEqual({ x: 120, y: 140 }));
});

test("the desktop gets a game's app id and icon", () => {
  const icon = new Image(2, 1);
  icon.data.set([1, 2, 3, 255, 4, 5, 6, 255]);
  const app = new Application({ title: 'Moth', appId: 'com.example.moth', icon });
  const running = app.run();
  onTestFinished(() => (app.quit(), running));
  const id = findWindow('Moth');
  expect(property(id, 'WM_CLASS')).toBe('WM_CLASS = "com.example.moth", "com.example.moth"');
  const iconOf = () => run('xprop', '-id', id, '-notype', '32x', '_NET_WM_ICON');
  expect(iconOf()).toContain('0x2, 0x1, 0xff010203, 0xff040506');
  icon.data.set([9, 8, 7, 128]);
  app.window.setIcon(icon);
  expect(iconOf()).toContain('0x2, 0x1, 0x80090807, 0xff040506');
});
