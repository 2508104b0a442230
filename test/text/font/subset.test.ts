import { join } from 'node:path';
import { expect, it } from 'vitest';
import { Font, renderToImage, TextBlock } from '../../../src/text';
import { readTables } from '../../../src/text/font/sfnt';
import { fontOf, writeFonts } from '../../../src/text/font/sfnt-writer';
import { charactersOfFiles, subsetFont } from '../../../src/text/font/subset';
import { folderWith } from '../../support/folder-with';
import { dejavu, installedFont } from '../../support/text';
import { namedFont } from './font-builder';

const charactersOf = (content: string | Buffer) =>
  charactersOfFiles([join(folderWith({ text: content }), 'text')]);

it.each([
  ['Arabic', dejavu(), 'السَّلام عليكم (لا)', {}],
  ['Cyrillic and ligatures', dejavu(), 'Маяк, офис: office fly', {}],
  ['conjuncts', installedFont('Noto Sans Devanagari'), 'क्षत्रिय हिन्दी', {}],
  ['CFF outlines', 'samples/lamplighter/fonts/japanese.otf', '灯をともす舟', {}],
  [
    'axes and optional features',
    'node_modules/@fontsource-variable/inter/files/inter-latin-wght-normal.woff2',
    'Été 1/2 -> 11',
    { weight: 730, hinting: 'none' as const, features: { tnum: true, frac: true } },
  ],
  [
    'COLR emoji',
    'node_modules/@fontsource/noto-color-emoji/files/noto-color-emoji-1-400-normal.woff',
    '🏴‍☠️🏳️‍🌈',
    {},
  ],
  ['CBDT emoji', installedFont('Noto Color Emoji'), '👍🏽', {}],
])('keeps %s, and draws the same pixels', (_, path, text, style) => {
  const options = { size: 24, systemFallback: false, ...style };
  const [whole, cut] = [
    Font.fromFile(path, options),
    Font.fromBuffer(subsetFont(path, charactersOf(text)), options),
  ];
  const pixels = (font: Font) =>
    Buffer.from(renderToImage(new TextBlock({ font }).write(text)).data);
  expect(cut.missingCharacters(text)).toEqual([]);
  expect(pixels(cut).equals(pixels(whole))).toBe(true);
  expect(cut.names).toEqual(whole.names);
});

it('leaves out all the rest', () => {
  const bytes = subsetFont(dejavu(), charactersOf('жé'));
  expect(Font.fromBuffer(bytes).missingCharacters('жщe\u0301É…~ łשα')).toEqual(['ł', 'ש', 'α']);
  expect(bytes.length).toBeLessThan(150_000);
});

it('reads escapes, and text however it was saved', () => {
  const text = '\ufeff{"a": "\\u706F \\ud83c\\udfee \\u{821f} &#x6e2f; &#22812; 島"}\r\n';
  const found = String.fromCodePoint(...charactersOf(Buffer.from(text, 'utf16le')));
  for (const character of '灯🏮舟港夜島') expect(found).toContain(character);
});

it('keeps the faces of a collection under their numbers', () => {
  const faces = ['One', 'Two'].map((name) =>
    fontOf(readTables({ bytes: namedFont(name), faceIndex: 0, label: '' })),
  );
  const bytes = subsetFont(
    join(folderWith({ 'a.ttc': writeFonts(faces) }), 'a.ttc'),
    new Set([0x41]),
  );
  const second = Font.fromBuffer(bytes, { faceIndex: 1 });
  expect([second.names.family, second.hasGlyph('A'), second.hasGlyph('B')]).toEqual([
    'Two',
    true,
    false,
  ]);
});

it('names a file that is no font', () => {
  expect(() => subsetFont('package.json', new Set())).toThrow(/package\.json.*not a TrueType/);
});

it('reads the escapes of YAML, TOML and JavaScript', () => {
  const characters = charactersOf(
    String.raw`\U0001F600 \U0000706F \xE9 \uD83D\uDE80 \u{821F} &#X6E2F;`,
  );
  expect([...'😀灯é🚀舟港'].filter((c) => !characters.has(c.codePointAt(0)))).toEqual([]);
});

it.each([
  ['Shift JIS', Buffer.from('0a939482f082c682e082b7', 'hex')],
  ['UTF-8 with a stray byte', Buffer.concat([Buffer.from('\n灯'), Buffer.of(0xff)])],
])('refuses a text in %s, whose characters it would lose', (_, bytes) => {
  expect(() => charactersOf(bytes)).toThrow(/text".*line 2.*Save the file as UTF-8/);
});
