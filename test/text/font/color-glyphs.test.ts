import { describe, expect, it } from 'vitest';
import { Font, Image, renderToImage, TextBlock } from '../../../src/text';
import { installedFont } from '../../support/text';
import { baseTables, fontWith, u16, u32 } from './font-builder';

const picture = (text: string, font: Font, color = 'white') =>
  renderToImage(new TextBlock({ font }).write(text, { color }));
const solidColors = ({ data }: Image) => {
  const colors = new Set<string>();
  for (let at = 0; at < data.length; at += 4) {
    if (data[at + 3] === 255) colors.add(data.subarray(at, at + 3).join());
  }
  return colors;
};
const idOf = (character: string) => Font.fromBuffer(fontWith({})).glyphMetrics(character).glyphId;

describe('CBDT emoji', () => {
  const emoji = Font.fromFile(installedFont('Noto Color Emoji'));
  const font = Font.default({ size: 24, fallbacks: [emoji], systemFallback: false });

  it('are scaled to the line and never tinted', () => {
    const image = picture('😀', font, 'blue');
    expect(image.width).toBeGreaterThan(24);
    expect(Math.max(image.width, image.height)).toBeLessThan(33);
    const [red, green, blue, alpha] = image.getPixel(15, 6);
    expect([red > 0.9, green > 0.7, blue < 0.4, alpha]).toEqual([true, true, true, 1]);
  });

  it.each(['👨‍👩‍👧', '🇯🇵', '👍🏽', '1️⃣', '❤️'])('draw %s as one picture', (text) => {
    expect(font.measure(text).width).toBeCloseTo(font.measure('😀').width);
    expect(solidColors(picture(text, font)).size).toBeGreaterThan(5);
  });

  it('give way to the text presentation selector', () => {
    expect(solidColors(picture('😀\ufe0e', font.with({ size: 80 })))).toEqual(
      new Set(['255,255,255']),
    );
  });
});

it('stacks COLR layers in their palette colours', () => {
  const COLR = Buffer.concat([
    u16(0, 1),
    u32(14, 20),
    u16(2, idOf('A'), 0, 2, idOf('H'), 0, idOf('O'), 1),
  ]);
  const CPAL = Buffer.concat([u16(0, 2, 1, 2), u32(14), u16(0), u32(0x0000ffff, 0xff0000ff)]);
  const colors = solidColors(
    picture('A', Font.fromBuffer(fontWith({ COLR, CPAL }), { size: 100 }), 'lime'),
  );
  expect([...colors]).toEqual(expect.arrayContaining(['255,0,0', '0,0,255']));
  expect(colors).not.toContain('0,255,0');
});

it('scales an sbix picture down by averaging, without bleeding hidden colour', () => {
  // Columns of solid red and of transparent green, by turns.
  const source = new Image(64, 64);
  for (let i = 0; i < 64 * 64; i++)
    source.data.set(i & 1 ? [0, 255, 0, 0] : [255, 0, 0, 255], i * 4);
  const glyph = Buffer.concat([u16(0, 0), Buffer.from('png '), source.encode()]);
  const [count, id] = [baseTables().maxp.readUInt16BE(4) + 1, idOf('A')];
  const offsets = Array.from(
    { length: count },
    (_, i) => 4 + 4 * count + (i > id ? glyph.length : 0),
  );
  const sbix = Buffer.concat([u16(1, 1), u32(1, 12), u16(64, 72), u32(...offsets), glyph]);
  const font = Font.fromBuffer(fontWith({ sbix }), { size: 16 });
  expect(font.glyphMetrics('A').bounds).toEqual({ x: 0, y: -16, width: 16, height: 16 });
  const [red, green, blue, alpha] = picture('A', font).getPixel(6, 8);
  expect([red, green, blue]).toEqual([1, 0, 0]);
  expect(alpha).toBeCloseTo(0.5, 1);
});
