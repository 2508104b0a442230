import { join } from 'node:path';
import { expect, it } from 'vitest';
import { AssetKey } from '../../src/assets/asset-key';
import { IntGridLayer, type LevelObject, TileLayer } from '../../src/levels';
import { failure } from '../support/drawing';
import { ldtk, ldtkEntity, ldtkLayer, ldtkLevel, ldtkTile, open } from './fixtures';

const field = (name: string, type: string, value: unknown) => ({
  __identifier: name,
  __type: type,
  __value: value,
});
const entities = (...list: object[]) => ldtkLayer('Entities', 'Things', { entityInstances: list });
const grid = (intGridCsv: unknown) =>
  ldtkLayer('IntGrid', 'Walls', { intGridCsv, __pxTotalOffsetX: 2 });

it('reads a world, with levels in files of their own, once for all keys', () => {
  const cave = ldtkLevel('Cave', [], { worldX: 24, worldY: 8 });
  const { level, assets } = open({
    'game.ldtk': ldtk([
      ldtkLevel('Town', [], { __neighbours: [{ levelIid: 'Cave', dir: 'e' }] }),
      { ...cave, layerInstances: null, externalRelPath: 'game/Cave.ldtkl' },
    ]),
    'game/Cave.ldtkl': JSON.stringify(cave),
  });
  const second = assets.loadSync(AssetKey.level('cave'), { file: 'game.ldtk', level: 'Cave' });
  expect(level.name).toBe('Town');
  for (const found of [level.neighbors[0], level.world.level('Cave'), level.world.levelAt(30, 20)])
    expect(found).toBe(second);
  expect(() => assets.loadSync(AssetKey.level('x'), { file: 'game.ldtk', level: 'Cove' })).toThrow(
    failure('not-found', /game.ldtk.*mean "Cave"/),
  );
  expect(() => assets.loadSync(AssetKey.level('game/Cave.ldtkl'))).toThrow('Load the .ldtk file');
});

it('reads several worlds, and lays out a linear one', () => {
  const world = (identifier: string) => ({
    identifier,
    worldLayout: 'LinearVertical',
    levels: ['A', 'B'].map((name) =>
      ldtkLevel(name, [], { iid: identifier + name, worldX: -1, worldY: -1 }),
    ),
  });
  const { level } = open(
    { 'game.ldtk': ldtk([], { worlds: [world('Over'), world('Under')] }) },
    { world: 'Under', level: 'B' },
  );
  expect([level.id, level.worldX, level.worldY]).toEqual(['UnderB', 0, 16]);
});

it('reads int grids, and lists layers from back to front', () => {
  const { level } = open({
    'game.ldtk': ldtk([
      ldtkLevel('A', [entities(), ldtkLayer('Fog', 'Later'), grid([0, 1, 0, 2, 0, 0])]),
    ]),
  });
  const walls = level.layer('Walls', IntGridLayer);
  expect(level.layers.map(({ name }) => name)).toEqual(['(background)', 'Walls', 'Things']);
  expect([
    walls.valueAt(9, 0),
    walls.valueAt(10, 0),
    walls.getValue(0, 1),
    walls.getValue(3, 0),
  ]).toEqual([0, 1, 2, 0]);
  expect(walls.values[0]).toEqual({ value: 1, name: 'wall', color: [1, 0, 0, 1] });
  walls.setValue(1, 0, 2);
  expect(walls.getValue(1, 0)).toBe(2);
});

it('keeps stacked and off-grid tiles, in order', () => {
  const autoLayerTiles = [
    ldtkTile(0, 0, 0),
    ldtkTile(0, 0, 1, { f: 3, a: 0.5 }),
    ldtkTile(11, 1, 2),
    ldtkTile(16, 0, 3),
  ];
  const { level } = open({
    'game.ldtk': ldtk([ldtkLevel('A', [ldtkLayer('AutoLayer', 'Auto', { autoLayerTiles })])]),
  });
  const layer = level.layer('Auto', TileLayer);
  expect([...layer.tiles()]).toMatchObject([
    { tile: { id: 0 }, x: 0, y: 0 },
    { tile: { id: 1 }, x: 0, y: 0, flipX: true, flipY: true, opacity: 0.5 },
    { tile: { id: 2 }, x: 11, y: 1, column: 1 },
    { tile: { id: 3 }, x: 16, y: 0 },
  ]);
  expect(layer.getTile(0, 0)?.id).toBe(1);
  layer.setTile(0, 0, undefined);
  expect([...layer.tiles()].map(({ tile }) => tile.id)).toEqual([2, 3]);
});

it('reads entities, with typed fields and references into other levels', () => {
  const fieldInstances = [
    field('lives', 'Int', 3),
    field('unset', 'Float', null),
    field('loot', 'Array<LocalEnum.Item>', ['Key', 'Gem']),
    field('path', 'Array<Point>', [{ cx: 2, cy: 1 }]),
    field('music', 'FilePath', 'audio/a.ogg'),
    field('icon', 'Tile', { tilesetUid: 1, x: 8, y: 0, w: 8, h: 8 }),
    field('exits', 'Array<EntityRef>', [{ entityIid: 'far' }, { entityIid: 'gone' }]),
    field('later', 'Curve', { k: 1 }),
  ];
  const { level, directory } = open({
    'game.ldtk': ldtk([
      ldtkLevel('A', [entities(ldtkEntity('near', 12, 16, { fieldInstances, __tags: ['solid'] }))]),
      ldtkLevel('B', [entities(ldtkEntity('far', 0, 0))]),
    ]),
  });
  const [door] = level.findObjects({ type: 'Door', tag: 'solid' });
  const { exits, icon, ...plain } = door.properties;
  expect(door).toMatchObject({ id: 'near', x: 8, y: 0, width: 8, height: 16, origin: [4, 16] });
  expect(plain).toEqual({
    lives: 3,
    unset: null,
    loot: ['Key', 'Gem'],
    path: [{ x: 20, y: 12, column: 2, row: 1 }],
    music: join(directory, 'audio/a.ogg'),
    later: { k: 1 },
  });
  expect(icon).toBe(level.tileset('Tiles').tile(1));
  expect((exits as LevelObject[]).map((exit) => exit?.layer.level.name)).toEqual(['B', undefined]);
});

it.each<[string, object, string, RegExp]>([
  ['too few values', grid([1]), 'bad-data', /intGridCsv must have a length of 6/],
  ['a word for a value', grid([0, 0, 'a', 0, 0, 0]), 'bad-data', /intGridCsv has "a" in cell 2/],
  [
    'a tile with no place',
    ldtkLayer('Tiles', 'T', { gridTiles: [{ src: [0, 0] }] }),
    'bad-data',
    /gridTiles\[0\]\.px/,
  ],
  [
    'too many cells',
    ldtkLayer('Tiles', 'T', { __cWid: 60000, __cHei: 60000 }),
    'limit-exceeded',
    /limit/,
  ],
])('names the file and the place of %s', (_, layer, code, message) => {
  expect(() => open({ 'game.ldtk': ldtk([ldtkLevel('A', [layer])]) })).toThrow(
    failure(
      code,
      new RegExp(`game.ldtk": levels\\[0\\]\\.layerInstances\\[0\\].*${message.source}`),
    ),
  );
});
