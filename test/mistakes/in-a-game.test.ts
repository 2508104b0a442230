import type * as Fs from 'node:fs';
import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import {
  Action,
  ActionTimeline,
  Application,
  AssetKey,
  AssetManager,
  Button,
  Camera,
  Image,
  Label,
  Model,
  NineSliceNode,
  OrbitControls,
  PolygonNode,
  Scene,
  SceneFile,
  SceneNode,
  SceneStack,
  SpriteNode,
  TextBlock,
  View3D,
} from 'inkframe';
import { testGame } from 'inkframe/testing';
import fc from 'fast-check';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { LEAKY_FRAMES } from '../../src/gpu/leak-watch';
import { ChildList, SHORT, SWEEP } from '../../src/scene/child-list';
import { rgbAt } from '../support/drawing';
import { folderWith } from '../support/folder-with';
import { warningsOf } from '../support/warnings';

vi.mock('node:fs', async (original) => {
  const fs = await original<typeof Fs>();
  return { ...fs, readdirSync: vi.fn(fs.readdirSync) };
});

const SMALL = { width: 64, height: 64 };

async function start(create = () => new Application(SMALL)) {
  const game = await testGame(create);
  onTestFinished(() => game.close());
  return game;
}

describe('an error that nothing catches', () => {
  const error = new Error('The lamp is out');
  const fail = () => {
    throw error;
  };

  const PLACES = {
    'an async onClick': (app) => {
      const button = new Button({ onClick: async () => fail(await null) });
      app.schedule(() => button.onActivate());
    },
    'code after action.finished': (app) => app.timeline.play(Action.wait(0)).finished.then(fail),
    'a timer': () => setTimeout(fail),
  };

  test.each(Object.keys(PLACES))('in %s shuts the game down, and fails its test', async (place) => {
    const printed = vi.spyOn(console, 'error').mockImplementation(() => {});
    onTestFinished(() => printed.mockRestore());
    const listeners = process.listenerCount('uncaughtException');
    const game = await start();
    const onShutdown = (game.app.onShutdown = vi.fn());
    void PLACES[place](game.app);
    await sleep(5);
    await expect(game.step(3)).rejects.toBe(error);
    expect(onShutdown).toHaveBeenCalledOnce();
    expect(process.listenerCount('uncaughtException')).toBe(listeners);
  });

  test("goes to the game's own handler first", async () => {
    const game = await start();
    const handler = vi.fn();
    process.once('uncaughtException', handler);
    setTimeout(fail);
    await sleep(5);
    await game.step(2);
    expect(handler.mock.calls[0][0]).toBe(error);
  });

  test('ends an onStartup that waits for what has failed', async () => {
    const printed = vi.spyOn(console, 'error').mockImplementation(() => {});
    onTestFinished(() => printed.mockRestore());
    const onStartup = () => new Promise(() => setTimeout(fail));
    await expect(testGame(() => Object.assign(new Application(SMALL), { onStartup }))).rejects.toBe(
      error,
    );
  });
});

describe("a game's own names", () => {
  test('may be those of the services of an application', async () => {
    class Game extends Application {
      scenes = [];
      input = 'typed';
      audio = true;
      timeline = [1066];
      assets = {};
      debug = false;
      window = 3;
      draw(g) {
        g.rect(0, 0, 9, 9, { color: 'red' });
      }
    }
    const game = await start(() => new Game(SMALL));
    game.press('space');
    await game.step(2);
    expect(rgbAt(game.screenshot(), 1, 1)).toEqual([255, 0, 0]);
    expect(Application.current).toBe(game.app);
  });

  test('may replace a service with another of its class', async () => {
    class Game extends Application {
      scenes = new SceneStack();
    }
    const game = await start(() => new Game(SMALL));
    void game.app.scenes.push(new Scene({ background: 'blue' }));
    expect(rgbAt(game.screenshot(), 1, 1)).toEqual([0, 0, 255]);
  });

  test('may be anything in a node or a scene', async () => {
    class Crate extends SceneNode {
      box = 1;
      description = 'A crate';
      drawOrder = 2;
      paint(g) {
        g.rect(0, 0, this.width, this.height, { color: 'red' });
      }
    }
    class Level extends Scene {
      timeline = ['dawn'];
    }
    const game = await start();
    void game.app.scenes.push(new Level({ children: [new Crate({ width: 9, height: 9 })] }));
    await game.step();
    expect(rgbAt(game.screenshot(), 1, 1)).toEqual([255, 0, 0]);
  });
});

