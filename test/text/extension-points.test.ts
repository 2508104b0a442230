import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import {
  Font,
  FontManager,
  freeTypeCreator,
  Image,
  renderToImage,
  TextRenderer,
} from '../../src/text';
import { blockOf, boxFont, boxTypeface, dejavu, recorder } from '../support/text';

describe('freeTypeCreator', () => {
  it('opens a typeface with the measures of the file', () => {
    const data = { bytes: readFileSync(dejavu()), faceIndex: 0, label: 'font "a"' };
    const typeface = freeTypeCreator.open(data);
    // These are the values in the head, hhea, cmap and hmtx tables of DejaVu Sans.
    expect([typeface.unitsPerEm, typeface.metrics.ascent]).toEqual([2048, 1901]);
    expect([typeface.glyphId(65), typeface.advance(36)]).toEqual([36, 1401]);
    expect(Font.fromTypeface(typeface, { size: 2048 }).measure('A').width).toBe(1401);
  });

  it('names what it cannot open', () => {
    const data = {
      bytes: Buffer.from('This is not a font at all.'),
      faceIndex: 0,
      label: 'font "a"',
    };
    expect(() => freeTypeCreator.open(data)).toThrow('font "a"');
  });
});

describe("a user's typeface", () => {
  function requestsFor(design, style) {
    const requests = [];
    const typeface = boxTypeface({
      ...design,
      rasterize: (_, options) => void requests.push(options),
    });
    renderToImage(blockOf('a', { x: 0.5, font: Font.fromTypeface(typeface, style) }));
    return requests;
  }

  it('is asked for the shift, and for the bold and italic that it lacks', () => {
    const style = { size: 48, bold: true, italic: true };
    const [made] = requestsFor({}, style);
    expect([made.size, made.shift, made.embolden]).toEqual([48, 0.5, 2]);
    expect(made.slant).toBeCloseTo(0.2126, 3);
    expect(requestsFor({ weight: 700, italic: true }, style)[0]).toMatchObject({
      embolden: 0,
      slant: 0,
    });
  });

  it('has its bars scaled in the metrics of a font', () => {
    expect(boxFont({ size: 20 }).metrics).toMatchObject({
      underlineOffset: 2,
      underlineThickness: 2,
      strikeoutOffset: -8,
      strikeoutThickness: 2,
    });
  });
});

it.each([
  [undefined, 30, 2],
  [false, 20, 0],
])('an effect with changesAdvance %s makes two letters %i wide', (changesAdvance, width, runs) => {
  const seen = [];
  const process = (glyph) => seen.push((glyph.advance += 5));
  const font = boxFont({ effects: [{ changesAdvance, process }] });
  expect([font.measure('ab').width, seen.length]).toEqual([width, runs]);
});

it('a grid font takes its size from cellHeight', () => {
  const sheet = new Image(2, 7).fillWith((x) => (x === 1 ? 'white' : 'transparent'));
  const font = Font.fromGrid(sheet, { mapping: ['a', 'b'], cellHeight: 3 });
  expect([font.size, font.glyphMetrics('b').bounds.height]).toEqual([3, 3]);
});

describe('a text renderer', () => {
  it('frees the oldest images past maxPixels', () => {
    const { callbacks, freed } = recorder();
    const renderer = new TextRenderer(callbacks, { maxPixels: 100 });
    const font = boxFont();
    // Each glyph has 36 pixels.
    for (const text of 'abc') renderer.draw(blockOf(text, { font }));
    expect(freed.map(({ char }) => char.charCode)).toEqual([97]);
  });

  it('multiplies colours by the tint of the view', () => {
    const { callbacks, drawn } = recorder();
    new TextRenderer(callbacks).draw(blockOf('a', { color: 'yellow' }), { tint: [0.5, 0, 1, 0.5] });
    expect([...drawn[0].color]).toEqual([0.5, 0, 0, 0.5]);
  });

  it('gets a whole field, with an edge that narrows as the view magnifies it', () => {
    const { callbacks, created } = recorder();
    const quads = [];
    const renderer = new TextRenderer({
      ...callbacks,
      renderField: (_, quad) => quads.push({ ...quad }),
    });
    const block = blockOf('H', { font: Font.default({ size: 48, distanceField: true }) });
    for (const magnification of [1, 2]) renderer.draw(block, { magnification });
    expect(quads[0]).toMatchObject({ sourceX: 0, sourceWidth: created[0].image.width });
    expect((quads[0].high - quads[0].low) / (quads[1].high - quads[1].low)).toBeCloseTo(2);
  });

  it('frees its refs through Symbol.dispose', () => {
    const { callbacks, freed } = recorder();
    const renderer = new TextRenderer(callbacks);
    renderer.draw(blockOf('ab'));
    renderer[Symbol.dispose]();
    expect(freed).toHaveLength(2);
  });
});

it('a font manager disposes its fonts through Symbol.dispose', () => {
  const fonts = new FontManager(boxFont());
  const font = fonts.get();
  fonts[Symbol.dispose]();
  expect(() => font.measure('a')).toThrow(/disposed/);
});

it.each([
  ['rgba8', 12],
  ['lumAlpha8', 6],
  ['alpha8', 3],
])('three %s pixels are %i bytes per line', (format, bytes) => {
  expect(new Image(3, 2, { format }).bytesPerLine).toBe(bytes);
});
