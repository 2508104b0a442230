import {
  Application,
  Image,
  Label,
  NineSliceNode,
  PolygonNode,
  Scene,
  SceneNode,
  Theme,
  Widget,
} from 'inkframe';
import { testGame } from 'inkframe/testing';
import { expect, onTestFinished, test, vi } from 'vitest';
import { BLACK, BLUE, rgbAt } from '../support/drawing';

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

test('a polygon contains what is inside it and outside its holes, and a node its box', () => {
  const holes = [[1, 1, 3, 1, 3, 3, 1, 3]];
  const polygon = new PolygonNode({ points: [0, 0, 10, 0, 0, 10], holes });
  expect([4, 2, 6].map((at) => polygon.contains(at, at))).toEqual([true, false, false]);
  const node = new SceneNode({ width: 10, height: 10 });
  expect([0, 9.9, 10].map((at) => node.contains(at, at))).toEqual([true, true, false]);
});

test('a node is measured again after invalidateLayout, and only then', () => {
  const size = { width: 5, height: 5 };
  const node = Object.assign(new SceneNode(), { measure: () => ({ ...size }) });
  expect(node.width).toBe(5);
  size.width = 8;
  expect(node.width).toBe(5);
  node.invalidateLayout();
  expect(node.width).toBe(8);
});

test('borderScale enlarges a rim, and paintBox fills a widget as its theme says', async () => {
  const { app } = await start({});
  const texture = app.graphics.createTexture(new Image(8, 8));
  const frame = new NineSliceNode({ texture, border: 2 });
  frame.borderScale = 3;
  expect([frame.width, frame.height]).toEqual([12, 12]);

  class Well extends Widget {
    paint(g) {
      this.paintBox(g, 'field');
    }
  }
  const well = new Well({ width: 40, height: 40, theme: new Theme({ field: 'blue' }) });
  void app.scenes.push(new Scene({ children: [well] }));
  expect([20, 50].map((at) => rgbAt(app.screenshot(), at, at))).toEqual([BLUE, BLACK]);
});
