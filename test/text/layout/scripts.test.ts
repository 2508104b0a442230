import { describe, expect, it } from 'vitest';
import { Font, renderToImage } from '../../../src/text';
import { blockOf, inkAmount, installedFont, lineTexts, visibleText } from '../../support/text';

describe('bidirectional text', () => {
  it('reads digits from left to right, and starts on the right', () => {
    const block = blockOf('שלום 123 abc', { width: 200 });
    expect(visibleText(block)).toBe('abc 123 םולש');
    expect(block.lines[0].x).toBe(80);
  });

  it('is reordered line by line, with trailing spaces hanging on the left', () => {
    const block = blockOf('אב one two גד', { width: 60 });
    expect(visibleText(block)).toBe(' one בא' + 'דג two');
    expect([...block.glyphs()][0].x).toBe(-10);
  });

  it('knows the direction of letters outside the BMP', () => {
    expect(
      [...blockOf('\u{1e900}\u{1e901} \u{1f600}').glyphs()].map(({ cluster }) => cluster),
    ).toEqual([5, 4, 2, 0]);
  });

  it('mirrors brackets, also in a font with no OpenType rules', () => {
    expect(
      String.fromCharCode(...[...blockOf('א(ב)').glyphs()].map(({ glyphId }) => glyphId)),
    ).toBe('(ב)א');
  });

  it('takes a direction, and keeps it through a very long paragraph', () => {
    expect(visibleText(blockOf('abc!', { direction: 'rtl' }))).toBe('!abc');
    expect(visibleText(blockOf(`${'1 '.repeat(3000)}אב cd!`)).slice(0, 6)).toBe('!cd בא');
  });

  it('keeps Arabic letters joined across a colour, a font and a forced break', () => {
    const font = Font.default();
    const ids = (block) =>
      [...block.glyphs()].sort((a, b) => a.cluster - b.cluster).map(({ glyphId }) => glyphId);
    const whole = ids(blockOf('مكتب', { font }));
    expect(ids(blockOf('مك', { font }).write('تب', { color: 'red' }))).toEqual(whole);
    expect(ids(blockOf('مك', { font }).write('تب', { font: font.with({ size: 30 }) }))).toEqual(
      whole,
    );
    expect(ids(blockOf('مكتب', { font, width: 1 }))).toEqual(whole);
    expect(ids(blockOf('مك', { font }))).not.toEqual(whole.slice(0, 2));
  });
});

describe('scripts without spaces', () => {
  it('start no line with punctuation', () => {
    const font = Font.fromFile(installedFont('Noto Sans CJK JP'), { size: 20 });
    expect(lineTexts(blockOf('你好，世界。再见', { font, width: 40 }))).toEqual([
      '你',
      '好，',
      '世',
      '界。',
      '再见',
    ]);
  });

  it('are justified between their clusters', () => {
    const xs = [...blockOf('你好世界', { width: 36, align: 'justify' }).glyphs()].map(({ x }) => x);
    expect(xs).toEqual([0, 13, 26, 0]);
  });

  it.each([
    ['Thai', ['ภาษา', 'ไทย', 'สวยงาม'], 60],
    ['Lao', ['ພາສາ', 'ລາວ'], 60],
    ['Khmer', ['ខ្ញុំ', 'ស្រលាញ់'], 75],
  ])('break %s between words', (_, words, width) => {
    expect(lineTexts(blockOf(words.join(''), { width }))).toEqual(words);
  });

  it('find the words of a run that is longer than one slice of the dictionary', () => {
    expect(new Set(lineTexts(blockOf('ประเทศ'.repeat(200), { width: 90 })))).toEqual(
      new Set(['ประเทศ']),
    );
  });
});

describe('characters with no glyph', () => {
  const font = Font.default({ systemFallback: false });
  const ids = (text, of = font) =>
    [...blockOf(text, { font: of }).glyphs()].map(({ glyphId }) => glyphId);

  it('are the default character, once for each cluster', () => {
    expect(ids('कि\ud800')).toEqual(ids('\ufffd\ufffd'));
    expect(ids('你', font.with({ defaultChar: '#' }))).toEqual(ids('#'));
  });

  it('draw nothing if they are controls or ignorable', () => {
    const block = blockOf('\u0000\u0007\u007f\u200b\u2060\ufeff\u3164\u{e0001}', { font });
    expect([
      block.contentWidth,
      font.measure(block.text).width,
      inkAmount(renderToImage(block)),
    ]).toEqual([0, 0, 0]);
  });

  it('come from the first fallback that has the whole cluster, at the same size', () => {
    const [thai, devanagari] = ['Noto Sans Thai', 'Noto Sans Devanagari'].map((family) =>
      Font.fromFile(installedFont(family), { size: 9 }),
    );
    const glyphs = [
      ...blockOf('aकिน้', { font: font.with({ size: 30, fallbacks: [thai, devanagari] }) }).glyphs(),
    ];
    expect(glyphs.map((glyph) => glyph.font.names.family.split(' ').at(-1))).toEqual([
      'Sans',
      'Devanagari',
      'Devanagari',
      'Thai',
      'Thai',
    ]);
    expect(new Set(glyphs.map((glyph) => glyph.font.size))).toEqual(new Set([30]));
  });
});
