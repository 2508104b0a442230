import { expect, test } from 'vitest';
import { Font, TextRenderer } from '../../../src/text';
import { blockOf, boxFont, recorder } from '../../support/text';

test.each([false, true])('later draws create no ref (distanceField: %s)', async (distanceField) => {
  const { callbacks, created, calls } = recorder();
  const renderer = new TextRenderer({ ...callbacks, renderField() {} });
  const font = Font.default({ size: 15, underline: true, distanceField });
  await renderer.preload('fish سلام', { font, scale: 2 });
  expect(calls.join(' ') + ' ').toMatch(/^(beginRender (createRef )*endRender )+$/);
  const made = created.length;
  for (const x of [0, 0.25, 0.5, 0.75])
    renderer.draw(blockOf('if his fish سلام', { font }), { x, scale: 2 });
  expect(created).toHaveLength(made);
});

test('the event loop turns between slices, and draws may come between them', async () => {
  const { callbacks, created, freed } = recorder();
  const createRef = (char, image) => {
    // Slower than a whole slice.
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 3);
    return callbacks.createRef(char, image);
  };
  const renderer = new TextRenderer({ ...callbacks, createRef }, { maxImages: 4 });
  const font = boxFont();
  let done = false;
  const loading = renderer.preload('a b c', { font }).then(() => (done = true));
  while (!done) {
    renderer.draw(blockOf('z', { font }));
    const before = created.length;
    await new Promise(setImmediate);
    expect(created.length - before).toBeLessThanOrEqual(1);
  }
  await loading;
  expect(created.filter(({ char }) => char.charCode !== 0x7a)).toHaveLength(3 * 4);
  renderer.dispose();
  expect(new Set(freed)).toEqual(new Set(created));
  expect(freed).toHaveLength(created.length);
});

test.each(['renderer', 'font'])('disposing the %s ends it quietly', async (which) => {
  const { callbacks, created } = recorder();
  const things = { renderer: new TextRenderer(callbacks), font: boxFont() };
  const loading = things.renderer.preload('abc', { font: things.font });
  things[which].dispose();
  await loading;
  expect(created).toEqual([]);
});

test('an error rejects, after endRender, and leaves the renderer usable', async () => {
  const { callbacks, calls, drawn } = recorder();
  const failing = {
    ...callbacks,
    createRef: (): never => {
      throw new Error('No room');
    },
  };
  const renderer = new TextRenderer(failing);
  await expect(renderer.preload('a', { font: boxFont() })).rejects.toThrow('No room');
  expect(calls.at(-1)).toBe('endRender');
  Object.assign(failing, callbacks);
  renderer.draw(blockOf('a'));
  expect(drawn).toHaveLength(1);
  await expect(renderer.preload('a', boxFont() as never)).rejects.toThrow(/\{ font \}/);
  await expect(renderer.preload(7 as never)).rejects.toThrow(/text to preload/);
});
