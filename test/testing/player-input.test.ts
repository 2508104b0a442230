import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { ActionMap, Application, Image } from 'inkframe';
import { expectImage, testGame } from 'inkframe/testing';
import { expect, onTestFinished, test, vi } from 'vitest';
import { folderWith } from '../support/folder-with';
import { warningsOf } from '../support/warnings';

/** Draws a red square of 2×2 at the mouse. */
class Pointer extends Application {
  override draw(g) {
    g.rect(this.mouse.x, this.mouse.y, 2, 2, { color: '#f00' });
  }
}

async function start(options = {}) {
  const game = await testGame(
    () => new Pointer({ width: 32, height: 16, clearColor: '#000' }),
    options,
  );
  onTestFinished(() => game.close());
  return game;
}

test('expectScreenshot passes on the picture that is due, and fails once the mouse moves on', async () => {
  const due = new Image(32, 16).fillColor('#000');
  for (const x of [10, 11]) for (const y of [5, 6]) due.setPixel(x, y, '#f00');
  const folder = folderWith({ 'due.png': due.encode() });
  const file = join(folder, 'due.png');
  const game = await start();
  game.moveMouse(10, 5);
  await game.step();
  game.expectScreenshot(file, { update: false });

  game.moveMouse(11, 5);
  await game.step();
  expect(() => game.expectScreenshot(file, { update: false })).toThrow(/: 4, of 0 allowed/);
  expect(readdirSync(folder).sort()).toEqual(['due.actual.png', 'due.diff.png', 'due.png']);
  game.expectScreenshot(file, { update: false, maxDifferentPixels: 4 });
});

test('a drag holds its button from frame to frame, and each move tells how far it went', async () => {
  const game = await start();
  const { mouse } = game.app;
  game.moveMouse(4, 4);
  game.holdMouse('right');
  await game.step();
  expect([mouse.wasPressed('right'), mouse.isDown('left')]).toEqual([true, false]);
  game.moveMouse(10, 2);
  game.moveMouse(20, 1);
  await game.step();
  expect([mouse.x, mouse.y, mouse.dx, mouse.dy]).toEqual([20, 1, 16, -3]);
  expect([mouse.isDown('right'), mouse.wasPressed('right')]).toEqual([true, false]);
  game.releaseMouse('right');
  await game.step();
  expect([mouse.isDown('right'), mouse.wasReleased('right'), mouse.dx]).toEqual([false, true, 0]);
});

test('the wheel turns both ways, for one frame', async () => {
  const game = await start();
  const { mouse } = game.app;
  game.scroll(2, -1);
  game.scroll(1, 0);
  await game.step();
  expect([mouse.wheelX, mouse.wheelY]).toEqual([3, -1]);
  await game.step();
  expect([mouse.wheelX, mouse.wheelY]).toEqual([0, 0]);
});

test("a controller's listeners hear a button go down and up", async () => {
  const game = await start();
  const pad = game.addController();
  await game.step();
  const heard = [];
  const [controller] = game.app.controllers;
  controller.on('buttonDown', (button) => heard.push(`${button} down`));
  controller.on('buttonUp', (button) => heard.push(`${button} up`));
  pad.press('a');
  pad.hold('x');
  await game.step(3);
  pad.release('x');
  await game.step();
  expect(heard).toEqual(['a down', 'x down', 'a up', 'x up']);
});

test('stopListening ends the wait for a binding, and leaves the next key to the game', async () => {
  const game = await start();
  const controls = new ActionMap(game.app.input, { jump: ['key:Space'] });
  const binding = controls.listen();
  controls.stopListening();
  game.press('space');
  await game.step();
  expect(await binding).toBeUndefined();
  expect(controls.wasPressed('jump')).toBe(true);
});

test('a misspelt option of testGame or expectImage gets a warning', async () => {
  const image = new Image(1, 1);
  const file = join(folderWith({ 'a.png': image.encode() }), 'a.png');
  expect(warningsOf(() => expectImage(image, file, { tolerence: 0, update: false }))).toEqual([
    expect.stringMatching(/expectImage\(\) has no option "tolerence".*"tolerance"/),
  ]);
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  await start({ sead: 2 });
  expect(warn).toHaveBeenCalledWith(
    expect.stringMatching(/testGame\(\) has no option "sead".*"seed"/),
  );
});
