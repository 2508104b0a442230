import { expect } from 'vitest';
import { readFileSync } from 'node:fs';
import { boxTypeface, dejavu } from '../support/text';
import {
  badHandle,
  context,
  creator,
  draw,
  E,
  fails,
  lts,
  ok,
  open,
  spec,
  textOf,
  thrower,
} from './spec';

const freeType = () => lts.ltsFontCreatorCreate(context, lts.FontCreatorType.FontCreatorFreeType);

spec(
  'ltsFontCreatorCreate',
  (call) => {
    const names = [1, 2, 3].map((type) => {
      const made = call(context, type, { open: () => boxTypeface() });
      return lts.ltsFontGetFacename(lts.ltsFontCreatorGetFontByFile(made, dejavu(), 10, 0, 1));
    });
    expect(names).toEqual(['DejaVu Sans', 'DejaVu Sans', 'Box']);
  },
  (call) => {
    fails(call(context, 0), E.ErrInvalidEnum, null);
    fails(call(context, 3), E.ErrInvalidValue, null);
  },
);

spec(
  'ltsFontCreatorGetFontByName',
  (call) => {
    const bold = call(
      lts.ltsFontCreatorCreate(context, 2),
      Buffer.from('Noto Sans'),
      12,
      lts.FontStyle.FontStyleBold,
      1,
    );
    expect(lts.ltsFontGetFullname(bold)).toBe('Noto Sans Bold');
    const lined = call(creator, 'box', 10, 4 | 8, 1);
    expect(draw('a', open(lined)).filter(({ forcedWidth }) => forcedWidth === 10)).toHaveLength(2);
  },
  (call) => {
    for (const made of [creator, freeType()])
      fails(call(made, 'No Such Face', 12, 0, 1), E.ErrInvalidValue, null);
    fails(call(creator, 'box', 0, 0, 1), E.ErrInvalidValue, null);
    fails(call(creator, 'box', 9, 16, 1), E.ErrInvalidEnum, null);
    fails(call(creator, 'box', 9, 0, 2), E.ErrInvalidEnum, null);
  },
);

spec(
  'ltsFontCreatorGetFontByFile',
  (call) => {
    const alphas = (smooth) => {
      const [glyph] = draw('o', open(call(freeType(), dejavu(), 20, 0, smooth)));
      return new Set(lts.ltsImageGetData(glyph.image).filter((_, i) => i % 4 === 3));
    };
    expect(alphas(0)).toEqual(new Set([0, 255]));
    expect(alphas(1).size).toBeGreaterThan(10);
  },
  (call) => {
    for (const path of ['missing.ttf', 'package.json']) {
      fails(call(freeType(), path, 12, 0, 1), E.ErrInvalidValue, null);
      expect(lts.ltsGetLastErrorMsg()).toContain(path);
    }
  },
);

spec(
  'ltsFontCreatorGetFontByStream',
  (call) => {
    const stream = {
      UserArgs: { bytes: readFileSync(dejavu('Serif')), at: 99 },
      StreamRead(args, buffer, size) {
        const count = args.bytes.copy(buffer, 0, args.at, args.at + Math.min(size, 777));
        args.at += count;
        return count;
      },
      StreamSeek: (args, origin, offset) =>
        (args.at = [0, args.at, args.bytes.length][origin] + offset),
    };
    expect(lts.ltsFontGetFacename(call(freeType(), stream, 12, 0, 1))).toBe('DejaVu Serif');
  },
  (call) => {
    for (const StreamRead of [null, thrower, () => -1, () => 0])
      fails(
        call(freeType(), { StreamRead, StreamSeek: () => 0 }, 12, 0, 1),
        E.ErrInvalidValue,
        null,
      );
  },
);

spec(
  'ltsFontCreatorDestroy',
  (call) => {
    ok(call(creator));
    fails(call(creator), 104);
    expect(textOf(draw('a'))).toBe('a');
  },
  badHandle(104, undefined),
);
