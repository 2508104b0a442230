// What ten times the text, sprites or nodes costs. The two sizes take turns, and all is on screen.
import * as ink from 'inkframe';
import { median, report } from './statistics';

const WARM_UP_FRAMES = 15;
const FRAMES = 31;
const MAX_RATIO = 12;
const [WIDTH, HEIGHT] = [1280, 720];

type Frame = (g: ink.Graphics, frame: number) => void;

process.env.GALLIUM_NOOP ??= '1';
const window = new ink.GameWindow({ width: WIDTH, height: HEIGHT, pixelScale: 1, vsync: false });
const texture = window.graphics.createTexture(new ink.Image(4, 4));
// Small, so that the longest text fits the window and none of it is culled.
const font = ink.Font.default({ size: 5 });
const xOf = (i: number): number => (i * 37) % (WIDTH - 40);
const yOf = (i: number): number => (i * 53) % (HEIGHT - 10);

function prose(length: number): string {
  const words = 'the quick brown fox jumps over a lazy dog while seven wizards box'.split(' ');
  const picks = Array.from({ length }, (_, i) => words[((i * i) >> 2) % words.length]);
  return picks.join(' ').slice(0, length);
}

function scene(
  children: ink.SceneNode[],
  change?: (root: ink.Scene, frame: number) => void,
): Frame {
  const root = new ink.Scene({ children });
  return (g, frame) => {
    change?.(root, frame);
    root.update(1 / 60);
    root.draw(g);
  };
}

const CASES: [name: string, count: number, create: (count: number) => Frame][] = [
  [
    'characters of changing prose',
    5000,
    (count) => {
      const text = prose(count);
      return (g, frame) =>
        g.text(`${frame} ${text}`, 0, 0, { font, width: WIDTH, align: 'justify' });
    },
  ],
  [
    'characters of retained prose',
    5000,
    (count) => {
      const block = new ink.TextBlock({ font, width: WIDTH }).write(prose(count));
      return (g) => g.textBlock(block);
    },
  ],
  [
    'changing labels',
    500,
    (count) => (g, frame) => {
      for (let i = 0; i < count; i++) g.text(`HP ${10_000 + i + frame}`, xOf(i), yOf(i), { font });
    },
  ],
  [
    'sprites',
    10_000,
    (count) => (g, frame) => {
      for (let i = 0; i < count; i++) g.sprite(texture, xOf(i), yOf(i), { rotation: i + frame });
    },
  ],
  [
    'turning sprite nodes',
    2000,
    (length) => {
      const nodes = Array.from(
        { length },
        (_, i) => new ink.SpriteNode({ texture, x: xOf(i), y: yOf(i) }),
      );
      return scene(nodes, (_, frame) => nodes.forEach((node) => (node.rotation = frame / 60)));
    },
  ],
  [
    'label nodes',
    300,
    (length) =>
      scene(
        Array.from(
          { length },
          (_, i) => new ink.Label({ text: `${10_000 + i}`, x: xOf(i), y: yOf(i) }),
        ),
      ),
  ],
  [
    'nodes laid out anew',
    1000,
    (length) => {
      const children = Array.from({ length }, () => new ink.SceneNode({ layout: { grow: 1 } }));
      const row = new ink.SceneNode({ layout: { direction: 'row' }, children });
      return scene([row], (_, frame) => (row.width = WIDTH - frame));
    },
  ],
];

function time(draw: Frame, frame: number): number {
  const start = performance.now();
  window.render((g) => draw(g, frame));
  const taken = performance.now() - start;
  window.present();
  return taken;
}

for (const [name, count, create] of CASES) {
  const draws = [create(count), create(count * 10)];
  const rounds = Array.from({ length: WARM_UP_FRAMES + FRAMES }, (_, frame) =>
    draws.map((draw) => time(draw, frame)),
  ).slice(WARM_UP_FRAMES);
  const [small, large] = [0, 1].map((size) => median(rounds.map((round) => round[size])));
  const figures = `${small.toFixed(2)} ms, and ${large.toFixed(2)} ms for ten times as many`;
  report(
    `${count} ${name}: ${figures}: ×${(large / small).toFixed(1)}`,
    large / small <= MAX_RATIO,
  );
}
window.dispose();
