import { expect, it, vi } from 'vitest';
import { startSample } from '../support/samples';
import { clickClose, findWindow, photograph, usePrivateDisplay, xdotool } from '../support/x11';

usePrivateDisplay();

const eventually = (check) => vi.waitFor(check, { timeout: 30_000, interval: 200 });

/** Whether a crate of the guest's, which is teal, is within 12 pixels of a point. */
function showsGuestCrate(window, x, y) {
  const { data } = photograph(window, 620, 420);
  const at = (offset) => (y * 620 + x + offset - 12) * 4;
  const row = Array.from({ length: 25 }, (_, i) => data.slice(at(i), at(i) + 3).join());
  return row.includes('43,128,136');
}

it('net-crates shows one world in two windows, and ends both together', async () => {
  const { ended } = startSample('net-crates');
  const [host, guest] = ['host', 'guest'].map((role) => findWindow(`Net crates: ${role}`));
  await eventually(() => expect(showsGuestCrate(guest, 580, 346)).toBe(true));
  expect(showsGuestCrate(host, 380, 90)).toBe(false);

  // The guest lifts the top crate of the host's pyramid, and the host sees it there as the guest's.
  xdotool('mousemove', '--window', guest, 190, 172, 'sleep', 0.2, 'mousedown', 1);
  await eventually(() => expect(showsGuestCrate(host, 190, 172)).toBe(true));
  xdotool('mousemove', '--window', guest, 380, 90);
  await eventually(() => expect(showsGuestCrate(host, 380, 90)).toBe(true));
  xdotool('mouseup', 1);

  clickClose(host);
  // The guest shares the host's output, which closes only when both have ended.
  expect(await ended).toEqual({ code: 0, output: '' });
}, 90_000);
