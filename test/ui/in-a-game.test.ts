import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  Application,
  AssetKey,
  AssetManager,
  Button,
  Image,
  Panel,
  Sound,
  Theme,
  UiScene,
} from 'inkframe';
import { testGame } from 'inkframe/testing';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Reloader } from '../../src/assets/reload/reloader';
import { reloadHook } from '../../src/core/reload-hook';
import { folderWith } from '../support/folder-with';

async function play(scene) {
  const game = await testGame(() => new Application({ width: 200, height: 200 }));
  onTestFinished(() => game.close());
  void game.app.scenes.push(scene);
  await game.step(2);
  return game;
}

test('a child that is moved into view from far down a panel is in the next picture', async () => {
  const all = Array.from({ length: 500 }, () => new Button());
  const panel = new Panel({ scroll: true, height: 200, children: all });
  const game = await play(new UiScene({ children: [panel] }));
  const paint = vi.spyOn(all[400], 'paint');
  game.screenshot();
  expect(paint).not.toHaveBeenCalled();
  all[400].y = 50 - all[400].toWorld(0, 0).y;
  game.screenshot();
  expect(paint).toHaveBeenCalledOnce();
});

test('with more children than a frame looks at, a moved one is found in its turn', async () => {
  const all = Array.from({ length: 5000 }, () => new Button());
  const panel = new Panel({ scroll: true, height: 200, children: all });
  const game = await play(new UiScene({ children: [panel] }));
  for (const child of [all[1000], all[3000], all[4999]]) {
    const paint = vi.spyOn(child, 'paint');
    child.y = 50 - child.toWorld(0, 0).y;
    for (let frame = 0; frame < 3; frame++) game.screenshot();
    expect(paint).toHaveBeenCalled();
  }
});

test("a theme's sound reaches the mix when a button is pressed", async () => {
  const press = Sound.fromSamples([new Float32Array(4800).fill(0.5)], 48_000);
  const button = new Button({ text: 'Buy' });
  const game = await play(
    new UiScene({ theme: new Theme({ sounds: { press } }), children: [button] }),
  );
  const peak = async () => Math.max(...(await game.hear(0.2))[0]);
  expect(await peak()).toBe(0);
  game.click(10, 10);
  expect(await peak()).toBeGreaterThan(0.2);
});

test('a skin follows its theme file and its pictures when they are saved', async () => {
  const scene = new UiScene({ children: [new Button({ width: 50, height: 50 })] });
  const game = await play(scene);
  const host = { watch() {}, reloaded() {}, failed: vi.fn(), restart: vi.fn() };
  const reloader = (reloadHook.observer = new Reloader(host));
  onTestFinished(() => void (reloadHook.observer = undefined));
  const json = (button) => JSON.stringify({ version: 1, skin: { button } });
  const directory = folderWith({ 't.json': json('a.png') });
  const paint = (name, color) => {
    const image = new Image(4, 4);
    for (let i = 0; i < 16; i++) image.setPixel(i % 4, i >> 2, color);
    image.save(join(directory, name));
  };
  const shown = () => [...game.screenshot().getPixel(25, 25)].slice(0, 3).map(Boolean);
  paint('a.png', '#f00');
  paint('b.png', '#00f');
  const assets = new AssetManager({ directory, graphics: game.app.graphics });
  scene.theme = assets.loadSync(AssetKey.theme('t.json'));
  expect(shown()).toEqual([true, false, false]);
  writeFileSync(join(directory, 't.json'), json('b.png'));
  await reloader.reload(join(directory, 't.json'));
  expect(shown()).toEqual([false, false, true]);
  paint('b.png', '#0f0');
  await reloader.reload(join(directory, 'b.png'));
  expect(shown()).toEqual([false, true, false]);
  expect([host.failed.mock.calls, host.restart.mock.calls]).toEqual([[], []]);
});
