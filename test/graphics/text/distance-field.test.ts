import { describe, expect, test, vi } from 'vitest';
import { Border, Font, type Image, renderToImage, Shadow, TextBlock } from 'inkframe';
import {
  BLACK,
  flatten,
  largestDifference,
  litBounds,
  RED,
  RENDERERS,
  rgbAt,
  useWindow,
  WHITE,
} from '../../support/drawing';
import { boxFont } from '../../support/text';

const SIDE = 256;
const area = { x: 0, y: 0, width: SIDE, height: SIDE };
const fieldFont = (options = {}) => Font.default({ size: 24, distanceField: true, ...options });

/** A square from (−12, −12) to (12, 12) when drawn at (−20, −20). */
const square = (options = {}) => boxFont({ size: 40, distanceField: true, ...options });

const row = (image: Image, y: number, channel = 0) =>
  Array.from({ length: image.width }, (_, x) => rgbAt(image, x, y)[channel]);

/** How much two pictures differ, as a part of all their light. */
function mismatch(a: Image, b: Image) {
  let [difference, light] = [0, 0];
  a.data.forEach((value, at) => {
    if (at % 4 === 3) return;
    difference += Math.abs(value - b.data[at]);
    light += b.data[at];
  });
  return difference / light;
}

describe.each(RENDERERS)('distance fields on %s', (renderer) => {
  const screen = useWindow({ renderer, width: SIDE, height: SIDE, clearColor: 'black' });

  /** Draws the square with the point `edge` of its x axis in the middle of the window. */
  const zoomOn = (font: Font, edge: number, zoom: number, angle = 0) =>
    screen.frame((g) => {
      g.translate(SIDE / 2 + 0.3, SIDE / 2);
      g.rotate(angle);
      g.scale(zoom);
      g.text('a', -20 - edge, -20, { font });
    });

  test.each([
    [1, 0],
    [8, 0],
    [30, 0],
    [1, 0.5],
    [8, 0.5],
    [30, 0.5],
  ])(
    'at zoom %d and angle %d, the edges of a glyph and its outline are sharp and in place',
    (zoom, angle) => {
      const outlined = square({ effects: [new Border({ width: 3, color: 'red' })] });
      for (const [font, edge] of [
        [square(), 12],
        [outlined, 15],
      ] as const) {
        const across = row(zoomOn(font, edge, zoom, angle), SIDE / 2).slice(
          SIDE / 2 - 8,
          SIDE / 2 + 8,
        );
        const partial = across.filter((value) => value > 5 && value < 250).length;
        expect(partial).toBeGreaterThanOrEqual(1);
        expect(partial).toBeLessThanOrEqual(2);
        const covered = across.reduce((sum, value) => sum + value / 255, 0);
        // The box typeface rounds its picture to a 288th of an em.
        expect(Math.abs(covered - 8.3)).toBeLessThan(0.4 + zoom * 0.1);
      }
    },
  );

  test('zooming and turning make no images, and take one draw call with other things', () => {
    const font = fieldFont({
      underline: true,
      effects: [new Border({ width: 1 }), new Shadow({ radius: 3 })],
    });
    const added = vi.spyOn(screen.g.glyphAtlas, 'add');
    for (let zoom = 0.3; zoom < 200; zoom *= 1.9) {
      screen.frame((g) => {
        g.rect(0, 0, 4, 4);
        g.rotate(zoom / 200);
        g.scale(zoom);
        g.text('Zoom', 0, 0, { font });
      });
      expect(screen.g.stats.drawCalls).toBe(1);
      // Z, o, m and the underline.
      expect(added).toHaveBeenCalledTimes(4);
    }
    added.mockRestore();
  });

  test.each([
    ['plain', {}],
    ['slanted', { italic: true }],
    ['barred', { underline: true, strikeout: true }],
    ['outlined', { effects: [new Border({ width: 1.5, color: 'red' })] }],
    ['shadowed', { effects: [new Shadow({ radius: 1, offset: [2, 3], color: 'blue' })] }],
  ])('%s text has the shape that the software renderer draws', (_, options) => {
    const font = fieldFont(options);
    const block = new TextBlock({ font, x: 3, y: 30 - font.metrics.ascent });
    block.write('R').write('g&', { color: 'lime' });
    const drawn = screen.frame((g) => (g.scale(4), g.textBlock(block)));
    const part = { ...area, width: SIDE / 4, height: SIDE / 4 };
    const expected = flatten(renderToImage(block, { scale: 4, area: part }), BLACK);
    expect(mismatch(drawn, expected)).toBeLessThan(0.07);
  });

  test('a glow fades from under the glyph to nothing', () => {
    const font = square({ effects: [new Shadow({ radius: 6, offset: [0, 0], color: 'red' })] });
    const image = zoomOn(font, 12, 8);
    const glow = row(image, SIDE / 2).slice(SIDE / 2 + 2);
    expect(rgbAt(image, SIDE / 2 - 3, SIDE / 2)).toEqual(WHITE);
    expect(glow).toEqual([...glow].sort((a, b) => b - a));
    expect(glow[0]).toBeGreaterThan(100);
    expect(glow[12]).toBeGreaterThan(20);
    expect(glow[7 * 8]).toBe(0);
  });

  test('positions are not snapped', () => {
    const font = square();
    const rims = [0, 0.2, 0.4].map(
      (y) =>
        rgbAt(
          screen.frame((g) => g.text('a', 0, y, { font })),
          20,
          8,
        )[0],
    );
    expect(rims[1]).toBeLessThan(rims[0]);
    expect(rims[2]).toBeLessThan(rims[1]);
  });

  test('ordinary quads and glyphs look the same in a draw call with fields', () => {
    const draw = (g) => (g.rect(0, 0, 9, 9, { color: 'red' }), g.text('Plain', 10, 10));
    const alone = screen.frame(draw);
    const mixed = screen.frame((g) => (draw(g), g.text('a', 0, -60, { font: square() })));
    expect(screen.g.stats.vertices).toBe(4 * 7);
    expect(rgbAt(mixed, 4, 4)).toEqual(RED);
    expect(largestDifference(alone, mixed)).toBe(0);
  });

  test('a block mixes fields with ordinary glyphs', () => {
    const block = new TextBlock({ font: boxFont({ size: 40 }) });
    block.write('a').write('a', { font: square(), color: 'red' }).write('a');
    const image = screen.frame((g) => g.textBlock(block));
    expect([20, 60, 100].map((x) => rgbAt(image, x, 20))).toEqual([WHITE, RED, WHITE]);
    expect(litBounds(image)?.[0]).toBe(8);
  });
});
