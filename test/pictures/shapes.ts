import { Camera2D, Gradient, ParticleSystem, SpriteSheet, TileMap, Tileset } from 'inkframe';
import { paint } from '../support/drawing';

const OUTLINED = { color: 'steelblue', stroke: 'white', strokeWidth: 3 };
const STAR = [80, 8, 104, 86, 40, 36, 120, 36, 56, 86];
const COLORS = ['tomato', 'gold', 'seagreen', 'royalblue'];

/** Four cells of 8×8, each with a white mark at its top left. */
const cells = () =>
  paint(16, 16, (x, y) => (x % 8 < 4 && y % 8 < 2 ? 'white' : COLORS[(x >> 3) + 2 * (y >> 3)]));
const pixelArt = (g) => g.createTexture(cells(), { filter: 'nearest' });

const blended = (mode) => (g) => {
  g.rect(10, 30, 140, 36, { color: Gradient.linear(10, 0, 150, 0, ['black', 'white']) });
  g.blendMode = mode;
  g.circle(50, 48, 36, { color: '#ff6030' });
  g.circle(110, 48, 36, { color: '#3090ff80' });
};

export const SHAPES = {
  rect: (g) => {
    g.rect(10, 10, 40, 76, { color: 'tomato' });
    g.rect(60, 10, 40, 76, OUTLINED);
    g.rect(110.5, 10.5, 40, 76, { stroke: 'gold' });
  },
  'rounded-rect': (g) => {
    g.rect(10, 10, 64, 76, { ...OUTLINED, radius: [0, 8, 16, 32] });
    g.rect(86, 32, 64, 32, { color: 'gold', radius: 100 });
  },
  circle: (g) => [1, 3, 10, 36].forEach((radius, i) => g.circle(8 + i * i * 12, 48, radius)),
  ellipse: (g) => g.ellipse(80, 48, 68, 30, OUTLINED),
  arcs: (g) =>
    ['open', 'chord', 'pie'].forEach((mode, i) =>
      g.arc(28 + i * 52, 48, 21, 0.6, 5, { ...OUTLINED, mode }),
    ),
  'concave-polygon': (g) => g.polygon([14, 12, 146, 48, 14, 84, 60, 48], OUTLINED),
  'polygon-holes': (g) =>
    g.polygon([12, 12, 148, 12, 148, 84, 12, 84], {
      ...OUTLINED,
      holes: [
        [30, 28, 70, 28, 50, 70],
        [90, 30, 130, 30, 130, 66, 90, 66],
      ],
    }),
  'line-widths': (g) =>
    [0.25, 0.5, 1, 2, 6].forEach((width, i) => g.line(10, 8 + i * 15, 150, 24 + i * 15, { width })),
  'line-caps': (g) =>
    ['butt', 'square', 'round'].forEach((cap, i) =>
      g.line(30, 20 + i * 28, 130, 20 + i * 28, { width: 16, cap }),
    ),
  'line-joins': (g) =>
    ['miter', 'bevel', 'round'].forEach((join, i) => {
      const x = 12 + i * 50;
      g.polyline([x, 80, x + 18, 30, x + 36, 80], { width: 12, join, color: '#ffffff80' });
    }),
  'miter-limit': (g) =>
    [10, 2].forEach((miterLimit, i) => {
      const x = 24 + i * 72;
      g.polyline([x, 84, x + 18, 30, x + 36, 84], { width: 12, miterLimit });
    }),
  'closed-polyline': (g) => g.polyline(STAR, { width: 3, closed: true, color: 'gold' }),
  bezier: (g) => {
    g.bezier([10, 86, 40, -60, 70, 86], { width: 2 });
    g.bezier([84, 86, 200, 0, 30, 0, 150, 86], { width: 4, color: 'gold' });
  },
  points: (g) => [1, 2, 5, 16].forEach((size, i) => g.point(20.5 + i * 36, 48.5, { size })),
  'linear-gradient': (g) =>
    g.rect(10, 10, 140, 76, {
      color: Gradient.linear(30, 20, 130, 76, ['red', [0.3, 'gold'], 'blue']),
    }),
  'radial-gradient': (g) =>
    g.circle(80, 48, 42, { color: Gradient.radial(68, 36, 56, ['white', 'teal', 'transparent']) }),
  'gradient-stroke': (g) =>
    g.ellipse(80, 48, 64, 34, { stroke: Gradient.linear(16, 0, 144, 0, COLORS), strokeWidth: 10 }),

  transform: (g) => {
    g.translate(80, 48);
    g.rotate(0.4);
    g.shear(0.5);
    g.scale(2, 1);
    g.rect(-20, -20, 40, 40, { ...OUTLINED, radius: 6 });
  },
  clip: (g) => {
    g.clip(20, 20, 120, 56);
    g.clip(60, 0, 100, 96);
    g.circle(80, 48, 40, OUTLINED);
  },
  'turned-clip': (g) => {
    g.translate(80, 48);
    g.rotate(0.5);
    g.clip(-50, -16, 100, 32);
    g.circle(0, 0, 42, OUTLINED);
  },
  tint: (g) => {
    g.tint = '#ff8040';
    g.rect(10, 10, 60, 76);
    g.text('Tint', 90, 38);
  },
  'blend-alpha': blended('alpha'),
  'blend-add': blended('add'),
  'blend-multiply': blended('multiply'),
  'blend-screen': blended('screen'),
  camera: (g) => {
    g.applyCamera(new Camera2D({ width: 32, height: 32, scaling: 'letterbox' }));
    g.circle(16, 16, 19, { color: 'steelblue' });
  },
  'render-target': (g) => {
    const target = g.createRenderTarget(24, 24, { filter: 'nearest' });
    g.drawTo(target, () => g.circle(8, 8, 12, { color: 'gold' }), { clear: 'navy' });
    g.sprite(target.texture, 44, 12, { scale: 3 });
  },

  sprite: (g) => {
    g.sprite(pixelArt(g), 8, 24, { scale: 3 });
    g.sprite(g.createTexture(cells()), 110, 48, { scale: 3, origin: 'center', rotation: 0.5 });
  },
  'sprite-sheet': (g) =>
    new SpriteSheet(pixelArt(g), { frameWidth: 8, frameHeight: 8 }).frames.forEach((frame, i) =>
      g.sprite(frame, 23 + i * 38, 48, { origin: 'center', scale: [i % 2 ? -4 : 4, 4] }),
    ),
  'nine-slice': (g) => {
    const ring = (x, y) => COLORS[Math.min(x, y, 7 - x, 7 - y)];
    const texture = g.createTexture(paint(8, 8, ring), { filter: 'nearest' });
    g.nineSlice(texture, 10, 10, 140, 76, { border: 3, scale: 4 });
  },
  'tile-map': (g) => {
    const tileset = new Tileset(cells(), { tileWidth: 8, filter: 'nearest' });
    const map = new TileMap(tileset, { columns: 4, rows: 2, tiles: [0, 1, 2, 3, -1, -1, -1, -1] });
    ['flipX', 'flipY', 'transpose'].forEach((way, i) => map.set(i, 1, 3, { [way]: true }));
    g.scale(4);
    g.tileMap(map, 4, 4);
  },
  particles: (g) => {
    const sprite = g.createTexture(paint(4, 4, () => 'white'));
    const motion = { x: 20, y: 70, direction: -0.9, spread: 0.5, speed: 150, accelerationY: 220 };
    const system = new ParticleSystem({ sprite, seed: 1, rate: 60, colors: COLORS, ...motion });
    for (let frame = 0; frame < 60; frame++) system.update(1 / 60);
    g.particles(system);
  },
};
