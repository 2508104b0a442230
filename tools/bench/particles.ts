// The time and the garbage of a frame of particles, and of a view of a large tile map.
import { GameWindow, type Graphics, Image, ParticleSystem, TileMap, Tileset } from 'inkframe';

const FRAMES = 120;
const window = new GameWindow({ width: 1280, height: 720, vsync: false });
const dot = new Image(16, 16).fillColor('white');

/** Times the framework's own work: what GL does with the last batch is left out. */
function measure(name: string, draw: (g: Graphics) => void): void {
  const times: number[] = [];
  const garbage: number[] = [];
  for (let frame = 0; frame < 2 * FRAMES; frame++) {
    window.render((g) => {
      const heap = process.memoryUsage().heapUsed;
      const start = performance.now();
      draw(g);
      times.push(performance.now() - start);
      garbage.push(process.memoryUsage().heapUsed - heap);
    });
  }
  const median = (all: number[]): number => all.slice(FRAMES).sort((a, b) => a - b)[FRAMES / 2];
  console.log(`${name}: ${median(times).toFixed(2)} ms, ${median(garbage)} bytes a frame`);
}

const particles = new ParticleSystem({
  sprite: window.graphics.createTexture(dot),
  capacity: 30_000,
  rate: 30_000,
  seed: 1,
  spread: Math.PI * 2,
  speed: [50, 300],
  accelerationY: 100,
  spin: [-3, 3],
  sizes: [0.1, 0.05],
  colors: ['gold', 'red'],
});
measure('Nothing (the cost of measuring)', () => {});
measure('30,000 particles, moved and drawn', (g) => {
  particles.update(1 / 60);
  g.particles(particles);
});
const tileset = new Tileset(dot, { tileWidth: 16 });
const map = new TileMap(tileset, { columns: 2048, rows: 2048, tiles: () => 0 });
measure('A 720p view of 2,048×2,048 tiles', (g) => g.tileMap(map, -5000.5, -5000.5));
window.dispose();
