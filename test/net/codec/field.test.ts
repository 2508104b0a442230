import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { ByteReader, ByteWriter } from '../../../src/net/codec/bytes';
import { field } from '../../../src/net/codec/field';

const encode = (type, value) => {
  const out = new ByteWriter();
  type.write(out, value, 'it');
  return [...out.bytes];
};
const decode = (type, bytes) => {
  const input = new ByteReader(Uint8Array.from(bytes));
  const value = type.read(input);
  input.end();
  return value;
};

const everything = field.object({
  flag: field.bool(),
  count: field.int(),
  level: field.int(-3, 3),
  single: field.float32(-1000, 1000),
  double: field.float64(),
  text: field.string(40),
  raw: field.bytes(400),
  team: field.choice('red', 'blue'),
  path: field.array(field.object({ x: field.optional(field.int(0, 9)) }), 5),
});
const values = fc.record({
  flag: fc.boolean(),
  count: fc.integer({ min: -(2 ** 51), max: 2 ** 51 }),
  level: fc.integer({ min: -3, max: 3 }),
  single: fc.float({ min: -1000, max: 1000, noNaN: true }),
  double: fc.double({ noNaN: true, noDefaultInfinity: true }),
  text: fc.string({ unit: 'binary', maxLength: 20 }),
  raw: fc.uint8Array({ maxLength: 400, size: 'max' }),
  team: fc.constantFrom('red', 'blue'),
  path: fc.array(fc.record({ x: fc.option(fc.nat(9), { nil: undefined }) }), { maxLength: 5 }),
});

describe('fields', () => {
  it('have a fixed, compact wire form', () => {
    const type = field.object({ y: field.float32(), n: field.int(), s: field.string() });
    expect(encode(type, { y: 1, n: -65, s: 'é' })).toEqual([129, 1, 2, 0xc3, 0xa9, 0, 0, 128, 63]);
  });

  it('return what was sent', () => {
    const property = fc.property(values, (value) => {
      expect(decode(everything, encode(everything, value))).toEqual(value);
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });

  it('read damaged bytes as a value that could be sent, or as bad data', () => {
    const outcomes = { read: 0, refused: 0 };
    const edits = fc.array(fc.tuple(fc.nat(), fc.nat(2), fc.nat(255)), { minLength: 1 });
    const property = fc.property(values, edits, (value, changes) => {
      const bytes = encode(everything, { ...value, raw: value.raw.slice(0, 4) });
      for (const [at, cut, byte] of changes.slice(0, 2)) bytes.splice(at % bytes.length, cut, byte);
      let result;
      try {
        result = decode(everything, bytes);
      } catch (error) {
        outcomes.refused++;
        return void expect(error.code).toBe('bad-data');
      }
      outcomes.read++;
      expect(decode(everything, encode(everything, result))).toEqual(result);
    });
    fc.assert(property, { seed: 2, numRuns: 1500 });
    expect(Math.min(outcomes.read, outcomes.refused)).toBeGreaterThan(20);
  });

  it('accept a limit that 32 bits round upwards', () => {
    const type = field.float32(0, 0.1);
    expect(decode(type, encode(type, 0.1))).toBe(Math.fround(0.1));
  });

  it.each([
    [field.int(0, 9), 10, /it must be a number from 0 to 9/],
    [field.float32(), NaN, /NaN/],
    [field.string(2), 'abc', /past the limit of 2/],
    [field.array(field.object({ x: field.bool() })), [{ x: true }, {}], /it\[1\]\.x must be true/],
  ])('name a value that cannot be sent', (type, value, message) => {
    expect(() => encode(type, value)).toThrow(message);
  });

  it.each([
    [field.float32(), [0, 0, 0xc0, 0x7f]],
    [field.string(), [1, 0xff]],
    [field.int(0, 9), [20]],
    [field.int(), Array(20).fill(0x80)],
    [field.array(field.bool(), 60_000), [0xff, 0x7f]],
  ])('refuse bytes outside their type', (type, bytes) => {
    expect(() => decode(type, bytes)).toThrow(/Cannot read a message/);
  });
});
