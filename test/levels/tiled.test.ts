import { join } from 'node:path';
import { deflateSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { AssetKey } from '../../src/assets/asset-key';
import { AssetManager } from '../../src/assets/asset-manager';
import { InkframeError } from '../../src/core/errors';
import { GroupLayer, ImageLayer, type Level, ObjectLayer, TileLayer } from '../../src/levels';
import { Grid } from '../../src/levels/grid';
import { readLevelFile } from '../../src/levels/level-file';
import { Reading } from '../../src/levels/reading';
import { failure } from '../support/drawing';
import { folderWith } from '../support/folder-with';
import { warningsOf } from '../support/warnings';
import {
  chunks,
  data,
  DIAGONAL,
  ENCODINGS,
  FLIP_X,
  FLIP_Y,
  layer,
  load,
  open,
  properties,
  sheet,
  tag,
  tileset,
  tmx,
} from './fixtures';

const ground = (level: Level) => level.layer('Ground', TileLayer);
const idsOf = (level: Level) => [...ground(level).tiles()].map(({ tile }) => tile.id);
const objects = (...list: string[]) => tag('objectgroup', { name: 'Things' }, ...list);
const rounded = (numbers: readonly number[]) => numbers.map((n) => Math.round(n * 1e6) / 1e6 + 0);
const SIMPLE = tmx({}, tileset(), layer({}, [1, 2, 3, 4]));

describe('cells', () => {
  it.each(ENCODINGS)('are read from %s', (encoding) => {
    const level = load(
      tmx({}, tileset(), layer({}, data([2 + FLIP_X + DIAGONAL, 0, 4 + FLIP_Y, 1], encoding))),
    );
    expect([...ground(level).tiles()]).toMatchObject([
      { tile: { id: 1 }, column: 0, row: 0, flipX: true, flipY: false, transpose: true },
      { tile: { id: 3 }, column: 0, row: 1, x: 0, y: 8, width: 8, height: 8, flipY: true },
      { tile: { id: 0 }, column: 1, row: 1 },
    ]);
  });

  it('are read from what the zstd program packs', () => {
    const size = { width: 64, height: 64 };
    const level = load(
      tmx(
        size,
        tileset(),
        layer(
          size,
          tag(
            'data',
            { encoding: 'base64', compression: 'zstd' },
            'KLUv/QRYzQAAaAEAAAACAAAAAQAAAAMDAN3/Jw83OXDmvnm+KKw=',
          ),
        ),
      ),
    );
    expect(idsOf(level)).toEqual(Array.from({ length: 4096 }, (_, at) => ((at * at) % 7) % 4));
  });

  it("keep the editor's numbers in an infinite map, however far apart", () => {
    const far = chunks([-60000, -60000, 2, [0, 1]], [60000, 60000, 2, [2, 0]]);
    const level = load(tmx({ infinite: 1 }, tileset(), layer({}, far)));
    expect(level.origin).toEqual({ x: 480000, y: 480000 });
    expect(ground(level)).toMatchObject({ firstColumn: -60000, columns: 120016 });
    expect(level.cellAt(9, 1)).toEqual({ column: -59999, row: -60000 });
    expect([ground(level).tileAt(9, 1)?.id, ground(level).getTile(60000, 60000)?.id]).toEqual([
      0, 1,
    ]);
  });

  it('can be set, anywhere, to tiles of the same level', () => {
    const level = load(SIMPLE);
    const tile = level.tileset('tiles').tile(2);
    ground(level).setTile(0, 0, undefined);
    ground(level).setTile(-3, 1, tile, { flipY: true });
    expect(idsOf(level)).toEqual([1, 2, 2, 3]);
    expect(ground(level).tileAt(-20, 9)).toBe(tile);
    expect(() => ground(load(SIMPLE)).setTile(0, 0, tile)).toThrow(/of this level's/);
  });

  it('hold exactly the points of their outline, on every grid', () => {
    const even = fc.integer({ min: 4, max: 40 }).map((half) => half * 2);
    const shapes = fc.record({
      orientation: fc.constantFrom('orthogonal', 'isometric', 'staggered', 'hexagonal'),
      tileWidth: even,
      tileHeight: even,
      staggersColumns: fc.boolean(),
      staggersEven: fc.boolean(),
    });
    const coordinate = fc.integer({ min: -5000, max: 5000 }).map((n) => n / 7.3);
    const inside = fc.property(shapes, coordinate, coordinate, (shape, x, y) => {
      const sideLength = shape.orientation === 'hexagonal' ? 6 : 0;
      const grid = new Grid({ ...shape, sideLength }, 3, -5);
      const { column, row } = grid.cellAt(x, y);
      const center = grid.centerOf(column, row);
      const u = (2 * Math.abs(x - center.x)) / shape.tileWidth;
      const v = (2 * Math.abs(y - center.y)) / shape.tileHeight;
      const slanted = shape.staggersColumns
        ? u + v * (1 - sideLength / shape.tileWidth)
        : v + u * (1 - sideLength / shape.tileHeight);
      expect(Math.max(u, v, shape.orientation === 'orthogonal' ? 0 : slanted)).toBeLessThan(
        1 + 1e-9,
      );
    });
    fc.assert(inside, { seed: 1, numRuns: 500 });
  });
});

describe('objects', () => {
  it('have every shape, in the pixels of the level', () => {
    const at = { x: 10, y: 20, width: 4, height: 6 };
    const level = load(
      tmx(
        { tiledversion: '1.11.0' },
        tileset(),
        tag(
          'objectgroup',
          { offsetx: -1 },
          tag('object', { id: 1, name: 'box', class: 'wall', ...at, rotation: 90 }),
          ...['ellipse', 'capsule', 'point'].map((shape) =>
            tag('object', { type: 'wall', ...at }, tag(shape)),
          ),
          ...['polygon', 'polyline'].map((shape) =>
            tag('object', at, tag(shape, { points: '0,0 4,-2 1e1,6' })),
          ),
          tag('object', { name: 'tile', gid: 2 + FLIP_X, ...at }),
          tag(
            'object',
            { name: 'sign', ...at },
            tag('text', { halign: 'right', color: '#80ff0000' }, 'A &amp; 🙂'),
          ),
        ),
      ),
    );
    expect(level.objects.map(({ shape }) => shape).join()).toBe(
      'rectangle,ellipse,capsule,point,polygon,polyline,rectangle,rectangle',
    );
    expect(rounded(level.object('box').outline())).toEqual([9, 20, 9, 24, 3, 24, 3, 20]);
    expect(level.objects[4].outline()).toEqual([9, 20, 13, 18, 19, 26]);
    expect(level.objects[4].center).toEqual({ x: 14, y: 22 });
    expect(level.object('tile')).toMatchObject({ x: 9, y: 14, origin: [0, 6], flipX: true });
    expect(level.object('sign').text).toMatchObject({
      text: 'A & 🙂',
      align: 'right',
      color: [1, 0, 0, 128 / 255],
    });
    expect(level.findObjects({ type: 'wall' })).toHaveLength(4);
    expect(level.findObjects({ type: 'wall', id: 1 })).toHaveLength(1);
    expect(() => level.object('bax')).toThrow(failure('not-found', /"bax".*mean "box"/));
  });

  it('lie on their cells in an isometric map', () => {
    const cell = tag('object', { x: 8, y: 0, width: 8, height: 8 });
    const level = load(tmx({ orientation: 'isometric', tilewidth: 16 }, objects(cell)));
    expect(level.objects[0].outline()).toEqual([24, 4, 32, 8, 24, 12, 16, 8]);
    expect(level.objects[0].center).toEqual(level.cellCenter(1, 0));
  });

  it('take what they lack from their template, and then from their tile', () => {
    const tile = tag(
      'tile',
      { id: 1, type: 'coin' },
      properties(['a', 'int', 1], ['b', 'int', 1], ['c', 'int', 1]),
    );
    const model = tag(
      'object',
      { name: 'gold', gid: 2, width: 4, height: 4 },
      properties(['b', 'int', 2], ['c', 'int', 2], ['sound', 'file', 'ding.wav']),
    );
    const { level, directory } = open({
      'map.tmx': tmx(
        {},
        tag('tileset', { firstgid: 9, source: 'set.tsx' }),
        objects(
          tag(
            'object',
            { template: 'Parts\\Coin.tx', x: 1, y: 9, width: 6 },
            properties(['c', 'int', 3]),
          ),
        ),
      ),
      'set.tsx': tileset({}, tile),
      'parts/coin.tx': tag(
        'template',
        {},
        tag('tileset', { firstgid: 1, source: '../set.tsx' }),
        model,
      ),
    });
    const gold = level.object('gold');
    expect(gold).toMatchObject({ type: 'coin', x: 1, y: 5, width: 6, height: 4 });
    expect(gold.properties).toEqual({ a: 1, b: 2, c: 3, sound: join(directory, 'parts/ding.wav') });
    expect(level.tilesets.map((set) => set.tile(1))).toEqual([gold.tile]);
  });
});

it('gives properties their types', () => {
  const list = tag(
    'property',
    { name: 'list', type: 'list' },
    tag('item', { type: 'int', value: 1 }),
    tag('item', { type: 'object', value: 7 }),
  );
  const own = properties(
    ['n', 'float', '1.5'],
    ['on', 'bool', true],
    ['tint', 'color', '#80FF0000'],
    ['none', 'color', ''],
    ['to', 'object', 7],
    ['gone', 'object', 8],
    ['__proto__', 'string', '12'],
  ).replace(
    '</properties>',
    `${tag('property', { name: 'lines' }, 'a\nb')}${tag('property', { name: 'stats', type: 'class' }, properties(['hp', 'int', 3]))}${list}$&`,
  );
  const level = load(tmx({}, own, objects(tag('object', { id: 7 }))));
  const [object] = level.objects;
  expect(Object.entries(level.properties)).toEqual(
    Object.entries({
      n: 1.5,
      on: true,
      tint: '#ff000080',
      none: null,
      to: object,
      gone: null,
      ['__proto__']: '12',
      lines: 'a\nb',
      stats: { hp: 3 },
      list: [1, object],
    }),
  );
});

it('reads the JSON of a Tiled before 1.2', () => {
  const set = {
    firstgid: 1,
    name: 'old',
    image: 'tiles.png',
    tilewidth: 8,
    tileheight: 8,
    tileproperties: { 2: { solid: true } },
  };
  const map = {
    orientation: 'orthogonal',
    width: 1,
    height: 1,
    tilewidth: 8,
    tileheight: 8,
    properties: { a: '#ff102030' },
    propertytypes: { a: 'color' },
    tilesets: [set],
  };
  const { level } = open({ 'map.json': JSON.stringify(map) });
  expect([level.properties, level.tileset('old').tile(2).properties]).toEqual([
    { a: '#102030ff' },
    { solid: true },
  ]);
});

it('flips, turns and stretches collision shapes with their tiles', () => {
  const shapes = objects(
    tag('object', { name: 'step', x: 1, y: 5, width: 2, height: 3 }),
    tag('object', {}, tag('polygon', { points: '0,8 8,0 8,8' })),
  );
  const level = load(
    tmx(
      {},
      tileset({}, tag('tile', { id: 0 }, shapes)),
      layer({}, [2, 1 + FLIP_X, 1 + DIAGONAL + FLIP_X, 0]),
      objects(tag('object', { gid: 1, x: 100, y: 16, width: 16, height: 16 })),
    ),
  );
  const placed = [...ground(level).collisionShapes()].map(({ shape }) => shape);
  const box = ({ x, y, width, height, rotation }) => rounded([x, y, width, height, rotation]);
  expect([box(placed[0]), box(placed[2])]).toEqual([
    [13, 5, 2, 3, 0],
    [0, 9, 3, 2, 0],
  ]);
  expect(rounded(placed[1].outline())).toEqual([16, 8, 8, 0, 8, 8]);
  expect(box(level.objects[0].collisionShapes()[0])).toEqual([102, 10, 4, 6, 0]);
});

it('finds layers by name, path and class', () => {
  const level = load(
    tmx(
      {},
      tag('group', { name: 'Town', offsetx: 2 }, objects(), layer({ offsetx: 3 }, [0, 0, 0, 0])),
    ),
  );
  expect(level.layers.map(({ path }) => path)).toEqual(['Town', 'Town/Things', 'Town/Ground']);
  expect(level.layer('Town', GroupLayer).layers[0]).toBe(level.layer('Town/Things', ObjectLayer));
  expect(ground(level).cellBounds(1, 0)).toEqual({ x: 13, y: 0, width: 8, height: 8 });
  expect(() => level.layer('Town', TileLayer)).toThrow('is a GroupLayer, not a TileLayer');
  expect(() => level.layer('ground')).toThrow('Did you mean "Ground"');
});

it('has room for its images if Tiled 1.9 or later saved it', () => {
  const image = tag(
    'imagelayer',
    { name: 'Sky', offsetx: -4, offsety: 12 },
    tag('image', { source: 'tiles.png' }),
  );
  const level = load(tmx({ tiledversion: '1.10.2' }, image));
  expect([level.width, level.height, level.origin]).toEqual([32, 20, { x: 4, y: 0 }]);
  expect(level.layer('Sky', ImageLayer).area).toEqual({ x: 0, y: 12, width: 32, height: 8 });
});

it('reads a world of maps', () => {
  const maps = ['a', 'b'].map((name, at) => ({ fileName: `${name}.tmx`, x: at * 16, y: -4 }));
  const { level } = open(
    { 'all.world': JSON.stringify({ maps }), 'a.tmx': SIMPLE, 'b.tmx': SIMPLE },
    { level: 'b' },
  );
  expect([level.worldX, level.worldY, level.world.levelAt(15, 0)?.name]).toEqual([16, -4, 'a']);
});

it("places a world's maps by the numbers in their names", () => {
  const world = (regexp: string) => ({
    'all.world': JSON.stringify({
      patterns: [{ regexp, multiplierX: 16, multiplierY: 32, offsetY: -4 }],
    }),
    ...Object.fromEntries(
      ['p0_1.tmx', 'p-2_00.tmx', 'p0_1.tmx.bak', 'other.tmx'].map((name) => [name, SIMPLE]),
    ),
  });
  const { levels } = open(world('p(-?\\d+)_(\\d+)\\.tmx')).level.world;
  expect(levels.map(({ name, worldX, worldY }) => [name, worldX, worldY])).toEqual([
    ['p-2_00', -32, -4],
    ['p0_1', 0, 28],
  ]);
  expect(() => open(world('p('))).toThrow(/all\.world.*patterns\[0\]\.regexp cannot be matched/);
  expect(() => open(world('p(\\d)'))).toThrow(/must capture two numbers.*p0_1\.tmx/);
});

it('loads in the background from a manifest, whose section a game may take', async () => {
  const directory = folderWith({
    'assets.json': '{ "version": 1, "levels": { "one": "map.tmx" } }',
    'map.tmx': SIMPLE,
    'tiles.png': sheet().encode(),
  });
  using assets = new AssetManager({ directory });
  expect(await assets.loadManifest('assets.json')).toEqual([]);
  expect(idsOf(assets.get(AssetKey.level('one')))).toEqual([0, 1, 2, 3]);
  expect(assets.filesOf(AssetKey.level('one'))).toEqual(
    ['map.tmx', 'tiles.png'].map((name) => join(directory, name)),
  );

  const own = { kind: 'level', section: 'levels', load: (context) => context.text() };
  assets.addLoader(own);
  assets.loadManifestSync('assets.json');
  expect(assets.get(new AssetKey(own, 'one'))).toBe(SIMPLE);
});

describe('a file', () => {
  it.each<[string, string | Buffer]>([
    ['in UTF-16 with CRLF', Buffer.from(`\ufeff${SIMPLE.replaceAll('\n', '\r\n')}`, 'utf16le')],
    ['after a blank line', `\n${SIMPLE}`],
    ['with a DOCTYPE', SIMPLE.replace('<map', '<!DOCTYPE map SYSTEM "map.dtd">\n<map')],
    ['from a later Tiled', SIMPLE.replace('<layer', '<fog><layer/></fog><layer glow="1"')],
  ])('%s reads like a clean one', (_, map) => {
    expect(idsOf(open({ 'map.tmx': map }).level)).toEqual([0, 1, 2, 3]);
  });

  it('with a missing image or tile warns, and gets placeholders', () => {
    let level!: Level;
    const set = tileset({}, tag('image', { source: 'gone.png', width: 16, height: 8 }));
    expect(warningsOf(() => (level = load(tmx({}, set, layer({}, [1, 2, 9, 9])))))).toEqual([
      expect.stringMatching(/map.tmx.*"gone.png" is missing/),
      expect.stringMatching(/map.tmx.*the tile 9/),
    ]);
    expect(idsOf(level)).toEqual([0, 1, -1, -1]);
  });

  const packed = (compression: string, bytes: Buffer) =>
    tmx({}, layer({}, tag('data', { encoding: 'base64', compression }, bytes.toString('base64'))));
  const huge = { width: 60000, height: 60000 };
  it.each<[string, string, string, RegExp]>([
    ['is empty', '', 'bad-data', /empty/],
    ['is cut short', SIMPLE.slice(0, -20), 'bad-data', /line 4, column \d+/],
    [
      'has a bad number',
      SIMPLE.replace('width="2"', 'width="two"'),
      'bad-data',
      /line 2: width of <map>.*"two"/,
    ],
    [
      'has too few cells',
      tmx({}, layer({}, [0, 0, 0])),
      'bad-data',
      /line 3: <layer> must have 4 cells.* 3/,
    ],
    ['has a word for a cell', SIMPLE.replace('2,3', '2,x'), 'bad-data', /line 4.*"x" in cell 2/],
    [
      'has damaged zlib',
      packed('zlib', Buffer.from('nothing')),
      'bad-data',
      /line 3.*damaged zlib/,
    ],
    ['has too few cells in zstd', tmx({}, layer({}, data([0, 0], 'zstd'))), 'bad-data', /has 2/],
    [
      'unpacks to too much',
      packed('zlib', deflateSync(Buffer.alloc(1 << 22))),
      'bad-data',
      /has more/,
    ],
    [
      'has an unknown compression',
      packed('lz4', Buffer.alloc(4)),
      'bad-data',
      /compression.*"lz4"/,
    ],
    [
      'has too many cells',
      tmx(huge, layer(huge, [0])),
      'limit-exceeded',
      /line 3.*limit of 67108864/,
    ],
    [
      'nests too deep',
      tmx({}, '<group>'.repeat(1e5) + '</group>'.repeat(1e5)),
      'limit-exceeded',
      /limit of 256/,
    ],
    [
      'expands entities',
      '<!DOCTYPE map [<!ENTITY a "aaaa">]><map>&a;</map>',
      'bad-data',
      /never expanded/,
    ],
    ['lacks its tileset', tmx({}, tag('tileset', { source: 'set.tsx' })), 'not-found', /"set.tsx"/],
    ['is a tileset', tileset(), 'bad-data', /is not a map/],
    ['is other JSON', '{ "a": 1 }', 'bad-data', /neither/],
    [
      'has bad JSON members',
      JSON.stringify({
        orientation: 'orthogonal',
        tilewidth: 8,
        tileheight: 8,
        layers: [{ type: 'tilelayer', width: -1 }],
      }),
      'bad-data',
      /layers\[0\]\.width/,
    ],
  ])('that %s names itself and the place', (_, map, code, message) => {
    expect(() => load(map)).toThrow(
      failure(
        code,
        new RegExp(`^Cannot load level "test": file "[^"]*map.tmx": .*${message.source}`),
      ),
    );
  });

  it('never fails with another kind of error, wherever it is damaged', () => {
    const things = objects(
      tag('object', { id: 1, gid: 2, x: 1, rotation: 5 }, properties(['a', 'object', 1])),
      tag('object', {}, tag('polygon', { points: '0,0 1,1' })),
    );
    const map = tmx(
      {},
      tileset(
        {},
        tag('tile', { id: 0 }, tag('animation', {}, tag('frame', { tileid: 1, duration: 9 }))),
      ),
      layer({}, data([1, 2, 3, 4], 'zstd')),
      things,
    );
    const values = [...map.matchAll(/(?<==")[^"]*|(?<=>)[^<\n]+/g)];
    const image = sheet();
    const damaged = fc.property(
      fc.constantFrom(...values),
      fc.constantFrom('', '-1', '0', '1e99', '0.5', 'x', '99999999', 'KLUv/QAAAAAA'),
      (match, value) => {
        const text = map.slice(0, match.index) + value + map.slice(match.index + match[0].length);
        const files = {
          resolve: (file: string) => file,
          *text() {
            yield;
            return text;
          },
          *image() {
            yield;
            return image;
          },
        };
        try {
          warningsOf(() => [...readLevelFile(new Reading(files, 'nearest'), 'map.tmx')]);
        } catch (error) {
          expect(error).toBeInstanceOf(InkframeError);
          expect((error as Error).message).toContain('map.tmx');
        }
      },
    );
    fc.assert(damaged, { seed: 1, numRuns: 200 });
  });
});
