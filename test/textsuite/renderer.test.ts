import { expect } from 'vitest';
import { execFileSync } from 'node:child_process';
import {
  badHandle,
  context,
  draw,
  E,
  fails,
  font,
  get,
  log,
  lts,
  ok,
  open,
  recording,
  renderer,
  spec,
  textOf,
  thrower,
} from './spec';

function runFixture(name, ...args) {
  const command = ['tools/inkframe.js', 'run', `test/textsuite/fixtures/${name}.ts`, ...args];
  return JSON.parse(
    execFileSync(process.execPath, command, { encoding: 'utf8' }).trim().split('\n').at(-1),
  );
}

spec(
  'ltsRendererCreate',
  () => {
    // The pixels that it draws are checked in gl-renderers.test.ts.
    expect(runFixture('create-renderer')).toEqual({
      loadedGl: false,
      before: 4,
      current: 0,
      other: 0,
      drawn: 0,
    });
  },
  (call) => {
    for (const [type, format] of [
      [0, 1],
      [3, 1],
      [1, 0],
      [1, 5],
    ])
      fails(call(context, type, format), E.ErrInvalidEnum, null);
  },
);

spec(
  'ltsRendererCustomCreate',
  (call) => {
    for (const [format, bytes] of [
      [1, 4],
      [2, 2],
      [3, 1],
      [4, 1],
    ]) {
      const target = call(context, format, recording());
      const [glyph] = draw('a', open(font, target), target);
      expect(get(lts.ltsImageGetFormat, glyph.image)).toBe(format);
      expect([...lts.ltsImageGetData(glyph.image)]).toEqual(Array(36 * bytes).fill(255));
    }
  },
  (call) => {
    fails(call(context, 1, recording({ Render: null })), E.ErrInvalidValue, null);
    fails(call(context, 0, recording()), E.ErrInvalidEnum, null);
  },
);

spec(
  'ltsRendererBeginBlock',
  (call) => {
    for (const [flags, X, Y] of [
      [0, 25, 15],
      [1, 5, 25],
    ]) {
      const block = call(renderer, 5, 7, 15, 50, flags);
      ok(lts.ltsTextBlockSetFont(block, font));
      expect(draw('a b', block)).toMatchObject([
        { X: 5, Y: 15 },
        { X, Y },
      ]);
    }
  },
  (call) => {
    fails(call(renderer, 0, 0, -1, 1, 0), E.ErrInvalidValue, null);
    fails(call(renderer, 0, 0, 1, 1, 2), E.ErrInvalidEnum, null);
    badHandle(101, null, 0, 0, 1, 1, 0)(call);
  },
);

spec(
  'ltsRendererEndBlock',
  (call) => {
    const block = open();
    ok(lts.ltsTextBlockTextOutW(block, 'aba'));
    ok(call(renderer, block));
    expect(textOf(log.drawn)).toBe('aba');
    expect(log).toMatchObject({ begun: 1, open: 0, created: { length: 2 } });
    fails(call(renderer, block), 102);
  },
  (call) => {
    let broken = true;
    const target = lts.ltsRendererCustomCreate(
      context,
      1,
      recording({ SetColor: () => broken && thrower() }),
    );
    const block = open(font, target);
    ok(lts.ltsTextBlockTextOutW(block, 'a'));
    fails(call(renderer, block), E.ErrInvalidOperation);
    fails(call(target, block), E.ErrUnknown);
    expect([lts.ltsGetLastErrorMsg(), log.open]).toEqual(['boom', 0]);
    fails(call(target, block), 102);
    broken = false;
    expect(textOf(draw('a', open(font, target), target))).toBe('a');
  },
);

spec(
  'ltsRendererAbortBlock',
  (call) => {
    const block = open();
    ok(lts.ltsTextBlockTextOutW(block, 'a'));
    ok(call(renderer, block));
    expect(log.begun).toBe(0);
    fails(call(renderer, block), 102);
  },
  badHandle(101, undefined, null),
);

spec(
  'ltsRendererGetTextWidthA',
  (call) => expect(call(renderer, font, Buffer.from('éa'))).toBe(20),
  badHandle(101, -1, null, ''),
);

spec(
  'ltsRendererGetTextWidthW',
  (call) => expect(call(renderer, font, 'abc\nd')).toBe(30),
  (call) => {
    fails(call(renderer, null, 'a'), 103, -1);
    fails(call(renderer, font, null), E.ErrInvalidValue, -1);
  },
);

spec(
  'ltsRendererDestroy',
  (call) => {
    const [glyph] = draw('a');
    const block = open();
    ok(call(renderer));
    expect(log.freed).toHaveLength(1);
    fails(lts.ltsTextBlockDestroy(block), 102);
    fails(lts.ltsImageDestroy(glyph.image), 105);
  },
  badHandle(101, undefined),
);
