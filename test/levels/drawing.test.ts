import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { AssetKey } from '../../src/assets/asset-key';
import { Reloader } from '../../src/assets/reload/reloader';
import { reloadHook } from '../../src/core/reload-hook';
import { Camera2D } from '../../src/graphics/camera-2d';
import type { Graphics } from '../../src/graphics/graphics';
import { TileMap } from '../../src/graphics/tiles/tile-map';
import { Tileset } from '../../src/graphics/tiles/tileset';
import { Image } from '../../src/image/image';
import { LevelNode } from '../../src/scene/level-node';
import { Scene } from '../../src/scene/scene';
import { drawNode, updateChildren } from '../../src/scene/traversal';
import {
  BLUE,
  failure,
  GREEN,
  largestDifference,
  litBounds,
  paint,
  RED,
  RENDERERS,
  rgbAt,
  useWindow,
} from '../support/drawing';
import { decodeImagesInProcess } from '../support/image-thread';
import {
  data,
  DIAGONAL,
  layer,
  ldtk,
  ldtkLayer,
  ldtkLevel,
  ldtkTile,
  load,
  open,
  sheet,
  tag,
  tileset,
  tmx,
} from './fixtures';

decodeImagesInProcess();

/** Tiles that are red, green, blue and white. */
const PLAIN = {
  'tiles.png': paint(32, 8, (x) => ['red', 'lime', 'blue', 'white'][x >> 3]).encode(),
};
const filled = (side: number, values: object, id: (at: number) => number) => {
  const size = { width: side, height: side };
  const ids = Array.from({ length: side * side }, (_, at) => id(at));
  return tmx({ ...size, ...values }, tileset(), layer(size, data(ids, 'base64')));
};

