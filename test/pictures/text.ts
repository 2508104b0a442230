import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import {
  Border,
  FillColor,
  FillGradient,
  FillPattern,
  Flatten,
  Font,
  Shadow,
  TextBlock,
} from 'inkframe';
import { paint } from '../support/drawing';
import { dejavu, installedFont } from '../support/text';

const { resolve } = createRequire(import.meta.url);
const pixelFont = (file) =>
  fileURLToPath(new URL(`../../samples/pixel-font/${file}`, import.meta.url));

const sans = (size, options = {}) => Font.default({ size, ...options });
const installed = (family, size, options = {}) =>
  Font.fromFile(installedFont(family), { size, ...options });
const variable = (options) =>
  Font.fromFile(resolve('@fontsource-variable/inter/files/inter-latin-wght-normal.woff2'), {
    size: 20,
    ...options,
  });

const STORY = 'The keeper lit the lamp at dusk, and the boats came home.';
const LONG_STORY = `${STORY} ${STORY}`;

/** Text in a frame, which is drawn too. */
const framed =
  (text, options = {}) =>
  (g) => {
    const style = { font: sans(13), width: 144, height: 80, ...options };
    g.rect(8, 8, style.width, style.height, { color: '#2c3448' });
    g.text(text, 8, 8, style);
  };

/** One text in each of several fonts, from top to bottom. */
const inFonts = (text, fonts) => (g) =>
  fonts().forEach((font, row, all) => g.text(text, 8, 6 + (row * 84) / all.length, { font }));

const withEffects =
  (effects, { text = 'Lamp', color = 'white', ...options } = {}) =>
  (g) =>
    g.text(text, 14, 24, { color, font: sans(40, { bold: true, effects, ...options }) });

const turned = (font) => (g) => {
  g.translate(24, 10);
  g.rotate(0.3);
  g.scale(2.5);
  g.text('Zoom', 0, 0, { font: font() });
};

