import { expect } from 'vitest';
import {
  badHandle,
  BLUE,
  CLEAR,
  context,
  custom,
  draw,
  drawWith,
  E,
  fails,
  fill,
  font,
  image,
  lts,
  ok,
  pixel,
  RED,
  renderer,
  spec,
  textOf,
  thrower,
  WHITE,
} from './spec';

const ORIGIN = { X: 0, Y: 0 };
const reddened = (processor) =>
  textOf(drawWith(processor, 'abcd').filter((glyph) => pixel(glyph.image, 0, 0).G === 0));

spec(
  'ltsPostProcessorFillColorCreate',
  (call) =>
    expect(pixel(drawWith(call(context, CLEAR, [1, 1, 1, 1], 2 | 4))[0].image, 0, 0)).toEqual(RED),
  (call) => fails(call(context, RED, null, 15), E.ErrInvalidValue, null),
);

spec(
  'ltsPostProcessorFillPatternCreate',
  (call) => {
    for (const owns of [false, true]) {
      const pattern = image(2, 1);
      lts.ltsImageGetData(pattern).set([0, 0, 255]);
      const processor = call(
        context,
        pattern,
        owns,
        { X: 1, Y: 0 },
        lts.ImageModesModulateAlpha,
        15,
      );
      const [glyph] = drawWith(processor);
      expect([pixel(glyph.image, 0, 0), pixel(glyph.image, 1, 0)]).toEqual([RED, BLUE]);
      ok(lts.ltsPostProcessorDestroy(processor));
      expect(lts.ltsImageGetWidth(pattern)).toBe(owns ? -1 : 2);
    }
  },
  (call) => fails(call(context, null, true, ORIGIN, [1, 1, 1, 1], 15), 105, null),
);

spec(
  'ltsPostProcessorBorderCreate',
  (call) => {
    for (const keepSize of [true, false]) {
      const drawn = drawWith(call(context, 2, 1, RED, keepSize), 'ab');
      expect(drawn.map(({ X }) => X)).toEqual([3, keepSize ? 13 : 17]);
      expect([pixel(drawn[0].image, 1, 5), pixel(drawn[0].image, 5, 5)]).toEqual([RED, WHITE]);
    }
  },
  (call) => fails(call(context, -1, 1, RED, true), E.ErrInvalidValue, null),
);

spec(
  'ltsPostProcessorShadowCreate',
  (call) => {
    const [glyph, ...rest] = drawWith(call(context, 0, 0, { X: -3, Y: 2 }, BLUE));
    expect(rest).toEqual([]);
    expect(glyph.metric).toEqual({
      GlyphOrigin: { X: -1, Y: 6 },
      GlyphRect: { Left: 0, Top: 0, Right: 9, Bottom: 8 },
      Advance: 10,
    });
    expect([pixel(glyph.image, 0, 7), pixel(glyph.image, 4, 3)]).toEqual([BLUE, WHITE]);
  },
  (call) => fails(call(context, 1, 0, null, RED), E.ErrInvalidValue, null),
);

spec(
  'ltsPostProcessorCustomCreate',
  (call) => {
    let lent;
    const processor = call(context, {
      UserArgs: BLUE,
      Execute: (_, glyph, color) =>
        ok(lts.ltsImageFillColor((lent = glyph), color, 15, lts.ImageModesModulateAll)),
    });
    expect(pixel(drawWith(processor)[0].image, 0, 0)).toEqual(BLUE);
    fails(lts.ltsImageGetWidth(lent), 105, -1);
  },
  (call) => {
    fails(call(context, {}), E.ErrInvalidValue, null);
    let broken = true;
    ok(lts.ltsFontSetPostProcessor(font, call(context, { Execute: () => broken && thrower() })));
    fails(lts.ltsRendererGetTextWidthW(renderer, font, 'ab'), E.ErrUnknown, -1);
    broken = false;
    expect(draw('ab').map(({ X }) => X)).toEqual([3, 13]);
  },
);

spec(
  'ltsPostProcessorAddRange',
  (call) => {
    const red = fill();
    expect(reddened(red)).toBe('abcd');
    ok(call(red, 1, 98, 98));
    ok(call(red, 0, 97, 99));
    expect(reddened(red)).toBe('ac');
  },
  (call) => {
    fails(call(fill(), 0, 99, 97), E.ErrInvalidValue);
    fails(call(fill(), 2, 97, 99), E.ErrInvalidEnum);
  },
);

spec(
  'ltsPostProcessorAddChars',
  (call) => {
    const red = fill();
    ok(call(red, lts.RangeUsage.UsageExclude, 'da'));
    expect(reddened(red)).toBe('bc');
  },
  (call) => fails(call(fill(), 0, null), E.ErrInvalidValue),
);

spec(
  'ltsPostProcessorClearRanges',
  (call) => {
    const red = fill();
    ok(lts.ltsPostProcessorAddChars(red, 0, 'a'));
    expect(reddened(red)).toBe('a');
    ok(call(red));
    expect(reddened(red)).toBe('abcd');
  },
  badHandle(106, undefined),
);

spec(
  'ltsPostProcessorExecute',
  (call) => {
    const steps = [fill(), lts.ltsPostProcessorBorderCreate(context, 2, 1, BLUE, false)];
    const chain = custom((char, glyph) => steps.forEach((step) => ok(call(step, char, glyph))));
    const [glyph] = drawWith(chain);
    expect([pixel(glyph.image, 1, 5), pixel(glyph.image, 5, 5), glyph.metric.Advance]).toEqual([
      BLUE,
      RED,
      14,
    ]);
    ok(lts.ltsPostProcessorAddChars(steps[0], 1, 'a'));
    expect(pixel(draw('a')[0].image, 5, 5)).toEqual(WHITE);
  },
  (call) => {
    fails(call(fill(), null, image()), E.ErrInvalidValue);
    const looping = custom((char, glyph) =>
      fails(call(looping, char, glyph), E.ErrInvalidOperation),
    );
    const [{ char }] = drawWith(looping);
    const target = image();
    fails(
      call(
        custom((_, glyph) => thrower(lts.ltsImageGetData(glyph).fill(0))),
        char,
        target,
      ),
      E.ErrUnknown,
    );
    expect(pixel(target, 0, 0)).toEqual(RED);
  },
);

spec(
  'ltsPostProcessorDestroy',
  (call) => {
    const red = fill();
    drawWith(red);
    ok(call(red));
    expect(pixel(draw('a')[0].image, 0, 0)).toEqual(WHITE);
  },
  badHandle(106, undefined),
);
