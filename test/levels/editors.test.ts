import { execFile } from 'node:child_process';
import { cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { describe, expect, it } from 'vitest';
import { AssetKey } from '../../src/assets/asset-key';
import { AssetManager } from '../../src/assets/asset-manager';
import { Random } from '../../src/core/random';
import type { Graphics } from '../../src/graphics/graphics';
import { Image } from '../../src/image/image';
import { IntGridLayer, ObjectLayer } from '../../src/levels';
import { flatten, useWindow } from '../support/drawing';
import { folderWith } from '../support/folder-with';
import { warningsOf } from '../support/warnings';
import {
  chunks,
  data,
  DIAGONAL,
  FLIP_X,
  FLIP_Y,
  layer,
  sheet,
  tag,
  tileset,
  tmx,
  TURN,
} from './fixtures';

const DATA = process.env.INKFRAME_TEST_DATA ?? '';
const screen = useWindow({ renderer: 'gl' });
const run = (command: string, ...args: string[]) =>
  promisify(execFile)(command, args, {
    // Tiled keeps its settings in the home folder.
    env: { PATH: process.env.PATH, HOME: dirname(args.at(-1)!), QT_QPA_PLATFORM: 'offscreen' },
  });

function picture(width: number, height: number, draw: (g: Graphics) => void) {
  using target = screen.g.createRenderTarget(width, height);
  screen.g.drawTo(target, draw, { clear: 'black' });
  return target.texture.read();
}

/** The share of the pixels that differ by more than the rounding of a few blends. */
function difference(a: Image, b: Image) {
  expect([a.width, a.height]).toEqual([b.width, b.height]);
  const [first, second] = [a.data, b.data];
  let count = 0;
  for (let at = 0; at < first.length; at += 4) {
    const red = Math.abs(first[at] - second[at]);
    const green = Math.abs(first[at + 1] - second[at + 1]);
    if (red > 3 || green > 3 || Math.abs(first[at + 2] - second[at + 2]) > 3) count++;
  }
  return count / (a.width * a.height);
}

/** Compares a map, and Tiled's JSON export of it, with what Tiled draws of `shown`. */
async function expectToMatchTiled(map: string, allowance = 0, shown = map) {
  const [png, json] = [`${map}.png`, `${map}.tmj`];
  await Promise.all([
    run('tmxrasterizer', '--no-smoothing', shown, png),
    run('tiled', '--export-map', 'json', map, json),
  ]);
  const expected = flatten(Image.load(png), [0, 0, 0]);
  using assets = new AssetManager();
  const [fromXml, fromJson] = [map, json].map((file) => {
    const level = assets.loadSync(AssetKey.level(file));
    return picture(level.width, level.height, (g) => g.level(level, 0, 0));
  });
  expect(difference(fromXml, expected)).toBeLessThanOrEqual(allowance);
  expect(Buffer.compare(fromJson.data, fromXml.data)).toBe(0);
}

describe.runIf(process.platform === 'linux')('beside Tiled', { timeout: 60_000 }, () => {
  const FLIPS = [FLIP_X, FLIP_Y, DIAGONAL];
  function ids(count: number, flags = FLIPS) {
    const random = new Random(count);
    return Array.from({ length: count }, () => {
      const id = random.integer(0, 4);
      return id && flags.reduce((sum, flag) => sum + flag * random.integer(0, 1), id);
    });
  }
  const size = { width: 7, height: 5 };
  const tall = tileset(
    { tilewidth: 12, tileheight: 18, margin: 1, spacing: 1 },
    tag('tileoffset', { x: -2, y: 3 }),
    tag('image', { source: 'tall.png', trans: 'ff00ff' }),
  );
  const grid = (values: object, flags = FLIPS) =>
    tmx({ ...size, ...values }, tall, layer(size, data(ids(35, flags), 'zlib')));
  const endless = (values: object, flags = FLIPS) =>
    tmx(
      { ...size, infinite: 1, ...values },
      tall,
      layer(size, chunks([-16, -32, 16, ids(256, flags)], [20, 3, 4, ids(16, flags)])),
    );
  const object = (values: object) => tag('object', { width: 12, height: 18, ...values });
  const objects = tag(
    'objectgroup',
    { offsetx: 3, offsety: -2 },
    object({ id: 1, gid: 1, x: 12, y: 30 }),
    object({ id: 2, gid: 2 + FLIP_X, x: 16, y: 24 }),
    object({ id: 3, gid: 3 + FLIP_Y, x: 28, y: 8, rotation: 90 }),
    object({ id: 4, gid: 4, x: 32, y: 38, width: 24, height: 36 }),
    object({ id: 5, gid: 4, x: 8, y: 20, visible: 0 }),
  );
  const hexagons = { orientation: 'hexagonal', tilewidth: 14, tileheight: 12, hexsidelength: 6 };
  const odd = { tilewidth: 15, tileheight: 13, hexsidelength: 7 };
  const diamonds = { tilewidth: 16, tileheight: 8 };
  const MAPS: [string, string][] = [
    ...['right-down', 'left-up'].map((renderorder): [string, string] => [
      renderorder,
      grid({ renderorder }),
    ]),
    ['isometric', grid({ orientation: 'isometric', ...diamonds })],
    [
      'staggered rows',
      grid({ orientation: 'staggered', ...diamonds, staggeraxis: 'y', staggerindex: 'even' }),
    ],
    [
      'staggered columns',
      grid({ orientation: 'staggered', ...diamonds, staggeraxis: 'x', staggerindex: 'odd' }),
    ],
    [
      'hexagonal columns',
      grid({ ...hexagons, staggeraxis: 'x', staggerindex: 'even' }, FLIPS.slice(0, 2)),
    ],
    [
      'turned hexagons',
      grid({ ...hexagons, staggeraxis: 'y', staggerindex: 'odd' }, [...FLIPS, TURN]),
    ],
    ['infinite', endless({})],
    ['infinite and isometric', endless({ orientation: 'isometric', ...diamonds })],
    [
      'infinite and hexagonal',
      endless({ ...hexagons, ...odd, staggeraxis: 'y', staggerindex: 'odd' }, []),
    ],
    ['tile objects', tmx(size, tall, objects)],
    [
      'isometric tile objects',
      tmx({ ...size, orientation: 'isometric', ...diamonds }, tall, objects),
    ],
    [
      'centred tile objects',
      tmx(size, tall.replace('name=', 'objectalignment="center" name='), objects),
    ],
    [
      'groups, offsets, tints and images',
      tmx(
        size,
        tileset(),
        tag(
          'imagelayer',
          { offsetx: -9, offsety: 33 },
          tag('image', { source: 'tall.png', trans: 'ff00ff' }),
        ),
        tag(
          'imagelayer',
          { offsetx: 5, offsety: 2, repeatx: 1 },
          tag('image', { source: 'tiles.png' }),
        ),
        tag(
          'group',
          { offsetx: 4, offsety: -3, opacity: 0.8, tintcolor: '#ffc080' },
          layer({ ...size, offsetx: 2, opacity: 0.5, tintcolor: '#80ffff' }, ids(35)),
          tag('group', { visible: 0 }, layer(size, Array(35).fill(1))),
        ),
      ),
    ],
  ];

  it.each(MAPS.map(([name, map]) => ({ name, map })))('$name', ({ map }) => {
    const tallSheet = sheet(12, 18, { gap: 1, holes: true });
    const folder = folderWith({
      'map.tmx': map,
      'tiles.png': sheet().encode(),
      'tall.png': tallSheet.encode(),
    });
    return expectToMatchTiled(join(folder, 'map.tmx'));
  });

  /** Tiled also outlines the objects that are only shapes, which a game does not show. */
  const withoutShapes = (map: string) =>
    map.replace(/<object (?![^>]*\b(?:gid|visible)=)/g, '<object visible="0" ');

  /** Tiled before 1.9 knows no parts of an image, so it gets each as a file. */
  function cutTiles(folder: string) {
    const image = Image.load(join(folder, 'squirrel.png'));
    const part =
      /<tile id="(\d+)" x="(\d+)" y="(\d+)" width="(\d+)" height="(\d+)">\s*<image[^>]*>/g;
    const cut = readFileSync(join(folder, 'forest.tsx'), 'utf8').replace(
      part,
      (_, id, x, y, w, h) => {
        image
          .clone()
          .crop({ x: +x, y: +y, width: +w, height: +h })
          .save(join(folder, `${id}.png`));
        return `<tile id="${id}"><image source="${id}.png"/>`;
      },
    );
    writeFileSync(join(folder, 'cut.tsx'), cut);
  }

  it.runIf(existsSync(join(DATA, 'tiled'))).each<[string, number]>([
    ['desert', 0],
    ['hexagonal-mini', 0],
    ['isometric_grass_and_water', 0],
    ['orthogonal-outside', 0],
    ['rpg/island', 0],
    ['forest/forest', 0],
    // On the edges of its stretched mountains, Qt and OpenGL pick different texels for 44 pixels.
    ['sticker-knight/map/sandbox', 0.00002],
    ['sticker-knight/map/sandbox2', 0],
  ])("Tiled's example %s", async (name, allowance) => {
    const folder = folderWith({});
    const part = name.includes('/') ? name.split('/')[0] : '';
    cpSync(join(DATA, 'tiled', part), join(folder, part), { recursive: true });
    const [map, shown] = [join(folder, `${name}.tmx`), join(folder, `${name}-shown.tmx`)];
    if (name.startsWith('forest')) cutTiles(dirname(map));
    // The rasteriser of Tiled 1.8 reads no templates, so the editor writes them out for it.
    const hasTemplates = name.startsWith('sticker');
    if (hasTemplates) await run('tiled', '--detach-templates', '--export-map', 'tmx', map, shown);
    writeFileSync(
      shown,
      withoutShapes(readFileSync(hasTemplates ? shown : map, 'utf8')).replace(
        'forest.tsx',
        'cut.tsx',
      ),
    );
    return expectToMatchTiled(map, allowance, shown);
  });
});

describe.runIf(existsSync(join(DATA, 'ldtk')))("LDtk's samples", { timeout: 60_000 }, () => {
  const folder = join(DATA, 'ldtk');

  /** Paints a level straight from its JSON, a pixel at a time. */
  function paintTiles(level, sheetOf: (path: string) => Image) {
    const image = new Image(level.pxWid, level.pxHei).fillColor(level.__bgColor);
    for (const layer of level.layerInstances.toReversed()) {
      const side = layer.__gridSize;
      for (const { px, src, f, a } of [...layer.autoLayerTiles, ...layer.gridTiles]) {
        const { data, width } = sheetOf(layer.__tilesetRelPath);
        for (let at = 0; at < side * side; at++) {
          const [u, v] = [at % side, Math.floor(at / side)];
          const x = px[0] + layer.__pxTotalOffsetX + (f & 1 ? side - 1 - u : u);
          const y = px[1] + layer.__pxTotalOffsetY + (f & 2 ? side - 1 - v : v);
          if (x < 0 || y < 0 || x >= image.width || y >= image.height) continue;
          const [from, to] = [((src[1] + v) * width + src[0] + u) * 4, (y * image.width + x) * 4];
          const alpha = (data[from + 3] / 255) * a * layer.__opacity;
          for (let c = 0; c < 3; c++)
            image.data[to + c] += Math.round((data[from + c] - image.data[to + c]) * alpha);
        }
      }
    }
    return image;
  }

  it.each(['Entities', 'Typical_2D_platformer_example', 'WorldMap_Free_layout'])(
    '%s has the tiles, grids and entities of its JSON',
    (name) => {
      using assets = new AssetManager({ directory: folder });
      const { world, tilesets } = assets.loadSync(AssetKey.level(`${name}.ldtk`));
      const json = JSON.parse(readFileSync(join(folder, `${name}.ldtk`), 'utf8'));
      const sheets = new Map<string, Image>(
        tilesets.map((set) => [
          json.defs.tilesets.find(({ identifier }) => identifier === set.name).relPath,
          set.tile(0).image,
        ]),
      );
      for (const source of json.levels.slice(0, 3)) {
        const level = world.level(source.identifier);
        for (const {
          __identifier: name,
          __type: type,
          intGridCsv,
          entityInstances,
        } of source.layerInstances) {
          if (type === 'IntGrid')
            expect(level.layer(name, IntGridLayer).numbers.join()).toBe(intGridCsv.join());
          if (type !== 'Entities') continue;
          const layer = level.layer(name, ObjectLayer);
          const places = layer.objects.map(({ x, y, origin }) => [x + origin[0], y + origin[1]]);
          expect(places).toEqual(entityInstances.map(({ px }) => px));
          layer.visible = false;
        }
        const drawn = picture(level.width, level.height, (g) => g.level(level, 0, 0));
        expect(
          difference(
            drawn,
            paintTiles(source, (path) => sheets.get(path)!),
          ),
        ).toBe(0);
      }
    },
  );

  it.each([
    ['SeparateLevelFiles', 3],
    ['Test_file_for_API_showing_all_features', 4],
  ])('%s loads with no warning', (name, count) => {
    using assets = new AssetManager({ directory: folder });
    const load = () => assets.loadSync(AssetKey.level(`${name}.ldtk`));
    expect(warningsOf(load)).toEqual([]);
    expect(load().world.levels).toHaveLength(count);
  });
});
