import { expect } from 'vitest';
import { custom, draw, drawWith, E, fails, font, get, lts, ok, renderer, spec } from './spec';

spec(
  'ltsCharGetCharCode',
  (call) => expect(get(call, draw('é')[0].char)).toBe(0xe9),
  (call) => {
    const [{ char }] = draw('a');
    ok(lts.ltsRendererDestroy(renderer));
    fails(call(char, {}), E.ErrInvalidValue);
  },
);

spec(
  'ltsCharGetGlyphMetric',
  (call) => {
    const metric = get(call, draw('a')[0].char);
    expect(metric).toEqual({
      GlyphOrigin: { X: 2, Y: 6 },
      GlyphRect: { Left: 0, Top: 0, Right: 6, Bottom: 6 },
      Advance: 10,
    });
    metric.GlyphRect.BottomRight.X++;
    expect(metric.GlyphRect.Right).toBe(7);
  },
  (call) => fails(call(font, {}), E.ErrInvalidValue),
);

spec(
  'ltsCharSetGlyphMetric',
  (call) => {
    const GlyphRect = { TopLeft: { X: 1, Y: 1 }, BottomRight: { X: 4, Y: 3 } };
    const metric = { GlyphOrigin: { X: 0, Y: 9 }, GlyphRect, Advance: 25 };
    const drawn = drawWith(
      custom((char) => ok(call(char, metric))),
      'ab',
    );
    expect(drawn[1].X).toBe(28);
    expect(drawn[1].metric).toEqual({
      ...metric,
      GlyphRect: { Left: 0, Top: 0, Right: 3, Bottom: 2 },
    });
  },
  (call) => {
    const [{ char, metric }] = draw('a');
    for (const bad of [null, { ...metric, Advance: NaN }, { ...metric, GlyphRect: {} }])
      fails(call(char, bad), E.ErrInvalidValue);
    expect(get(lts.ltsCharGetGlyphMetric, char)).toEqual(metric);
  },
);
