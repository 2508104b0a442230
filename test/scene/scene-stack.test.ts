import { describe, expect, test } from 'vitest';
import { Application, Scene, SceneStack } from 'inkframe';
import { BLUE, failure, RED, rgbAt, useWindow } from '../support/drawing';

function logged(name, log, options = {}) {
  const scene = new Scene({ name, ...options });
  for (const hook of ['onEnter', 'onLeave', 'handleInput', 'update']) {
    scene[hook] = () => log.push(`${name}.${hook}`);
  }
  return scene;
}

test('hooks pair up, also when one changes the stack', () => {
  const [log, stack] = [[], new SceneStack()];
  const [a, b, c] = ['a', 'b', 'c'].map((name) => logged(name, log));
  b.onEnter = () => (log.push('b.onEnter'), stack.replace(c));
  stack.push(a);
  stack.push(b);
  expect(() => stack.push(a)).toThrow(failure('invalid-state', /"a" .* already/));
  stack.pop();
  stack.pop();
  expect(log.join(' ').replaceAll('.on', '')).toBe(
    'aEnter aLeave bEnter bLeave cEnter cLeave aEnter aLeave',
  );
  expect(() => stack.pop()).toThrow(failure('invalid-state', /no scene/));
});

test('a transition withholds input, and resolves when it ends or is cut short', async () => {
  const [log, stack] = [[], new SceneStack()];
  const first = stack.push(new Scene(), { transition: 'fade' });
  stack.push(logged('a', log), { transition: 'fade', duration: 1 }).then(() => log.push('done'));
  await first;
  for (let frame = 0; frame < 3; frame++) {
    stack.handleInput(undefined);
    await stack.update(0.5);
  }
  expect(log).toEqual(['a.onEnter', 'a.update', 'a.update', 'done', 'a.handleInput', 'a.update']);
});

describe('drawing', () => {
  const screen = useWindow({});
  function quarterWay(transition, options = {}) {
    const stack = new SceneStack();
    stack.push(new Scene({ background: 'red' }));
    const scene = new Scene({ background: 'blue', ...options });
    stack.push(scene, { transition, duration: 4, easing: 'linear' });
    stack.update(1);
    const image = screen.frame((g) => stack.draw(g));
    return [rgbAt(image, 47, 9), rgbAt(image, 48, 9)];
  }

  test('slides, fades and custom transitions', () => {
    expect(quarterWay('slide-left')).toEqual([RED, BLUE]);
    expect(quarterWay('fade')[0]).toEqual([128, 0, 0]);
    const wipe = (g, progress, from, to) => (to(g), g.clip(48, 0, 64 * progress, 64), from(g));
    expect(quarterWay(wipe)).toEqual([BLUE, RED]);
  });

  test('the scene under an overlay stays as it is', () => {
    expect(quarterWay('fade', { overlay: true })[0]).toEqual([191, 0, 64]);
  });
});

test('an application runs its top scene before update, and draws it after draw', async () => {
  const log = [];
  const app = Object.assign(new Application({ width: 32, height: 16, vsync: false }), {
    update: () => log.push('game.update'),
    draw(g) {
      g.rect(0, 0, 32, 16, { color: 'red' });
      g.translate(99, 0);
      g.tint = 'black';
    },
  });
  app.scenes.push(logged('a', log));
  app.scenes.push(logged('b', log, { overlay: true, background: [0, 0, 1, 0.2] }));
  const life = Application.lifecycleOf(app);
  await life.start();
  try {
    life.step(0.1);
    expect(log.slice(3)).toEqual(['b.handleInput', 'b.update', 'game.update']);
    expect([app.scenes.top.width, app.scenes.top.height]).toEqual([32, 16]);
    expect(rgbAt(app.screenshot(), 4, 4)).toEqual([204, 0, 51]);
  } finally {
    await life.close();
  }
});