export const TEXT = {
  default: (g) => g.text('Hello, world', 8, 8),
  sizes: (g) =>
    [8, 11, 16, 32].forEach((size, i) => g.text('Quay 7', 8, 4 + i * 15, { font: sans(size) })),
  colors: (g) => {
    g.rect(0, 48, 160, 48, { color: 'ivory' });
    ['tomato', '#ffffff80', 'black', '#0000ff80'].forEach((color, i) =>
      g.text('Harbour', 8, 2 + i * 24, { color }),
    );
  },
  'bold-italic': inFonts('Harbour', () =>
    [{ bold: true }, { italic: true }, { bold: true, italic: true }].map((style) =>
      sans(20, style),
    ),
  ),
  'synthetic-styles': inFonts('Harbour', () =>
    [{}, { bold: true }, { italic: true }].map((style) =>
      Font.fromFile(dejavu('Serif'), { size: 20, ...style }),
    ),
  ),
  'variable-weight': inFonts('Harbour', () =>
    [200, 550, 900].map((weight) => variable({ weight })),
  ),
  'underline-strikeout': inFonts('Quay, jog', () => [
    sans(24, { underline: true }),
    sans(24, { strikeout: true }),
  ]),
  kerning: inFonts('AVATAR To', () => [sans(24), sans(24, { kerning: false })]),
  ligatures: inFonts('office fly', () => [sans(28), sans(28, { features: { liga: false } })]),
  'letter-spacing': inFonts('office', () =>
    [-1, 0, 6].map((letterSpacing) => sans(20, { letterSpacing })),
  ),
  hinting: inFonts('Hamburgefonts 012', () =>
    ['none', 'light', 'normal', 'mono'].map((hinting) => sans(13, { hinting })),
  ),
  unsmoothed: inFonts('Harbour 12', () => [13, 24].map((size) => sans(size, { antialias: false }))),
  'quarter-pixels': (g) => [0, 1, 2, 3].forEach((i) => g.text('illicit', 8 + i / 4, 6 + i * 21)),
  'combining-marks': (g) =>
    g.text('e\u0301 n\u0303 q\u0323\u0307 Z\u030c', 8, 30, { font: sans(28) }),
  'missing-glyph': (g) => g.text('a\u4f60b', 8, 24, { font: sans(36, { systemFallback: false }) }),

  arabic: framed('أضاء الحارس المصباح عند الغروب، فعادت القوارب.', { font: sans(16) }),
  bidi: framed('one שלום 12 (עולם) two\nשלום one (two) 34!'),
  direction: framed('Hello, world!', { direction: 'rtl' }),
  devanagari: (g) => g.text('हिन्दी क्षत्रिय', 8, 24, { font: installed('Noto Sans Devanagari', 28) }),
  thai: (g) =>
    framed('ผู้ดูแลจุดตะเกียงตอนพลบค่ำและเรือก็กลับบ้าน', { font: installed('Noto Sans Thai', 16) })(g),
  japanese: framed('灯台守は夕暮れに灯をともし、船は「港」へ帰った。', {
    font: sans(16, { language: 'ja' }),
  }),
  'han-forms': inFonts('骨直角', () => ['ja', 'zh-Hans'].map((language) => sans(28, { language }))),
  emoji: (g) => g.text('😀👋🏽🇯🇵\n👩‍🚀 ok', 8, 8, { font: sans(32) }),

  'align-left': framed(STORY),
  'align-center': framed(STORY, { align: 'center' }),
  'align-right': framed(STORY, { align: 'right' }),
  justify: framed(STORY, { align: 'justify' }),
  'vertical-center': framed('Two\nlines', { verticalAlign: 'center' }),
  'vertical-bottom': framed('Two\nlines', { verticalAlign: 'bottom' }),
  'line-spacing': framed(STORY, { font: sans(13, { lineSpacing: 10 }) }),
  'long-word': framed('A Donaudampfschifffahrtskapitän'),
  'soft-hyphen': framed('The old light\u00adhouse\u00adkeeper’s lamp\u00adlight'),
  tabs: framed('a\tb\tc\nlong\tx\ty'),
  ellipsis: framed(STORY, { maxLines: 2 }),
  'shrink-to-fit': framed(LONG_STORY, { font: sans(24), shrinkToFit: true }),
  'clip-characters': framed(STORY, { width: 100, wrap: false, clip: 'char-complete' }),
  'clip-words': framed(STORY, { width: 100, wrap: false, clip: 'word-complete' }),
  reveal: framed(STORY, { reveal: 27, align: 'center' }),

  markup: framed(
    '[b]B[/b] [i]it[/i] [u]un[/u] [s]out[/s] [color=gold]gold[/] [size=26]big[/] [[x]',
    { markup: true },
  ),
  icon: framed('Press [icon=a] to jump', {
    markup: { icons: { a: paint(8, 8, (x, y) => (x < 4 === y < 4 ? 'lime' : 'green')) } },
  }),
  block: (g) => {
    const block = new TextBlock({ x: 8, y: 8, width: 144 });
    block.write('Take the ').write('red', { color: 'tomato', font: sans(28) });
    g.textBlock(block.write(' key to the door.'));
  },
  selection: (g) => {
    const block = new TextBlock({ x: 8, y: 8, width: 144 }).write('one שלום two three four five');
    for (const { x, y, width, height } of block.selectionRects(2, 6)) {
      g.rect(x, y, width, height, { color: 'royalblue' });
    }
    const caret = block.caretAt({ offset: 21, affinity: 'after' });
    g.rect(caret.x, caret.y, 1, caret.height, { color: 'gold' });
    g.textBlock(block);
  },

  border: withEffects([new Border({ width: 3, color: 'crimson' })]),
  shadow: withEffects([new Shadow({ radius: 4, offset: [4, 4], color: 'dodgerblue' })]),
  'fill-color': withEffects([new FillColor({ color: 'lime' })]),
  'fill-gradient': withEffects([new FillGradient({ colors: ['yellow', 'red'] })]),
  'fill-pattern': withEffects([
    new FillPattern({ pattern: paint(6, 6, (_, y) => (y < 3 ? 'white' : 'teal')) }),
  ]),
  flatten: withEffects([new Border({ width: 3, color: 'gray' }), new Flatten()], { color: 'gold' }),
  'effect-range': withEffects([new FillColor({ color: 'gold', include: [['0', '9']] })], {
    text: 'x42y',
  }),

  turned: turned(() => sans(16)),
  'distance-field': turned(() => sans(16, { distanceField: true })),
  'distance-field-effects': turned(() => {
    const glow = new Shadow({ radius: 4, offset: [0, 0], color: 'cyan' });
    return sans(16, { distanceField: true, effects: [new Border({ color: 'navy' }), glow] });
  }),
  bmfont: (g) =>
    g.text('GOLD', 8, 24, { font: Font.fromBMFont(pixelFont('gold.fnt'), { size: 40 }) }),
  'grid-font': (g) => {
    const sheet = paint(12, 6, (x, y) =>
      y < 5 && (x < 6 ? x <= y : x < 11) ? 'white' : 'transparent',
    );
    const font = Font.fromGrid(sheet, { mapping: 'ab', cellWidth: 6, cellHeight: 6, size: 24 });
    g.text('abba\nbaab', 8, 8, { font });
  },
};
