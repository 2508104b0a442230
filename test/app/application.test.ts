import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { Application, Image } from 'inkframe';
import { BLUE, failure, RED, RENDERERS, rgbAt } from '../support/drawing';

function game(options, hooks = {}) {
  return Object.assign(
    new Application({ width: 32, height: 24, pixelScale: 1, ...options }),
    hooks,
  );
}

afterEach(() => vi.unstubAllEnvs());

describe.each(RENDERERS)('Application on %s', (renderer) => {
  test('calls its hooks in order, and finishes the frame in which it quits', async () => {
    const calls = [];
    const app = game(
      { renderer },
      {
        onStartup: () => sleep(80).then(() => void calls.push('startup')),
        update: () => calls.push('update') > 3 && app.quit(),
        draw: () => calls.push('draw'),
        onResize: () => calls.push('resize'),
        onShutdown: () => calls.push('shutdown'),
      },
    );
    await app.run();
    expect(calls).toEqual(['startup', 'update', 'draw', 'update', 'draw', 'shutdown']);
    await expect(app.run()).rejects.toThrow(failure('invalid-state', /twice/));
  });

  test('takes screenshots in update, in draw, between frames and after the end', async () => {
    const shots = {};
    const app = game(
      { renderer, clearColor: 'blue' },
      {
        update() {
          shots.update ??= app.screenshot();
          if (shots.timer) app.quit();
          else setTimeout(() => (shots.timer ??= app.screenshot()));
        },
        draw(g) {
          g.rect(0, 0, 4, 4, { color: 'red' });
          shots.draw = app.screenshot();
        },
      },
    );
    await app.run();
    for (const image of [shots.update, shots.draw, shots.timer, app.screenshot()]) {
      expect([image.width, image.height]).toEqual([32, 24]);
      expect([rgbAt(image, 3, 3), rgbAt(image, 4, 4)]).toEqual([RED, BLUE]);
    }
  });

  test('obeys the three variables', async () => {
    const folder = mkdtempSync(join(tmpdir(), 'inkframe-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    vi.stubEnv('INKFRAME_RENDERER', renderer);
    vi.stubEnv('INKFRAME_FRAMES', '3');
    vi.stubEnv('INKFRAME_SCREENSHOT', join(folder, 'last.png'));
    const steps = [];
    const app = game(
      { renderer: renderer === 'gl' ? 'gles' : 'gl' },
      {
        update: (dt) => steps.push(dt),
        draw: (g) => g.rect(0, 0, 4, 4, { color: `rgb(${steps.length},0,0)` }),
      },
    );
    await app.run();
    expect(app.renderer).toBe(renderer);
    expect(steps).toEqual([1 / 60, 1 / 60, 1 / 60]);
    expect(rgbAt(Image.load(join(folder, 'last.png')), 0, 0)).toEqual([3, 0, 0]);
  });

  test.each(['onStartup', 'update', 'draw'])(
    'an error in %s shuts down and rejects',
    async (hook) => {
      const onShutdown = vi.fn();
      const fail = () => {
        throw new Error('from the hook');
      };
      await expect(game({ renderer }, { [hook]: fail, onShutdown }).run()).rejects.toThrow(
        'from the hook',
      );
      expect(onShutdown).toHaveBeenCalledOnce();
    },
  );

  test('a texture ends with its window', async () => {
    let texture;
    const first = game(
      { renderer },
      {
        onStartup: () => ((texture = first.graphics.createTexture(new Image(1, 1))), first.quit()),
      },
    );
    await first.run();
    expect(texture.disposed).toBe(true);
    texture.dispose();
    const second = game({ renderer }, { draw: (g) => g.sprite(texture, 0, 0) });
    await expect(second.run()).rejects.toThrow(failure('disposed', /window has closed/));
  });
});

test('an uncapped game still serves a timer and a loopback socket', async () => {
  const server = createServer((socket) => socket.end('pong')).listen(0, '127.0.0.1');
  onTestFinished(() => void server.close());
  await once(server, 'listening');
  const app = game({ fps: 0, vsync: false });
  const running = app.run();
  await sleep(30);
  const [reply] = await once(connect(server.address().port, '127.0.0.1'), 'data');
  await expect(game({}).run()).rejects.toThrow(failure('invalid-state', /second window/));
  app.quit();
  await running;
  expect(String(reply)).toBe('pong');
});

test('takes its time from the clock that it is given', async () => {
  let time = 0;
  const steps = [];
  const app = game({ fps: 8 }, { update: (dt) => steps.push(dt) === 3 && app.quit() });
  const wait = (seconds, callback) => ((time += seconds), setImmediate(callback));
  Application.setClock(app, { now: () => time, wait, cancel() {} });
  await app.run();
  expect(steps).toEqual([0, 0.125, 0.125]);
});

test.each([
  [{ width: 0 }, 'invalid-argument', /width/],
  [{ height: NaN }, 'invalid-argument', /height/],
  [{ width: 1e6 }, 'limit-exceeded', /16384/],
  [{ width: 16000, pixelScale: 2 }, 'limit-exceeded', /device pixels/],
  [{ fps: -1 }, 'invalid-argument', /fps/],
  [{ pixelScale: 0 }, 'invalid-argument', /pixelScale/],
  [{ renderer: 'vulkan' }, 'invalid-argument', /'gles'.*vulkan/],
  [{ clearColor: 'blurple' }, 'invalid-argument', /blurple/],
  [{ vsync: 1 }, 'invalid-argument', /vsync/],
])('refuses the options %o', async (options, code, message) => {
  await expect(async () => game(options).run()).rejects.toThrow(failure(code, message));
});

test.each([
  ['INKFRAME_RENDERER', 'metal'],
  ['INKFRAME_FRAMES', '0'],
  ['INKFRAME_FRAMES', '2.5'],
  ['INKFRAME_SCREENSHOT', 'no/such/folder.png'],
])('refuses %s=%s', async (name, value) => {
  vi.stubEnv(name, value);
  await expect(game({}).run()).rejects.toThrow(failure('invalid-argument', new RegExp(name)));
});

test('says so when the window is used before it is open', () => {
  expect(() => game({}).screenshot()).toThrow(failure('invalid-state', /onStartup/));
});
