import { Application, Label, Scene } from 'inkframe';
import { testGame } from 'inkframe/testing';
import { expect, onTestFinished, test, vi } from 'vitest';

async function start(options) {
  const game = await testGame(
    () => new Application({ width: 64, height: 64, fixedStep: 1 / 120 }),
    options,
  );
  onTestFinished(() => game.close());
  return game;
}

test('only the top scene gets fixed updates', async () => {
  const game = await start({});
  const [level, menu] = [new Scene(), new Scene()];
  const spies = [level, menu].map((scene) => vi.spyOn(scene, 'fixedUpdate'));
  void game.app.scenes.push(level);
  await game.step(3);
  void game.app.scenes.push(menu);
  await game.step(2);
  expect(spies.map((spy) => spy.mock.calls.length)).toEqual([6, 4]);
  expect(spies[0]).toHaveBeenCalledWith(1 / 120);
});

test('with draw off, a scene is drawn only for a screenshot', async () => {
  const game = await start({ draw: false });
  const scene = new Scene({ background: 'red' });
  const draw = vi.spyOn(scene, 'draw');
  void game.app.scenes.push(scene);
  await game.step(3);
  expect(draw).not.toHaveBeenCalled();
  expect([...game.screenshot().data.subarray(0, 4)]).toEqual([255, 0, 0, 255]);
});

test('flush ends a batch', async () => {
  const game = await start({});
  game.app.draw = (g) => {
    g.rect(0, 0, 8, 8);
    g.flush();
    g.rect(8, 0, 8, 8);
  };
  await game.step(2);
  expect(game.app.graphics.stats.drawCalls).toBe(2);
});

test("a label counts its clusters, and not its markup's tags", () => {
  expect(new Label({ text: '[b]e\u0301[/b]灯', markup: true }).clusterCount).toBe(2);
});
