import { expect, test } from 'vitest';
import {
  createTextMesh,
  Font,
  Image,
  renderToImage,
  Shadow,
  TextBlock,
  type TextMesh,
} from '../../../src/text';
import { trimQuad } from '../../../src/text/mesh/trim-quad';
import { failure, flatten, largestDifference } from '../../support/drawing';
import { blockOf, boxFont } from '../../support/text';

/** Draws the quads of a mesh over black. */
function rasterize(
  { positions, uvs, colors, indices, pages, parts }: TextMesh,
  width,
  height,
  scale,
) {
  const target = flatten(new Image(width, height), [0, 0, 0]);
  for (const { page, first, count } of parts) {
    const atlas = pages[page];
    for (let i = first; i < first + count; i += 6) {
      const [from, to] = [indices[i], indices[i + 2]];
      const at = (vertex, axis) => Math.round(positions[vertex * 2 + axis] * scale);
      const texel = (pixel, axis, size) => {
        const share = (pixel + 0.5 - at(from, axis)) / (at(to, axis) - at(from, axis));
        return Math.floor((uvs[from * 2 + axis] * (1 - share) + uvs[to * 2 + axis] * share) * size);
      };
      for (let y = at(from, 1); y < at(to, 1); y++) {
        for (let x = at(from, 0); x < at(to, 0); x++) {
          const source = (texel(y, 1, atlas.height) * atlas.width + texel(x, 0, atlas.width)) * 4;
          const value = (c) => (atlas.data[source + c] * colors[from * 4 + c]) / 255;
          for (let c = 0, out = (y * width + x) * 4; c < 3; c++, out++) {
            target.data[out] += ((value(c) - target.data[out]) * value(3)) / 255 + 0.5;
          }
        }
      }
    }
  }
  return target;
}

function expectToMatchImage(block: TextBlock, mesh: TextMesh, width, height, scale) {
  const area = { x: 0, y: 0, width, height };
  const expected = renderToImage(block, { area, scale, background: 'black' });
  const drawn = rasterize(mesh, width * scale, height * scale, scale);
  expect(largestDifference(drawn, expected)).toBeLessThanOrEqual(1);
}

test.each([1, 2])('at scale %d a mesh draws what renderToImage draws', (scale) => {
  const font = Font.default({
    underline: true,
    effects: [new Shadow({ radius: 2, color: 'blue' })],
  });
  const block = new TextBlock({ font, x: 9, y: 8, width: 120, align: 'justify' });
  block.write('Quads of a ').write('mesh, wrapped', { color: '#ff880099' });
  expectToMatchImage(block, createTextMesh(block, { scale }), 140, 70, scale);
});

test('glyphs that overflow a page go on to the next', () => {
  const block = blockOf('aba', { font: boxFont({ size: 900 }) });
  const mesh = createTextMesh(block);
  expect(mesh.pages.map(({ width }) => width)).toEqual([542, 542]);
  expect(mesh.parts).toEqual([0, 1, 0].map((page, i) => ({ page, first: i * 6, count: 6 })));
});

test('a mesh outlives its font', () => {
  const font = Font.default({ size: 21 });
  const mesh = createTextMesh(blockOf('Kept', { font, x: 4 }));
  font.dispose();
  expectToMatchImage(blockOf('Kept', { font: Font.default({ size: 21 }), x: 4 }), mesh, 70, 30, 1);
});

test('blank text is an empty mesh, and bad input is refused', () => {
  expect(createTextMesh(blockOf(' '))).toMatchObject({
    pages: [],
    parts: [],
    indices: { length: 0 },
  });
  expect(() => createTextMesh('text' as never)).toThrow(failure('invalid-argument', /TextBlock/));
  expect(() => createTextMesh(blockOf('a'), { scale: 0 })).toThrow(/scale/);
});

test.each([1, 2])('an area trims the quads and keeps their picture, at scale %d', (scale) => {
  const block = new TextBlock({ font: Font.default({ size: 30, underline: true }) });
  block.write('WMWMW\nMWMWM');
  const area = { x: 13, y: 12, width: 50, height: 37 };
  const [width, height] = [160 * scale, 80 * scale];
  const whole = createTextMesh(block, { scale });
  const trimmed = createTextMesh(block, { scale, area });
  const source = { x: 13 * scale, y: 12 * scale, width: 50 * scale, height: 37 * scale };
  const expected = flatten(new Image(width, height), [0, 0, 0]);
  expected.blit(rasterize(whole, width, height, scale), source.x, source.y, { source });
  expect(largestDifference(rasterize(trimmed, width, height, scale), expected)).toBe(0);
  expect(trimmed.indices.length).toBeLessThan(whole.indices.length);
  expect(createTextMesh(block, { area: { ...area, width: 0 } }).parts).toEqual([]);
  expect(() => createTextMesh(block, { area: { ...area, x: NaN } })).toThrow(/area's x/);
});

test('a turned quad is trimmed to the octagon that it shares with a square', () => {
  const diamond = [
    [0, -3],
    [3, 0],
    [0, 3],
    [-3, 0],
  ].map(([x, y]) => [x, y, x + y, y - x] as const);
  const pieces = trimQuad(diamond, { x: -2, y: -2, width: 4, height: 4 });
  const doubleArea = (quad) =>
    quad.reduce((sum, [x, y], i) => sum + x * quad[(i + 1) % 4][1] - y * quad[(i + 1) % 4][0], 0);
  expect(pieces.reduce((sum, quad) => sum + doubleArea(quad) / 2, 0)).toBeCloseTo(14);
  for (const [x, y, u] of pieces.flat()) expect(u).toBeCloseTo(x + y);
});
