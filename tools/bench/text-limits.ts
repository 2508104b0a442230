// Lays out very long texts, each in a process of its own: npx ts-node tools/bench/text-limits.ts
import { execFileSync } from 'node:child_process';
import { type CustomRenderer, TextBlock, TextRenderer } from 'inkframe/text';

const TEXTS: Record<string, [piece: string, length: number]> = {
  English: ['The lamplighter walked the length of the quay at dusk. ', 1e6],
  'Arabic with numbers': ['مرحبا بالعالم 123 هذا نص طويل. ', 1e6],
  Chinese: ['你好，世界。春眠不觉晓处处闻啼鸟', 1e6],
  Thai: ['ภาษาไทยไม่มีการเว้นวรรคระหว่างคำ', 1e6],
  'Line feeds': ['\n', 1e6],
  'One word': ['affable', 1e5],
  'One letter with marks': ['\u0301', 1e5],
};

const ignore = (): void => undefined;
const NOWHERE: CustomRenderer<void> = {
  beginRender: ignore,
  endRender: ignore,
  getDrawPos: () => ({ x: 0, y: 0 }),
  setDrawPos: ignore,
  moveDrawPos: ignore,
  setColor: ignore,
  createRef: ignore,
  freeRef: ignore,
  render: ignore,
};

function milliseconds(work: () => unknown): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}

function measure(piece: string, length: number): object {
  const blockOf = (size: number): TextBlock =>
    new TextBlock({ width: 800 }).write(''.padEnd(size, piece));
  const layOut = (block: TextBlock): number => milliseconds(() => block.contentHeight);
  layOut(blockOf(length / 100));
  const before = process.memoryUsage.rss();
  const tenth = layOut(blockOf(length / 10));
  const block = blockOf(length);
  const whole = layOut(block);
  const peak = process.resourceUsage().maxRSS * 1024;

  const renderer = new TextRenderer(NOWHERE);
  const view = {
    y: -Math.floor(block.contentHeight / 2),
    visible: { x: 0, y: 0, width: 800, height: 600 },
  };
  const draws = Array.from({ length: 21 }, () => milliseconds(() => renderer.draw(block, view)));
  return {
    characters: length,
    'a tenth, ms': Math.round(tenth),
    'all, ms': Math.round(whole),
    'peak growth, MB': Math.round((peak - before) / 2 ** 20),
    'draw 800×600, ms': Number(draws.sort((a, b) => a - b)[10].toFixed(2)),
  };
}

const [name] = process.argv.slice(2);
if (name) console.log(JSON.stringify(measure(...TEXTS[name])));
else {
  const run = (text: string): unknown =>
    JSON.parse(
      execFileSync(
        process.execPath,
        [require.resolve('../inkframe.js'), 'run', __filename, '--', text],
        { encoding: 'utf8' },
      ),
    );
  console.table(Object.fromEntries(Object.keys(TEXTS).map((text) => [text, run(text)])));
}
