import { describe, expect, it } from 'vitest';
import { Font, TextBlock } from '../../../src/text';
import { failure } from '../../support/drawing';
import { blockOf, boxFont, boxTypeface, lineTexts, PROSE, visibleText } from '../../support/text';

const xs = (block: TextBlock) => [...block.glyphs()].map(({ x }) => x);

describe('lines', () => {
  it.each(['\n', '\r', '\r\n', '\u2028', '\u2029'])('end once at %j', (end) => {
    expect(lineTexts(blockOf(`a${end}b`))).toEqual(['a', 'b']);
  });

  it('are three for two line feeds', () => {
    const block = blockOf('\n\n');
    expect(block.lines.map(({ baseline }) => baseline)).toEqual([8, 18, 28]);
    expect(block.contentHeight).toBe(30);
  });

  it('take the largest ascent, descent and gap of their fonts, on one baseline', () => {
    const metrics = { ...boxTypeface().metrics, ascent: 3, descent: 7, lineGap: 4 };
    const deep = Font.fromTypeface(boxTypeface({ metrics }), { size: 10 });
    const block = blockOf('a')
      .write('b', { font: boxFont({ size: 20 }) })
      .write('c', { font: deep })
      .write('\nd');
    expect([...block.glyphs()].map(({ y }) => y)).toEqual([16, 16, 16, 16 + 7 + 4 + 8]);
  });

  it('have the height of the current font when empty', () => {
    const block = blockOf('a\n');
    block.font = boxFont({ size: 30 });
    expect(block.lines.map(({ height }) => height)).toEqual([10, 30]);
  });

  it('have spacing between them, as letters do, and none after the last', () => {
    const block = blockOf('abc\nd', { font: boxFont({ lineSpacing: 5, letterSpacing: 2 }) });
    expect([block.contentWidth, block.contentHeight]).toEqual([34, 25]);
    expect(xs(block)).toEqual([0, 12, 24, 0]);
  });

  it('send a tab to the next stop from the left edge', () => {
    expect(xs(blockOf('a\tbcd\te', { x: 7, font: boxFont({ tabWidth: 3 }) }))).toEqual([
      7, 17, 37, 47, 57, 67, 97,
    ]);
  });
});

describe('wrapping', () => {
  it('hangs spaces at a soft break and keeps them after a hard one', () => {
    const block = blockOf('aaa   bbb\n  c', { width: 40 });
    expect(lineTexts(block)).toEqual(['aaa   ', 'bbb', '  c']);
    expect(block.lines.map(({ width }) => width)).toEqual([30, 30, 30]);
  });

  it('can be turned off', () => {
    expect(lineTexts(blockOf('aaa bbb', { width: 40, wrap: false }))).toEqual(['aaa bbb']);
  });

  it('splits a word that is wider than the block, and loses no letter', () => {
    const block = blockOf('W'.repeat(40), { width: 100, font: Font.default() });
    expect(lineTexts(block)).toEqual([...Array(6).fill('WWWWWW'), 'WWWW']);
    expect(new Set([...block.glyphs()].map(({ x, y }) => `${x} ${y}`)).size).toBe(40);
  });

  it('keeps one cluster on each line of a block with no room', () => {
    expect(lineTexts(blockOf('office e\u0301', { width: 0, font: Font.default() }))).toEqual([
      ...'offic',
      'e ',
      'e\u0301',
    ]);
  });

  it('shows a soft hyphen only at a break', () => {
    const ids = (width) =>
      [...blockOf('ab\u00adcd', { width }).glyphs()].map(({ glyphId }) => glyphId);
    expect(String.fromCharCode(...ids(30))).toBe('ab-cd');
    expect(blockOf('ab\u00adcd', { width: 40 }).contentWidth).toBe(40);
    expect(ids(40)).not.toContain(0x2d);
  });

  it('is the same however the text is cut into writes and colours', () => {
    const options = { width: 200, font: Font.default(), align: 'justify' } as const;
    const pieces = new TextBlock(options);
    for (const [i, letter] of [...PROSE].entries())
      pieces.write(letter, { color: i % 2 ? 'red' : 'blue' });
    expect([...pieces.glyphs()]).toEqual([...blockOf(PROSE, options).glyphs()]);
  });
});

