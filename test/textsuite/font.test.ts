import { expect, it } from 'vitest';
import {
  badHandle,
  context,
  draw,
  E,
  fails,
  fill,
  font,
  get,
  log,
  lts,
  ok,
  open,
  pixel,
  realFont,
  RED,
  renderer,
  spec,
  textOf,
  WHITE,
} from './spec';

spec(
  'ltsFontGetPostProcessor',
  (call) => {
    const red = fill();
    ok(lts.ltsFontSetPostProcessor(font, red));
    expect(call(font)).toBe(red);
    ok(lts.ltsPostProcessorDestroy(red));
    expect(call(font)).toBeNull();
  },
  badHandle(103, null),
);

spec(
  'ltsFontGetTabWidth',
  (call) => expect(get(call, font)).toBe(4),
  badHandle(103, undefined, {}),
);

spec(
  'ltsFontGetCharSpacing',
  (call) => {
    ok(lts.ltsFontSetCharSpacing(font, -2));
    expect(get(call, font)).toBe(-2);
  },
  badHandle(103, undefined, {}),
);

spec(
  'ltsFontGetLineSpacing',
  (call) => {
    ok(lts.ltsFontSetLineSpacing(font, 7));
    expect(get(call, font)).toBe(7);
  },
  badHandle(103, undefined, {}),
);

spec(
  'ltsFontGetMetric',
  (call) =>
    expect(get(call, font)).toEqual({
      Size: 10,
      Style: 0,
      AntiAliasing: 1,
      DefaultChar: 63,
      __reserved: 0,
      Ascent: 8,
      Descent: 2,
      ExternalLeading: 0,
      BaseLineOffset: 0,
      UnderlinePos: -1,
      UnderlineSize: 1,
      StrikeoutPos: 4,
      StrikeoutSize: 1,
    }),
  badHandle(103, undefined, {}),
);

spec(
  'ltsFontGetFontname',
  (call) => expect([call(font), call(realFont())]).toEqual(['box', 'DejaVu Sans']),
  badHandle(103, null),
);

spec(
  'ltsFontGetFacename',
  (call) => expect(call(realFont('Sans-Bold'))).toBe('DejaVu Sans'),
  badHandle(103, null),
);

spec(
  'ltsFontGetStylename',
  (call) => expect(call(realFont('Sans-Bold'))).toBe('Bold'),
  badHandle(103, null),
);

spec(
  'ltsFontGetFullname',
  (call) => expect(call(realFont('Sans-Bold'))).toBe('DejaVu Sans Bold'),
  badHandle(103, null),
);

spec(
  'ltsFontGetCopyright',
  (call) => expect(call(realFont())).toContain('Bitstream'),
  badHandle(103, null),
);

spec(
  'ltsFontSetPostProcessor',
  (call) => {
    const block = open();
    ok(call(font, fill()));
    ok(lts.ltsTextBlockTextOutW(block, 'a'));
    ok(call(font, null));
    expect(draw('a', block).map((glyph) => pixel(glyph.image, 0, 0))).toEqual([RED, WHITE]);
  },
  (call) => fails(call(font, context), 106),
);

spec(
  'ltsFontSetTabWidth',
  (call) => {
    ok(call(font, 3));
    expect(draw('\ta')[0].X).toBe(33);
  },
  (call) => {
    fails(call(font, -1), E.ErrInvalidValue);
    expect(get(lts.ltsFontGetTabWidth, font)).toBe(4);
  },
);

spec(
  'ltsFontSetCharSpacing',
  (call) => {
    ok(call(font, 5));
    expect(draw('ab')[1].X).toBe(18);
  },
  (call) => fails(call(font, 0.5), E.ErrInvalidValue),
);

spec(
  'ltsFontSetLineSpacing',
  (call) => {
    ok(call(font, 5));
    expect(draw('a\nb')[1].Y).toBe(27);
  },
  (call) => fails(call(font, 1e6), E.ErrInvalidValue),
);

spec(
  'ltsFontDestroy',
  (call) => {
    const block = open();
    ok(lts.ltsTextBlockTextOutW(block, 'a'));
    ok(call(font));
    fails(lts.ltsTextBlockTextOutW(block, 'b'), E.ErrInvalidOperation);
    ok(lts.ltsRendererEndBlock(renderer, block));
    expect([textOf(log.drawn), textOf(log.freed)]).toEqual(['a', 'a']);
  },
  badHandle(103, undefined),
);

it('keeps written text through any number of changes to its font', () => {
  const block = open(realFont());
  const face = get(lts.ltsTextBlockGetFont, block);
  for (let i = 0; i < 30; i++) {
    ok(lts.ltsFontSetLineSpacing(face, i));
    ok(lts.ltsTextBlockTextOutW(block, 'a'));
  }
  expect(draw('', block)).toHaveLength(30);
});
