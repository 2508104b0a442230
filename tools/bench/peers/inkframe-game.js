// The scenes of love/main.lua, in Inkframe.
const {
  Application,
  Font,
  Image,
  ParticleSystem,
  TextBlock,
  TileMap,
  Tileset,
} = require('./built-package');
const { heapScene } = require('./inkframe-heap');
const { answer, awaitTurn, inputs } = require('./turns');

const { passages } = inputs;
const font = Font.fromFile(inputs.fontFile, { size: 12 });
const NAMES = ['Score', 'Gold', 'HP', 'Ammo', 'Level', 'Wave', 'Time'];

/** @typedef {(g: import('inkframe').Graphics, frame: number) => void} Draw */

/** @type {import('inkframe').Rgba[]} */
const COLORS = [
  [1, 0.5, 0.25, 1],
  [0.25, 1, 0.5, 1],
  [0.5, 0.75, 1, 1],
  [1, 1, 0.5, 1],
];

const tileImage = (/** @type {number} */ side) =>
  new Image(side, side).fillWith((x, y) => [(x + 1) / side, (y + 1) / side, 1, 1]);

/** Things that are spread over the window, and drift to the right. */
const scatter = (/** @type {number} */ length) =>
  Array.from({ length }, (_, i) => ({
    x: ((i * 7919) % 12791) / 10,
    y: ((i * 104729) % 7193) / 10,
    speed: 0.25 + (i % 7) / 4,
    angle: i / 100,
    size: 4 + (i % 12),
    color: COLORS[i % COLORS.length],
  }));

/** Lua's `x % 1280`. JavaScript's `%` calls the C library for a fraction. */
const wrap = (/** @type {number} */ x) => x - Math.floor(x / 1280) * 1280;

/** @type {Record<string, (g: import('inkframe').Graphics) => Draw>} */
const SCENES = {
  paragraph: () => (g, frame) => {
    const text = `Day ${frame}. ${passages[frame % passages.length]}`;
    g.text(text, 10, 2, { font, width: 1260, align: 'justify' });
  },

  labels: () => (g, frame) => {
    for (let i = 0; i < 1000; i++) {
      const text = `${NAMES[i % NAMES.length]} ${(i * 37 + frame * 7) % 10000}`;
      g.text(text, (i % 18) * 70, Math.floor(i / 18) * 12 + 4, { font });
    }
  },

  'short-labels': () => (g, frame) => {
    for (let i = 0; i < 1000; i++) {
      g.text(`${(i * 37 + frame * 7) % 1000}`, (i % 40) * 32, Math.floor(i / 40) * 28 + 4, {
        font,
      });
    }
  },

  sprites(graphics) {
    const texture = graphics.createTexture(tileImage(8));
    const sprites = scatter(20_000);
    return (g, frame) => {
      // With for-of, Node 20 makes an object for each step in some runs and not in others.
      for (let i = 0; i < sprites.length; i++) {
        const { x, y, speed, angle } = sprites[i];
        g.sprite(texture, wrap(x + speed * frame), y, {
          rotation: angle + frame / 50,
          origin: 'center',
        });
      }
    };
  },

  // Inkframe batches by itself.
  'sprite-batch': (graphics) => SCENES.sprites(graphics),

  circles() {
    const things = scatter(2000);
    return (g, frame) => {
      for (let i = 0; i < things.length; i++) {
        const { x, y, speed, size, color } = things[i];
        g.circle(wrap(x + speed * frame), y, size, { color });
      }
    };
  },

  'rounded-rects'() {
    const things = scatter(2000);
    return (g, frame) => {
      for (let i = 0; i < things.length; i++) {
        const { x, y, speed, size, color } = things[i];
        g.rect(wrap(x + speed * frame), y, 16 + size, 16, { color, radius: 4 });
      }
    };
  },

  lines() {
    const things = scatter(2000);
    return (g, frame) => {
      for (let i = 0; i < things.length; i++) {
        const { x, y, speed, size, color } = things[i];
        const left = wrap(x + speed * frame);
        g.line(left, y, left + 30, y + 4 * size - 38, { color, width: 2 });
      }
    };
  },

  particles(graphics) {
    const system = new ParticleSystem({
      sprite: graphics.createTexture(tileImage(8)),
      capacity: 20_000,
      x: 640,
      y: 360,
      rate: 9500,
      lifetime: 2,
      spread: 2 * Math.PI,
      speed: [20, 170],
      spin: [-3, 3],
      sizes: [1, 0.5],
      colors: [COLORS[3], [1, 0.5, 0.25, 0]],
    });
    for (let step = 0; step < 120; step++) system.update(1 / 60);
    return (g) => {
      system.update(1 / 60);
      g.particles(system);
    };
  },

  tiles() {
    const tileset = new Tileset(tileImage(128), { tileWidth: 16, filter: 'nearest' });
    const map = new TileMap(tileset, {
      columns: 256,
      rows: 256,
      tiles: (x, y) => (x * 7 + y * 13) % 64,
    });
    return (g, frame) => g.tileMap(map, -((frame * 3) % 2560), -((frame * 2) % 2560));
  },

  mixed(graphics) {
    const texture = graphics.createTexture(tileImage(16));
    const units = scatter(500);
    return (g, frame) => {
      for (let i = 0; i < units.length; i++) {
        const { x, y, speed, angle, size, color } = units[i];
        const left = wrap(x + speed * frame);
        g.circle(left, y, 12, { color });
        g.sprite(texture, left, y, { rotation: angle + frame / 50, origin: 'center' });
        g.rect(left - 12, y - 18, 2 * size, 3, { color });
        g.text(`HP ${(i + frame) % 100}`, Math.floor(left) - 12, Math.floor(y) + 12, { font });
      }
    };
  },

  retained() {
    const block = new TextBlock({ x: 10, y: 2, font, width: 1260, align: 'justify' });
    block.write(passages[0]);
    return (g) => g.textBlock(block);
  },
};

class Game extends Application {
  /** @type {Draw | undefined} */
  drawScene;
  /** @type {number[]} */
  times = [];
  count = 0;
  frameStart = 0;
  turnEnd = 0;

  /** @override */
  async onStartup() {
    if (inputs.scene === 'heap') this.drawScene = await heapScene(this.graphics);
  }

  /** @override A frame lasts from one update to the next. */
  update() {
    const now = performance.now();
    if (this.count++ > 0) this.times.push(now - this.frameStart);
    this.frameStart = now;
    if (now < this.turnEnd) return;
    if (this.times.length > 0) answer(this.times.splice(0));
    this.turnEnd = awaitTurn();
    this.frameStart = performance.now();
  }

  /**
   * @override
   * @param {import('inkframe').Graphics} g
   */
  draw(g) {
    this.drawScene ??= SCENES[inputs.scene](g);
    if (this.turnEnd > 0) return this.drawScene(g, this.count);
    this.drawScene(g, 0);
    if (inputs.picture) this.screenshot().save(inputs.picture);
    this.quit();
  }
}

void new Game({ width: 1280, height: 720, fps: 0, vsync: false }).run();
