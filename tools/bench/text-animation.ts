// The engine's time for a block of 2,000 animated glyphs: animating, planning and writing the quads.
import { Border, Font, GameWindow, TextBlock, Typewriter } from 'inkframe';
import { median, report } from './statistics';

const GLYPHS = 2000;
const TARGET_MS = 0.5;
const WARM_UP_FRAMES = 150;
const FRAMES = 150;

/** Repeats a sentence until it has enough characters that are not spaces. */
function repeated(sentence: string): string {
  return sentence.repeat(Math.ceil(GLYPHS / sentence.replaceAll(' ', '').length));
}

const ENGLISH = repeated('The keeper lit the lamp at dusk and the boats came home. ');
const ARABIC = repeated('رجعت السفن قبل غروب الشمس ');
const font = Font.default({ size: 14 });
const outlined = font.with({ effects: [new Border()] });

/** The last two have no target: they show what more tags and more layers cost. */
const SCENES: [name: string, markup: string, font: Font, target: number][] = [
  ...['wave', 'shake', 'fade', 'pulse', 'rainbow'].map((tag): (typeof SCENES)[0] => [
    tag,
    `[${tag}]${ENGLISH}[/]`,
    font,
    TARGET_MS,
  ]),
  ['wave, Arabic', `[wave]${ARABIC}[/]`, font, TARGET_MS],
  ['easing in', ENGLISH, font, TARGET_MS],
  ['wave, pulse and rainbow', `[wave][pulse][rainbow]${ENGLISH}[/][/][/]`, font, Infinity],
  ['wave, outlined', `[wave]${ENGLISH}[/]`, outlined, Infinity],
];

const window = new GameWindow({ width: 800, height: 600, vsync: false });
for (const [name, markup, sceneFont, target] of SCENES) {
  const block = new TextBlock({ font: sceneFont, width: 800 }).writeMarkup(markup);
  if (name === 'easing in') {
    const writer = new Typewriter(block, { speed: Infinity, appear: 'rise', appearTime: 1 });
    writer.update(0);
    writer.update(0.5);
  }
  const times: number[] = [];
  for (let frame = 0; frame < WARM_UP_FRAMES + FRAMES; frame++) {
    block.time = frame / 60;
    window.render((g) => {
      const start = performance.now();
      g.textBlock(block);
      if (frame >= WARM_UP_FRAMES) times.push(performance.now() - start);
    });
  }
  const time = median(times);
  report(`${name}: ${time.toFixed(3)} ms`, time < target);
}
window.dispose();
