import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Font, type TextBlock } from '../../../src/text';
import { wordCache } from '../../../src/text/shaping/word-cache';
import { blockOf, boxFont, installedFont } from '../../support/text';

const PIECES = [
  ...[
    'a',
    'office',
    'AV',
    'To',
    ' ',
    ' ',
    '  ',
    '-',
    '.',
    '(',
    ')',
    '12',
    '\t',
    '\n',
    '\r\n',
    '\u00ad',
    '\u00a0',
  ],
  ...[
    'שלום',
    'مرحبا',
    'لا',
    '\u064e',
    'नमस्ते',
    'कि',
    'ภาษาไทย',
    'น้ำ',
    '你好',
    '。',
    'か',
    '한',
    '\u0301',
    '\u200d',
    '\u200b',
  ],
  ...['😀', '👩🏽‍🚀', '🇯🇵', '\u202e', '\u2067', '\u2069', '\ud800', '\u0007', '\u{1e900}', '\u3000'],
];
const texts = fc.string({
  unit: fc.oneof(
    { arbitrary: fc.constantFrom(...PIECES), weight: 12 },
    fc.string({ unit: 'binary', minLength: 1, maxLength: 1 }),
  ),
  maxLength: 30,
  size: 'max',
});

const fallbacks = ['Noto Sans Devanagari', 'Noto Sans Thai', 'Noto Sans CJK JP'].map((family) =>
  Font.fromFile(installedFont(family)),
);
const base = Font.default({ fallbacks, systemFallback: false });
const fonts = fc.constantFrom(
  base,
  base.with({ letterSpacing: 2 }),
  base.with({ letterSpacing: -1, hinting: 'mono' }),
  boxFont(),
);
const widths = fc.double({ min: 0, max: 300, noNaN: true });
const aligns = fc.constantFrom('start', 'center', 'justify');
const check = (property) =>
  fc.assert(property, { seed: 5, numRuns: Number(process.env.PROPERTY_RUNS ?? 300) });

const segmenter = new Intl.Segmenter();
const graphemes = (text: string) => [...segmenter.segment(text.toWellFormed())];
const HARD_BREAK = /^(\r\n|[\n\r\v\f\u0085\u2028\u2029])$/;
const HANGING = /^[\p{Zs}\p{Cc}\p{Default_Ignorable_Code_Point}]$/u;
const snapshot = (block: TextBlock) =>
  [...block.glyphs()].map(({ font, ...glyph }) => ({ ...glyph, font: font.names.family }));

describe('for any text', () => {
  it('every cluster appears once, and lines end between grapheme clusters', () => {
    check(
      fc.property(texts, fonts, widths, aligns, (text, font, width, align) => {
        const block = blockOf(text, { font, width, align });
        const boundaries = new Set([text.length, ...graphemes(text).map(({ index }) => index)]);
        const glyphs = [...block.glyphs()].map(({ cluster }) => cluster);
        const clusters = glyphs.filter((cluster, i) => cluster !== glyphs[i - 1]);
        expect(new Set(clusters).size).toBe(clusters.length);
        for (const cluster of clusters) expect(boundaries).toContain(cluster);
        let end = 0;
        for (const line of block.lines) {
          if (line.start > end) expect(text.slice(end, line.start)).toMatch(HARD_BREAK);
          else expect(line.start).toBe(end);
          if (line.end > line.start) expect(clusters).toContain(line.start);
          expect(boundaries).toContain((end = line.end));
        }
        expect(end).toBe(text.length);
      }),
    );
  });

  it('no line overflows unless it is one cluster', () => {
    check(
      fc.property(texts, fonts, widths, aligns, (text, font, width, align) => {
        for (const line of blockOf(text, { font, width, align }).lines) {
          if (line.width <= width + 0.501) continue;
          const shown = graphemes(text.slice(line.start, line.end)).filter(
            ({ segment }) => !HANGING.test(segment),
          );
          expect(shown.length).toBeLessThanOrEqual(1);
        }
      }),
    );
  });

  it('its measured width is enough', () => {
    check(
      fc.property(texts, fonts, (text, font) => {
        expect(blockOf(text, { font, width: font.measure(text).width }).lines).toHaveLength(
          blockOf(text, { font }).lines.length,
        );
      }),
    );
  });

  it('cached equals uncached', () => {
    check(
      fc.property(texts, texts, fonts, widths, (text, other, font, width) => {
        wordCache.clear();
        const cold = snapshot(blockOf(text, { font, width }));
        wordCache.clear();
        // The same words in other company, and cut at other places.
        snapshot(
          blockOf(`${other}${text} ${text.split(' ').reverse().join(' ')}${other}`, {
            font,
            width: width / 2,
          }),
        );
        expect(snapshot(blockOf(text, { font, width }))).toEqual(cold);
      }),
    );
  });

  it('a click on a caret finds a caret in the same place', () => {
    check(
      fc.property(texts, fc.constantFrom(base, boxFont()), widths, (text, font, width) => {
        const block = blockOf(text, { font, width });
        for (const { index } of graphemes(text)) {
          const { x, y, height, line } = block.caretAt(index);
          const found = block.caretAt(block.hitTest(x, y + height / 2));
          expect(found.line).toBe(line);
          expect(found.x).toBeCloseTo(x);
        }
      }),
    );
  });

  it('maxLines holds, with the ellipsis inside the width', () => {
    check(
      fc.property(
        texts,
        fonts,
        fc.integer({ min: 40, max: 200 }),
        fc.boolean(),
        (text, font, width, wrap) => {
          const block = blockOf(text, { font, width, wrap, maxLines: 2 });
          expect(block.lines.length).toBeLessThanOrEqual(2);
          if (block.truncated && !wrap)
            expect(block.contentWidth).toBeLessThanOrEqual(width + 0.001);
        },
      ),
    );
  });
});
