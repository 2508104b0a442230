import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, it } from 'vitest';
import { isSwitchedOn } from '../../src/app/environment';
import type { Graphics } from '../../src/graphics/graphics';
import { expectImage } from '../../src/testing/reference-image';
import { RENDERERS, useWindow } from './drawing';

const FOLDER = fileURLToPath(new URL('../pictures', import.meta.url));

/**
 * Whether to write a reference. Only desktop OpenGL does, so that OpenGL ES is compared with it.
 * A missing one fails the test unless it was asked for, so that none is accepted unseen.
 */
export function mayUpdate(reference: string, renderer: string) {
  const update = renderer === 'gl' && isSwitchedOn(process.env.UPDATE_REFERENCES);
  const advice = `${reference} is missing. Write it with UPDATE_REFERENCES=1, and look at it.`;
  expect(update || existsSync(reference), advice).toBe(true);
  return update;
}

/**
 * Makes a test of each picture, on both contexts, in one window of 160×96. No pixel may differ from
 * `test/pictures/GROUP/NAME.png`. A picture is drawn in two frames, as the second comes from caches.
 *
 * @example
 * testPictures('shapes', { circle: (g) => g.circle(80, 48, 30) });
 */
export function testPictures(group: string, pictures: Record<string, (g: Graphics) => void>) {
  describe.each(RENDERERS)(`${group} on %s`, (renderer) => {
    const screen = useWindow({ renderer, width: 160, height: 96, clearColor: '#181c28' });
    it.each(Object.keys(pictures))('%s', (name) => {
      const reference = join(FOLDER, group, `${name}.png`);
      const update = mayUpdate(reference, renderer);
      expectImage(screen.frame(pictures[name]), reference, { update });
      expectImage(screen.frame(pictures[name]), reference, { update: false });
    });
  });
}
