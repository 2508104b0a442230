import { expect, test } from 'vitest';
import { Random } from '../../src/core/random';

const words = (random: Random, n: number) =>
  Array.from({ length: n }, () => random.float() * 2 ** 32);

test('gives the known xoshiro128** words for the state 1, 2, 3, 4', () => {
  const random = new Random();
  random.state = [1, 2, 3, 4];
  expect(words(random, 5)).toEqual([11520, 0, 5927040, 70819200, 2031721883]);
});

test('a seed means the same for ever, as recordings rely on it', () => {
  const random = new Random(42);
  expect([random.state, random.integer(1, 100), random.shuffle([1, 2, 3, 4, 5]).join('')])
    .toMatchInlineSnapshot(`
    [
      [
        939911724,
        3612297920,
        3251192044,
        35248278,
      ],
      11,
      "23154",
    ]
  `);
});

test('seeds differ in all of their bits, and reseeding and a saved state repeat', () => {
  const seeds = [0, 1, -1, 2 ** 32 - 1, 2 ** 32, 2 ** 52];
  expect(new Set(seeds.map((seed) => new Random(seed).float())).size).toBe(seeds.length);
  const random = new Random(7);
  const { state } = random;
  const first = words(random, 3);
  random.reseed(7);
  expect(words(random, 3)).toEqual(first);
  random.state = state;
  expect(words(random, 3)).toEqual(first);
});

test.each([
  ['integer', (r: Random) => r.integer(-2, 3), [-2, -1, 0, 1, 2, 3]],
  ['a wide integer', (r: Random) => Math.floor(r.integer(0, 3 * 2 ** 30 - 1) / 2 ** 30), [0, 1, 2]],
  ['range', (r: Random) => Math.floor(r.range(5, 8)), [5, 6, 7]],
  ['pick', (r: Random) => r.pick('abc'), ['a', 'b', 'c']],
  ['shuffle', (r: Random) => +r.shuffle([1, 2, 3]).join(''), [123, 132, 213, 231, 312, 321]],
])('%s is even', (_, draw, outcomes) => {
  const random = new Random(1);
  const draws = Array.from({ length: outcomes.length * 3000 }, () => draw(random));
  expect(new Set(draws)).toEqual(new Set<unknown>(outcomes));
  for (const outcome of outcomes) {
    expect(Math.abs(draws.filter((one) => one === outcome).length - 3000)).toBeLessThan(200);
  }
});

test('refuses what has no answer', () => {
  const random = new Random(1);
  expect(() => new Random(0.5)).toThrow(/seed must be a whole number/);
  expect(() => random.integer(3, 2)).toThrow(/maximum/);
  expect(() => random.pick([])).toThrow(/one item or more/);
  expect(() => (random.state = [0, 0, 0, 0])).toThrow(/state/);
});
