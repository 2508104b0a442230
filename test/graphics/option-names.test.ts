import {
  Camera2D,
  Image,
  Mesh,
  ParticleSystem,
  SpriteAnimation,
  SpriteSheet,
  TileMap,
  Tileset,
} from 'inkframe';
import { expect, test } from 'vitest';
import { useWindow } from '../support/drawing';
import { warningsOf } from '../support/warnings';

const screen = useWindow({});
const points = [0, 0, 9, 0, 9, 9];
const area = { shape: 'ellipse', width: 1, height: 1 };
const texture = (g) => g.createTexture(new Image(8, 8));
const sheet = (g, options = {}) => new SpriteSheet(texture(g), options);
const tileset = (options = {}) => new Tileset(new Image(8, 8), { tileWidth: 8, ...options });
const map = (options = {}) => new TileMap(tileset(), { columns: 1, rows: 1, ...options });
const particles = (g, options = {}) => new ParticleSystem({ sprite: texture(g), ...options });
const triangle = () => new Mesh({ layout: [{ name: 'position', size: 2 }], vertices: points });

test.each([
  ['g.text()', { size: 24 }, 'Font.default({ size', (g, o) => g.text('A', 0, 0, o)],
  ['g.text()', { colour: 'red' }, '"color"', (g, o) => g.text('A', 0, 0, o)],
  ['g.rect()', { raduis: 2 }, '"radius"', (g, o) => g.rect(0, 0, 9, 9, o)],
  ['g.circle()', { fill: 'red' }, '"color"', (g, o) => g.circle(0, 0, 9, o)],
  ['g.ellipse()', { lineWidth: 2 }, '"strokeWidth"', (g, o) => g.ellipse(0, 0, 9, 5, o)],
  ['g.arc()', { mdoe: 'pie' }, '"mode"', (g, o) => g.arc(0, 0, 9, 0, 1, o)],
  ['g.polygon()', { hole: [] }, '"holes"', (g, o) => g.polygon(points, o)],
  ['g.line()', { thickness: 2 }, '"width"', (g, o) => g.line(0, 0, 9, 9, o)],
  ['g.polyline()', { close: true }, '"closed"', (g, o) => g.polyline(points, o)],
  ['g.bezier()', { widht: 2 }, '"width"', (g, o) => g.bezier(points, o)],
  ['g.point()', { Size: 2 }, '"size"', (g, o) => g.point(0, 0, o)],
  ['g.sprite()', { angle: 1 }, '"rotation"', (g, o) => g.sprite(texture(g), 0, 0, o)],
  [
    'g.nineSlice()',
    { scael: 2 },
    '"scale"',
    (g, o) => g.nineSlice(texture(g), 0, 0, 9, 9, { border: 1, ...o }),
  ],
  ['g.tileMap()', { colour: 'red' }, '"color"', (g, o) => g.tileMap(map(), 0, 0, o)],
  ['g.mesh()', { depthtest: true }, '"depthTest"', (g, o) => g.mesh(triangle(), o)],
  [
    'g.drawTo()',
    { clearColor: 'red' },
    '"clear"',
    (g, o) => g.drawTo(g.createRenderTarget(4, 4), () => {}, o),
  ],
  ['new Camera2D()', { zooom: 2 }, '"zoom"', (_, o) => new Camera2D(o)],
  [
    'camera.follow()',
    { deadzone: 1 },
    '"deadZone"',
    (_, o) => new Camera2D().follow({ x: 0, y: 0 }, 1, o),
  ],
  ['new SpriteSheet()', { framewidth: 4 }, '"frameWidth"', sheet],
  ['new SpriteAnimation()', { fps: 12 }, 'frameTime', (g, o) => new SpriteAnimation(sheet(g), o)],
  ['new Tileset()', { spaceing: 1 }, '"spacing"', (_, o) => tileset(o)],
  ['new TileMap()', { tile: [0] }, '"tiles"', (_, o) => map(o)],
  ['map.set()', { flipx: true }, '"flipX"', (_, o) => map().set(0, 0, 0, o)],
  ['new ParticleSystem()', { lifeTime: 2 }, '"lifetime"', particles],
  ['particles.configure()', { rate: 2 }, 'assign', (g, o) => particles(g).configure(o)],
  [
    'A particle area',
    { outwards: true },
    '"outward"',
    (g, o) => particles(g, { area: { ...area, ...o } }),
  ],
])('%s warns once of %o', (call, options, help, use) => {
  const warnings = warningsOf(() => screen.frame((g) => [use(g, options), use(g, options)]));
  expect(warnings).toHaveLength(1);
  expect(warnings[0]).toContain(`${call} has no option "${Object.keys(options)[0]}"`);
  expect(warnings[0]).toContain(help);
  expect(warnings[0]).toContain('option-names.test.ts');
});

test("a game's own object serves as options, with no warning", () => {
  const enemy = { color: 'red', health: 3, name: 'Bat', x: 4, y: 4 };
  const band = { points, color: 'red' };
  const sign = { text: 'Inn', color: 'gold' };
  const draw = (g) => {
    g.circle(enemy.x, enemy.y, 3, enemy);
    g.polygon(band.points, band);
    g.text(sign.text, 0, 0, sign);
  };
  expect(warningsOf(() => screen.frame(draw))).toEqual([]);
});

test('one wrong call among thousands in each frame is found within 32 frames', () => {
  const draw = (g) => {
    for (let i = 0; i < 2048; i++)
      g.rect(0, 0, 1, 1, i === 2001 ? { colr: 'red' } : { color: 'red' });
  };
  const warnings = warningsOf(() => {
    for (let frame = 0; frame < 32; frame++) screen.window.render(draw);
  });
  expect(warnings).toEqual([expect.stringContaining('"colr"')]);
});
