import { readdirSync, readFileSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Saves } from '../../src/saves/saves';
import { folderWith } from '../support/folder-with';

const envelope = (data, version = 1, inkframeSave = 1) =>
  JSON.stringify({ inkframeSave, version, data }, null, 2);
const slotWith = (content, options?) =>
  new Saves(folderWith({ 'a.save.json': content })).slot('a', options);

test('slots are saved, listed and deleted, in a folder made on demand', () => {
  const saves = new Saves(join(folderWith({}), 'new/game'));
  expect([saves.list(), saves.slot('s2').load()]).toEqual([[], undefined]);
  for (const name of ['s10', 's2', 'gone']) saves.slot(name).save({ name, optional: undefined });
  saves.slot('gone').delete();
  expect([saves.list(), saves.slot('s2').load()]).toEqual([['s2', 's10'], { name: 's2' }]);
});

test('any JSON value comes back', () => {
  const slot = slotWith(envelope(0));
  fc.assert(
    fc.property(fc.json({ stringUnit: 'binary' }), (text) => {
      slot.save(JSON.parse(text));
      expect(JSON.stringify(slot.load())).toBe(JSON.stringify(JSON.parse(text)));
    }),
    { seed: 1, numRuns: 25 },
  );
});

test('migrations run in order from the saved version', () => {
  const migrations = { 1: (old) => `${old}b`, 2: (old) => `${old}c`, 3: (old) => `${old}d` };
  expect(slotWith(envelope('a', 2), { version: 4, migrations }).load()).toBe('acd');
});

const fail = () => {
  throw new Error('no gold');
};
test.each([
  ['', {}, 'bad-data', /empty/],
  [envelope(1).slice(0, -4), {}, 'bad-data', /line 4, column/],
  [envelope(7).replace('7', '1e999'), {}, 'bad-data', /Infinity/],
  [envelope(1, 2), {}, 'unsupported', /version is 2/],
  [envelope(1, 1, 2), {}, 'unsupported', /newer/],
  [envelope(1), { version: 2 }, 'unsupported', /no migration from version 1/],
  [envelope(1), { version: 2, migrations: { 1: fail } }, 'bad-data', /no gold/],
  [envelope(1), { validate: (data) => (data === 1 ? fail() : data) }, 'bad-data', /no gold/],
])('an unreadable save is reported and kept (%#)', (text, options, code, message) => {
  const slot = slotWith(text, options);
  const error = expect.objectContaining({ code, message: expect.stringMatching(message) });
  expect(() => slot.load()).toThrow(error);
  expect(() => slot.save(2)).toThrow(error);
  const kept = slot.setAside()!;
  slot.save(2);
  expect(slot.load()).toBe(2);
  slot.setAside();
  expect(readFileSync(kept, 'utf8')).toBe(text);
});

test('what JSON would lose is refused with its path', () => {
  const slot = slotWith(envelope('old'));
  const cycle = { list: [] as unknown[] };
  cycle.list.push(cycle);
  for (const bad of [
    NaN,
    -Infinity,
    undefined,
    1n,
    fail,
    new Map(),
    new Date(),
    new Uint8Array(1),
    cycle,
    Array(1),
    { [Symbol()]: 1 },
    Object.assign([], { x: 1 }),
  ]) {
    expect(() => slot.save({ bag: [0, bad] })).toThrow('data.bag[1]');
  }
  expect(slot.load()).toBe('old');
});

test('the deepest data that saves also loads', () => {
  const slot = slotWith(envelope(0));
  const deep = JSON.parse('['.repeat(255) + ']'.repeat(255));
  slot.save(deep);
  expect(() => slot.save([deep])).toThrow(/limit of 255/);
  expect(slot.load()).toEqual(deep);
});

test.each([
  '',
  '..',
  '../a',
  'a/b',
  'a\\b',
  'c:a',
  'nul',
  'com1',
  'Quick',
  'a.',
  'a\n',
  'a'.repeat(65),
])('the name %j is refused', (name) => {
  expect(() => new Saves(folderWith({})).slot(name)).toThrow(/slot's name/);
});

test('a save opens in each encoding that Notepad offers', () => {
  const text = envelope('Zoë').replaceAll('\n', '\r\n');
  const utf16 = () => Buffer.from(`\ufeff${text}`, 'utf16le');
  for (const bytes of [`\ufeff${text}`, utf16(), utf16().swap16(), Buffer.from(text, 'latin1')]) {
    expect(slotWith(bytes).load()).toBe('Zoë');
  }
});

test('only stale temporary files are cleared away', () => {
  const [stale, fresh] = ['0', '1'].map((digit) => `.a.save.json.${digit.repeat(16)}.tmp`);
  const folder = folderWith({ [stale]: '', [fresh]: '' });
  utimesSync(join(folder, stale), 0, 0);
  new Saves(folder).slot('a').save(1);
  expect(readdirSync(folder).sort()).toEqual([fresh, 'a.save.json']);
});

test('Cyrillic in a Windows code page is reported, not garbled', () => {
  const slot = slotWith(Buffer.from(envelope('\xcc\xe8\xf0'), 'latin1'));
  expect(() => slot.load()).toThrow(/line 4.*UTF-8/);
});
