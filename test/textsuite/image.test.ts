import { expect } from 'vitest';
import {
  badHandle,
  BLUE,
  CLEAR,
  context,
  custom,
  drawWith,
  E,
  fails,
  get,
  image,
  lts,
  ok,
  pixel,
  RED,
  spec,
  thrower,
  WHITE,
} from './spec';

spec('ltsImageGetWidth', (call) => expect(call(image())).toBe(3), badHandle(105, -1));

spec('ltsImageGetHeight', (call) => expect(call(image())).toBe(2), badHandle(105, -1));

spec('ltsImageGetLineSize', (call) => expect(call(image())).toBe(12), badHandle(105, -1));

spec('ltsImageGetDataSize', (call) => expect(call(image())).toBe(24), badHandle(105, -1));

spec(
  'ltsImageCreate',
  (call) => expect(get(lts.ltsImageGetFormat, call(context))).toBe(lts.Format.FormatEmpty),
  badHandle(100, null),
);

spec(
  'ltsImageIsEmpty',
  (call) =>
    expect([get(call, lts.ltsImageCreate(context)), get(call, image())]).toEqual([true, false]),
  badHandle(105, undefined, {}),
);

spec(
  'ltsImageGetFormat',
  (call) =>
    expect([1, 2, 3, 4].map((format) => get(call, image(1, 1, RED, format)))).toEqual([1, 2, 3, 4]),
  badHandle(105, undefined, {}),
);

spec(
  'ltsImageGetData',
  (call) => {
    const target = image();
    call(target).set([0, 0, 255], 4);
    expect(pixel(target, 1, 0)).toEqual(BLUE);
  },
  badHandle(105, null),
);

spec(
  'ltsImageGetScanline',
  (call) => {
    const target = image();
    call(target, 1).set([0, 0, 255]);
    expect(pixel(target, 0, 1)).toEqual(BLUE);
  },
  (call) => fails(call(image(), 2), E.ErrInvalidValue, null),
);

spec(
  'ltsImageGetPixelAt',
  (call) => expect(get(call, image(), 2, 1)).toEqual(RED),
  (call) => fails(call(image(), 3, 0, {}), E.ErrInvalidValue),
);

spec(
  'ltsImageAssign',
  (call) => {
    const [target, source] = [lts.ltsImageCreate(context), image()];
    ok(call(target, source));
    lts.ltsImageGetData(source).fill(0);
    expect(pixel(target, 2, 1)).toEqual(RED);
  },
  (call) => fails(call(image(), null), 105),
);

spec(
  'ltsImageCreateEmpty',
  (call) => {
    const target = image();
    ok(call(target, 2, 2, 1));
    expect([...lts.ltsImageGetData(target)]).toEqual([0, 0, 0, 0]);
    ok(call(target, 0, 0, 0));
    expect(get(lts.ltsImageIsEmpty, target)).toBe(true);
  },
  (call) => {
    fails(call(image(), 5, 1, 1), E.ErrInvalidEnum);
    fails(call(image(), 1, 1e6, 1), E.ErrInvalidValue);
  },
);

spec(
  'ltsImageLoadFromFunc',
  (call) => {
    const target = image();
    ok(
      call(
        target,
        (handle, x, y, color, args) =>
          handle === target && x === 2 && y === 1 && Object.assign(color, args),
        BLUE,
      ),
    );
    expect([pixel(target, 1, 1), pixel(target, 2, 1)]).toEqual([RED, BLUE]);
  },
  (call) => {
    const target = image();
    fails(
      call(target, (_, x, _y, color) => (x ? thrower() : (color.G = 1))),
      E.ErrUnknown,
    );
    expect(pixel(target, 0, 0)).toEqual(RED);
    ok(call(target, () => fails(lts.ltsImageResize(target, 1, 1, 0, 0), E.ErrInvalidOperation)));
  },
);

spec(
  'ltsImageResize',
  (call) => {
    const target = image(1, 1);
    ok(call(target, 3, 2, 2, 1));
    expect([pixel(target, 0, 0), pixel(target, 2, 1)]).toEqual([CLEAR, RED]);
  },
  (call) => {
    fails(call(image(), -1, 1, 0, 0), E.ErrInvalidValue);
    fails(call(lts.ltsImageCreate(context), 1, 1, 0, 0), E.ErrInvalidOperation);
  },
);

spec(
  'ltsImageFillColor',
  (call) => {
    const target = image();
    ok(call(target, { R: 0.2, G: 1, B: 1, A: 0 }, lts.ColorChannelsRGB, [2, 0, 1, 1]));
    expect(pixel(target, 0, 0)).toEqual({ R: 0.2, G: 0, B: 1, A: 1 });
  },
  (call) => {
    fails(call(image(), RED, 16, [1, 1, 1, 1]), E.ErrInvalidEnum);
    fails(call(image(), RED, 15, [1, 1, 1, 3]), E.ErrInvalidEnum);
  },
);

spec(
  'ltsImageFillPattern',
  (call) => {
    const [target, pattern] = [image(), image(1, 1, BLUE)];
    ok(lts.ltsImageResize(pattern, 2, 1, 0, 0));
    ok(call(target, pattern, -1, 0, lts.ColorChannelsRGBA, lts.ImageModesReplaceAll));
    expect([0, 1, 2].map((x) => pixel(target, x, 1))).toEqual([CLEAR, BLUE, CLEAR]);
  },
  (call) =>
    fails(
      call(image(), lts.ltsImageCreate(context), 0, 0, 15, lts.ImageModesModulateAll),
      E.ErrInvalidValue,
    ),
);

spec(
  'ltsImageBlend',
  (call) => {
    const target = image();
    ok(
      call(
        target,
        image(1, 1, BLUE),
        2,
        1,
        (_, source, dest, result, args) =>
          Object.assign(result, { R: dest.R, G: args, B: source.B }),
        0.2,
      ),
    );
    expect([pixel(target, 1, 1), pixel(target, 2, 1)]).toEqual([RED, { ...WHITE, G: 0.2 }]);
  },
  (call) => {
    fails(call(image(), image(), 0, 0, null), E.ErrInvalidValue);
    fails(call(image(), image(), 0, 0, thrower), E.ErrUnknown);
  },
);

spec(
  'ltsImageBlur',
  (call) => {
    const target = image(1, 1);
    ok(lts.ltsImageResize(target, 9, 9, 4, 4));
    ok(call(target, 2, 0, 0, 0, 15));
    expect(pixel(target, 3, 4).A).toBeGreaterThan(0);
    expect(pixel(target, 3, 4)).toEqual(pixel(target, 5, 4));
    expect(pixel(target, 4, 3).A).toBe(0);
  },
  (call) => fails(call(image(), 1, 2, 1, 0, 15), E.ErrInvalidValue),
);

spec(
  'ltsImageDestroy',
  (call) => {
    const target = image();
    ok(call(target));
    fails(call(target), 105);
  },
  (call) => {
    drawWith(custom((_, glyph) => fails(call(glyph), E.ErrInvalidOperation)));
    badHandle(105, undefined)(call);
  },
);