test("a misspelt option gets one warning, with the nearest name and the user's line", async () => {
  const { app } = await start();
  class Game extends Application {}
  const warnings = warningsOf(() => {
    for (let i = 0; i < 2; i++) {
      new Button({ onclick() {} });
      app.saves.slot('a', { verison: 2 });
      new Game({ titel: 'Moth' });
    }
  });
  const told = (name) =>
    expect.stringMatching(`Did you mean "${name}"\\?\\n +at .*in-a-game.test.ts:`);
  expect(warnings).toEqual(['onClick', 'version', 'title'].map(told));
});

test('the options of a subclass, and of a custom type of a scene file, are no mistake', () => {
  class Door extends Button {
    constructor(options) {
      super(options);
      this.key = options.key;
    }
  }
  class Coin extends SceneNode {}
  SceneFile.register('Coin', { properties: { worth: 'number' }, create: (all) => new Coin(all) });
  const folder = folderWith({
    'a.json': '{ "version": 1, "root": { "type": "Coin", "worth": 2 } }',
  });
  const file = new AssetManager({ directory: folder }).loadSync(AssetKey.scene('a'), 'a.json');
  expect(warningsOf(() => [new Door({ text: 'Open', key: 'brass' }), file.create()])).toEqual([]);
});

test('a colour in bytes gets one warning, and one a little past 1 gets none', () => {
  expect(warningsOf(() => new SceneNode({ tint: [2, 2, 2, 1.1] }))).toEqual([]);
  const tinted = () => [255, 254].map((red) => new SceneNode({ tint: [red, 128, 0, 255] }));
  expect(warningsOf(tinted)).toEqual([expect.stringMatching(/0 to 1.*rgb\(255 128 0\)/)]);
});

test.each([
  [Promise.resolve(), /it is a promise\. Await it/],
  [new Image(1, 1), /it is an Image\. .*g\.createTexture\(image\)/],
  [AssetKey.texture('a'), /it is an AssetKey\. .*assets\.get\(key\)/],
])(
  'what stands where a texture belongs is named, with the remedy (%#)',
  async (texture, message) => {
    const { app } = await start();
    const view = new View3D();
    const fragment =
      'uniform sampler2D map; vec4 effect(vec4 c, vec2 uv, vec2 p) { return texture2D(map, uv); }';
    expect.assertions(6);
    app.draw = (g) => {
      const box = Model.box(g);
      expect(() => g.sprite(texture, 0, 0)).toThrow(message);
      expect(() => g.nineSlice(texture, 0, 0, 9, 9, { border: 1 })).toThrow(message);
      expect(() => g.createShader({ fragment }).set({ map: texture })).toThrow(message);
      expect(() => view.render(g, () => view.model(box, { material: { texture } }))).toThrow(
        message,
      );
    };
    app.screenshot();
    expect(() => new SpriteNode({ texture })).toThrow(message);
    expect(() => new NineSliceNode({ texture, border: 1 })).toThrow(message);
  },
);

test('what is made in every frame and never disposed gets one warning', async () => {
  const { app } = await start();
  const image = new Image(1, 1);
  const view = new View3D();
  const fragment = 'vec4 effect(vec4 color, vec2 uv, vec2 pixel) { return color; }';
  const play = (draw, frames = LEAKY_FRAMES + 2) =>
    warningsOf(() => {
      for (let frame = 0; frame < frames; frame++) app.window.render((g) => draw(g, frame));
    });
  let last;
  const tidy = (g, frame) => {
    last?.dispose();
    last = g.createTexture(image);
    if (frame === 0) for (let i = 0; i < 2 * LEAKY_FRAMES; i++) g.createTexture(image);
    view.render(g, () => view.text(`${frame}`));
  };
  expect(play(tidy)).toEqual([]);
  expect(play((g) => g.createTexture(image), 3 * LEAKY_FRAMES)).toEqual([
    expect.stringMatching(/made a texture that was never disposed[^]*in-a-game\.test\.ts/),
  ]);
  expect(play((g) => g.createShader({ fragment }))).toEqual([expect.stringMatching(/a shader/)]);
});

