import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Reloader } from '../../src/assets/reload/reloader';
import { reloadHook } from '../../src/core/reload-hook';
import { TileLayer } from '../../src/levels';
import { warningsOf } from '../support/warnings';
import { decodeImagesInProcess } from '../support/image-thread';
import {
  layer,
  ldtk,
  ldtkEntity,
  ldtkLayer,
  ldtkLevel,
  open,
  properties,
  sheet,
  tag,
  tileset,
  tmx,
} from './fixtures';

decodeImagesInProcess();

function watch(files: Record<string, string>) {
  const host = { watch: vi.fn(), reloaded: vi.fn(), failed: vi.fn(), restart: vi.fn() };
  const reloader = (reloadHook.observer = new Reloader(host));
  onTestFinished(() => {
    reloadHook.observer = undefined;
    expect(host.restart).not.toHaveBeenCalled();
  });
  const { level, directory } = open(files);
  const save = (name: string, content: string | Uint8Array) => {
    writeFileSync(join(directory, name), content);
    return reloader.reload(join(directory, name));
  };
  return { host, level, save, directory };
}

test("a map changes in place, and keeps the game's own changes", async () => {
  const map = (id: number, y: number, ...more: string[]) =>
    tmx(
      {},
      tileset(),
      layer({ id: 1 }, [id, 0, 0, 0]),
      tag('objectgroup', { id: 2 }, tag('object', { id: 1, name: 'hero', y }), ...more),
    );
  const { host, level, save } = watch({ 'map.tmx': map(1, 5) });
  const [ground, hero, tile] = [
    level.layer('Ground', TileLayer),
    level.object('hero'),
    level.tileset('tiles').tile(2),
  ];
  const heard = vi.fn();
  level.on('reload', heard);
  level.update(2);
  ground.visible = false;
  hero.x = hero.y = 50;

  await save(
    'map.tmx',
    map(3, 7, tag('object', { id: 2, name: 'dog' }, properties(['owner', 'object', 1]))),
  );
  expect(level.layers[0]).toBe(ground);
  expect(ground.getTile(0, 0)).toBe(tile);
  expect(level.object('dog').properties.owner).toBe(hero);
  expect(level.object('dog').layer).toBe(hero.layer);
  expect(hero.layer.level).toBe(level);
  expect([ground.visible, hero.x, hero.y, level.time]).toEqual([false, 50, 7, 2]);
  expect(heard).toHaveBeenCalledOnce();

  await save('map.tmx', '<map');
  expect(host.failed.mock.calls[0][1].message).toMatch(/map.tmx.*line 1/);
  await save('map.tmx', map(3, 7));
  ground.setTile(1, 1, tile);
  expect(level.objects).toEqual([hero]);
});

test('tilesets, templates and images that were missing follow', async () => {
  const set = (type: string) =>
    tileset({}, tag('image', { source: 'later.png' }), tag('tile', { id: 0, type }));
  const template = (width: number) => tag('template', {}, tag('object', { name: 'box', width }));
  let game!: ReturnType<typeof watch>;
  warningsOf(() => {
    const things = tag('objectgroup', {}, tag('object', { id: 1, template: 'box.tx' }));
    game = watch({
      'map.tmx': tmx({}, tag('tileset', { source: 'set.tsx' }), things),
      'set.tsx': set('mud'),
      'box.tx': template(1),
    });
  });
  const { host, level, save, directory } = game;
  const [box, tile] = [level.object('box'), level.tileset('tiles').tile(0)];
  expect(host.watch).toHaveBeenCalledWith(join(directory, 'later.png'), 'asset');
  await save('later.png', sheet().encode());
  await save('set.tsx', set('ice'));
  await save('box.tx', template(9));
  expect([tile.image.width, tile.type, box.width]).toEqual([32, 'ice', 9]);
});

test('a level of a project follows its own file', async () => {
  const cave = (x: number) =>
    JSON.stringify(
      ldtkLevel('Cave', [
        ldtkLayer('Entities', 'Things', { entityInstances: [ldtkEntity('a', x, 0)] }),
      ]),
    );
  const { level, save } = watch({
    'game.ldtk': ldtk([
      ldtkLevel('Town', []),
      ldtkLevel('Cave', null, { externalRelPath: 'cave.ldtkl' }),
    ]),
    'cave.ldtkl': cave(4),
  });
  const door = level.world.level('Cave').object('Door');
  await save('cave.ldtkl', cave(14));
  expect(door.x).toBe(10);
  expect(door.layer.level.world).toBe(level.world);
});
