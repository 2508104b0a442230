// A sprite sheet with named frames, animations that loop and ping-pong, and particles.
import {
  Application,
  Camera2D,
  Font,
  type Graphics,
  Image,
  ParticleSystem,
  Random,
  SpriteAnimation,
  SpriteSheet,
} from 'inkframe';

const GROUND = 118;
const font = Font.default({ size: 15 });
const random = new Random(5);
const stars = Array.from({ length: 70 }, () => [random.integer(0, 266), random.integer(0, 80)]);

/** Each painter gives the colour of a point, measured from the middle of a 16×16 frame. */
type Painter = (x: number, y: number) => string | false;

const coin = (turn: number): Painter => {
  const width = 1.2 + 5 * Math.abs(Math.cos(turn));
  return (x, y) => {
    const r = Math.hypot(x / width, y / 6.5);
    if (r > 0.75) return r < 1 && (x + y < 0 ? '#ffe98a' : '#c9791c');
    return Math.abs(x) < width / 6 && Math.abs(y) < 3 ? '#c9791c' : '#ffc93c';
  };
};
const slime = (squash: number): Painter => {
  const [width, height] = [5.5 + squash * 2.5, 14 - squash * 5];
  return (x, y) => {
    const up = (8 - y) / height;
    const r = Math.hypot(x / width, (up - 0.3) / 0.7);
    if (Math.abs(Math.abs(x - 1) - 2) < 1 && Math.abs(up - 0.5) < 1 / height) return '#10243a';
    if (Math.hypot(x / width + 0.4, up - 0.72) < 0.15) return '#e6fff3';
    return r < 1 && (r > 0.82 || up < 0.15 ? '#2a9d78' : '#5fe3a1');
  };
};
const log: Painter = (x, y) =>
  Math.abs(y - 4.5 + Math.abs(x) * -0.3) < 2.2 &&
  (y - Math.abs(x) * 0.3 < 4 ? '#9a5b34' : '#5c3423');
const tree: Painter = (x, y) =>
  (y < 6 ? Math.abs(x) < (y + 8) * 0.27 + ((y + 8) % 3.5) * 0.6 : Math.abs(x) < 1) && 'white';
const painters = [
  ...[0, 1, 2, 3, 4, 5].map((step) => coin((step * Math.PI) / 6)),
  ...[0, 1, 2, 3].map((step) => slime(step / 3)),
  log,
  tree,
];
const art = new Image(painters.length * 16, 16).fillWith(
  (x, y) => painters[x >> 4]((x % 16) - 7.5, y - 7.5) || [0, 0, 0, 0],
);
const glow = new Image(32, 32).fillWith((x, y) => {
  return [1, 1, 1, Math.max(0, 1 - Math.hypot(x - 15.5, y - 15.5) / 16) ** 2];
});

class Sprites extends Application {
  private readonly camera = new Camera2D({ width: 266, height: 150, scaling: 'pixel-perfect' });
  private sheet!: SpriteSheet;
  private animations!: SpriteAnimation[];
  private effects!: ParticleSystem[];

  override onStartup(): void {
    const texture = this.graphics.createTexture(art, { filter: 'nearest' });
    const sheet = new SpriteSheet(texture, { frameWidth: 16, names: { log: 10, tree: 11 } });
    this.sheet = sheet;
    this.animations = [
      new SpriteAnimation(sheet, { frames: [6, 7, 8, 9], frameTime: 0.12, mode: 'ping-pong' }),
      ...[0, 1, 2, 3].map((start) => {
        const spin = new SpriteAnimation(sheet, { frames: [0, 1, 2, 3, 4, 5], frameTime: 0.09 });
        spin.restart(start);
        return spin;
      }),
    ];

    const fire = new ParticleSystem({
      sprite: this.graphics.createTexture(glow),
      seed: 1,
      x: 133,
      y: GROUND - 9,
      rate: 150,
      direction: -Math.PI / 2,
      spread: 0.5,
      area: { shape: 'ellipse', width: 20, height: 4 },
      speed: [8, 26],
      accelerationY: -34,
      lifetime: [0.5, 1.2],
      sizes: [0.5, 0.62, 0.15],
      colors: ['#ffb03000', '#ff8a2a99', '#f0401877', '#70103000'],
    });
    const sparks = fire.clone({ seed: 2, rate: 22, lifetime: [1, 2.4], sizes: [0.12, 0.06] });
    sparks.configure({ spread: 1.3, speed: [20, 50], accelerationY: -6 });
    sparks.configure({ colors: ['#fff2b0', '#ffb040', '#ff602000'] });
    const fireflies = sparks.clone({
      seed: 3,
      rate: 8,
      y: 90,
      area: { shape: 'rectangle', width: 266, height: 50 },
      spread: Math.PI * 2,
      speed: [1, 5],
      accelerationY: 0,
      sizes: [0.18],
      colors: ['#b6ff7a00', '#d6ff9a', '#b6ff7a00'],
    });
    const light = new ParticleSystem({ sprite: this.graphics.createTexture(glow), seed: 4 });
    light.configure({ sizes: [5, 6], colors: ['#ff702000', '#ff70201c', '#ff702000'] });
    light.teleport(fire.x, fire.y);
    light.rate = 8;
    this.effects = [light, fire, sparks, fireflies];
    for (const effect of this.effects) effect.update(2); // The fire is lit before the first frame.
  }

  override update(dt: number): void {
    for (const animation of this.animations) animation.update(dt);
    for (const effect of this.effects) effect.update(dt);
  }

  override draw(g: Graphics): void {
    const { sheet } = this;
    const [hero, ...coins] = this.animations;
    const origin = [8, 16] as const;
    g.push();
    g.applyCamera(this.camera);
    for (let y = 0; y < GROUND; y += 4) {
      g.rect(0, y, 266, 4, { color: [0.04 + y / 1100, 0.05 + y / 1300, 0.14 + y / 650, 1] });
    }
    for (const [x, y] of stars) g.rect(x, y, 1, 1, { color: [1, 1, 1, 0.8 - y / 110] });
    for (let i = 0; i < 22; i++) {
      const look = i < 15 ? { scale: 2, color: '#1b2247' } : { scale: 3, color: '#111833' };
      g.sprite(sheet.frame('tree'), (i * 167) % 270, GROUND + (i % 3) * 2, { origin, ...look });
    }
    g.rect(0, GROUND, 266, 32, { color: '#141626' });
    g.rect(0, GROUND, 266, 2, { color: '#2c5a48' });
    g.sprite(sheet.frame('log'), 133, GROUND, { origin, scale: 2 });
    g.sprite(hero.frame, 84, GROUND, { origin, scale: 2 });
    coins.forEach((spin, i) => g.sprite(spin.frame, 178 + i * 19, GROUND - 12, { origin }));
    sheet.frames.forEach((frame, i) => g.sprite(frame, 14 + i * 20, 128));
    g.blendMode = 'add';
    for (const effect of this.effects) g.particles(effect);
    g.pop();
    g.text('One sheet, five animations, four particle systems', 18, 14, { font, color: '#dfe5f5' });
  }
}

void new Sprites({ title: 'Sprites', width: 798, height: 450, resizable: true }).run();
