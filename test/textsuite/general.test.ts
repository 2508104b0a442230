import { expect } from 'vitest';
import { version } from '../../package.json';
import { context, custom, draw, drawWith, E, fails, log, lts, ok, spec, textOf } from './spec';

spec(
  'ltsInitialize',
  (call) => {
    ok(call());
    expect(textOf(draw('a'))).toBe('a');
  },
  (call) => {
    // It cannot fail; what fails is going without it.
    ok(lts.ltsFinalize());
    fails(lts.ltsContextCreate(), E.ErrNotInitialized, null);
    ok(call());
    expect(lts.ltsGetLastErrorCode()).toBe(0);
  },
);

spec(
  'ltsGetVersion',
  (call) => expect(call()).toBe(version),
  (call) => {
    ok(lts.ltsFinalize());
    fails(call(), E.ErrNotInitialized, null);
  },
);

spec(
  'ltsGetLastErrorCode',
  (call) => expect(call()).toBe(0),
  (call) => {
    lts.ltsFontDestroy(null);
    draw('a');
    expect(call()).toBe(103);
  },
);

spec(
  'ltsGetLastErrorMsg',
  (call) => expect(call()).toBe(''),
  (call) => {
    lts.ltsFontDestroy(context);
    expect(call()).toMatch(/font handle.*another kind/);
  },
);

spec(
  'ltsFinalize',
  (call) => {
    draw('ab');
    ok(call());
    expect(log.freed).toHaveLength(2);
    ok(lts.ltsInitialize());
    fails(lts.ltsContextDestroy(context), 100);
  },
  (call) => {
    drawWith(custom(() => fails(call(), E.ErrInvalidOperation)));
    ok(call());
    fails(call(), E.ErrNotInitialized);
  },
);
