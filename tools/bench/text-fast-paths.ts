// What each fast path of the text engine gains: the time of a scene with it, and with it turned off.
// It runs the source rather than the bundle, whose inner classes cannot be reached.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Font, GameWindow, type Graphics, renderToImage, TextBlock } from '../../src';
import { median } from './statistics';
import { type Switch, SWITCHES } from './text-fast-path-switches';

const WARM_UP_MS = 350;
const MEASURED_MS = 200;
const LENGTH = 10_000;

type Scene = (g: Graphics) => void;

function prose(language: string, length: number): string {
  const text = readFileSync(join(__dirname, 'peers', 'texts', `${language}.txt`), 'utf8');
  return ''.padEnd(length, text.replace(/\s+/g, ' '));
}

const font = Font.default({ size: 12 });
const style = { font };
const frame = { font, width: 1260, align: 'justify' } as const;
const english = prose('english', LENGTH);
const arabic = prose('arabic', LENGTH);
const block = new TextBlock(frame).write(english);
const book = new TextBlock(frame).write(prose('english', 20 * LENGTH));
const opaque = new TextBlock(frame).write(english);
const translucent = new TextBlock({ ...frame, color: '#fffffffe' }).write(english);
let imageBlock = opaque;
let score = 0;

const labels: Scene = (g) => {
  for (let i = 0; i < 1000; i++) g.text(`Score ${score++ % 10_000}`, i, i % 700, style);
};
const paragraph: Scene = (g) => g.text(english, 0, 0, frame);

/** Compositing has no method to replace, but a colour that is almost opaque misses its fast path. */
const useTranslucent: Switch = () => {
  imageBlock = translucent;
  return () => (imageBlock = opaque);
};

const SCENES: Record<keyof typeof SWITCHES | 'opaque masks', Scene> = {
  'plain line': labels,
  'one run': paragraph,
  'ASCII pairs': paragraph,
  'word cache': (g) => g.text(arabic, 0, 0, frame),
  'easy breaks': paragraph,
  'sequential line': paragraph,
  // A renderer's own draw leaves the retained block out of it.
  culling: (g) => g.textRenderer.draw(book, { visible: { x: 0, y: 0, width: 1280, height: 720 } }),
  'known glyphs': paragraph,
  'glyph runs': paragraph,
  'retained block': (g) => g.textBlock(block),
  'opaque masks': () => renderToImage(imageBlock),
};

// Mesa then accepts every call and draws nothing, which leaves the engine's own cost.
process.env.GALLIUM_NOOP = '1';
const window = new GameWindow({ width: 1280, height: 720, pixelScale: 1, vsync: false });

function medianTime(scene: Scene, duration: number): number {
  const times: number[] = [];
  for (const end = performance.now() + duration; performance.now() < end;) {
    window.render((g) => {
      const start = performance.now();
      scene(g);
      times.push(performance.now() - start);
    });
  }
  return median(times);
}

function measure(scene: Scene): number {
  medianTime(scene, WARM_UP_MS);
  return medianTime(scene, MEASURED_MS);
}

// Every scene runs with all its fast paths first, before a switch has disturbed the optimiser.
const scenes = [...new Set(Object.values(SCENES))];
scenes.forEach((scene) => medianTime(scene, WARM_UP_MS));
const usual = new Map(scenes.map((scene) => [scene, measure(scene)]));
for (const [name, turnOff] of Object.entries({ ...SWITCHES, 'opaque masks': useTranslucent })) {
  const scene = SCENES[name as keyof typeof SCENES];
  const turnOn = turnOff();
  const [on, off] = [usual.get(scene) as number, measure(scene)];
  turnOn();
  console.log(
    `${name}: ${on.toFixed(3)} ms, ${off.toFixed(3)} ms without, ${(off / on).toFixed(2)}×`,
  );
}
window.dispose();
