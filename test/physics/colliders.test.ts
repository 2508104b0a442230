import fc from 'fast-check';
import { expect, it } from 'vitest';
import { IntGridLayer } from '../../src/levels';
import { type Obstacle, World } from '../../src/physics';
import {
  FLIP_X,
  layer,
  ldtk,
  ldtkLayer,
  ldtkLevel,
  load,
  open,
  tag,
  tileset,
  tmx,
} from '../levels/fixtures';
import { runSteps } from './engines';

const corners = ({ options }: Obstacle) =>
  [options, ...options.parts!].map((part) => part.points.length / 2);
const grid = (columns: number, intGridCsv: number[]) => {
  const numbers = ldtkLayer('IntGrid', 'Walls', {
    intGridCsv,
    __cWid: columns,
    __cHei: intGridCsv.length / columns,
  });
  return open({ 'game.ldtk': ldtk([ldtkLevel('Town', [numbers])]) }).level.layer(
    'Walls',
    IntGridLayer,
  );
};

it('merges tiles and their slopes into one outline, which a character and a crate cross', async () => {
  const slope = tag(
    'objectgroup',
    {},
    tag('object', { x: 0, y: 0 }, '<polygon points="0,8 8,0 8,8"/>'),
  );
  const cells = [0, 0, 0, 2, 1, 2 + FLIP_X, ...Array(34).fill(0), ...Array(40).fill(1)];
  const size = { width: 40, height: 2 };
  const level = load(tmx(size, tileset({}, tag('tile', { id: 1 }, slope)), layer(size, cells)));
  using world = await World.create({ pixelsPerMeter: 16 });
  const ground = world.addColliders(level.layer('Ground'), { friction: 0, y: 100 });
  expect([ground.name, ground.type, corners(ground)]).toEqual(['Ground', 'static', [8]]);
  const hero = world.addCharacter({ x: 4, y: 104, width: 4, height: 8, stepHeight: 0 });
  const crate = world.add({ shape: 'box', x: 80, y: 104, width: 8, height: 8, velocityX: 200 });
  runSteps(world, 60, () => (hero.velocityX = 60));
  expect([hero.x, hero.y]).toEqual([64, 104]);
  expect([crate.velocityX, crate.rotation]).toEqual([expect.closeTo(200), expect.closeTo(0)]);
  expect(corners(world.addColliders(level.layer('Ground'), { fillCells: false }))).toEqual([3, 3]);
});

it('is solid in exactly the cells of any int grid', async () => {
  const walls = grid(6, Array(36).fill(0));
  using world = await World.create();
  const cells = fc.array(fc.constantFrom(0, 1, 1, 2), { minLength: 36, maxLength: 36 });
  const property = fc.property(cells, fc.boolean(), (values, slopes) => {
    values.forEach((value, i) => walls.setValue(i % 6, Math.floor(i / 6), value));
    world.clear();
    world.addColliders(
      walls,
      slopes ? { outlines: { 2: [0, 1, 1, 0, 1, 1] } } : { only: ['wall'] },
    );
    values.forEach((value, i) => {
      const [x, y] = [(i % 6) * 8, Math.floor(i / 6) * 8];
      expect(world.queryPoint(x + 2, y + 2).length).toBe(Number(value === 1));
      expect(world.queryPoint(x + 6, y + 6).length).toBe(
        Number(value === 1 || (value === 2 && slopes)),
      );
      // No edge is left between two solid cells.
      const isInner = value === 1 && i % 6 < 5 && values[i + 1] === 1;
      if (isInner) expect(world.raycast(x + 4, y + 4, x + 12, y + 4)).toBeUndefined();
    });
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});

it('makes a room a hole in its walls, and one-way ledges of other values', async () => {
  const walls = grid(3, [1, 1, 1, 1, 0, 1, 1, 0, 1, 1, 2, 1, 1, 0, 1, 1, 1, 1]);
  using world = await World.create();
  const rock = world.addColliders(walls, { except: [2] });
  const ledge = world.addColliders(walls, { only: [2], oneWay: true });
  expect([corners(rock), corners(ledge)]).toEqual([[4, 4], [4]]);
  const hero = world.addCharacter({ x: 12, y: 36, width: 8, height: 8 });
  hero.jump(20);
  runSteps(world, 60);
  expect([hero.y, hero.ground]).toEqual([20, ledge]);
  hero.dropThrough();
  runSteps(world, 60);
  expect([hero.y, hero.ground]).toEqual([36, rock]);
  expect(corners(world.addColliders(walls, { only: ['lava'] }))).toEqual([0]);
});

it('makes a sensor that notices what is wholly within it', async () => {
  using world = await World.create({ gravity: { x: 0, y: 0 } });
  const water = world.addColliders(grid(4, Array(12).fill(1)), { sensor: true });
  const fish = world.addCharacter({ x: 12, y: 12, width: 2, height: 2 });
  runSteps(world, 2);
  expect([water.type, corners(water)]).toEqual(['static', [4, 4, 4]]);
  expect(world.touching(water)).toEqual([fish]);
});

it('unites overlapping objects, and keeps polylines as lines', async () => {
  const objects = [
    tag('object', { id: 1, type: 'wall', x: 0, y: 0, width: 30, height: 10 }),
    tag('object', { id: 2, type: 'wall', x: 20, y: 0, width: 30, height: 10 }),
    tag('object', { id: 3, x: 0, y: 50 }, '<polyline points="0,0 20,0 40,9"/>'),
    tag('object', { id: 4, name: 'start', x: 5, y: 5 }, '<point/>'),
  ];
  const level = load(tmx({}, tileset(), tag('objectgroup', { name: 'Things' }, ...objects)));
  using world = await World.create();
  expect(corners(world.addColliders(level.layer('Things')))).toEqual([4, 3]);
  expect(corners(world.addColliders(level.findObjects({ type: 'wall' })))).toEqual([4]);
  expect(() => world.addColliders(level as never)).toThrow(/a layer of tiles/);
  expect(() => world.addColliders([], { only: 'wall' as never })).toThrow(/array/);
  expect(() => world.addColliders([], { outlines: { a: [0, 16, 16, 0, 16, 16] } })).toThrow(
    /share of a cell/,
  );
  expect(world.obstacles.size).toBe(2);
});

it.each([
  [{ orientation: 'isometric', tilewidth: 16 }, [4]],
  [{ orientation: 'hexagonal', hexsidelength: 4, staggeraxis: 'y', staggerindex: 'odd' }, [14]],
  [{ orientation: 'hexagonal', hexsidelength: 4, staggeraxis: 'x', staggerindex: 'odd' }, [14]],
])('follows the cells of %j', async (values, expected) => {
  const level = load(tmx(values, tileset(), layer({}, [1, 1, 1, 1])));
  using world = await World.create();
  expect(corners(world.addColliders(level.layer('Ground')))).toEqual(expected);
  const { x, y } = level.cellCenter(1, 1);
  expect(world.queryPoint(x, y)).toHaveLength(1);
});
