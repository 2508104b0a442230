import { expect, test } from 'vitest';
import { Border, Font, Image, Shadow, TextBlock, TextRenderer } from '../../../src/text';
import { OVERSAMPLING, signedDistances } from '../../../src/text/distance-field/signed-distances';
import { blockOf, boxFont, boxTypeface, recorder } from '../../support/text';

function fieldRecorder() {
  const record = recorder();
  const quads = [];
  const renderField = (ref, quad) => void quads.push({ ref, ...quad });
  return { ...record, quads, renderer: new TextRenderer({ ...record.callbacks, renderField }) };
}

test('the distances around a disc are those of geometry', () => {
  const [radius, padding] = [15, 20];
  const side = 2 * radius * OVERSAMPLING;
  const data = new Uint8Array(side * side).map((_, at) => {
    const away = Math.hypot((at % side) + 0.5 - side / 2, Math.floor(at / side) + 0.5 - side / 2);
    return 255 * Math.min(1, Math.max(0, side / 2 - away + 0.5));
  });
  const size = 2 * (radius + padding);
  const errors = signedDistances({ width: side, height: side, data }, padding, size, size).map(
    (distance, at) => {
      const away = Math.hypot((at % size) + 0.5 - size / 2, Math.floor(at / size) + 0.5 - size / 2);
      // Near the centre, where all of the outline is about as far, the search is less exact.
      return Math.abs(distance - (radius - away)) / (away < 6 ? 3 : 1);
    },
  );
  expect(Math.max(...errors)).toBeLessThan(0.05);
});

test('a renderer without renderField gets ordinary glyphs at the scale of the view', () => {
  const { callbacks, created } = recorder();
  new TextRenderer(callbacks).draw(blockOf('a', { font: boxFont({ distanceField: true }) }), {
    scale: 10,
  });
  expect(created.map(({ char, image }) => [char.distanceField, image.width])).toEqual([
    [undefined, 60],
  ]);
});

test('one ref serves every layer and scale, and is freed with its font', () => {
  const { renderer, created, freed, quads } = fieldRecorder();
  const effects = [
    new Border({ width: 1, color: 'red' }),
    new Shadow({ radius: 2, color: 'blue' }),
  ];
  const font = boxFont({ distanceField: true, effects });
  for (const scale of [7, 1]) renderer.draw(blockOf('aa', { font }), { scale });
  expect(created).toHaveLength(1);
  const colors = quads.slice(0, 6).map(({ color }) => color & 0xffffff);
  expect(colors).toEqual([0xff0000, 0xff0000, 0xff, 0xff, 0xffffff, 0xffffff]);
  font.dispose();
  expect(freed).toEqual(created);
});

const colorGlyph = () => {
  const image = new Image(4, 4);
  image.data.fill(255);
  return { image, left: 0, top: 4, colored: true };
};

test.each([
  ['a bitmap font', { bitmap: true }, {}],
  ['a colour font', { colored: true }, {}],
  ['a colour glyph', { rasterize: colorGlyph }, {}],
  ['a custom effect', {}, { effects: [{ process() {} }] }],
  ['a glow past one em', {}, { effects: [new Shadow({ radius: 30 })] }],
  ['text without antialiasing', {}, { antialias: false }],
])('%s falls back to ordinary images', (_, typeface, options) => {
  const { renderer, drawn, quads } = fieldRecorder();
  const font = Font.fromTypeface(boxTypeface(typeface), { distanceField: true, ...options });
  renderer.draw(blockOf('a', { font }));
  expect(quads).toEqual([]);
  expect(drawn.length).toBeGreaterThan(0);
});

test('the pen of ordinary glyphs steps over the fields between them', () => {
  const { renderer, drawn, quads } = fieldRecorder();
  const block = new TextBlock({ font: boxFont() });
  renderer.draw(
    block
      .write('a')
      .write('b', { font: boxFont({ distanceField: true }) })
      .write('c'),
  );
  expect(drawn.map(({ x, y }) => [x, y])).toEqual([
    [0, 8],
    [20, 8],
  ]);
  expect(quads).toHaveLength(1);
});
