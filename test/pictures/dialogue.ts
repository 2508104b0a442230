import { createRequire } from 'node:module';
import { Border, Font, Hyphenator, SpriteSheet, TextBlock, Typewriter } from 'inkframe';
import { paint } from '../support/drawing';
import { installedFont } from '../support/text';

const { resolve } = createRequire(import.meta.url);
const sans = (size, options = {}) => Font.default({ size, ...options });
const japanese = (size) => Font.fromFile(installedFont('Noto Sans CJK JP'), { size });

const marked =
  (markup, font = () => sans(20), options = {}) =>
  (g) =>
    g.text(markup, 8, 8, { font: font(), width: 144, markup: true, time: 0.4, ...options });

/** A word of each kind: one whose letters move apart, and one that must stay joined. */
const animated = (tag, font = () => sans(24)) =>
  marked(`[${tag}][u]Harbour[/u]\nجميع السفن[/]`, font);

const turn = (c) => {
  c.rotation = 0.25 * (c.index % 2 ? 1 : -1);
  c.scale = 1.2;
};

export const DIALOGUE = {
  wave: animated('wave=2'),
  shake: animated('shake=2'),
  fade: animated('fade'),
  pulse: animated('pulse=2'),
  rainbow: animated('rainbow'),
  'own-tag': marked(
    '[turn]Lamp\nجميع السفن[/]',
    () => sans(24, { effects: [new Border({ color: 'teal' })] }),
    { markup: { animations: { turn } } },
  ),
  'animated-field': animated('pulse=2', () => sans(24, { distanceField: true })),
  'easing-in': (g) => {
    const block = new TextBlock({ x: 8, y: 8, font: sans(20), width: 144, height: 50 });
    const writer = new Typewriter(block.write('This is page one. The boats came home.'), {
      speed: 10,
      appear: 'rise',
      appearTime: 0.6,
    });
    writer.next();
    writer.next();
    writer.update(1.25);
    g.textBlock(block);
  },
  links: (g) => {
    const block = new TextBlock({ x: 8, y: 8, font: sans(18), width: 144 });
    block.writeMarkup('Take the [link=a]map[/] to the [link=b]north light[/].', {
      linkStyle: { color: 'skyblue' },
    });
    block.hoveredLink = block.links[1];
    g.textBlock(block);
  },
  ruby: marked('北の[ruby=とうだい]灯台[/]で[ruby=うけたまわ]承[/]る[ruby=とき]運命之刻[/]', () =>
    japanese(17),
  ),
  'sup-sub': marked('E = mc[sup]2[/]\nH[sub]2[/]O, x[sup]y[sup]z[/][/]'),
  paragraphs: marked(
    '[align=center]Title[/]\n[indent=24,-16]1. A hanging indent in a list[/]\n[align=right]End[/]',
    () => sans(13),
  ),
  background: marked('A [background=crimson]red mark that wraps[/] here', () =>
    sans(18, { effects: [new Border({ color: 'black' })] }),
  ),
  'line-height': marked('One\n[size=34]Two[/] 二\nThree', () => sans(16), { lineHeight: 26 }),
  'strict-breaks': (g) => {
    for (const [i, lineBreak] of ['normal', 'strict'].entries()) {
      g.text('あのちょっと', 8 + 80 * i, 8, { font: japanese(20), width: 62, lineBreak });
    }
  },
  punctuation: (g) => {
    for (const [i, trimPunctuation] of [true, false].entries()) {
      g.text('「あ。」（い）、う', 8, 8 + 36 * i, { font: japanese(16), trimPunctuation });
    }
  },
  balance: marked('The Keeper of the Light', () => sans(14), {
    balanceLines: true,
    align: 'center',
  }),
  hyphenation: (g) => {
    const hyphenation = Hyphenator.fromFile(resolve('hyphenopoly/patterns/de.wasm'));
    marked('Die Donaudampfschifffahrt der Leuchtturmwärterin', () => sans(16), { hyphenation })(g);
  },
  'skip-ink': marked('[u]jumpy quay\nجميع السفن[/]', () => sans(24), { skipInk: true }),
  'spaced-arabic': marked('Quay\nجميع السفن', () => sans(22, { letterSpacing: 5 })),
  'texture-icons': (g) => {
    const image = paint(8, 4, (x, y) =>
      x < 4 ? (x === y ? 'white' : 'red') : y < 2 ? 'gold' : 'teal',
    );
    const texture = g.createTexture(image, { filter: 'nearest' });
    const icons = { all: texture, frame: new SpriteSheet(texture, { frameWidth: 4 }).frame(1) };
    marked('A [icon=all]\nB [icon=frame]', () => sans(24), { markup: { icons } })(g);
    texture.dispose();
  },
};
