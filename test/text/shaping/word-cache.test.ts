import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { afterAll, describe, expect, it } from 'vitest';
import { Font } from '../../../src/text';
import { activeLookups } from '../../../src/text/shaping/layout-rules';
import { wordsAreIndependent } from '../../../src/text/shaping/space-rules';
import { hbShape, placesOf } from '../../support/hb-shape';
import { blockOf, dejavu, lineTexts } from '../../support/text';

const folder = mkdtempSync(join(tmpdir(), 'inkframe-words-'));
afterAll(() => rmSync(folder, { recursive: true }));

const goesByWord = ({ strike: { face } }, script = 'Latn') =>
  wordsAreIndependent(face.typeface, activeLookups(face.typeface, script, []));

const [SPACE, A, B, C, X] = [3, 68, 69, 70, 91];

/** 16-bit numbers, where a nested list stands for the offset of that list, which follows. */
function table(fields) {
  const children = [];
  let end = fields.length;
  const own = fields.map((field) => {
    if (!Array.isArray(field)) return field;
    const child = table(field);
    children.push(...child);
    return (end += child.length) * 2 - child.length * 2;
  });
  return [...own, ...children];
}

const tag = (name) => [Buffer.from(name).readUInt16BE(0), Buffer.from(name).readUInt16BE(2)];
const coverage = (...glyphs) => [1, glyphs.length, ...glyphs];
const lookup = (type, subtable) => [type, 0, 1, subtable];

/** A GSUB or GPOS table with one feature, which is the first lookup. */
const layoutTable = (feature, ...lookups) =>
  table([
    1,
    0,
    [1, ...tag('DFLT'), [[0, 0xffff, 1, 0], 0]],
    [1, ...tag(feature), [0, 1, 0]],
    [lookups.length, ...lookups],
  ]);

/** DejaVu Sans with rules of our own in place of its own. */
function fontWith(name, tables) {
  let file = readFileSync(dejavu());
  for (const tableName of ['GSUB', 'GPOS', 'kern']) {
    const record = file.indexOf(tableName);
    const words = tables[tableName] ?? (tableName === 'kern' ? [0, 0] : [1, 0, 0, 0, 0]);
    file.writeUInt32BE(file.length, record + 8);
    file.writeUInt32BE(words.length * 2, record + 12);
    file = Buffer.concat([file, Buffer.from(Uint16Array.from(words).buffer).swap16()]);
  }
  const path = join(folder, `${name}.ttf`);
  writeFileSync(path, file);
  return { path, font: Font.fromFile(path, { size: 2048 }) };
}

const toX = lookup(1, [2, coverage(A), 1, X]);
const kerning = layoutTable(
  'kern',
  lookup(2, [1, coverage(SPACE, A), 4, 0, 2, [2, SPACE, 70, B, -300], [1, SPACE, 200]]),
);

const FONTS = [
  ['kerns against a space', true, { GPOS: kerning }],
  [
    'has a final form',
    true,
    {
      GSUB: layoutTable(
        'calt',
        lookup(6, [3, 0, 1, coverage(A), 1, coverage(SPACE), 1, 0, 1]),
        toX,
      ),
    },
  ],
  [
    'has an initial form',
    true,
    {
      GSUB: layoutTable(
        'calt',
        lookup(6, [3, 1, coverage(SPACE), 1, coverage(A), 0, 1, 0, 1]),
        toX,
      ),
    },
  ],
  [
    'ligates across a space',
    false,
    { GSUB: layoutTable('liga', lookup(4, [1, coverage(A), 1, [1, [X, 3, SPACE, B]]])) },
  ],
  [
    'looks across a space',
    false,
    {
      GSUB: layoutTable(
        'calt',
        lookup(6, [1, coverage(A), 1, [1, [0, 1, 2, SPACE, B, 1, 0, 1]]]),
        toX,
      ),
    },
  ],
  // Class 1 is a and class 2 is b, so a space is among all the other glyphs in class 0.
  [
    'looks across any glyph',
    false,
    {
      GSUB: layoutTable(
        'calt',
        lookup(5, [2, coverage(A), [1, A, 2, 1, 2], 2, 0, [1, [3, 1, 0, 2, 0, 1]]]),
        toX,
      ),
    },
  ],
  [
    'kerns both glyphs of a pair',
    false,
    {
      GPOS: layoutTable(
        'kern',
        lookup(2, [1, coverage(SPACE, A), 4, 4, 2, [1, B, -300, 50], [1, SPACE, 200, 30]]),
      ),
    },
  ],
];

describe('the word cache', () => {
  const lines = fc
    .sample(fc.string({ unit: fc.constantFrom(...'aabc  '), minLength: 1, maxLength: 9 }), {
      seed: 4,
      numRuns: 150,
    })
    .map((text) => `c${text}c`);

  it.each(FONTS)('changes nothing in a font that %s', (name, independent, tables) => {
    const { path, font } = fontWith(name, tables);
    expect(goesByWord(font)).toBe(independent);
    const expected = hbShape(path, lines);
    expect(expected).not.toEqual(hbShape(path, lines, ['--features=-kern,-calt,-liga']));
    expect(lines.map((line) => placesOf(blockOf(line, { font })))).toEqual(expected);
  });

  it('is used for the default font', () => {
    expect(goesByWord(Font.default())).toBe(true);
    expect(goesByWord(Font.default(), 'Arab')).toBe(true);
  });

  it('stays right after it has overflowed', () => {
    const font = Font.default({ size: 2048 });
    const words = Array.from({ length: 40_000 }, (_, i) => `fi${i.toString(36)}`);
    font.measure(words.join(' '));
    const line = [...words.slice(0, 20), ...words.slice(-20)].join(' ');
    expect([placesOf(blockOf(line, { font }))]).toEqual(hbShape(dejavu(), [line]));
  });
});

describe('a line that breaks where a rule reached across', () => {
  it('loses its kerning with the space', () => {
    const { font } = fontWith('kerned', { GPOS: kerning });
    const options = { font, width: font.measure('aaa').width, align: 'center' } as const;
    const block = blockOf('aaa b', options);
    expect(lineTexts(block)).toEqual(['aaa ', 'b']);
    expect(block.lines[0].x).toBe(blockOf('aaa', options).lines[0].x);
  });

  it('parts the ligature', () => {
    const { font } = fontWith('ligated', FONTS[3][2]);
    const ids = [...blockOf('ca bc', { font, width: font.measure('ca').width + 100 }).glyphs()].map(
      ({ glyphId }) => glyphId,
    );
    expect(ids).toEqual([C, A, SPACE, B, C]);
  });
});

it('kerns a font that has only the old kern table', () => {
  const { font } = fontWith('old', { kern: [0, 1, 0, 20, 1, 1, 6, 0, 0, A, B, -250] });
  expect(font.measure('ab').width).toBe(font.measure('ba').width - 250);
  expect(font.with({ kerning: false }).measure('ab').width).toBe(font.measure('ba').width);
});
