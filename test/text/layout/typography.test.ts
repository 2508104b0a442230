import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { escapeMarkup, Font, Hyphenator, renderToImage, TextBlock } from '../../../src/text';
import { alphaAt, blockOf, boxFont, dejavu, installedFont, lineTexts } from '../../support/text';
import { warningsOf } from '../../support/warnings';
import { CASES, FAMILY, RECORDING, SIZE, WIDTHS } from './dialogue-cases';

const { resolve } = createRequire(import.meta.url);
const box = boxFont();
const cjk = Font.fromFile(installedFont(FAMILY), { size: SIZE });
const german = Hyphenator.fromFile(resolve('hyphenopoly/patterns/de.wasm'));
const marked = (markup, options = {}) =>
  new TextBlock({ font: box, ...options }).writeMarkup(markup);
const rubyOf = (block) => [...block.glyphs()].filter(({ ruby }) => ruby);
const baseOf = (block) => [...block.glyphs()].filter(({ ruby }) => !ruby);
const xs = (glyphs) => glyphs.map(({ x }) => x);

describe('beside Chromium', () => {
  const recorded = JSON.parse(readFileSync(RECORDING, 'utf8'));

  /**
   * How much wider our lines are, by case and width, where ruby ends or starts a line. Chromium lets an
   * annotation hang out of its line, and fills a line with a split annotation whatever its base.
   */
  const KNOWN = {
    10: { 190: '5 0' },
    11: { 105: '0 -20 5 0 0', 130: '5 -8 0', 152: '-10 8 0', 213: '4 0' },
    12: { 105: '0 5 0', 213: '5 0' },
  };

  it.each(CASES.map((dialogue, i) => ({ ...dialogue, i })))(
    '$markup with $options',
    ({ language, markup, options, i }) => {
      const font = cjk.with({ language });
      const differences = {};
      for (const [n, boxes] of recorded[i].split(' | ').entries()) {
        const width = WIDTHS[n];
        const theirs = boxes.split(' ').map((line) => line.split(',').map(Number));
        const { lines } = marked(markup, { font, width, ...options });
        expect(
          lines.map(({ start }) => start),
          `at ${width}`,
        ).toEqual(theirs.map(([start]) => start));
        const excess = lines.map((line, k) => line.width - theirs[k][1]);
        if (excess.some((pixels) => Math.abs(pixels) >= 0.1))
          differences[width] = excess.map((pixels) => Math.round(pixels)).join(' ');
      }
      expect(differences).toEqual(KNOWN[i] ?? {});
    },
  );
});

