// A specimen sheet of game lettering. Each style is a font with a list of effects.
import {
  Application,
  Border,
  EffectChain,
  FillColor,
  FillPattern,
  Font,
  type FontOptions,
  FillGradient,
  type Graphics,
  Image,
  Shadow,
} from 'inkframe';

const MARGIN = 24;
const GAP = 12;
const CARD_WIDTH = 340;
const CARD_HEIGHT = 140;
const COLUMNS = 3;

const caption = Font.default({ size: 11, letterSpacing: 1 });
const display = (options: FontOptions): Font => Font.default({ size: 46, bold: true, ...options });
const stripes = new Image(12, 12).fillWith((x, y) => ((x + y) % 12 < 6 ? '#ffd21f' : '#f07c00'));

const SPECIMENS = [
  {
    text: 'VICTORY',
    label: 'Gradient, border, shadow',
    card: '#3a1530',
    font: display({
      effects: [
        new FillGradient({ colors: ['#fffbd6', '#ffc93c', '#e0620d'], stops: [0.2, 0.5, 0.8] }),
        new Border({ width: 3, color: '#5a1e05' }),
        new Shadow({ radius: 6, offset: [0, 5] }),
      ],
    }),
  },
  {
    text: 'Night Club',
    label: 'Shadows as a glow',
    card: '#120c26',
    font: display({
      bold: false,
      effects: [
        new Border({ width: 1.5, color: '#ff4fd8' }),
        new Shadow({ radius: 6, offset: [0, 0], color: '#ff2bd0' }),
        new Shadow({ radius: 24, offset: [0, 0], color: '#a13bff' }),
      ],
    }),
  },
  {
    text: 'Combo!',
    label: 'Two borders',
    card: '#14466b',
    font: display({
      italic: true,
      effects: [
        new FillGradient({ colors: ['#ff9a76', '#ec1c55'], stops: [0.25, 0.8] }),
        new Border({ width: 3, color: 'white' }),
        new Border({ width: 3.5, color: '#0b1b33' }),
      ],
    }),
  },
  {
    text: 'DANGER',
    label: 'Pattern, hard shadow',
    card: '#33373f',
    font: display({
      effects: [
        new FillPattern({ pattern: stripes }),
        new Border({ width: 2 }),
        new Shadow({ radius: 0, offset: [4, 4] }),
      ],
    }),
  },
  {
    text: 'TURBO',
    label: 'Gradient with a hard stop',
    card: '#1b1f4a',
    font: display({
      italic: true,
      letterSpacing: 3,
      effects: [
        new FillGradient({
          colors: ['#3d8bff', '#f2fbff', '#51246e', '#ffa8e6'],
          stops: [0.18, 0.5, 0.5, 0.8],
        }),
        new Border({ width: 1.25, color: 'white' }),
        new Shadow({ radius: 10, offset: [0, 0], color: '#27d3ff' }),
      ],
    }),
  },
  {
    text: 'Hit for 128',
    label: 'Digits only',
    card: '#1d3328',
    font: display({
      size: 40,
      effects: [
        new EffectChain(
          [
            new FillColor({ color: '#c6ff4d' }),
            new Border({ width: 7, strength: 0.2, color: '#3f9e1c' }),
          ],
          { include: [['0', '9']] },
        ),
      ],
    }),
  },
  {
    text: 'New game',
    label: 'Underline',
    card: '#38609c',
    font: display({
      size: 40,
      underline: true,
      effects: [
        new Border({ width: 2, color: '#10203f' }),
        new Shadow({ radius: 4, offset: [6, 6], color: '#000a' }),
      ],
    }),
  },
  {
    text: 'مرحبا بكم',
    label: 'Joined script stays joined',
    card: '#0f4a4a',
    font: display({
      effects: [
        new FillColor({ color: '#fff1c9' }),
        new Border({ width: 3, color: '#b3541e' }),
        new Shadow({ radius: 4, offset: [0, 3] }),
      ],
    }),
  },
  {
    text: 'The gate opens at dawn.',
    label: 'Subtitle',
    card: '#66778c',
    font: display({
      size: 22,
      bold: false,
      effects: [
        new Border({ width: 1.5 }),
        new Shadow({ radius: 3, offset: [0, 1], color: '#0008' }),
      ],
    }),
  },
];

class Effects extends Application {
  override update(): void {
    if (this.keyboard.wasPressed('escape')) this.quit();
  }

  override draw(g: Graphics): void {
    for (const [i, { text, label, card, font }] of SPECIMENS.entries()) {
      const x = MARGIN + (i % COLUMNS) * (CARD_WIDTH + GAP);
      const y = MARGIN + Math.floor(i / COLUMNS) * (CARD_HEIGHT + GAP);
      g.rect(x, y, CARD_WIDTH, CARD_HEIGHT, { color: card });
      g.text(text, x, y + 60 - font.size * 0.6, { font, width: CARD_WIDTH, align: 'center' });
      g.text(label.toUpperCase(), x + 14, y + CARD_HEIGHT - 24, { font: caption, color: '#fffb' });
    }
  }
}

void new Effects({
  title: 'Text effects',
  width: 2 * MARGIN + COLUMNS * (CARD_WIDTH + GAP) - GAP,
  height: 2 * MARGIN + Math.ceil(SPECIMENS.length / COLUMNS) * (CARD_HEIGHT + GAP) - GAP,
  clearColor: '#0b0d14',
}).run();
