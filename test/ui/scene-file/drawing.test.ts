import { join } from 'node:path';
import { expect, it } from 'vitest';
import { Scene } from '../../../src/scene';
import { BLUE, GREEN, paint, RED, rgbAt, useWindow, WHITE } from '../../support/drawing';
import { file, MAIN, managerWith } from './load';

const screen = useWindow({ renderer: 'gl' });

it('draws sprites and nine-slices from texture assets, and gradients', async () => {
  const stops = ['red', [0.4, 'red'], [0.6, 'lime'], 'lime'];
  const children = [
    { type: 'SpriteNode', texture: 'frame.png', x: 50 },
    { type: 'NineSliceNode', texture: 'frame.png', border: 3, width: 40, height: 20 },
    {
      type: 'PolygonNode',
      y: 40,
      points: [0, 0, 64, 0, 64, 9, 0, 9],
      color: { linear: [0, 0, 64, 0], stops },
    },
  ];
  const json = file({ type: 'Scene', background: 'white', children });
  const assets = managerWith({ 'main.json': json }, screen.g);
  const isRim = (at) => at < 3 || at > 8;
  paint(12, 12, (x, y) => (isRim(x) || isRim(y) ? 'red' : 'blue')).save(
    join(assets.directory, 'frame.png'),
  );
  const scene = (await assets.load(MAIN)).create(Scene);
  const image = screen.frame((g) => scene.draw(g));
  const at = (x, y) => rgbAt(image, x, y);
  expect([at(51, 6), at(56, 6), at(56, 14)]).toEqual([RED, BLUE, WHITE]);
  expect([at(1, 10), at(8, 10), at(38, 10)]).toEqual([RED, BLUE, RED]);
  expect([at(10, 44), at(54, 44)]).toEqual([RED, GREEN]);
});