describe('ruby', () => {
  it('is centred above its base, and is no part of the text', () => {
    const block = marked('a[ruby=xy]bc[/ruby]d');
    expect([block.text, block.contentWidth, block.lines[0].baseline]).toEqual(['abcd', 40, 14]);
    expect(rubyOf(block).map(({ x, font, cluster }) => [x, font.size, cluster])).toEqual([
      [15, 5, 1],
      [20, 5, 2],
    ]);
    expect(rubyOf(block)[0].y).toBeLessThan(14 - 8);
  });

  it('widens its base, so that neighbours never run together', () => {
    const block = marked('[ruby=wxyz]a[/][ruby=wxyz]b[/]');
    expect(xs(baseOf(block))).toEqual([5, 25]);
    expect(xs(rubyOf(block))).toEqual([0, 5, 10, 15, 20, 25, 30, 35]);
  });

  it('wraps whole, and is shared out where it fits no line', () => {
    expect(lineTexts(marked('一二[ruby=x]三四五[/]', { width: 40 }))).toEqual(['一二', '三四五']);
    const block = marked('[ruby=あいうえおかきく]一二三四[/]', { width: 25 });
    expect(lineTexts(block)).toEqual(['一二', '三四']);
    expect(
      rubyOf(block)
        .map(({ glyphId }) => String.fromCodePoint(glyphId))
        .join(''),
    ).toBe('あいうえおかきく');
    expect(xs(rubyOf(block))).toEqual([0, 5, 10, 15, 0, 5, 10, 15]);
  });

  it('is split at the end of a line if it is long, between syllables or words', () => {
    const readings = (markup, options) => {
      const block = marked(markup, options);
      const rows = new Map();
      for (const { y, glyphId } of rubyOf(block))
        rows.set(y, (rows.get(y) ?? '') + String.fromCodePoint(glyphId));
      return [lineTexts(block), [...rows.values()].map((row) => row.trim())].join(' ');
    };
    const long = '一二三[ruby=ちょうじょうげんしょう]超常現象[/]';
    expect(readings(long, { width: 60 })).toBe('一二三超常,現象 ちょうじょう,げんしょう');
    expect(readings(long, { width: 60, balanceLines: true })).toMatch(/^一二三,超常現象 /);
    expect(readings('一二[ruby=あいしゃう]三四五六七[/]', { width: 50 })).toBe(
      '一二三四五,六七 あい,しゃう',
    );
    expect(readings('一二[ruby=ab cd]三四五六七八[/]', { width: 60 })).toBe(
      '一二三四五六,七八 ab,cd',
    );
    expect(readings('一二[ruby=abcd]三四五六七八[/]', { width: 60 })).toBe(
      '一二,三四五六七八 abcd',
    );
  });

  it('shows with its base, and takes a font of its own', () => {
    const block = new TextBlock({ font: box }).writeMarkup('a[ruby=x]b[/]', {
      rubyFont: boxFont({ size: 8 }),
    });
    expect(rubyOf(block)[0].font.size).toBe(8);
    block.reveal = 1;
    expect(block.inkBounds.height).toBe(6);
    block.reveal = 2;
    expect(block.inkBounds.height).toBeGreaterThan(12);
  });
});

describe('paragraphs and lines', () => {
  it('raises and lowers scripts, and makes room for them', () => {
    const block = marked('a[sup]b[/][sub]c[/]', { font: boxFont({ size: 30 }) });
    expect([...block.glyphs()].map(({ y, font }) => [y, font.size])).toEqual([
      [30, 30],
      [20, 25],
      [36, 25],
    ]);
    expect(block.contentHeight).toBe(41);
  });

  it('aligns and indents each paragraph, from the side where it starts', () => {
    const block = marked('a\n[align=center]b[/]\n[indent=20,10]c ddd eee[/]\n[indent=20]א[/]', {
      width: 80,
    });
    expect(block.lines.map(({ x }) => x)).toEqual([0, 35, 30, 20, 50]);
    expect(marked('[indent=5][indent]a[/][/]').contentWidth).toBe(35);
  });

  it('keeps a line height whatever is on the lines', () => {
    const block = marked('[size=50]a[/]\nb\n[ruby=x]c[/]\n[sub]d[/]', {
      font: boxFont({ lineSpacing: 7 }),
      lineHeight: 40,
    });
    expect(block.lines.map(({ baseline }) => baseline)).toEqual([23, 63, 103, 143]);
    expect(block.contentHeight).toBe(160);
  });

  it('warns of a line height that is meant as a factor', () => {
    const warningsAt = (lineHeight) => warningsOf(() => marked('a', { lineHeight }).lines);
    expect([...warningsAt(0), ...warningsAt(8)]).toEqual([]);
    expect(warningsAt(1.5)).toEqual([expect.stringMatching(/in pixels.*give 15\./)]);
  });

  it('balances each paragraph without adding a line or splitting a word', () => {
    const block = blockOf('aa bb cc dd ee ff\ngggggggggg h iii', {
      width: 140,
      balanceLines: true,
      align: 'right',
    });
    expect(lineTexts(block)).toEqual(['aa bb cc ', 'dd ee ff', 'gggggggggg ', 'h iii']);
    expect(block.lines[0].x).toBe(60);
  });

  it('hyphenates by the patterns of a language, unless the word has soft hyphens', () => {
    expect(german.breaksIn('Silbentrennung')).toEqual([3, 6, 10]);
    expect([german.breaksIn('漢字漢字漢字'), german.breaksIn('ab'.repeat(40))]).toEqual([[], []]);
    const block = blockOf('Die Silbentrennung.', { width: 110, hyphenation: german });
    expect(lineTexts(block)).toEqual(['Die Silben', 'trennung.']);
    expect([block.lines[0].width, [...block.glyphs()][10].glyphId]).toEqual([110, 0x2d]);
    expect(
      lineTexts(blockOf('Die Sil\u00adbentrennung', { width: 110, hyphenation: german }))[0],
    ).toBe('Die Sil\u00ad');
    expect(() => Hyphenator.fromFile(dejavu())).toThrow(/DejaVuSans.ttf.*no language file/);
    expect(() => blockOf('', { hyphenation: 'de' })).toThrow(/Hyphenator.fromFile/);
  });

  it('keeps joined letters together under letter spacing', () => {
    const [plain, spaced] = [0, 5].map((letterSpacing) => Font.default({ letterSpacing }));
    expect(xs([...blockOf('جميع', { font: spaced }).glyphs()])).toEqual(
      xs([...blockOf('جميع', { font: plain }).glyphs()]),
    );
    expect(spaced.measure('جميع جميع').width).toBeCloseTo(plain.measure('جميع جميع').width + 10);
    expect(marked('جم[b]يع[/]', { font: spaced }).contentWidth).toBeCloseTo(
      marked('جم[b]يع[/]', { font: plain }).contentWidth,
    );
  });

  it('leaves the underline out around a descender only', () => {
    const font = Font.default({ size: 40, underline: true });
    const [whole, skipping] = [false, true].map((skipInk) =>
      renderToImage(blockOf('npn', { font, skipInk })),
    );
    const row = Array.from({ length: whole.height }, (_, y) => y).findLast(
      (y) => alphaAt(whole, 1, y) === 255,
    );
    const inkAt = (image) => [12, 27, 31, 34, 45, 70].map((x) => alphaAt(image, x, row) > 127);
    expect(inkAt(whole)).toEqual([true, true, true, true, true, true]);
    expect(inkAt(skipping)).toEqual([true, false, true, false, true, true]);
  });
});

