import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Font } from '../../src/text';
import * as subsetter from '../../src/text/font/subset';
import { dejavu } from '../support/text';
import { namedFont } from '../text/font/font-builder';
import { scratchProject } from './scratch-project';

const require = createRequire(import.meta.url);
const { GameFonts } = require('../../tools/pack/game-fonts.js');
const { PackageTree } = require('../../tools/pack/package-tree.js');
const { HOST } = require('../../tools/pack/targets.js');

const PACKAGE = 'node_modules/@fontsource/han';
const PARTS = { one: [0x4e00, 0x4e09], two: [0x4e10, 0x4e19], latin: [0x41, 0x5a] };
const FILES = {
  'own/main.js': "Font.fromPackage('@fontsource/han'); // Not '@fontsource/other'.",
  'own/assets/body.ttf': readFileSync(dejavu()),
  'text/ja.json': '{ "greeting": "\\u4e01 é" }',
  [`${PACKAGE}/package.json`]: '{}',
  [`${PACKAGE}/400.css`]: Object.entries(PARTS)
    .map(
      ([name, range]) =>
        `@font-face { src: url(./files/${name}.ttf); unicode-range: U+${range.map((code) => code.toString(16)).join('-')} }`,
    )
    .join('\n'),
  [`${PACKAGE}/files/unlisted.ttf`]: '',
  ...Object.fromEntries(
    Object.entries(PARTS).map(([name, range]) => [
      `${PACKAGE}/files/${name}.ttf`,
      namedFont(name, 400, range as [number, number]),
    ]),
  ),
};

/** The steps of `pack` that concern fonts, with the source's subsetter in place of the bundle's. */
function pack(subsetFonts?: object) {
  const folder = scratchProject(FILES);
  const game = scratchProject();
  for (const target of [folder, game]) cpSync(join(folder, 'own'), target, { recursive: true });
  const tree = new PackageTree(game, HOST);
  const fonts = new GameFonts({ folder, settings: { subsetFonts } }, game, () => subsetter);
  fonts.addPackages(tree);
  tree.copy(() => false);
  fonts.subset();
  return { folder, game, parts: readdirSync(join(game, PACKAGE, 'files')).sort() };
}

test('a package that the code names is packed with the files that it lists', () => {
  const { game, parts } = pack();
  expect(parts).toEqual(['latin.ttf', 'one.ttf', 'two.ttf']);
  expect(existsSync(join(game, 'node_modules/@fontsource/other'))).toBe(false);
  expect(Font.fromPackage(join(game, PACKAGE)).missingCharacters('A丁丐')).toEqual([]);
});

test('files and packages are cut to the characters of the listed files', () => {
  const { folder, game, parts } = pack({ assets: ['text'], '@fontsource/han': ['text\\ja.json'] });
  expect(parts).toEqual(['latin.ttf', 'one.ttf']);
  expect(Font.fromPackage(join(game, PACKAGE)).missingCharacters('A一丁丐')).toEqual(['一', '丐']);
  expect(Font.fromFile(join(game, 'assets/body.ttf')).missingCharacters('Aéж')).toEqual(['ж']);
  expect(Font.fromFile(join(folder, 'assets/body.ttf')).missingCharacters('Aéж')).toEqual([]);
});

test.each([
  [{ 'assets/gone.ttf': ['text'] }, /gone\.ttf", which does not exist/],
  [{ assets: ['texts'] }, /texts", which does not exist/],
  [{ 'own/assets/body.ttf': ['text'] }, /no font file is packed/],
  [{ '@fontsource/gone': ['text'] }, /npm install @fontsource\/gone/],
])('%j is refused', (subsetFonts, message) => {
  expect(() => pack(subsetFonts)).toThrow(message);
});
