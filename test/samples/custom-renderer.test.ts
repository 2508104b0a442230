import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, vi } from 'vitest';
import { rgbAt } from '../support/drawing';
import { startSample } from '../support/samples';
import { findWindow, photograph, usePrivateDisplay, xdotool } from '../support/x11';

usePrivateDisplay();

it('straightens the underline at a key press, and writes the block as SVG', async () => {
  const { folder, ended } = startSample('custom-renderer');
  const window = findWindow('Custom renderers');
  const hasStraightUnderline = () => {
    const image = photograph(window, 720, 100);
    const lit = (y) => Array.from({ length: 624 }, (_, x) => rgbAt(image, 48 + x, y)[0] > 200);
    return Array.from({ length: 100 }, (_, y) => lit(y)).some((row) => row.every(Boolean));
  };
  await vi.waitFor(() => expect(photograph(window, 720, 100).data).toContain(0xe6), 20_000);
  expect(hasStraightUnderline()).toBe(false);
  xdotool('windowfocus', '--sync', window, 'key', 'space');
  await vi.waitFor(() => expect(hasStraightUnderline()).toBe(true), 20_000);
  xdotool('key', 'Escape');
  expect((await ended).code).toBe(0);

  const svg = readFileSync(join(folder, 'custom-renderer.svg'), 'utf8');
  const used = [...svg.matchAll(/url\(#(\w+)\)/g)].map(([, id]) => id);
  expect(used.length).toBeGreaterThan(300);
  for (const id of new Set(used)) expect(svg).toContain(`<mask id="${id}"`);
}, 60_000);
