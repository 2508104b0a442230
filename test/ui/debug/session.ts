import { onTestFinished, vi } from 'vitest';
import { Application } from 'inkframe';
import { findWindow, xdotool } from '../../support/x11';

let count = 0;

/** A game in a real window, stepped by hand and worked with the X server's pointer and keys. */
export async function play(setUp: (app: Application) => void, height = 360) {
  const title = `Debug ${++count}`;
  const app = new Application({ title, width: 600, height, pixelScale: 1, clearColor: 'black' });
  setUp(app);
  const life = Application.lifecycleOf(app);
  await life.start();
  onTestFinished(() => life.close());
  const window = findWindow(title);
  const step = (dt = 1 / 60) => life.step(dt);
  /** Sends input, and runs frames until an event that passes `isLast` has come. */
  const send = async (isLast, ...words) => {
    xdotool(...words);
    const arrive = () => {
      step();
      if (!app.input.events.some(isLast)) throw new Error(`Nothing came of ${words.join(' ')}`);
    };
    await vi.waitFor(arrive, { timeout: 20_000, interval: 5 });
  };
  const is = (type) => (event) => event.type === type;
  const to = ({ x, y }) => ['mousemove', '--window', window, Math.round(x), Math.round(y)];
  const node = (name: string) => app.debug['panel'].scene.find(name);
  step();
  return {
    app,
    step,
    node,
    /** A point of the node of this name, `share` of the way across it. */
    at: (name: string, share = 0.5) =>
      node(name).toWorld(node(name).width * share, node(name).height / 2),
    click: (point) => send(is('mouseUp'), ...to(point), 'click', 1),
    scroll: (point) => send(is('wheel'), ...to(point), 'click', 5),
    async drag(from, end) {
      await send(is('mouseDown'), ...to(from), 'mousedown', 1);
      await send(is('mouseUp'), ...to(end), 'mouseup', 1);
    },
    async press(key: string) {
      await send(is('keyUp'), 'windowfocus', '--sync', window, 'key', key);
    },
  };
}
