import freetype from 'freetype2';
import { describe, expect, it } from 'vitest';
import { Font, renderToImage } from '../../../src/text';
import { alphaAt, blockOf, boxFont, dejavu, inkAmount } from '../../support/text';

describe('renderToImage', () => {
  it('shows the very pixels that FreeType draws, in the colour of the text', () => {
    const face = freetype.NewFace(dejavu());
    face.setPixelSizes(0, 32);
    const { bitmap, bitmapLeft, bitmapTop } = face.loadChar(0x67, { render: true, loadTarget: 1 });
    const block = blockOf('g', { font: Font.default({ size: 32 }), color: '#3080c0' });
    const area = {
      x: bitmapLeft,
      y: Math.round(block.lines[0].baseline) - bitmapTop,
      width: bitmap.width,
      height: bitmap.height,
    };
    const image = renderToImage(block, { area });
    expect([...image.convert('alpha8').data]).toEqual([...bitmap.buffer]);
    for (let at = 0; at < image.data.length; at += 4) {
      if (image.data[at + 3] > 0)
        expect([...image.data.subarray(at, at + 3)]).toEqual([0x30, 0x80, 0xc0]);
    }
  });

  it('holds ink that reaches outside the block', () => {
    const block = blockOf('jf', { font: Font.fromFile(dejavu('Serif-Italic'), { size: 60 }) });
    expect(block.inkBounds.x).toBeLessThan(0);
    const all = renderToImage(block, { area: { x: -100, y: -100, width: 300, height: 300 } });
    expect(inkAmount(renderToImage(block))).toBe(inkAmount(all));
  });

  it('draws a translucent underline evenly across widened spaces', () => {
    const font = boxFont({ underline: true });
    const image = renderToImage(
      blockOf('a b c dddddd', { font, width: 77, align: 'justify', color: [1, 1, 1, 0.5] }),
    );
    expect(Array.from({ length: 77 }, (_, x) => alphaAt(image, x, 9))).toEqual(Array(77).fill(128));
  });

  it('rasterises at the scale, over a background', () => {
    const image = renderToImage(blockOf('a', { color: 'red' }), { scale: 2, background: 'blue' });
    expect([image.width, image.height]).toEqual([20, 20]);
    expect([image.getPixel(3, 10), image.getPixel(4, 10)]).toEqual([
      [0, 0, 1, 1],
      [1, 0, 0, 1],
    ]);
  });
});
