// The scene `heap` of love/main.lua, in Inkframe.
const path = require('node:path');
const { ROOT } = require('../../installation');
const { Image } = require('./built-package');

/**
 * @param {import('inkframe').Graphics} graphics
 * @returns {Promise<(g: import('inkframe').Graphics) => void>}
 */
async function heapScene(graphics) {
  const build = path.resolve(ROOT, process.env.INKFRAME_BUILD ?? 'dist');
  /** @type {typeof import('inkframe/physics')} */
  const { World } = require(path.join(build, 'src/physics'));
  const world = await World.create();
  const image = new Image(16, 16).fillWith((x, y) => [(x + 1) / 16, (y + 1) / 16, 1, 1]);
  const texture = graphics.createTexture(image);
  world.add({ shape: 'chain', points: [0, -2000, 0, 700, 800, 700, 800, -2000] });
  // The paddle keeps the heap from falling asleep.
  const paddle = { x: 400, y: 570, width: 200, height: 16, angularVelocity: 0.5 };
  world.add({ shape: 'box', type: 'kinematic', ...paddle });
  const bodies = Array.from({ length: 1000 }, (_, i) => {
    const row = Math.floor(i / 40);
    const place = { x: 9 + (i % 40) * 20 + (row % 3), y: 550 - row * 18 };
    return (i + row) % 2 === 1
      ? world.add({ shape: 'circle', radius: 8, ...place })
      : world.add({ shape: 'box', width: 16, height: 16, ...place });
  });
  for (let i = 0; i < 150; i++) world.step(1 / 60);
  return (g) => {
    world.step(1 / 60);
    for (let i = 0; i < bodies.length; i++) {
      const { x, y, rotation } = bodies[i];
      g.sprite(texture, x, y, { rotation, origin: 'center' });
    }
  };
}

module.exports = { heapScene };
