// The time and the garbage of one call of each shape. GL's share, the flush, is left out.
import { GameWindow, type Graphics } from 'inkframe';

const CALLS = 200;
const FRAMES = 120;
const fill = { color: 'tomato' };
const rounded = { color: 'navy', radius: 6, stroke: 'white' };
const wide = { width: 4, join: 'round', cap: 'round' } as const;
const zigzag = [4.5, 4, 30, 20, 4, 40, 30, 60];
const arrow = [0.5, 0, 30, 15, 0, 30, 10, 15];

const CASES: Record<string, (g: Graphics) => void> = {
  'plain rect': (g) => g.rect(4, 4, 8, 8, fill),
  circle: (g) => g.circle(20.5, 20, 10, fill),
  'outlined rounded rect': (g) => g.rect(4.5, 4, 40, 20, rounded),
  line: (g) => g.line(4.5, 4, 40, 20, fill),
  'round polyline': (g) => g.polyline(zigzag, wide),
  'concave polygon': (g) => g.polygon(arrow, fill),
};

const median = (values: number[]): number => values.sort((a, b) => a - b)[values.length >> 1];

const window = new GameWindow({ width: 64, height: 64, pixelScale: 1 });
for (const [name, draw] of Object.entries(CASES)) {
  const times: number[] = [];
  const bytes: number[] = [];
  for (let frame = 0; frame < FRAMES; frame++) {
    window.render((g) => {
      const heap = process.memoryUsage().heapUsed;
      const start = performance.now();
      for (let call = 0; call < CALLS; call++) draw(g);
      times.push(((performance.now() - start) * 1000) / CALLS);
      bytes.push((process.memoryUsage().heapUsed - heap) / CALLS);
    });
  }
  console.log(`${name}: ${median(times).toFixed(2)} µs, ${median(bytes).toFixed(0)} bytes`);
}
window.dispose();
