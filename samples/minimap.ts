// A scrolling tile world under a camera, drawn once into a small texture as its own minimap.
import {
  Application,
  Camera2D,
  Font,
  type Graphics,
  Image,
  Random,
  type RenderTarget,
  TileMap,
  Tileset,
} from 'inkframe';

const [TILE, COLUMNS, ROWS, SHRINK] = [16, 96, 72, 8];
const [DEEP, WATER, SAND, GRASS, MEADOW, TREE, PEAK] = [0, 1, 2, 3, 4, 5, 6];
const font = Font.default({ size: 14 });
const random = new Random(11);

/** Each gives the colour of a pixel of its tile. */
const speckled = (base: string, fleck: string) => (): string =>
  random.float() < 0.07 ? fleck : base;
const waves = (base: string, crest: string) => (x: number, y: number) =>
  (y === 4 - Number(x % 3 === 1) && x > 1 && x < 7) || (y === 12 && x > 9 && x < 14) ? crest : base;
const grass = speckled('#6dbb58', '#5aa84e');
const painters: ((x: number, y: number) => string)[] = [
  waves('#23599a', '#2e6aad'),
  waves('#3a8fc9', '#74bde3'),
  speckled('#ecd9a0', '#d9bf80'),
  grass,
  (x, y) => (x % 7 === 3 && (y + x) % 8 === 6 ? random.pick(['#fff', '#ffd84d']) : grass()),
  (x, y) => {
    if (Math.hypot(x - 7.5, y - 6) < 6) {
      return Math.hypot(x - 6, y - 4) < 3 + random.float() * 2 ? '#3f9650' : '#256b43';
    }
    if (y > 10 && y < 15 && (x === 7 || x === 8)) return '#6b4630';
    return Math.hypot((x - 8) / 2.5, y - 14) < 2 ? '#4c9349' : grass();
  },
  (x, y) => {
    if (Math.abs(x - 7.5) > y * 0.55) return '#8d9a78';
    return y < 6 + (x % 2) ? (x < 8 ? '#fff' : '#cfdcec') : x < 8 ? '#9a9aa8' : '#6a6c80';
  },
];
const art = new Image(painters.length * TILE, TILE).fillWith((x, y) =>
  painters[Math.floor(x / TILE)](x % TILE, y),
);

const ripples = Array.from({ length: 14 }, (_, i) => ({
  angle: random.range(0, Math.PI * 2),
  phase: random.range(0, Math.PI * 2),
  length: 11 / (1 + i * 0.45),
}));

function terrain(column: number, row: number): number {
  let height = 0.95 - 1.25 * Math.hypot((column / COLUMNS) * 2 - 1, (row / ROWS) * 2 - 1);
  for (const { angle, phase, length } of ripples) {
    const along = column * Math.cos(angle) + row * Math.sin(angle);
    height += Math.sin(along / length + phase) * (0.04 + length * 0.012);
  }
  if (height < 0.1) return height < -0.16 ? DEEP : height < 0 ? WATER : SAND;
  if (height > 0.75) return PEAK;
  return random.float() < (height - 0.25) * 2.5 ? TREE : random.pick([GRASS, GRASS, MEADOW]);
}

const tileset = new Tileset(art, { tileWidth: TILE, filter: 'nearest' });
const world = new TileMap(tileset, { columns: COLUMNS, rows: ROWS, tiles: terrain });

class Minimap extends Application {
  private readonly target = { x: 500, y: 800 };
  private readonly camera = new Camera2D({
    ...this.target,
    zoom: 1.5,
    bounds: { x: 0, y: 0, width: world.width, height: world.height },
  });
  private minimap: RenderTarget | undefined;

  override update(dt: number): void {
    const { keyboard, target, camera } = this;
    const x = Number(keyboard.isDown('d')) - Number(keyboard.isDown('a'));
    const y = Number(keyboard.isDown('s')) - Number(keyboard.isDown('w'));
    target.x = Math.min(Math.max(target.x + x * 300 * dt, 0), world.width);
    target.y = Math.min(Math.max(target.y + y * 300 * dt, 0), world.height);
    const zoom = Number(keyboard.isDown('e')) - Number(keyboard.isDown('q'));
    camera.zoom = Math.min(Math.max(camera.zoom * 2 ** (zoom * dt), 0.6), 6);
    camera.follow(target, dt, { lag: 0.1 });
  }

  override draw(g: Graphics): void {
    const { texture } = (this.minimap ??= this.drawMinimap(g));
    g.push();
    g.applyCamera(this.camera);
    g.tileMap(world, 0, 0);
    g.circle(this.target.x, this.target.y, 6, { color: 'white' });
    g.circle(this.target.x, this.target.y, 4, { color: '#e8384f' });
    g.pop();

    g.rect(12, 12, 250, 30, { color: '#101828d0' });
    g.text('WASD moves, Q and E zoom', 12, 19, { font, width: 250, align: 'center' });
    g.translate(g.width - texture.width - 16, 16);
    g.rect(-4, -4, texture.width + 8, texture.height + 8, { color: '#101828' });
    g.sprite(texture, 0, 0);
    g.clip(0, 0, texture.width, texture.height);
    g.scale(1 / SHRINK);
    const { x, y, width, height } = this.camera.visibleArea;
    g.rect(x, y, width, height, { color: '#ffffff50' });
    g.circle(this.target.x, this.target.y, 20, { color: '#e8384f' });
  }

  private drawMinimap(g: Graphics): RenderTarget {
    const minimap = g.createRenderTarget(world.width / SHRINK, world.height / SHRINK);
    g.drawTo(minimap, () => {
      g.scale(1 / SHRINK);
      g.tileMap(world, 0, 0);
    });
    return minimap;
  }
}

void new Minimap({ title: 'Minimap', width: 800, height: 450, resizable: true }).run();
