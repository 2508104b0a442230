import { expect, test } from 'vitest';
import { dejavu } from '../support/text';
import { context, custom, draw, fill, get, lts, ok, open, renderer, textOf } from './spec';

function load(size: number, antiAliasing = lts.AntiAliasing.Normal) {
  const creator = lts.ltsFontCreatorCreate(context, 1);
  return lts.ltsFontCreatorGetFontByFile(creator, dejavu('Sans'), size, 0, antiAliasing);
}

test.each([0, 1])('lines step by the whole-pixel metrics, with anti-aliasing %d', (smooth) => {
  for (let size = 10; size <= 40; size++) {
    const font = load(size, smooth);
    const { Ascent, Descent, ExternalLeading } = get(lts.ltsFontGetMetric, font);
    const line = Ascent + Descent + ExternalLeading;
    for (const count of [1, 3]) {
      const block = lts.ltsRendererBeginBlock(renderer, 0, 0, 100, count * line, 0);
      ok(lts.ltsTextBlockSetClipping(block, lts.Clipping.ClipCharComplete));
      ok(lts.ltsTextBlockSetFont(block, font));
      expect(lts.ltsTextBlockGetActualHeight(block)).toBe(line);
      expect(draw('a\nb\nc\nd', block).map(({ Y }) => Y)).toEqual(
        Array.from({ length: count }, (_, i) => Ascent + i * line),
      );
    }
  }
});

test.each([
  ['includes', 'i', 0, 'i'],
  ['excludes', 'i', 1, 'fne'],
])('a processor that %s a letter of a ligature reaches it alone', (_, chars, usage, coloured) => {
  const font = load(40);
  const red = fill();
  ok(
    lts.ltsPostProcessorAddChars(
      red,
      usage ? lts.RangeUsage.UsageExclude : lts.RangeUsage.UsageInclude,
      chars,
    ),
  );
  ok(lts.ltsFontSetPostProcessor(font, red));
  const isRed = ({ image }) =>
    lts.ltsImageGetData(image).every((value, at) => at % 4 !== 1 || !value);
  expect(textOf(draw('fine', open(font)).filter(isRed))).toBe(coloured);
});

test('a custom processor gets each letter, and one for all characters keeps the ligature', () => {
  const font = load(40);
  ok(
    lts.ltsFontSetPostProcessor(
      font,
      custom(() => {}),
    ),
  );
  expect(textOf(draw('fine', open(font)))).toBe('fine');
  ok(lts.ltsFontSetPostProcessor(font, fill()));
  expect(textOf(draw('fine', open(font)))).toBe('fne');
});
