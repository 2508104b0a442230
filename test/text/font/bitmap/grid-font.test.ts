import { expect, it } from 'vitest';
import { Font, renderToImage, TextBlock } from '../../../../src/text';
import { inkAmount } from '../../../support/text';
import { drawn, picture } from './fixtures';

const sheet = picture('#..##.', '##....', '.#.r..', '.#....');
const grid = (options = {}) => Font.fromGrid(sheet, { mapping: ['AB', 'C😀'], ...options });
const doubled = (rows) => rows.flatMap((row) => Array(2).fill(row.replace(/./g, '$&$&')));

it('draws cells by the mapping, tinting all but coloured ones', () => {
  expect(drawn(grid(), 'B A\nC😀', 'lime')).toEqual([
    'gg....g..',
    '......gg.',
    '.g.r.....',
    '.g.......',
  ]);
  expect(drawn(grid({ colored: false }), '😀', 'lime')).toEqual(['k..', '...']);
});

it.each([{}, { bold: true }, { italic: true }, { proportional: true }])(
  'doubles every position and pixel at scale 2 with %o',
  (style) => {
    const text = 'AB C\n😀\tA';
    expect(drawn(grid({ ...style, size: 4 }), text)).toEqual(doubled(drawn(grid(style), text)));
  },
);

it('thickens and leans in whole pixels', () => {
  const bar = picture(...Array(6).fill('#..'));
  const font = Font.fromGrid(bar, { mapping: 'I' });
  expect(drawn(font.with({ bold: true }), 'II')[0]).toBe('##..##..');
  expect(drawn(font.with({ italic: true }), 'I')).toEqual([
    '.#.',
    '.#.',
    '.#.',
    '.#.',
    '#..',
    '#..',
  ]);
});

it('keeps the amount of ink at a fractional scale', () => {
  const image = renderToImage(new TextBlock({ font: grid({ size: 5 }) }).write('A'));
  expect(inkAmount(image)).toBeCloseTo(3 * 2.5 ** 2, 1);
});

it('takes margins, gaps, a wrapped mapping and proportional widths', () => {
  const spaced = picture('.....', '.#.r.', '.....', '.g.#.', '.....');
  const font = Font.fromGrid(spaced, { mapping: 'abcd', cellWidth: 1, margin: 1, spacing: 1 });
  expect(drawn(font, 'dcba')).toEqual(['#gr#']);
  expect(drawn(grid({ proportional: true }), 'CA')).toEqual(['#.#..', '#.##.']);
});

it.each([
  ['white on black', ['#hk', 'kkk'], 'r?.'],
  ['black on white', ['kh#', '###'], 'r?.'],
  ['white on magenta', ['##m', 'mmm'], 'rr.'],
  ['black on nothing', ['kk.', '...'], 'rr.'],
  ['white with a black outline', ['#k.', '...'], 'rk.'],
])('finds the ink of %s', (_, rows, expected) => {
  expect(drawn(Font.fromGrid(picture(...rows), { mapping: 'A' }), 'A', 'red')[0]).toBe(expected);
});

it('takes a colour key', () => {
  expect(drawn(Font.fromGrid(picture('m##'), { mapping: 'A', colorKey: 'magenta' }), 'A')).toEqual([
    '.##',
  ]);
});

it('says what does not fit', () => {
  expect(() => grid({ mapping: ['ABCD'] })).toThrow(/6×4.*Give cellWidth/);
  expect(() => grid({ cellWidth: 4 })).toThrow(/"B" \(row 1, column 2\) lies outside/);
  expect(() => grid({ mapping: [] })).toThrow(/mapping must be/);
});
