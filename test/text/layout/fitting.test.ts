import { describe, expect, it } from 'vitest';
import { Font, Image, renderToImage, TextRenderer } from '../../../src/text';
import { failure, paint } from '../../support/drawing';
import { blockOf, boxFont, lineTexts, recorder } from '../../support/text';

const drawnText = (block) => {
  const { callbacks, drawn } = recorder();
  new TextRenderer(callbacks).draw(block);
  return String.fromCodePoint(...drawn.map(({ char }) => char.glyphId));
};

describe('maxLines', () => {
  it.each([
    ['aaa bbb ccc', { maxLines: 2 }, 'aaabbb…'],
    ['aaaaa bbbbb c', { maxLines: 2 }, 'aaaaabbbb…'],
    ['a\nb', { maxLines: 1 }, 'a…'],
    ['aaa bbb', { maxLines: 1, ellipsis: '...' }, 'aa...'],
    ['aaaaaaa\nb', { maxLines: 2, wrap: false }, 'aaaa…b'],
    ['אבג דהו', { maxLines: 1 }, '…גבא'],
    ['אבג דהו', { maxLines: 1, ellipsis: 'ok' }, 'okגבא'],
  ])('cuts %j with %j', (text, options, shown) => {
    const block = blockOf(text, { width: 50, ...options });
    expect([drawnText(block), block.truncated]).toEqual([shown, true]);
  });

  it('leaves a text that fits alone', () => {
    const block = blockOf('aaa bbb\n', { width: 50, maxLines: 2 });
    expect([drawnText(block), block.truncated]).toEqual(['aaabbb', false]);
  });
});

describe('shrinkToFit', () => {
  it.each([
    ['aaaa', { width: 100 }, 1],
    ['aaaaaaaa', { width: 40 }, 0.5],
    ['aaa bbb', { width: 35, maxLines: 1 }, 0.5],
    ['aaa bbb', { width: 40, height: 15 }, 0.75],
    ['a'.repeat(100), { width: 40, wrap: false }, 0.25],
    ['a'.repeat(100), { width: 40, wrap: false, shrinkToFit: 0.6 }, 0.6],
  ])('sets %j in %j at the largest size that fits', (text, options, scale) => {
    const block = blockOf(text, { shrinkToFit: true, ...options });
    expect(block.fontScale).toBe(scale);
    expect([...block.glyphs()][0].font.size).toBe(10 * scale);
  });
});

describe('reveal', () => {
  it('draws whole clusters in reading order, where they will end up', () => {
    const block = blockOf('e\u0301 אב cdef', { width: 60, align: 'center' });
    const before = [...block.glyphs()];
    expect(block.clusterCount).toBe(9);
    const shown = [0, 1, 3.9, 6, 9].map(
      (clusters) => ((block.reveal = clusters), drawnText(block)),
    );
    expect(shown).toEqual(['', 'é', 'éא', 'éבאc', 'éבאcdef']);
    expect([...block.glyphs()]).toEqual(before);
  });
});

describe('inline images', () => {
  const icon = paint(4, 2, (x) => (x < 2 ? 'red' : 'blue'));

  it('keep their shape and colours, and wrap like a word', () => {
    const block = blockOf('ab', { width: 35, color: 'lime' }).writeImage(icon).write('c');
    expect(lineTexts(block)).toEqual(['ab', '\ufffcc']);
    expect(block.lines[1].width).toBe(30);
    const y = Math.round(block.lines[1].baseline - 4);
    const image = renderToImage(block);
    expect([9, 10, 19].map((x) => image.getPixel(x, y))).toEqual([
      [1, 0, 0, 1],
      [0, 0, 1, 1],
      [0, 0, 1, 1],
    ]);
  });

  it('make their line as tall as they need', () => {
    expect(blockOf('a').writeImage(icon, { height: 40 }).contentHeight).toBeCloseTo(40);
  });

  it('are tinted if they are masks, and average when they shrink', () => {
    const mask = new Image(2, 2, { format: 'alpha8', data: Uint8Array.of(255, 0, 0, 255) });
    const block = blockOf('', { font: boxFont(), color: 'red' }).writeImage(mask, { height: 1 });
    expect([...renderToImage(block, { area: block.inkBounds }).data]).toEqual([255, 0, 0, 128]);
  });

  it('refuse a bad size', () => {
    expect(() => blockOf('').writeImage(icon, { width: 0 })).toThrow(
      failure('invalid-argument', /inline image/),
    );
  });
});

it('has tight ink bounds beside the layout box', () => {
  const block = blockOf('a b', { x: 100, y: 50, width: 50, align: 'right' });
  expect(block.bounds).toEqual({ x: 120, y: 50, width: 30, height: 10 });
  expect(block.inkBounds).toEqual({ x: 122, y: 52, width: 26, height: 6 });
  expect(blockOf(' ', { font: Font.default() }).inkBounds.width).toBe(0);
});
