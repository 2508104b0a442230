import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { RED, rgbAt } from '../support/drawing';
import { photograph } from '../support/x11';
import { eventually, run, serve, startScreen, useSession } from './session';
import { open } from './windows';

/** The X display on which Weston shows its desktop, and from which it gets its keys. */
let outer: string;

useSession(async (home) => {
  await startScreen();
  outer = `DISPLAY=${process.env.DISPLAY}`;
  const log = join(home, 'weston.log');
  const flags = ['--use-pixman', '--xwayland', '--socket=wayland-test', `--log=${log}`];
  serve('weston', '--backend=x11-backend.so', '--width=900', '--height=700', ...flags);
  const listening = /listening on display (:\d+)/;
  const DISPLAY = await eventually(() => listening.exec(readFileSync(log, 'utf8'))[1]);
  // Before the game opens: if the focus moves while Weston is starting, its window gets no keys.
  const windows = () => run('xwininfo', '-root', '-children');
  const weston = await eventually(() => /(0x\w+) .*Weston/i.exec(windows())[1]);
  await eventually(() => run('xdotool', 'windowfocus', '--sync', weston));
  const variables = { WAYLAND_DISPLAY: 'wayland-test', XDG_SESSION_TYPE: 'wayland' };
  Object.assign(process.env, { DISPLAY, SDL_VIDEODRIVER: 'wayland,x11', ...variables });
});

test('on a desktop that prefers Wayland, a game draws, takes keys and goes fullscreen', async () => {
  const { window, id, events, until } = open({ clearColor: 'red' }, (shown) => {
    shown.render(() => {});
    shown.present();
  });
  expect(process.env.SDL_VIDEODRIVER).toBe('wayland,x11');
  await until(() => expect(rgbAt(photograph(id, 20, 20), 10, 10)).toEqual(RED));

  await until(() => expect(window.focused).toBe(true));
  await until(() => {
    // Again and again, until Weston has heard that it has the focus.
    run('env', outer, 'xdotool', 'key', 'w');
    expect(events).toContainEqual(expect.objectContaining({ type: 'keyDown', code: 'KeyW' }));
  });

  window.fullscreen = true;
  await until(() => expect([window.fullscreen, window.width]).toEqual([true, 900]));
  window.fullscreen = false;
  await until(() => expect([window.fullscreen, window.width]).toEqual([false, 300]));
});