describe('markup', () => {
  it.each([
    ['[wvae]x[/]', /column 1.*Did you mean \[wave\]/],
    ['a\nb[pause]', /line 2, column 2.*needs a number/],
    ['[pause=soon]', /"soon" is not a number/],
    ['[speed=0]x[/]', /A speed/],
    ['[wave=1,2,3]x[/]', /at most two/],
    ['[align=middle]x[/]', /center/],
    ['[sup=2]x[/]', /takes no value/],
    ['[link]x[/]', /needs an id/],
    ['[link=a][link=b]x[/][/]', /column 9.*inside another/],
    ['[ruby=a][ruby=b]x[/][/]', /column 9.*inside other/],
    ['x[ruby=a]b\nc[/]', /column 2.*past the end of a line/],
    ['[link=a', /starts no tag/],
    [`[link=${'a'.repeat(1025)}]x[/]`, /limit of 1024/],
    ['[wave]'.repeat(65), /64/],
  ])('refuses case %#, and leaves the block as it was', (markup, message) => {
    const block = marked('[link=a]a[/]');
    expect(() => block.writeMarkup(markup)).toThrow(message);
    expect([block.text, block.links.length]).toEqual(['a', 1]);
  });

  it('keeps the meaning of brackets in text', () => {
    expect(marked('a]]b[[rb][[wave]').text).toBe('a]]b[rb][wave]');
  });
});

