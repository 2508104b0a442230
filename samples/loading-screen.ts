// A loading screen that keeps moving: a manifest, priorities, and a loader that paints planets.
import { join } from 'node:path';
import {
  Application,
  AssetKey,
  type AssetLoader,
  type Graphics,
  Image,
  type Texture,
} from 'inkframe';

const SIZE = 72;
const COLUMNS = 9;

/** Paints a row at a time. Each `yield` lets a frame be drawn if one is due. */
const planetLoader: AssetLoader<Texture, { seed: number }> = {
  kind: 'planet',
  section: 'planets',
  options: ['seed'],
  *load(context) {
    const seed = context.options.get('seed').integer(0);
    const image = new Image(SIZE, SIZE);
    for (let y = 0; y < SIZE; y++) {
      for (let x = 0; x < SIZE; x++) paintPixel(image, x, y, seed);
      yield;
    }
    return context.graphics.createTexture(image);
  },
  dispose: (texture) => texture.dispose(),
};

function paintPixel(image: Image, x: number, y: number, seed: number): void {
  const radius = 25 + ((seed * 7) % 11);
  const [u, v] = [x, y].map((at) => (at + 0.5 - SIZE / 2) / radius);
  const depth = Math.sqrt(Math.max(0, 1 - u * u - v * v));
  const light = 0.14 + 0.86 * Math.max(0, 0.68 * depth - 0.55 * u - 0.48 * v);
  const latitude = v + 0.3 * Math.sin(seed) * u - 0.25 * depth + 0.05 * Math.sin(7 * u + seed);
  const hue = seed * 2.4 + 0.55 * Math.sin(latitude * (5 + (seed % 5) * 3));
  const channel = (turn: number): number => light * (0.68 + 0.32 * Math.cos(hue + turn));
  const alpha = Math.min(1, Math.max(0, (1 - Math.hypot(u, v)) * radius));
  image.setPixel(x, y, [channel(0), channel(1.6), channel(3.4), alpha]);
}

const TITLE = AssetKey.font('title');
const BODY = AssetKey.font('body');
const NAMES = AssetKey.json<string[]>('names');
const PLANETS = Array.from({ length: 36 }, (_, i) => new AssetKey(planetLoader, `planet ${i}`));

class LoadingScreen extends Application {
  override onStartup(): void {
    // Nothing is awaited, so frames begin at once. The manifest's priorities put its fonts first.
    void this.assets.loadManifest('worlds.json');
    PLANETS.forEach((key, seed) => void this.assets.load(key, { seed }));
  }

  override update(): void {
    if (this.keyboard.wasPressed('escape')) this.quit();
    if (this.keyboard.wasPressed('space')) {
      this.assets.unloadAll();
      this.onStartup();
    }
  }

  override draw(g: Graphics): void {
    const { assets } = this;
    g.rect(48, 562, 864, 6, { color: '#1e2545' });
    g.rect(48, 562, 864 * assets.progress, 6, { color: '#7fb2ff' });
    if (!assets.has(TITLE) || !assets.has(BODY) || !assets.has(NAMES)) return;

    const font = assets.get(BODY);
    const status = assets.pending > 0 ? `${assets.pending} to go` : 'Press Space to load again';
    const percent = `${Math.floor(assets.progress * 100)}%`;
    g.text('Charting the worlds', 48, 28, { font: assets.get(TITLE) });
    g.text(status, 48, 534, { font, color: '#a9b4d9' });
    g.text(percent, 48, 534, { font, width: 864, align: 'right' });

    PLANETS.forEach((key, i) => {
      const x = 96 + (i % COLUMNS) * 96;
      const y = 134 + Math.floor(i / COLUMNS) * 106;
      if (!assets.has(key)) return this.drawSpinner(g, x, y);
      g.sprite(assets.get(key), x, y, { origin: 'center' });
      const name = assets.get(NAMES)[i];
      g.text(name, x - 48, y + 39, { font, color: '#a9b4d9', width: 96, align: 'center' });
    });
  }

  private drawSpinner(g: Graphics, x: number, y: number): void {
    for (let dot = 1; dot <= 10; dot++) {
      const angle = this.elapsedTime * 5 + x / 150 + dot * 0.5;
      const color = [0.5, 0.7, 1, dot / 12] as const;
      g.rect(x + 18 * Math.cos(angle) - 2, y + 18 * Math.sin(angle) - 2, 4, 4, { color });
    }
  }
}

void new LoadingScreen({
  title: 'Loading screen',
  width: 960,
  height: 600,
  clearColor: '#0a0d1f',
  assetDirectory: join(__dirname, 'assets'),
}).run();
