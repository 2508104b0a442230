import { describe, expect, test } from 'vitest';
import { Random } from '../../../src/core/random';
import { TileMap } from '../../../src/graphics/tiles/tile-map';
import { Tileset } from '../../../src/graphics/tiles/tileset';
import {
  BLACK,
  BLUE,
  GREEN,
  paint,
  RED,
  RENDERERS,
  rgbAt,
  useWindow,
  WHITE,
} from '../../support/drawing';

const greenAmongRed = paint(36, 36, (x, y) =>
  x >= 12 && x < 24 && y >= 12 && y < 24 ? 'lime' : 'red',
);
const quarters = paint(2, 2, (x, y) => ['red', 'lime', 'blue', 'white'][x + y * 2]);
const field = (filter: 'linear' | 'nearest', size: number) =>
  new TileMap(new Tileset(greenAmongRed, { tileWidth: 12, filter }), {
    columns: size,
    rows: size,
    tiles: () => 4,
  });
const colorsOf = ({ data }: { data: Uint8Array }) =>
  [...new Set(new Uint32Array(data.slice().buffer))].map((c) => [
    c & 255,
    (c >> 8) & 255,
    (c >> 16) & 255,
  ]);

test('tiles may be taller than wide, and tileCount leaves out what the edge cuts', () => {
  const tileset = new Tileset(greenAmongRed, { tileWidth: 10, tileHeight: 18 });
  expect([tileset.tileWidth, tileset.tileHeight, tileset.tileCount]).toEqual([10, 18, 6]);
  const map = new TileMap(tileset, { columns: 1, rows: 2, tiles: [2, 5] });
  expect([map.height, map.tileAt(0, 17), map.tileAt(0, 18)]).toEqual([36, 2, 5]);
});

describe.each(RENDERERS)('tile maps on %s', (renderer) => {
  describe.each(renderer === 'gl' ? [0, 4] : [0])('with %i samples', (multisample) => {
    const { frame } = useWindow({ renderer, multisample });
    test.each(['linear', 'nearest'] as const)(
      '%s tiles have no seams, gaps or overlaps',
      (filter) => {
        const map = field(filter, 200);
        const random = new Random(3);
        for (let i = 0; i < 16; i++) {
          const image = frame((g) => {
            g.translate(32.5, 32);
            g.scale(2 ** random.range(-4, 3));
            g.rotate(i % 2 ? random.range(0, 7) : 0);
            g.tileMap(map, random.range(-1250, -1150), -1200, { color: [1, 1, 1, 0.6] });
          });
          expect(colorsOf(image)).toEqual([[0, 153, 0]]);
        }
      },
    );
  });

  describe('in one window', () => {
    const screen = useWindow({ renderer });

    test('only the visible cells are drawn', () => {
      screen.frame((g) => g.tileMap(field('nearest', 300), -1206, -1206));
      expect(screen.g.stats).toMatchObject({ vertices: 6 * 6 * 4, drawCalls: 1 });
    });

    test.each([8, 16, 24])('checkered tiles of %i shrink 8 times to an even minimap', (size) => {
      const checks = paint(size * 2, size, (x, y) =>
        x >= size ? 'red' : (x + y) % 2 ? 'white' : 'black',
      );
      const tileset = new Tileset(checks, { tileWidth: size, filter: 'nearest' });
      const map = new TileMap(tileset, { columns: 64, rows: 64, tiles: () => 0 });
      const image = screen.frame((g) => {
        const minimap = g.createRenderTarget(64, 64);
        g.drawTo(minimap, () => {
          g.scale(1 / 8);
          g.tileMap(map, 0, 0);
        });
        g.sprite(minimap.texture, 0, 0);
      });
      expect(colorsOf(image)).toEqual([[128, 128, 128]]);
    });

    test.each([
      [{}, [RED, GREEN, BLUE, WHITE]],
      [{ flipX: true }, [GREEN, RED, WHITE, BLUE]],
      [{ flipY: true }, [BLUE, WHITE, RED, GREEN]],
      [{ transpose: true }, [RED, BLUE, GREEN, WHITE]],
      [{ transpose: true, flipX: true }, [BLUE, RED, WHITE, GREEN]],
    ])('a tile lies as %o says', (orientation, expected) => {
      const map = new TileMap(new Tileset(quarters, { tileWidth: 2 }), { columns: 2, rows: 1 });
      map.set(1, 0, 0, orientation);
      const image = screen.frame((g) => g.tileMap(map, 0, 0));
      expect([0, 1, 2, 3].map((i) => rgbAt(image, 2 + (i % 2), i >> 1))).toEqual(expected);
      expect(rgbAt(image, 0, 0)).toEqual(BLACK);
      expect([map.tileAt(1.9, 0), map.tileAt(2, 0), map.get(2, 0)]).toEqual([-1, 0, -1]);
    });

    test('mistakes are named', () => {
      const map = field('linear', 2);
      const make = (columns: number, tiles?: number[]) => () =>
        new TileMap(map.tileset, { columns, rows: 2, tiles });
      expect(make(1, [0, 9])).toThrow(/column 0, row 1 must be a whole number from -1 to 8/);
      expect(make(1, [0])).toThrow(/must be 2, but it is 1/);
      expect(make(1e9)).toThrow(/past the limit/);
      map.tileset.dispose();
      expect(() => screen.frame((g) => g.tileMap(map, 0, 0))).toThrow(/disposed/);
    });
  });
});
