import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { beforeAll } from 'vitest';
import { Image } from '../../src/image/image';

const require = createRequire(import.meta.url);
const { displayVariables, startXvfb } = require('../../tools/xvfb.js');

/**
 * Gives this test file an X server of its own, so that focus and keys reach no other test. It ends
 * with the process: Xlib would kill a process whose server went first.
 */
export function usePrivateDisplay() {
  beforeAll(async () => {
    Object.assign(process.env, displayVariables((await startXvfb()).display));
    delete process.env.GDK_SCALE;
  });
}

export function xdotool(...words: (string | number)[]) {
  return execFileSync('xdotool', words.map(String), { encoding: 'utf8', timeout: 20_000 }).trim();
}

export function findWindow(title: string) {
  return Number(xdotool('search', '--sync', '--onlyvisible', '--name', `^${title}$`));
}

function withDisplay<T>(use: (x11, display) => T): T {
  const x11 = require('koffi').load('libX11.so.6');
  const display = x11.func('void *XOpenDisplay(const char *)')(null);
  try {
    return use(x11, display);
  } finally {
    x11.func('int XCloseDisplay(void *)')(display);
  }
}

/** Sends what a window manager sends when the close button is clicked. */
export function clickClose(window: number) {
  withDisplay((x11, display) => {
    const atom = x11.func('long XInternAtom(void *, const char *, int)');
    const CLIENT_MESSAGE = 33;
    // XClientMessageEvent: type, serial, send_event, display, window, message_type, format, data.
    const fields = [CLIENT_MESSAGE, 0, 0, 0, window, atom(display, 'WM_PROTOCOLS', 0), 32];
    const event = new BigInt64Array(24);
    event.set([...fields, atom(display, 'WM_DELETE_WINDOW', 0)].map(BigInt));
    x11.func('int XSendEvent(void *, long, int, long, void *)')(display, window, 0, 0, event);
  });
}

/** The pixels that the X server shows in a window, with no help from GL. */
export function photograph(window: number, width: number, height: number) {
  return withDisplay((x11, display) => {
    const koffi = require('koffi');
    const getImage = x11.func('void *XGetImage(void *, long, int, int, int, int, long, int)');
    const Z_PIXMAP = 2;
    const shot = getImage(display, window, 0, 0, width, height, -1, Z_PIXMAP);
    const pixels = koffi.decode(shot, 16, 'void *');
    const bgrx = koffi.decode(pixels, 'uint8_t', width * height * 4);
    const image = new Image(width, height);
    for (let at = 0; at < bgrx.length; at += 4) {
      image.data.set([bgrx[at + 2], bgrx[at + 1], bgrx[at], 255], at);
    }
    return image;
  });
}

/** Replaces the server's resource database, as xrdb does. */
export function setResources(text: string) {
  withDisplay((x11, display) => {
    const [RESOURCE_MANAGER, STRING, REPLACE] = [23, 31, 0];
    const root = x11.func('long XDefaultRootWindow(void *)')(display);
    const change = x11.func('int XChangeProperty(void *, long, long, long, int, int, str, int)');
    change(display, root, RESOURCE_MANAGER, STRING, 8, REPLACE, text, text.length);
  });
}
