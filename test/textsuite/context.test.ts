import { expect, it } from 'vitest';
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
  realFont,
  recording,
  renderer,
  spec,
  textOf,
  thrower,
} from './spec';

spec(
  'ltsContextCreate',
  (call) => {
    const other = call();
    ok(lts.ltsContextSetCodePage(other, 5));
    expect(get(lts.ltsContextGetCodePage, context)).toBe(0);
  },
  (call) => {
    ok(lts.ltsFinalize());
    fails(call(), E.ErrNotInitialized, null);
  },
);

spec(
  'ltsContextGetCodePage',
  (call) => expect(get(call, context)).toBe(lts.CodePage.UTF8),
  (call) => {
    fails(call(context, null), E.ErrInvalidValue);
    badHandle(100, undefined, {})(call);
  },
);

spec(
  'ltsContextGetDefaultChar',
  (call) => expect(get(call, context)).toBe(63),
  badHandle(100, undefined, {}),
);

spec(
  'ltsContextSetCodePage',
  (call) => {
    ok(call(context, lts.CodePage.ISO_1258));
    expect(get(lts.ltsContextGetCodePage, context)).toBe(44);
  },
  (call) => {
    for (const value of [-1, 45, 1.5, 'length']) fails(call(context, value), E.ErrInvalidEnum);
  },
);

spec(
  'ltsContextSetDefaultChar',
  (call) => {
    const block = open();
    ok(lts.ltsTextBlockTextOutW(block, '你'));
    ok(call(context, 35));
    expect(draw('你', block).map(({ X }) => X)).toEqual([3, 13]);
    expect(log.created).toHaveLength(2);
    const face = realFont();
    const widthOf = (text) => lts.ltsRendererGetTextWidthW(renderer, face, text);
    expect(widthOf('你')).toBe(widthOf('#'));
    expect(widthOf('你')).not.toBe(widthOf('?'));
    expect(lts.ltsContextAnsiToWide(context, Uint8Array.of(255))).toBe('#');
  },
  (call) => fails(call(context, -1), E.ErrInvalidValue),
);

spec(
  'ltsContextAnsiToWide',
  (call) => {
    expect(call(context, Buffer.from('é你\0x'))).toBe('é你');
    ok(lts.ltsContextSetCodePage(context, lts.CodePage.ISO_1251));
    expect(call(context, Uint8Array.of(0xc4, 0xe0, 0x98))).toBe('Да?');
    ok(lts.ltsContextSetCodePage(context, lts.CodePage.ISO_037));
    expect(call(context, Uint8Array.of(0xc1))).toBe('A');
  },
  (call) => fails(call(context, null), E.ErrInvalidValue, null),
);

spec(
  'ltsContextDestroy',
  (call) => {
    draw('ab');
    ok(call(context));
    expect(log.freed).toEqual(log.created);
    fails(lts.ltsFontDestroy(font), 103);
  },
  badHandle(100, undefined),
);

it('refuses to be destroyed by a callback of its own draw', () => {
  const target = lts.ltsRendererCustomCreate(
    context,
    1,
    recording({ SetColor: () => fails(lts.ltsContextDestroy(context), E.ErrInvalidOperation) }),
  );
  expect(textOf(draw('a', open(font, target), target))).toBe('a');
});

it('destroys everything even if FreeRef throws', () => {
  const target = lts.ltsRendererCustomCreate(context, 1, recording({ FreeRef: thrower }));
  draw('a', open(font, target), target);
  fails(lts.ltsContextDestroy(context), E.ErrUnknown);
  fails(lts.ltsFontDestroy(font), 103);
});
