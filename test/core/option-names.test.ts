import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readFile } from '../../src/core/files';
import { OptionNames } from '../../src/core/option-names';
import { MAX_WARNINGS, warnOnce } from '../../src/core/warn';
import { warningsOf } from '../support/warnings';

let calls = 0;
const names = () =>
  new OptionNames<object>(
    `call${calls++}()`,
    { x: true, color: true, width: true, height: true, onClick: true },
    { size: 'Give a font of that size.' },
  );
const check = (options) => warningsOf(() => names().check(options));

describe('option names', () => {
  test.each([
    [{ colour: 1 }, /has no option "colour", and ignores it\. Did you mean "color"\?/],
    [{ onclick: 1, x: 1 }, /Did you mean "onClick"\?/],
    [{ lineWidth: 1 }, /Did you mean "width"\?/],
    [{ size: 1 }, /Give a font of that size\./],
    [{ color: 1, bold: 1 }, /The choices are "x", "color"/],
    [{ toString: 1 }, /no option "toString"/],
  ])('%j gets one warning, with the line of the call', (options, message) => {
    const list = names();
    const warnings = warningsOf(() => {
      for (let i = 0; i < 3; i++) [{ x: 1 }, { ...options }].forEach((each) => list.check(each));
    });
    expect(warnings).toEqual([expect.stringMatching(message)]);
    expect(warnings[0]).toMatch(/\n {4}at .*option-names\.test\.ts:\d+:\d+/);
  });

  test('several mistakes in one object are not taken for data', () => {
    expect(check({ x: 1, colour: 1, widht: 1, bold: 1 })).toHaveLength(3);
    expect(check({ family: 1, italic: 1 })).toHaveLength(2);
  });

  test("the user's own data is no mistake, and does not hide a later one", () => {
    const list = names();
    class Enemy {
      size = 1;
    }
    const data = [new Enemy(), { size: 1, color: 1, vx: 1, vy: 1 }];
    expect(warningsOf(() => data.forEach((each) => list.check(each)))).toEqual([]);
    expect(warningsOf(() => list.check({ size: 1 }))).toHaveLength(1);
  });

  test('a subclass may pass on options of its own, but its slips are seen', () => {
    const list = names();
    class Base {
      constructor(options) {
        list.checkNew(options, new.target, Base);
      }
    }
    class Bare extends Base {}
    class Crate extends Base {
      constructor(options) {
        super(options);
        Object.assign(this, { mass: options.weight });
      }
    }
    expect(warningsOf(() => new Crate({ weight: 1, loot: 1 }))).toEqual([]);
    expect(warningsOf(() => new Crate({ colour: 1 }))).toHaveLength(1);
    expect(warningsOf(() => new Bare({ loot: 1 }))).toHaveLength(1);
  });

  test('no value makes it throw', () => {
    const known = { x: true } as const;
    const list = new OptionNames<object>('any()', known);
    const anything = fc.anything({ withNullPrototype: true, key: fc.constantFrom('x', 'a', '') });
    warningsOf(() =>
      fc.assert(
        fc.property(anything, (value) => void list.check(value)),
        { seed: 1 },
      ),
    );
  });
});

test('an escape character in a key or a path stays text', () => {
  const [warning] = check({ '\x1b[2J\x9b\u202e': 1 });
  expect(warning).toContain('\\u001b[2J\\u009b\\u202e');
  expect(() => readFile('image', '\x1b[2J.png', 1)).toThrow(/^\P{Cc}*\\u001b\[2J\P{Cc}*$/u);
});

test('warnings stop at their limit', () => {
  const warnings = warningsOf(() => {
    for (let i = 0; i < 2 * MAX_WARNINGS; i++) warnOnce(`mistake ${i}`);
  });
  expect(warnings.length).toBeLessThanOrEqual(MAX_WARNINGS + 1);
  expect(warnings.at(-1)).toMatch(/no more are shown/);
});
