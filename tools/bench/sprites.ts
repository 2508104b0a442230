// The time and the garbage of 20,000 sprites of each kind, and of a scene that is sorted by y.
import { join } from 'node:path';
import {
  AssetKey,
  AssetManager,
  GameWindow,
  type Graphics,
  Image,
  Scene,
  type SpriteFrame,
  SpriteNode,
  type SpriteOptions,
  type Texture,
} from 'inkframe';

const COUNT = 20_000;
const FRAMES = 40;
const window = new GameWindow({ width: 64, height: 64, vsync: false });
const { graphics } = window;
const dot = new Image(8, 8).fillColor('white');
const assets = new AssetManager({
  directory: join(__dirname, '../../samples/assets/atlas'),
  graphics,
});
const props = assets.loadSync(AssetKey.atlas('props'), { file: 'props.json', filter: 'nearest' });

/** Times the framework's own work: what GL does with the batch is left out. */
function measure(name: string, draw: (g: Graphics) => void): void {
  let time = Infinity;
  let garbage = Infinity;
  for (let frame = 0; frame < FRAMES; frame++) {
    window.render((g) => {
      const heap = process.memoryUsage().heapUsed;
      const start = performance.now();
      draw(g);
      time = Math.min(time, performance.now() - start);
      const grown = process.memoryUsage().heapUsed - heap;
      if (grown >= 0) garbage = Math.min(garbage, grown);
    });
  }
  console.log(`${name}: ${time.toFixed(2)} ms, ${garbage} bytes a frame, at best`);
}

function sprites(picture: Texture | SpriteFrame, options: SpriteOptions): (g: Graphics) => void {
  return (g) => {
    g.translate(0.3, 0.3);
    for (let i = 0; i < COUNT; i++) g.sprite(picture, i & 1023, i >> 5, options);
  };
}

const smooth = graphics.createTexture(dot);
measure('plain', sprites(smooth, {}));
measure('flipped', sprites(smooth, { flipX: true }));
measure('pixel art', sprites(graphics.createTexture(dot, { filter: 'nearest' }), {}));
measure('trimmed frame', sprites(props.frame('coin'), {}));
measure('trimmed and turned frame', sprites(props.frame('fence'), {}));

const nodes = Array.from(
  { length: COUNT / 10 },
  (_, i) => new SpriteNode({ texture: smooth, x: i, y: (i * 37) % 2000 }),
);
for (const sortByY of [false, true]) {
  const scene = new Scene({ sortByY, worldCamera: {}, children: nodes });
  measure(`${nodes.length} moving nodes${sortByY ? ', sorted by y' : ''}`, (g) => {
    for (let i = 0; i < nodes.length; i++) nodes[i].y += (i % 3) - 1;
    scene.draw(g);
  });
}
window.dispose();
