import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { Application } from 'inkframe';
import { GameWindow } from '../../src/app/game-window';
import { BLACK, RED, RENDERERS, rgbAt } from '../support/drawing';
import {
  clickClose,
  findWindow,
  photograph,
  setResources,
  usePrivateDisplay,
  xdotool,
} from '../support/x11';

const until = (check) => vi.waitFor(check, { timeout: 20_000, interval: 10 });

/** Marks its four corners with squares of 10, and notes what happens to it. */
class Corners extends Application {
  events = [];

  update() {
    for (const key of ['w', 'space', 'enter']) {
      if (this.keyboard.wasPressed(key)) this.events.push(`+${key}`);
      if (this.keyboard.wasReleased(key)) this.events.push(`-${key}`);
    }
  }

  draw(g) {
    for (const x of [0, this.width - 10]) {
      for (const y of [0, this.height - 10]) g.rect(x, y, 10, 10, { color: 'red' });
    }
    if (this.resized) this.firstAfterResize = this.screenshot();
    this.resized = false;
  }

  onResize(width, height) {
    this.events.push(`${width}×${height}`);
    this.resized = true;
  }

  onShutdown() {
    this.events.push('shutdown');
  }
}

function start(options) {
  const app = new Corners({ title: 'Corners', width: 200, height: 100, ...options });
  const running = app.run();
  onTestFinished(() => (app.quit(), running));
  return { app, running, id: findWindow('Corners') };
}

function expectCorners(image, width, height, side) {
  expect([image.width, image.height]).toEqual([width, height]);
  for (const [x, dx] of [
    [0, 1],
    [width - 1, -1],
  ]) {
    for (const [y, dy] of [
      [0, 1],
      [height - 1, -1],
    ]) {
      const diagonal = [0, side - 1, side].map((i) => rgbAt(image, x + dx * i, y + dy * i));
      expect(diagonal).toEqual([RED, RED, BLACK]);
    }
  }
}

describe.runIf(process.platform === 'linux')('on an X11 desktop', () => {
  usePrivateDisplay();
  afterEach(() => vi.unstubAllEnvs());

  describe.each(RENDERERS)('%s', (renderer) => {
    test('real keys go down and up, and a quick tap counts', async () => {
      const { app, id } = start({ renderer });
      xdotool('windowfocus', '--sync', id, 'keydown', 'w');
      await until(() => expect(app.keyboard.isDown('w')).toBe(true));
      xdotool('keyup', 'w', 'key', 'space', 'Return');
      await until(() =>
        expect(app.events).toEqual(['+w', '-w', '+space', '-space', '+enter', '-enter']),
      );
      expect(app.keyboard.isDown('w')).toBe(false);
    });

    test('no key stays down when the window loses the focus', async () => {
      const { app, id } = start({ renderer });
      onTestFinished(() => void xdotool('keyup', 'w'));
      xdotool('windowfocus', '--sync', id, 'keydown', 'w');
      await until(() => expect(app.keyboard.isDown('w')).toBe(true));
      xdotool('windowunmap', '--sync', id);
      await until(() => expect(app.keyboard.isDown('w')).toBe(false));
      // The game is suspended meanwhile, and sees the release when it resumes.
      xdotool('keyup', 'w', 'windowmap', '--sync', id);
      await until(() => expect(app.events).toEqual(['+w', '-w']));
    });

    test.each([
      [640, 400],
      [120, 60],
    ])('resized to %i×%i, it draws all four corners unstretched', async (width, height) => {
      const { app, id } = start({ renderer });
      xdotool('windowmove', id, 0, 0, 'windowsize', '--sync', id, width, height);
      await until(() => expect(app.events).toEqual([`${width}×${height}`]));
      expectCorners(app.firstAfterResize, width, height, 10);
      await until(() => expectCorners(photograph(id, width, height), width, height, 10));
    });

    test('800×600 on a desktop of scale 2 has a buffer of 1600×1200', async () => {
      vi.stubEnv('GDK_SCALE', '2');
      const { app, id } = start({ renderer, width: 800, height: 600 });
      expect([app.width, app.height, app.pixelScale]).toEqual([800, 600, 2]);
      expect(xdotool('getwindowgeometry', id)).toContain('1600x1200');
      expectCorners(app.screenshot(), 1600, 1200, 20);
      xdotool('windowsize', '--sync', id, 600, 400);
      await until(() => expect(app.events).toEqual(['300×200']));
      expectCorners(app.firstAfterResize, 600, 400, 20);
    });

    test('the close button ends the game cleanly', async () => {
      const { app, running, id } = start({ renderer });
      clickClose(id);
      await running;
      expect(app.events).toEqual(['shutdown']);
    });
  });

  test('the close button ends a start-up that never finishes', async () => {
    const app = new Corners({ title: 'Stuck' });
    app.onStartup = () => new Promise(() => {});
    const running = app.run();
    clickClose(findWindow('Stuck'));
    await running;
    expect(app.events).toEqual(['shutdown']);
  });

  test('Xft.dpi sets the scale, unless the option does', () => {
    setResources('Xft.antialias:\t1\nXft.dpi:\t144\n');
    onTestFinished(() => setResources(''));
    const scales = [{}, { pixelScale: 1 }].map((options) => {
      const window = new GameWindow({ width: 100, height: 100, ...options });
      window.dispose();
      return window.pixelScale;
    });
    expect(scales).toEqual([1.5, 1]);
  });
});
