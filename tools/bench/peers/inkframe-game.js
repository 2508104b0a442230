// The scenes of love/main.lua, in Inkframe.
const { Application, Font, Image, TextBlock } = require('./built-package');
const { heapScene } = require('./inkframe-heap');
const { answer, awaitTurn, inputs } = require('./turns');

const { passages } = inputs;
const font = Font.fromFile(inputs.fontFile, { size: 12 });
const NAMES = ['Score', 'Gold', 'HP', 'Ammo', 'Level', 'Wave', 'Time'];

/** @typedef {(g: import('inkframe').Graphics, frame: number) => void} Draw */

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

  sprites(graphics) {
    const image = new Image(8, 8).fillWith((x, y) => [(x + 1) / 8, (y + 1) / 8, 1, 1]);
    const texture = graphics.createTexture(image);
    const sprites = Array.from({ length: 20_000 }, (_, i) => ({
      x: ((i * 7919) % 12791) / 10,
      y: ((i * 104729) % 7193) / 10,
      speed: 0.25 + (i % 7) / 4,
      angle: i / 100,
    }));
    return (g, frame) => {
      // With for-of, Node 20 makes an object for each step in some runs and not in others.
      for (let i = 0; i < sprites.length; i++) {
        const { x, y, speed, angle } = sprites[i];
        const moved = x + speed * frame;
        const wrapped = moved - Math.floor(moved / 1280) * 1280;
        g.sprite(texture, wrapped, y, { rotation: angle + frame / 50, origin: 'center' });
      }
    };
  },

  // Inkframe batches by itself.
  'sprite-batch': (graphics) => SCENES.sprites(graphics),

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