describe('alignment', () => {
  it.each([
    ['left', 5],
    ['start', 5],
    ['center', 15],
    ['right', 25],
    ['end', 25],
  ])('%s ignores hanging spaces', (align, x) => {
    expect(blockOf('aaa bbb', { x: 5, width: 50, align }).lines.map((line) => line.x)).toEqual([
      x,
      x,
    ]);
  });

  it('is within the widest line where there is no width', () => {
    expect(blockOf('a\nbbb', { align: 'center' }).lines.map(({ x }) => x)).toEqual([10, 0]);
  });

  it('justifies every soft-broken line and no other', () => {
    const font = Font.default();
    const block = blockOf(`${PROSE}\n${PROSE}`, { width: 300, align: 'justify', font });
    const glyphs = [...block.glyphs()];
    for (const line of block.lines) {
      const text = block.text.slice(line.start, line.end).trimEnd();
      const last = glyphs.find(({ cluster }) => cluster === line.start + text.length - 1);
      const right = last.x + font.measure(text.at(-1)).width;
      expect(right).toBeCloseTo(text.endsWith('it.') ? font.measure(text).width : 300, 3);
    }
  });

  it('justifies a whole-pixel font on whole pixels', () => {
    const block = blockOf('a b c d eeeeeeee', {
      width: 80,
      align: 'justify',
      font: boxFont({ hinting: 'mono' }),
    });
    expect(xs(block).slice(0, 7)).toEqual([0, 10, 23, 33, 47, 57, 70]);
  });

  it.each([
    ['top', 8],
    ['center', 48],
    ['bottom', 88],
  ])('puts text at the %s', (verticalAlign, baseline) => {
    expect(blockOf('a\nb', { height: 100, verticalAlign }).lines[0].baseline).toBe(baseline);
  });
});

describe('clipping', () => {
  it.each([
    ['none', 'ab cde fg' + 'hi' + 'jk'],
    ['char-border', 'ab cd' + 'hi'],
    ['word-border', 'ab cde' + 'hi'],
    ['char-complete', 'ab c'],
    ['word-complete', 'ab '],
  ])('%s', (clip, kept) => {
    expect(
      visibleText(blockOf('ab cde fg\nhi\njk', { width: 45, height: 15, wrap: false, clip })),
    ).toBe(kept);
  });

  it('works on the left and top too', () => {
    const options = {
      width: 25,
      height: 15,
      wrap: false,
      align: 'right',
      verticalAlign: 'bottom',
    } as const;
    expect(visibleText(blockOf('x\ny\nabcd', { ...options, clip: 'char-border' }))).toBe('ybcd');
    expect(visibleText(blockOf('x\ny\nabcd', { ...options, clip: 'char-complete' }))).toBe('cd');
  });
});

describe('changing a block', () => {
  it('lays out again, or just moves', () => {
    const block = blockOf('aaa bbb');
    expect(block.lines).toHaveLength(1);
    block.width = 40;
    block.y = 100;
    expect(block.lines.map(({ baseline }) => baseline)).toEqual([108, 118]);
    block.text = 'c';
    expect(block.bounds).toEqual({ x: 0, y: 100, width: 10, height: 10 });
  });

  it('refuses bad values and stays as it was', () => {
    const block = blockOf('aaa bbb', { width: 40 });
    expect(() => block.configure({ width: 90, align: 'centre' })).toThrow(
      failure('invalid-argument', /align.*"centre"/),
    );
    expect(() => (block.width = NaN)).toThrow(failure('invalid-argument', /width/));
    expect(() => block.write(5)).toThrow(failure('invalid-argument', /string/));
    expect(() => block.write('x'.repeat(8_000_000))).toThrow(failure('limit-exceeded', /8000000/));
    expect(lineTexts(block)).toEqual(['aaa ', 'bbb']);
  });
});
