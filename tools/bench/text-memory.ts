// Memory over 20,000 frames of text that never repeats, in fonts that are made anew in ever
// different sizes and never disposed.
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { Application, Font, type Graphics } from 'inkframe';
import { report } from './statistics';

const FRAMES = 20_000;
const EVERY = 2000;
/** From half way on, when every cache has filled. */
const MAX_GROWTH = 0.05;

setFlagsFromString('--expose-gc');
const collect = runInNewContext('gc') as () => void;
const megabytes = (bytes: number): string => `${(bytes / 2 ** 20).toFixed(1)} MB`;

class Churn extends Application {
  readonly samples: NodeJS.MemoryUsage[] = [];
  private frame = 0;

  override draw(g: Graphics): void {
    const frame = ++this.frame;
    const font = Font.default({ size: 8 + ((frame * 0.618034) % 1) * 56 });
    const word = (Math.imul(frame, 0x9e3779b1) >>> 0).toString(36);
    g.text(`${frame} ${word}`, 4, 4, { font });
    g.text(`Frame ${frame}, ${word}`, 4, 80);
    if (frame % EVERY === 0) this.sample();
    if (frame === FRAMES) this.quit();
  }

  private sample(): void {
    collect();
    const usage = process.memoryUsage();
    this.samples.push(usage);
    const [heap, outside, resident] = [usage.heapUsed, usage.external, usage.rss].map(megabytes);
    console.log(`frame ${this.frame}: heap ${heap}, buffers ${outside}, resident ${resident}`);
  }
}

async function main(): Promise<void> {
  process.env.GALLIUM_NOOP ??= '1';
  const game = new Churn({ fps: 0, vsync: false, width: 400, height: 100, runInBackground: true });
  await game.run();
  const { samples } = game;
  for (const kind of ['heapUsed', 'rss'] as const) {
    // Peaks, as a cache fills to its limit and then drops a quarter.
    const peak = (part: NodeJS.MemoryUsage[]): number => Math.max(...part.map((at) => at[kind]));
    const growth = peak(samples) / peak(samples.slice(0, samples.length / 2)) - 1;
    report(`${kind} grew ${(growth * 100).toFixed(1)}% in the second half`, growth < MAX_GROWTH);
  }
}

void main();