describe.each(RENDERERS)('on %s', (renderer) => {
  const screen = useWindow({ renderer, clearColor: 'black' });

  it('shows each texel once, at any position and whole scale', () => {
    const tile = tag('objectgroup', {}, tag('object', { gid: 3, x: 16.5, y: 8.5 }));
    const level = load(tmx({}, tileset(), layer({}, [1, 2 + DIAGONAL, 3, 4]), tile));
    using tiles = new Tileset(sheet(), { tileWidth: 8, filter: 'nearest' });
    const map = new TileMap(tiles, { columns: 2, rows: 2, tiles: [0, 1, 2, 3] });
    for (const draw of [
      (g: Graphics) => g.level(level, 0, 0),
      (g: Graphics) => g.tileMap(map, 0, 0),
    ]) {
      for (const scale of [1, 2]) {
        const at = (place: number) =>
          screen.frame((g) => (g.translate(place, place), g.scale(scale), draw(g)));
        for (const place of [3.25, 3.4999, 3.5, 3.75, -0.5]) {
          expect(largestDifference(at(place), at(Math.round(place))), `${place}`).toBe(0);
        }
      }
    }
  });

  it.each(['nearest', 'linear'] as const)('has no seams under any transform (%s)', (filter) => {
    const { level } = open({ 'map.tmx': filled(64, {}, () => 2), ...PLAIN }, { filter });
    for (const [zoom, turn] of [
      [0.3, 0],
      [1.37, 0],
      [2.5, Math.PI / 2],
      [0.9, 0.4],
      [7.1, 2],
    ]) {
      const frame = screen.frame((g) => {
        g.translate(32.3, 31.5);
        g.rotate(turn);
        g.scale(zoom);
        g.level(level, -256.1, -255.7);
      });
      expect(largestDifference(frame, new Image(64, 64).fillColor('lime'))).toBe(0);
    }
  });

  it.each([
    { orientation: 'orthogonal', renderorder: 'left-up' },
    { orientation: 'isometric', tileheight: 4 },
    { orientation: 'staggered', staggeraxis: 'x' },
    { orientation: 'hexagonal', hexsidelength: 4 },
    'LDtk',
  ])('draws only what shows, and all of that: %o', (values) => {
    const gridTiles = Array.from({ length: 3000 }, (_, at) =>
      ldtkTile((at * 37) % 509, (at * 91) % 503, at % 4),
    );
    const project = ldtk([
      ldtkLevel('A', [ldtkLayer('Tiles', 'T', { gridTiles })], { pxWid: 512, pxHei: 512 }),
    ]);
    const overhanging = (map: string) => map.replace('<image', '<tileoffset x="-9" y="11"/><image');
    const level = load(
      typeof values === 'string' ? project : overhanging(filled(64, values, (at) => (at * at) % 5)),
    );
    using target = screen.g.createRenderTarget(600, 600);
    screen.g.drawTo(target, (g) => g.level(level, 40, 40), { clear: 'black' });
    const part = screen.frame((g) => g.level(level, -131, -125));
    expect(
      largestDifference(
        part,
        target.texture.read().crop({ x: 171, y: 165, width: 64, height: 64 }),
      ),
    ).toBe(0);
    expect(screen.g.stats.vertices / 4).toBeGreaterThan(40);
    expect(screen.g.stats.vertices / 4).toBeLessThan(600);
  });

  it('moves layers by their parallax under a camera', () => {
    const far = tag(
      'group',
      { parallaxx: 0.5 },
      layer({ parallaxx: 0.5, parallaxy: 0 }, [1, 0, 0, 0]),
    );
    const level = load(tmx({ parallaxoriginx: 4 }, tileset(), far), PLAIN);
    const camera = new Camera2D({ x: 20, y: 100 });
    const bounds = (draw: (g: Graphics) => void) => litBounds(screen.frame(draw));
    // The camera is 16 past the origin, and the layer lags by three quarters of that.
    expect(bounds((g) => (g.applyCamera(camera), g.level(level, 0, 0)))).toEqual([24, 32, 8, 8]);
    expect(bounds((g) => g.level(level, 12, -68, { parallax: true }))).toEqual([24, 32, 8, 8]);
    expect(bounds((g) => g.level(level, 0, 0))).toEqual([0, 0, 8, 8]);
    const scene = new Scene({ worldCamera: camera, children: [new LevelNode({ level })] });
    expect(bounds((g) => scene.draw(g))).toEqual([24, 32, 8, 8]);
    camera.viewport = { x: 0, y: 0, width: 32, height: 32 };
    expect(bounds((g) => scene.draw(g))).toEqual([8, 16, 8, 8]);
  });

  const frames = [1, 2].map((tileid) => tag('frame', { tileid, duration: tileid * 100 }));
  const LAYERED = tmx(
    {},
    tileset({}, tag('tile', { id: 3 }, tag('animation', {}, ...frames))),
    layer({ name: 'A' }, [1, 0, 0, 0]),
    tag('group', { name: 'G' }, layer({ name: 'B' }, [0, 4, 0, 0])),
    layer({ name: 'C' }, [0, 0, 0, 3]),
  );

  it('draws some layers, and plays animated tiles', () => {
    const level = load(LAYERED, PLAIN);
    const frame = (options = {}) => screen.frame((g) => g.level(level, 0, 0, options));
    expect(litBounds(frame({ before: 'C' }))).toEqual([0, 0, 16, 8]);
    expect(litBounds(frame({ from: 'G' }))).toEqual([8, 0, 8, 16]);
    expect(litBounds(frame({ layers: [level.layer('G')] }))).toEqual([8, 0, 8, 8]);
    expect([0, 0.15, 0.1, 0.1].map((dt) => (level.update(dt), rgbAt(frame(), 9, 1)))).toEqual([
      GREEN,
      BLUE,
      BLUE,
      GREEN,
    ]);
    expect(() => frame({ layers: ['D'] })).toThrow(failure('not-found', /no layer named "D"/));
  });

  it("lies under and over a game's nodes in a scene file, and follows its image", async () => {
    const reloader = (reloadHook.observer = new Reloader({
      watch: vi.fn(),
      reloaded: vi.fn(),
      failed: vi.fn(),
      restart: vi.fn(),
    }));
    onTestFinished(() => void (reloadHook.observer = undefined));
    const children = [
      { type: 'LevelNode', level: 'test', before: 'G' },
      { type: 'PolygonNode', points: [0, 0, 16, 0, 16, 4, 0, 4], color: 'yellow' },
      { type: 'LevelNode', level: 'test', from: 'G' },
    ];
    const scene = JSON.stringify({ version: 1, root: { type: 'SceneNode', children } });
    const { assets, directory, level } = open({
      'map.tmx': LAYERED,
      'scene.json': scene,
      ...PLAIN,
    });
    const root = assets.loadSync(AssetKey.scene('scene.json')).create();
    const colors = () => {
      const frame = screen.frame((g) => drawNode(root, g));
      return [rgbAt(frame, 2, 6), rgbAt(frame, 2, 2), rgbAt(frame, 10, 2)];
    };
    expect((root.children[0] as LevelNode).width).toBe(16);
    updateChildren(root, 0.15);
    expect(colors()).toEqual([RED, [255, 255, 0], BLUE]);
    writeFileSync(join(directory, 'tiles.png'), paint(32, 8, () => 'lime').encode());
    await reloader.reload(join(directory, 'tiles.png'));
    expect(colors()).toEqual([GREEN, [255, 255, 0], GREEN]);
    assets.unloadAll();
    expect(() => screen.frame((g) => g.level(level, 0, 0))).toThrow(failure('disposed', /level/));
  });
});
