import { existsSync } from 'node:fs';
import { Application, AssetKey, Image, Random, Sound } from 'inkframe';
import { testGame } from 'inkframe/testing';
import { expect, onTestFinished, test } from 'vitest';
import { folderWith } from '../support/folder-with';
import { xdotool } from '../support/x11';

// As on a server: the first game has to start a display.
delete process.env.DISPLAY;

class Walker extends Application {
  x = 0;
  rolls = [Math.random(), Random.shared.float()];
  constructor(options = {}) {
    super({ width: 64, height: 32, clearColor: '#000', ...options });
  }
  override update(dt) {
    if (this.keyboard.isDown('right')) this.x += 60 * dt;
  }
  override draw(g) {
    g.rect(this.x, 0, 4, 4, { color: '#f00' });
  }
}

async function start(create = () => new Walker(), options = {}) {
  const game = await testGame(create, options);
  onTestFinished(() => game.close());
  return game;
}

test('a press lasts one frame, a hold lasts until its release, and the picture follows', async () => {
  const game = await start();
  game.press('right');
  await game.step(5);
  expect(game.app.x).toBeCloseTo(1);
  game.hold('ArrowRight');
  await game.step(19);
  game.release('right');
  await game.step(5);
  expect(game.app.elapsedTime).toBeCloseTo(29 / 60);
  expect(game.screenshot().getPixel(21, 1)).toEqual([1, 0, 0, 1]);
  expect(game.screenshot().getPixel(19, 1)).toEqual([0, 0, 0, 1]);
  expect(() => game.press('é')).toThrow(/US keyboard/);
});

test('keys, text, the mouse and a controller arrive, and real devices do not', async () => {
  const game = await start();
  xdotool('mousemove', game.app.window.position.x + 5, game.app.window.position.y + 5, 'click', 3);
  game.hold('ctrl');
  game.press('a');
  game.release('ctrl');
  game.type('日本');
  game.click(10, 20);
  const pad = game.addController();
  pad.press('a');
  pad.setAxis('leftX', -1);
  await game.step();
  expect(game.app.input.events).toMatchObject([
    { type: 'keyDown', code: 'ControlLeft', key: 'ctrl' },
    { type: 'keyDown', code: 'KeyA', key: 'a', ctrl: true },
    { type: 'keyUp', key: 'ctrl' },
    { type: 'text', text: '日本' },
    { type: 'mouseMove', x: 10, y: 20 },
    { type: 'mouseDown', button: 'left', x: 10, y: 20 },
    { type: 'mouseUp' },
    { type: 'controllerAdded' },
    { type: 'controllerDown', button: 'a' },
    { type: 'controllerAxis', value: -1 },
  ]);
  await game.step();
  expect(game.app.controllers.get(0).wasReleased('a')).toBe(true);
});

test('chance is seeded and saves are temporary, until the game closes', async () => {
  const { random } = Math;
  const first = await start();
  first.app.saves.slot('score').save(3);
  const second = await start();
  expect(existsSync(first.app.saveDirectory)).toBe(false);
  expect(second.app.saves.list()).toEqual([]);
  expect(second.app.rolls).toEqual(first.app.rolls);
  const third = await start(undefined, { seed: 7 });
  expect(third.app.rolls[1]).toBe(new Random(7).float());
  expect(third.app.rolls[0]).not.toBe(first.app.rolls[0]);
  await third.close();
  expect(Math.random).toBe(random);
});

test('assets arrive one a frame, and no frame is lost to waiting', async () => {
  const png = new Image(300, 300).encode();
  const assetDirectory = folderWith({ 'a.png': png, 'b.png': png });
  const game = await start(() => new Walker({ assetDirectory }));
  await game.step();
  const arrived = [];
  for (const name of ['a.png', 'b.png']) {
    void game.app.assets
      .load(AssetKey.texture(name), name)
      .then(() => arrived.push(Math.round(game.app.elapsedTime * 60)));
  }
  await game.step(3);
  expect(arrived).toEqual([2, 3]);
  expect(game.app.elapsedTime).toBeCloseTo(4 / 60);
});

test('sound is silent, and keeps game time', async () => {
  const game = await start();
  const voice = game.app.audio.play(Sound.fromSamples([new Float32Array(24000)], 48000));
  await game.step(28);
  expect([game.app.audio.available, voice.ended]).toEqual([false, false]);
  await game.step(4);
  expect(voice.ended).toBe(true);
});

test.each(['onStartup', 'update', 'draw', 'onShutdown'])('an error in %s fails', async (hook) => {
  const error = new Error('broken');
  const fail = () => {
    throw error;
  };
  for (const broken of [fail, async () => fail()]) {
    const play = async () => {
      const game = await testGame(() => Object.assign(new Walker(), { [hook]: broken }));
      await game.step();
      if (hook === 'onShutdown') await game.close();
    };
    await expect(play()).rejects.toBe(error);
    expect(Application.current).toBeUndefined();
  }
});

test('misuse is named', async () => {
  await expect(testGame(() => new Walker({ icon: 'none.png' }))).rejects.toThrow(/none.png/);
  const early = new Walker();
  await expect(testGame(() => early)).rejects.toThrow(/just constructed/);
  const game = await start();
  game.app.schedule(() => game.app.quit(), 0.04);
  const stepping = game.step(100);
  await expect(game.step()).rejects.toThrow(/Await each/);
  await stepping;
  expect(game.app.elapsedTime).toBeLessThan(0.1);
  await expect(game.step()).rejects.toThrow(/it has quit/);
});
