import { join } from 'node:path';
import { expect, it } from 'vitest';
import { rgbAt } from '../support/drawing';
import { folderWith } from '../support/folder-with';
import { startSample } from '../support/samples';
import { findWindow, photograph, usePrivateDisplay, xdotool } from '../support/x11';

usePrivateDisplay();

// A card that glows red in front and green behind.
const CARD = `mtllib card.mtl
v -1 -1 .1\nv 1 -1 .1\nv 1 1 .1\nv -1 1 .1\nv -1 -1 0\nv 1 -1 0\nv 1 1 0\nv -1 1 0
usemtl front\nf 1 2 3 4\nusemtl back\nf 8 7 6 5\n`;
const PAINTS = 'newmtl front\nillum 0\nKd 1 0 0\nnewmtl back\nillum 0\nKd 0 1 0\n';

it('opens the OBJ that it is given, orbits with a real mouse, and follows a resize', async () => {
  const folder = folderWith({ 'card.obj': CARD, 'card.mtl': PAINTS });
  startSample('model-viewer', ['--', join(folder, 'card.obj')]);
  const window = findWindow('Model viewer');
  const colorAt = (x: number, y: number) =>
    expect.poll(() => rgbAt(photograph(window, x + 1, y + 1), x, y), { timeout: 20_000 });
  await colorAt(400, 225).toEqual([255, 0, 0]);

  const moveTo = (x: number) => ['mousemove', '--window', window, x, 225];
  xdotool(...moveTo(190), ...moveTo(200), 'mousedown', 1, ...moveTo(590), 'mouseup', 1);
  await colorAt(400, 225).toEqual([0, 255, 0]);

  xdotool('windowsize', '--sync', window, 300, 300);
  await colorAt(150, 150).toEqual([0, 255, 0]);
  await colorAt(290, 150).toEqual([0x0e, 0x14, 0x26]);
}, 60_000);
