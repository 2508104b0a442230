import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Font, renderToImage, TextBlock } from '../../src/text';
import { TEXT_NAMES } from '../../src/text/api/immediate-text';
import { PlainLine } from '../../src/text/api/plain-line';
import { SWITCHES } from '../../tools/bench/text-fast-path-switches';

const font = Font.default({ size: 11 });
const ASCII = ['AVAST', 'To', 'office', 'wharf,', 'a.', '12.5%', '(we)', 'well-read', ' ', '"Y"'];
const OTHER = ['café', 'Тогда', 'سلام', '中文', 'e\u0301', 'a\tb', '\n'];
const textOf = (words) =>
  fc.array(fc.constantFrom(...words), { maxLength: 30, size: 'max' }).map((list) => list.join(' '));

function resultOf(text, width, align) {
  const block = new TextBlock({ font, width, align, x: 0.13 }).write(text);
  const image = renderToImage(block, { area: { x: 0, y: 60, width: 120, height: 30 } });
  return {
    glyphs: [...block.glyphs()].map(
      ({ glyphId, cluster, x, y }) => `${glyphId} ${cluster} ${x.toFixed(5)} ${y}`,
    ),
    pixels: Buffer.from(image.data).toString('base64'),
  };
}

it.each([
  'one run',
  'ASCII pairs',
  'word cache',
  'easy breaks',
  'sequential line',
  'culling',
  'known glyphs',
])('the %s path changes no glyph and no pixel', (name) => {
  const texts = fc.oneof(textOf(ASCII), textOf([...ASCII, ...OTHER]));
  const widths = fc.integer({ min: 30, max: 120 });
  fc.assert(
    fc.property(texts, widths, fc.constantFrom('left', 'justify'), (...input) => {
      const expected = resultOf(...input);
      const turnOn = SWITCHES[name]();
      try {
        expect(resultOf(...input)).toEqual(expected);
      } finally {
        turnOn();
      }
    }),
    { seed: 14, numRuns: 30 },
  );
});

it('the opaque masks path paints what the general one does', () => {
  const paint = (color) =>
    renderToImage(new TextBlock({ font, color }).write('AVAST, wharf'), { background: 'navy' })
      .data;
  const [opaque, almost] = [paint('#ffcc00'), paint('#ffcc00fe')];
  expect(new Set(opaque).size).toBeGreaterThan(50);
  expect(Math.max(...opaque.map((value, i) => Math.abs(value - almost[i])))).toBeLessThanOrEqual(2);
});

it('a plain line takes only the options that it lists, however they are given', () => {
  const takes = (options) => new PlainLine().set('Score 1', options);
  const values = { font, color: 'red' };
  const taken = Object.keys(TEXT_NAMES).filter((name) => takes({ [name]: values[name] ?? 1 }));
  expect(taken).toEqual(['font', 'color', 'wrap']);
  expect(takes({ color: 'red', width: undefined, lives: 3 })).toBe(true);

  class Panel {
    get width() {
      return 20;
    }
  }
  expect(takes(new Panel())).toBe(false);
});
