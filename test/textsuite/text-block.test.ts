import { expect } from 'vitest';
import {
  badHandle,
  context,
  creator,
  draw,
  E,
  fails,
  font,
  get,
  lts,
  ok,
  open,
  RED,
  renderer,
  spec,
  textOf,
  WHITE,
} from './spec';

spec(
  'ltsTextBlockGetRect',
  (call) => expect(get(call, open())).toEqual({ Left: 3, Top: 4, Right: 103, Bottom: 54 }),
  badHandle(102, undefined, {}),
);

spec(
  'ltsTextBlockGetWidth',
  (call) => expect(get(call, open())).toEqual(100),
  badHandle(102, undefined, {}),
);

spec(
  'ltsTextBlockGetHeight',
  (call) => expect(get(call, open())).toEqual(50),
  badHandle(102, undefined, {}),
);

spec(
  'ltsTextBlockGetFlags',
  (call) => expect(get(call, open())).toEqual(1),
  badHandle(102, undefined, {}),
);

spec(
  'ltsTextBlockGetTop',
  (call) => expect(get(call, open())).toEqual(4),
  badHandle(102, undefined, {}),
);

spec(
  'ltsTextBlockGetLeft',
  (call) => expect(get(call, open())).toEqual(3),
  badHandle(102, undefined, {}),
);

spec(
  'ltsTextBlockGetColor',
  (call) => expect(get(call, open())).toEqual(WHITE),
  badHandle(102, undefined, {}),
);

spec(
  'ltsTextBlockGetVertAlign',
  (call) => {
    const block = open();
    expect(get(call, block)).toBe(0);
    for (const value of [0, 1, 2]) {
      ok(lts.ltsTextBlockSetVertAlign(block, value));
      expect(get(call, block)).toBe(value);
    }
  },
  badHandle(102, undefined, {}),
);

spec(
  'ltsTextBlockGetHorzAlign',
  (call) => {
    const block = open();
    expect(get(call, block)).toBe(0);
    for (const value of [0, 1, 2, 3]) {
      ok(lts.ltsTextBlockSetHorzAlign(block, value));
      expect(get(call, block)).toBe(value);
    }
  },
  badHandle(102, undefined, {}),
);

spec(
  'ltsTextBlockGetClipping',
  (call) => {
    const block = open();
    expect(get(call, block)).toBe(0);
    for (const value of [0, 1, 2, 3, 4]) {
      ok(lts.ltsTextBlockSetClipping(block, value));
      expect(get(call, block)).toBe(value);
    }
  },
  badHandle(102, undefined, {}),
);

spec(
  'ltsTextBlockGetFont',
  (call) => {
    expect(get(call, open())).toBe(font);
    expect(get(call, open(null))).toBeNull();
  },
  badHandle(102, undefined, {}),
);

function drawAfter(call, value, text = 'a') {
  const block = open();
  ok(call(block, value));
  return draw(text, block);
}

spec(
  'ltsTextBlockSetTop',
  (call) => expect(drawAfter(call, 20)).toMatchObject([{ X: 3, Y: 28 }]),
  (call) => fails(call(open(), NaN), E.ErrInvalidValue),
);

spec(
  'ltsTextBlockSetLeft',
  (call) => expect(drawAfter(call, -20)).toMatchObject([{ X: -20, Y: 12 }]),
  (call) => fails(call(open(), 2 ** 31), E.ErrInvalidValue),
);

spec(
  'ltsTextBlockSetVertAlign',
  (call) => expect([0, 1, 2].map((value) => drawAfter(call, value)[0].Y)).toEqual([12, 32, 52]),
  (call) => fails(call(open(), 3), E.ErrInvalidEnum),
);

spec(
  'ltsTextBlockSetHorzAlign',
  (call) =>
    expect(
      [0, 1, 2, 3].map((value) =>
        drawAfter(call, value, 'a b cccccccc')
          .slice(0, 2)
          .map(({ X }) => X),
      ),
    ).toEqual([
      [3, 23],
      [38, 58],
      [73, 93],
      [3, 93],
    ]),
  (call) => fails(call(open(), 4), E.ErrInvalidEnum),
);

spec(
  'ltsTextBlockSetClipping',
  (call) => {
    const kept = [0, 1, 2, 3, 4].map((value) => {
      const block = lts.ltsRendererBeginBlock(renderer, 0, 0, 35, 50, 0);
      ok(lts.ltsTextBlockSetFont(block, font));
      ok(call(block, value));
      return textOf(draw('a bcd e', block));
    });
    expect(kept).toEqual(['abcde', 'abcd', 'abc', 'a', 'ab']);
  },
  (call) => fails(call(open(), 5), E.ErrInvalidEnum),
);

spec(
  'ltsTextBlockSetColor',
  (call) => {
    const block = open();
    ok(lts.ltsTextBlockTextOutW(block, 'a'));
    ok(call(block, RED));
    expect(draw('b', block).map(({ color }) => color)).toEqual([WHITE, RED]);
  },
  (call) => fails(call(open(), { R: 1 }), E.ErrInvalidValue),
);

spec(
  'ltsTextBlockSetFont',
  (call) => {
    const block = open();
    ok(lts.ltsTextBlockTextOutW(block, 'a'));
    ok(call(block, lts.ltsFontCreatorGetFontByName(creator, 'box', 20, 0, 1)));
    expect(draw('a', block).map(({ metric }) => metric.Advance)).toEqual([10, 20]);
  },
  (call) => fails(call(open(), null), 103),
);

spec(
  'ltsTextBlockGetActualHeight',
  (call) => {
    const block = open();
    expect([call(open(null)), call(block)]).toEqual([0, 10]);
    ok(lts.ltsTextBlockTextOutW(block, 'a\nb\nc'));
    expect(call(block)).toBe(30);
  },
  badHandle(102, -1),
);

spec(
  'ltsTextBlockGetTextWidthA',
  (call) => expect(call(open(), Buffer.from('éa'))).toBe(20),
  badHandle(102, -1, 'a'),
);

spec(
  'ltsTextBlockGetTextWidthW',
  (call) => expect(call(open(), 'abc')).toBe(30),
  (call) => fails(call(open(null), 'a'), E.ErrInvalidOperation, -1),
);

spec(
  'ltsTextBlockTextOutA',
  (call) => {
    ok(lts.ltsContextSetCodePage(context, lts.CodePage.ISO_437));
    expect(textOf(drawAfter(call, Uint8Array.of(0x82)))).toBe('éa');
  },
  (call) => fails(call(open(), 5), E.ErrInvalidValue),
);

spec(
  'ltsTextBlockTextOutW',
  (call) => expect(textOf(drawAfter(call, 'xy'))).toBe('xya'),
  (call) => {
    fails(call(open(null), 'a'), E.ErrInvalidOperation);
    fails(call(open(), null), E.ErrInvalidValue);
  },
);

spec(
  'ltsTextBlockDestroy',
  (call) => {
    const block = open();
    ok(call(block));
    fails(lts.ltsRendererEndBlock(renderer, block), 102);
  },
  badHandle(102, undefined),
);
