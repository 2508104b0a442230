import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { resolveReference } from '../../src/core/file-reference';
import { folderWith } from '../support/folder-with';

it.each([
  ['art\\page.png', 'nested'],
  ['.\\ART\\Page.PNG', 'nested'],
  ['C:\\Users\\me\\art\\page.png', 'nested'],
  ['/home/me/export/page.png', 'beside'],
  ['..\\Shared\\CAFE\u0301.png', 'above'],
])('finds %s', (reference, content) => {
  const folder = folderWith({
    'f/art/page.png': 'nested',
    'f/page.png': 'beside',
    'shared/café.png': 'above',
  });
  const path = resolveReference('font', join(folder, 'f/a.fnt'), reference);
  expect(readFileSync(path, 'utf8')).toBe(content);
});

it('follows an absolute path that exists, and names both files where none does', () => {
  const page = join(folderWith({ 'page.png': '' }), 'page.png');
  const font = join(folderWith({}), 'a.fnt');
  expect(resolveReference('font', font, page)).toBe(page);
  expect(() => resolveReference('font', font, 'b.png')).toThrow(/a\.fnt.*"b\.png"/);
});

it('does not guess between names that differ only in case', ({ skip }) => {
  const folder = folderWith({ 'ab.png': '', 'AB.png': '' });
  if (readdirSync(folder).length < 2) skip();
  expect(() => resolveReference('font', join(folder, 'a.fnt'), 'Ab.png')).toThrow(/could be/);
});
