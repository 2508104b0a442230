// The time and the garbage of a scene's frame, and the time of its layout. GL's share is left out.
import { GameWindow, Image, Label, PolygonNode, Scene, SceneNode, SpriteNode } from 'inkframe';

const NODES = 2000;
const FRAMES = 200;
const median = (values: number[]): number => values.sort((a, b) => a - b)[values.length >> 1];

const window = new GameWindow({ width: 64, height: 64, pixelScale: 1 });
const texture = window.graphics.createTexture(new Image(4, 4));
const CASES: Record<string, () => SceneNode> = {
  sprite: () => new SpriteNode({ texture, x: 1.5 }),
  'turned, faded sprite': () => new SpriteNode({ texture, x: 1.5, rotation: 0.3, opacity: 0.5 }),
  polygon: () => new PolygonNode({ points: [0, 0, 4.5, 0, 0, 4] }),
  label: () => new Label({ text: 'Play', color: 'gold' }),
};

for (const [name, create] of Object.entries(CASES)) {
  const scene = new Scene({ children: Array.from({ length: NODES }, create) });
  const times: number[] = [];
  const bytes: number[] = [];
  for (let frame = 0; frame < FRAMES; frame++) {
    window.render((g) => {
      const heap = process.memoryUsage().heapUsed;
      const start = performance.now();
      scene.update(1 / 60);
      scene.draw(g);
      times.push(((performance.now() - start) * 1000) / NODES);
      bytes.push((process.memoryUsage().heapUsed - heap) / NODES);
    });
  }
  console.log(`${name}: ${median(times).toFixed(2)} µs, ${median(bytes).toFixed(1)} bytes a node`);
}
window.dispose();

function nested(depth: number): SceneNode {
  const children = depth > 0 ? [nested(depth - 1), nested(depth - 1)] : [];
  return new SceneNode({ layout: { direction: depth % 2 ? 'row' : 'column', grow: 1 }, children });
}

for (const depth of [9, 12, 15]) {
  const scene = new Scene({ layout: { direction: 'row' }, children: [nested(depth)] });
  const times = Array.from({ length: 21 }, (_, i) => {
    const start = performance.now();
    scene.resize(800 + i, 600);
    scene.toWorld(0, 0);
    return performance.now() - start;
  });
  console.log(`resizing ${2 ** (depth + 1)} nested boxes: ${median(times).toFixed(2)} ms`);
}
