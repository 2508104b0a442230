import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { JsonReader, parseJson, readJsonFile } from '../../src/core/json';
import { folderWith } from '../support/folder-with';

const parse = (text) => parseJson('file "a"', text);

test.each([
  ['{\n  "a": 1,\n}', 'line 2, column 9: JSON allows no comma before "}"'],
  ['{\n  // note\n}', 'line 2, column 3: JSON has no comments'],
  ['{"a": 1, "\\u0061": 2}', 'line 1, column 10: the key "a" appears twice'],
  ['["art\\hero.png"]', 'line 1, column 6: a backslash starts no escape'],
  ['[1 2]', 'line 1, column 4: expected "," or "]", but found "2"'],
  ['{"a":', 'cut short'],
  [' ', 'it is empty'],
  ['['.repeat(100_000), 'column 257: it nests past the limit of 256'],
])('a flaw is placed and explained: %#', (text, message) => {
  expect(() => parse(text)).toThrow(message);
});

test('a text with one edit is accepted when JSON.parse accepts it, and placed when not', () => {
  const edit = fc.constantFrom('', ...'{}[]",:\\0-.e \n\t');
  const property = fc.property(fc.json(), fc.nat(), edit, (json, place, inserted) => {
    expect(parse(json)).toEqual(JSON.parse(json));
    const at = place % json.length;
    const text = json.slice(0, at) + inserted + json.slice(at + 1);
    try {
      parse(text);
    } catch (error) {
      expect(error.message).toMatch(/line \d+, column \d+|empty/);
      if (!error.message.includes('twice')) expect(() => JSON.parse(text)).toThrow();
    }
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test('a file may be UTF-16, and has a limit', () => {
  const path = join(folderWith({ a: Buffer.from('\ufeff["é"]\r\n', 'utf16le') }), 'a');
  expect(readJsonFile('save', path)).toEqual(['é']);
  expect(() => readJsonFile('save', path, 4)).toThrow('past the limit of 4');
});

test('a reader names the path to a bad value', () => {
  const top = new JsonReader('file "a"', { version: 3, 'a b': [{ fitler: 'nerest', n: 1.5 }] });
  const [item] = top.get('a b').array();
  expect(() => item.object(['filter', 'n'])).toThrow(
    'Cannot load file "a": ["a b"][0].fitler is not a known key. Did you mean "filter"?',
  );
  expect(() => item.get('fitler').choice(['linear', 'nearest'])).toThrow('mean "nearest"?');
  expect(() => item.get('n').integer(0, 9)).toThrow('whole number from 0 to 9, but it is 1.5');
  expect(() => item.get('constructor').string()).toThrow('it is missing');
  expect(() => top.version(2)).toThrow('version is 3, but this program reads only up to 2');
  expect([top.version(3), item.get('n').number(1, 2)]).toEqual([3, 1.5]);
});