describe('for any markup', () => {
  const check = (property) =>
    fc.assert(property, { seed: 16, numRuns: Number(process.env.PROPERTY_RUNS ?? 150) });
  const words = fc.constantFrom(
    ...[
      'a',
      'office',
      'Silbentrennung',
      ' ',
      ' ',
      '.',
      '\t',
      '\u00ad',
      'مرحبا',
      'لا',
      'שלום',
      '\u0301',
      '👩🏽‍🚀',
      '漢字',
      'ちょっ',
      '「',
      '」',
      '。',
      '\u3000',
    ],
  );
  const around = (tags, inner) =>
    fc.tuple(fc.constantFrom(...tags), inner).map(([tag, text]) => `[${tag}]${text}[/]`);
  const joined = (part, maxLength) => fc.array(part, { maxLength }).map((parts) => parts.join(''));
  const phrase = joined(words, 4);
  const SPANS = [
    'wave',
    'shake',
    'pulse',
    'rainbow',
    'fade',
    'speed=2',
    'background=red',
    'link=a',
  ];
  const neutral = joined(
    fc.oneof(phrase, around(SPANS, phrase), fc.constantFrom('[pause=1]', '[event=e]', '\n')),
    6,
  );
  const shaped = fc.oneof(
    around(['ruby=かなかなかな', 'ruby=x', 'ruby=مرحبا بك'], phrase),
    around(['sup', 'sub', 'b', 'u'], phrase),
  );
  const any = joined(
    fc.oneof(
      neutral,
      shaped,
      around(['wave', 'align=justify', 'align=end', 'indent=10'], shaped),
      fc.constant('[page]'),
    ),
    5,
  );
  const base = Font.default({ fallbacks: [cjk], systemFallback: false });
  const frames = fc.record({
    font: fc.constantFrom(base, base.with({ letterSpacing: 2 }), box),
    width: fc.integer({ min: 90, max: 300 }),
    align: fc.constantFrom('start', 'justify'),
    balanceLines: fc.boolean(),
    skipInk: fc.boolean(),
    hyphenation: fc.constantFrom(undefined, german),
    lineBreak: fc.constantFrom('loose', 'normal', 'strict'),
  });
  const places = (block) =>
    [...block.glyphs()].map(({ glyphId, cluster, x, y }) => [glyphId, cluster, x.toFixed(3), y]);

  it('escaped text is plain, inside a value too', () => {
    const soup = joined(
      fc.oneof(
        fc.constantFrom('[', ']', '[rb]', '[/]', '[b]', '=', '\n'),
        fc.string({ unit: 'binary' }),
      ),
      8,
    );
    check(
      fc.property(soup, (text) => {
        const safe = escapeMarkup(text);
        const block = marked(`[link=${safe}][ruby=${safe}]x[/ruby]${safe}[/link][event=${safe}]`);
        expect([block.text, block.links]).toEqual([
          `x${text}`,
          [{ id: text, start: 0, end: text.length + 1 }],
        ]);
      }),
    );
  });

  it('animation, links, backgrounds and timing move no glyph of the layout', () => {
    check(
      fc.property(neutral, frames, (markup, frame) => {
        const block = marked(markup, frame);
        expect(places(block)).toEqual(places(blockOf(block.text, frame)));
      }),
    );
  });

  it('lines cover the text and fit the frame, and all of it can be drawn', () => {
    check(
      fc.property(any, frames, (markup, frame) => {
        const block = marked(markup, frame);
        expect(lineTexts(block).join('')).toBe(block.text.replaceAll('\n', ''));
        for (const { x, width, start } of block.lines) {
          expect(block.clusterToOffset(block.offsetToCluster(start))).toBe(start);
          expect(x).toBeGreaterThan(-0.01);
          expect(x + width).toBeLessThan(frame.width + 0.01);
        }
        for (const { x, y } of block.glyphs()) expect(x + y).not.toBeNaN();
        block.time = 0.3;
        expect(block.inkBounds.width).toBeLessThan(frame.width + 100);
      }),
    );
  });

  it('a text fits the width that it measures, and pages show each glyph once', () => {
    check(
      fc.property(any, frames, (markup, frame) => {
        const loose = marked(markup, { ...frame, width: undefined });
        expect(marked(markup, { ...frame, width: loose.contentWidth }).lines).toHaveLength(
          loose.lines.length,
        );
        const block = marked(markup, { ...frame, height: 45 });
        const all = places(block).map((glyph) => glyph.slice(0, 3));
        const paged = Array.from({ length: block.pageCount }, (_, page) =>
          places(Object.assign(block, { page })),
        );
        expect(paged.flat().map((glyph) => glyph.slice(0, 3))).toEqual(all);
      }),
    );
  });
});
