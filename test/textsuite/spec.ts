import { afterEach, beforeEach, describe, expect, it } from 'vitest';
import * as lts from '../../src/textsuite';
import { boxTypeface, dejavu } from '../support/text';

export { lts };
export const E = lts.ErrorCode;
export const RED = { R: 1, G: 0, B: 0, A: 1 };
export const BLUE = { R: 0, G: 0, B: 1, A: 1 };
export const WHITE = { R: 1, G: 1, B: 1, A: 1 };
export const CLEAR = { R: 0, G: 0, B: 0, A: 0 };

/** Fresh for each test. In `font`, a character is a 6×6 box at (2, 6) in a 10×10 cell. */
export let context, creator, font, renderer, log;

beforeEach(() => {
  lts.ltsInitialize();
  context = lts.ltsContextCreate();
  creator = lts.ltsFontCreatorCreate(context, 3, {
    open: () => boxTypeface(),
    openByName: (name) =>
      name === 'box' ? boxTypeface({ glyphId: (code) => (code < 256 ? code : 0) }) : undefined,
  });
  font = lts.ltsFontCreatorGetFontByName(creator, 'box', 10, 0, 1);
  log = { drawn: [], created: [], freed: [], open: 0, begun: 0 };
  renderer = lts.ltsRendererCustomCreate(context, 1, recording());
});
afterEach(() => void lts.ltsFinalize());

/** One function's test of its result and test of its failure. */
export function spec(name: string, result: (call) => unknown, failure: (call) => unknown) {
  describe(name, () => {
    for (const [title, body] of Object.entries({ result, failure })) {
      it(title, async () => {
        await body((...args) => lts[name](...args));
        expect.hasAssertions();
      });
    }
  });
}

export function ok(code) {
  expect(code, lts.ltsGetLastErrorMsg()).toBe(0);
}

/** Checks what a call returned (by default the code itself), and the last error. */
export function fails(returned, code, expected = code) {
  expect(returned).toBe(expected);
  expect(lts.ltsGetLastErrorCode()).toBe(code);
  expect(lts.ltsGetLastErrorMsg()).not.toBe('');
}

/** A failure test: null, a destroyed handle, another kind of handle, and use after ltsFinalize. */
export const badHandle =
  (code, returns, ...rest) =>
  (call) => {
    const other = code === E.ErrInvalidContextHandle ? font : context;
    const dead = {
      100: context,
      101: renderer,
      102: open(),
      103: font,
      104: creator,
      105: image(),
      106: fill(),
    }[code];
    for (const handle of [null, 7, other]) fails(call(handle, ...rest), code, returns);
    ok(lts.ltsContextDestroy(context));
    fails(call(dead, ...rest), code, returns);
    ok(lts.ltsFinalize());
    fails(call(dead, ...rest), E.ErrNotInitialized, returns);
  };

export function get(call, ...args) {
  const out = { value: undefined };
  ok(call(...args, out));
  return out.value;
}

export function thrower(): never {
  throw new Error('boom');
}

/** Callbacks that reach the log only through UserArgs. */
export function recording(overrides = {}) {
  return {
    UserArgs: log,
    BeginRender: (args) => void (args.open++, args.begun++),
    EndRender: (args) => void args.open--,
    GetDrawPos: (args) => args.pen,
    SetDrawPos: (position, args) => (args.pen = position),
    MoveDrawPos: ({ X, Y }, args) => (args.pen = { X: args.pen.X + X, Y: args.pen.Y + Y }),
    SetColor: (color, args) => (args.color = color),
    Render: (ref, forcedWidth, args) =>
      args.drawn.push({ ...ref, ...args.pen, color: args.color, forcedWidth }),
    CreateRef(char, image, args) {
      const text = String.fromCodePoint(get(lts.ltsCharGetCharCode, char));
      args.created.push({ char, image, text, metric: get(lts.ltsCharGetGlyphMetric, char) });
      return args.created.at(-1);
    },
    FreeRef: (ref, args) => args.freed.push(ref),
    ...overrides,
  };
}

/** A wrapping block of 100×50 at (3, 4). */
export function open(face = font, target = renderer) {
  const block = lts.ltsRendererBeginBlock(target, 3, 4, 100, 50, 1);
  if (face) ok(lts.ltsTextBlockSetFont(block, face));
  return block;
}

/** Writes, ends the block, and gives what was drawn. */
export function draw(text, block = open(), target = renderer) {
  log.drawn = [];
  ok(lts.ltsTextBlockTextOutW(block, text));
  ok(lts.ltsRendererEndBlock(target, block));
  return log.drawn;
}

export const textOf = (drawn) => drawn.map(({ text }) => text).join('');
export const pixel = (handle, x, y) => get(lts.ltsImageGetPixelAt, handle, x, y);
export const realFont = (name = 'Sans') =>
  lts.ltsFontCreatorGetFontByFile(lts.ltsFontCreatorCreate(context, 1), dejavu(name), 100, 0, 1);
export const fill = (color = RED) =>
  lts.ltsPostProcessorFillColorCreate(context, color, lts.ImageModesModulateAlpha, 15);
export const custom = (Execute) => lts.ltsPostProcessorCustomCreate(context, { Execute });

export function image(width = 3, height = 2, color = RED, format = 1) {
  const handle = lts.ltsImageCreate(context);
  ok(lts.ltsImageCreateEmpty(handle, format, width, height));
  ok(lts.ltsImageFillColor(handle, color, 15, lts.ImageModesReplaceAll));
  return handle;
}

export function drawWith(processor, text = 'a') {
  ok(lts.ltsFontSetPostProcessor(font, processor));
  return draw(text);
}