describe('a tween starts from what is shown', () => {
  function halfway(target, to) {
    const timeline = new ActionTimeline();
    timeline.play(Action.tween(target, to, { duration: 1 }));
    timeline.update(0.5);
    return target[Object.keys(to)[0]];
  }

  test('in a label', () => {
    expect(halfway(new Label({ text: 'four' }), { reveal: 0 })).toBe(2);
    expect(halfway(new Label(), { color: 'black' })).toEqual([0.5, 0.5, 0.5, 1]);
    const label = new SceneNode({ textStyle: { color: [1, 0, 0, 1] } }).add(new Label());
    expect(halfway(label, { color: [0, 0, 1, 1] })).toEqual([0.5, 0, 0.5, 1]);
  });

  test('in a text block', () => {
    expect(halfway(new TextBlock().write('four'), { reveal: 0 })).toBe(2);
  });

  test('in other nodes', () => {
    expect(halfway(new SceneNode(), { scale: [3, 5] })).toEqual([2, 3]);
    expect(halfway(new SceneNode({ anchor: 'center' }), { anchor: [0, 1] })).toEqual([0.25, 0.75]);
    expect(halfway(new Scene(), { background: 'red' })).toBe('rgba(255, 0, 0, 0.500)');
    expect(halfway(new PolygonNode({ points: [] }), { color: 'red' })).toBe(
      'rgba(255, 128, 128, 1.000)',
    );
  });
});

test('OrbitControls keeps the target of its camera', () => {
  const camera = new Camera({ position: [0, 2, 5], target: [0, 2, 0] });
  expect(new OrbitControls(camera).target).toEqual([0, 2, 0]);
  expect(camera.forward).toEqual([0, 0, -1]);
  expect(new OrbitControls(new Camera({ position: [1, 2, 3] })).target).toEqual([0, 0, 0]);
});

describe('many siblings', () => {
  const family = (count) => {
    const nodes = Array.from(
      { length: count },
      (_, i) => new SceneNode({ name: `${i}`, height: 1 }),
    );
    return { nodes, parent: new SceneNode({ layout: { direction: 'column' }, children: nodes }) };
  };

  const listOf = (count) => {
    const list = new ChildList<number>();
    for (let i = 0; i < count; i++) list.add(i);
    return list;
  };

  test('are removed without moving the rest each time', () => {
    const count = 5 * SHORT;
    const list = listOf(count);
    const array = list.items;
    let closings = 0;
    for (let i = 0; list.length > SHORT; i++) {
      const { length } = array;
      list.remove(i);
      if (array.length !== length) closings++;
    }
    expect(list.items[0]).toBe(count - SHORT);
    expect(closings).toBeLessThan(SWEEP + 10);
  });

  test('go at once from a `children` that was kept', () => {
    const { nodes, parent } = family(3000);
    const { children } = parent;
    for (let i = 0; i < 2000; i++) children[0].remove();
    expect(children.length).toBe(1000);
    expect(children[0]).toBe(nodes[2000]);
  });

  test('leave even a very long one, so that a loop over it ends', () => {
    const { nodes, parent } = family(SHORT + SWEEP + 200);
    const { children } = parent;
    for (const node of nodes.slice(0, SWEEP + 100)) node.remove();
    expect(children.length).toBeGreaterThan(SHORT + 100);
    for (let turns = 0; children.length > 5 && turns < 3 * SHORT; turns++) children[0].remove();
    expect([children.length, parent.height]).toEqual([5, 5]);
  });

  test('stay in order through any removals and additions during a sweep', () => {
    const step = fc.tuple(fc.boolean(), fc.integer({ min: SWEEP - 50, max: SWEEP + 50 }));
    const property = fc.property(fc.array(step, { size: 'large' }), fc.nat(50), (moves, index) => {
      const list = listOf(SHORT + 2 * SWEEP);
      const model = new Set(list.items);
      const remove = (child) => model.delete(child) && list.remove(child);
      for (let i = 0; i < SWEEP; i++) remove(i);
      for (const [comesBack, child] of moves) {
        remove(child);
        if (!comesBack) continue;
        list.add(child);
        model.add(child);
      }
      list.add(-1, index);
      expect(list.items.join()).toBe([...model].toSpliced(index, 0, -1).join());
    });
    fc.assert(property, { seed: 1, numRuns: 10 });
  });
});

test('paths in the wrong case share one reading of their folder, until it changes', async () => {
  const names = Array.from({ length: 50 }, (_, i) => `data/note${i}.txt`);
  const directory = folderWith(Object.fromEntries(names.map((name) => [name, name])));
  const assets = new AssetManager({ directory });
  const load = (name) => assets.loadSync(AssetKey.text(name), name.toUpperCase());
  // A folder that has only just changed is not trusted to stay as it is.
  await sleep(50);
  vi.mocked(readdirSync).mockClear();
  expect(names.map(load)).toEqual(names);
  expect(vi.mocked(readdirSync).mock.calls.length).toBeLessThanOrEqual(2);
  writeFileSync(join(directory, 'data/late.txt'), 'late');
  expect(load('data/late.txt')).toBe('late');
});
