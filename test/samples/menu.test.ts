import { expect, it, vi } from 'vitest';
import { rgbAt } from '../support/drawing';
import { startSample } from '../support/samples';
import { findWindow, photograph, usePrivateDisplay, xdotool } from '../support/x11';

usePrivateDisplay();

const ACCENT = [0xff, 0xb5, 0x62];
const FOCUS = [0xff, 0xf1, 0xd6];

it('changes settings by clicks and keys, and comes back to the title', async () => {
  const { ended } = startSample('menu');
  const window = findWindow('Menu');
  const pixel = (x, y) => [...rgbAt(photograph(window, x + 1, y + 1), x, y)];
  const until = (check) => vi.waitFor(check, 20_000);
  const click = (x, y) => xdotool('mousemove', '--window', window, x, y, 'click', 1);
  // Input is dropped while a page slides, so wait for a button's edge to be just where it ends up.
  const edgeAt = (x, y, inward) =>
    until(() => {
      const image = photograph(window, x + 2, y + 1);
      expect([...rgbAt(image, x, y)]).toEqual(ACCENT);
      expect([...rgbAt(image, x - inward, y)]).not.toEqual(ACCENT);
    });

  await edgeAt(72, 238, 1);
  expect(pixel(200, 213)).toEqual(FOCUS);
  xdotool('windowfocus', '--sync', window, 'key', 'Down');
  await until(() => expect(pixel(200, 271)).toEqual(FOCUS));
  expect(pixel(200, 213)).not.toEqual(FOCUS);

  xdotool('key', 'Return');
  await edgeAt(570, 458, 1);
  const bright = pixel(900, 20)[2];
  await until(() => {
    click(420, 312);
    expect(pixel(900, 20)[2]).toBeLessThan(bright * 0.6);
  });
  click(600, 196);
  xdotool('key', 'ctrl+a', 'type', 'Ada');
  xdotool('key', 'Tab', 'Return', 'Down', 'Down', 'Return');
  click(640, 458);

  await edgeAt(72, 238, 1);
  // The slide's last frame may look like its end. Only a page that takes input shows a hover.
  let nudge = 0;
  await until(() => {
    xdotool('mousemove', '--window', window, 200 + (nudge++ % 2), 238);
    expect(pixel(90, 238)).not.toEqual(ACCENT);
  });
  click(200, 238);
  click(200, 354);
  const { code, output } = await ended;
  expect(output).toContain('Ada sails on: Harbour 6 · Stormy seas');
  expect(code).toBe(0);
}, 90_000);
