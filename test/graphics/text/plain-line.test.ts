import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Border, Font, TextBlock } from '../../../src/text';
import { PlainLine } from '../../../src/text/api/plain-line';
import { largestDifference, litBounds, RENDERERS, useWindow } from '../../support/drawing';
import { installedFont } from '../../support/text';

it('takes labels, and leaves all that needs layout to a block', () => {
  const takes = (text, options = {}) => new PlainLine().set(text, options);
  expect(['Score 1234', '12.5%', ''].map((text) => takes(text))).toEqual([true, true, true]);
  expect(['fine', 'a\tb', 'a\nb', 'é', 'a\0'].filter((text) => takes(text))).toEqual([]);
  expect(takes('a', { width: 10 })).toBe(false);
  expect(takes('a', { font: Font.default({ underline: true }) })).toBe(false);
});

describe.each(RENDERERS)('g.text on %s', (renderer) => {
  const screen = useWindow({
    renderer,
    width: 200,
    height: 60,
    pixelScale: renderer === 'gl' ? 1 : 1.5,
  });

  it('draws a label exactly as a block, and leaves the transform as it was', () => {
    const fonts = fc.constantFrom(
      Font.default({ size: 13 }),
      Font.default({ size: 70 }),
      Font.default({ effects: [new Border({ width: 2, color: 'red' })] }),
      Font.fromFile(installedFont('Noto Serif'), { size: 17.5, features: { onum: true } }),
      Font.fromFile(installedFont('Noto Sans')),
    );
    const unit = fc.oneof(
      fc.constantFrom(...'AVTo 17.'),
      fc.string({ minLength: 1, maxLength: 1 }),
    );
    const place = fc.double({ min: 0, max: 9, noNaN: true });
    fc.assert(
      fc.property(fc.string({ unit, maxLength: 12 }), fonts, place, place, (rest, font, x, y) => {
        const text = `8${rest}`;
        const picture = (draw) =>
          screen.frame((g) => {
            g.translate(y, x / 2);
            draw(g);
            g.rect(150, 0, 4, 4);
          });
        const label = picture((g) => g.text(text, x, y, { font, color: '#8cf' }));
        const block = picture((g) =>
          g.textBlock(new TextBlock({ font, x, y, color: '#8cf' }).write(text)),
        );
        expect(litBounds(label)[0]).toBeLessThan(60);
        expect(largestDifference(label, block)).toBe(0);
      }),
      { seed: 9, numRuns: 100 },
    );
  });
});
