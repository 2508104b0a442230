import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { describeGame, userDataFolder } from '../../src/app/metadata';
import { failure } from '../support/drawing';
import { folderWith } from '../support/folder-with';

test('reads the package of the entry script, as Notepad saves it', () => {
  const inkframe = {
    name: 'Moth',
    appId: 'com.example.moth',
    icon: 'art\\icon.png',
    assets: 'art',
  };
  const json = JSON.stringify({
    name: 'moth',
    version: '2.1.0',
    author: 'Studio <a@example.com>',
    inkframe,
  });
  const folder = folderWith({ 'package.json': Buffer.from(`\ufeff${json}\r\n`, 'utf16le') });
  const script = join(folder, 'src', 'main.ts');
  const game = describeGame({}, script);
  expect(game.metadata).toEqual({
    name: 'Moth',
    appId: 'com.example.moth',
    version: '2.1.0',
    creator: 'Studio',
  });
  expect([game.assetDirectory, game.icon]).toEqual([
    join(folder, 'art'),
    join(folder, 'art', 'icon.png'),
  ]);
  expect(describeGame({ appId: 'x', organization: 'A/B' }, script).saveDirectory).toBe(
    join(userDataFolder(), 'A-B', 'x'),
  );
});

test('a scoped package keeps its scope in the id', () => {
  const folder = folderWith({ 'package.json': '{ "name": "@studio/moth" }' });
  const { metadata, assetDirectory } = describeGame({}, join(folder, 'main.ts'));
  expect([metadata.name, metadata.appId]).toEqual(['moth', 'studio-moth']);
  expect(assetDirectory).toBe(join(folder, 'assets'));
});

test.each([
  ['{ "name": ', /package\.json.*JSON/],
  ['{ "inkframe": [] }', /"inkframe" must be an object/],
  ['{ "inkframe": { "assets": 3 } }', /inkframe\.assets/],
])('names the fault in %s', (text, message) => {
  const script = join(folderWith({ 'package.json': text }), 'main.ts');
  expect(() => describeGame({}, script)).toThrow(failure('bad-data', message));
});

test.each(['..', '../other', 'a\\b', 'nul', ' '])('refuses the appId %j', (appId) => {
  expect(() => describeGame({ appId })).toThrow(failure('invalid-argument', /appId/));
});

test.each([
  ['linux', { XDG_DATA_HOME: '/data' }, '/data'],
  ['linux', { XDG_DATA_HOME: 'relative' }, '/me/.local/share'],
  ['darwin', {}, '/me/Library/Application Support'],
  ['win32', { APPDATA: 'C:\\Roaming' }, 'C:\\Roaming'],
])('finds the data folder on %s with %o', (platform, variables, folder) => {
  expect(userDataFolder(platform, variables, '/me')).toBe(folder);
});

test('a package in Windows-1251 is named as the cause of a garbled title', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const describeWith = (json: object) => {
    const folder = folderWith({ 'package.json': Buffer.from(JSON.stringify(json), 'latin1') });
    return describeGame({}, join(folder, 'main.ts'));
  };
  const hedgehog = '\xa8\xe6'; // Ёж
  describeWith({ description: hedgehog, inkframe: { name: 'Moth' } });
  expect(warn).not.toHaveBeenCalled();
  expect(describeWith({ inkframe: { name: hedgehog } }).metadata.name).toBe('¨æ');
  expect(warn.mock.calls.join()).toMatch(/package\.json" is not UTF-8.*"¨æ".*Save it as UTF-8/);
});
