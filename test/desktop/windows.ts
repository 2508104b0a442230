import { expect, onTestFinished } from 'vitest';
import { GameWindow, type RawEvent, SceneStack, TextField, UiScene } from 'inkframe';
import { findWindow, xdotool } from '../support/x11';
import { eventually, run } from './session';

let opened = 0;

/** A window, its X id, and an `until` that runs frames until a check passes. */
export function open(options = {}, frame = (_window: GameWindow) => {}) {
  const title = `Subject ${++opened}`;
  const window = new GameWindow({ title, width: 300, height: 200, ...options });
  onTestFinished(() => window.dispose());
  const events: RawEvent[] = [];
  const until = (check: () => unknown) =>
    eventually(() => {
      window.pollEvents();
      events.push(...window.events);
      frame(window);
      check();
    });
  return { window, id: findWindow(title), events, until };
}

/** Where the X server has a window, without its frame. */
export function boundsOf(id: number) {
  const text = run('xwininfo', '-id', id);
  const [x, y, width, height] = ['left X', 'left Y', 'Width', 'Height'].map((name) =>
    Number(new RegExp(`${name}: +(-?\\d+)`).exec(text)[1]),
  );
  return { x, y, width, height };
}

export const reportedBy = (window: GameWindow) => ({
  ...window.position,
  width: window.pixelWidth,
  height: window.pixelHeight,
});

/** A window with two text fields, of which the first has the focus. */
export async function openForm() {
  const fields = [new TextField(), new TextField()];
  const layout = { direction: 'column', padding: 20, gap: 10 } as const;
  const stack = new SceneStack();
  void stack.push(new UiScene({ layout, children: fields }));
  const opening = open({}, (window) => {
    window.render((g) => stack.draw(g));
    stack.handleInput(window.input);
    stack.update(0);
  });
  const { window, id, until } = opening;
  await until(() => expect(window.focused).toBe(true));
  const click = (x: number, y: number) => xdotool('mousemove', '--window', id, x, y, 'click', 1);
  let clicks = 0;
  const clickOn = (field: TextField) => {
    // At one of two places in turn, as two quick clicks at one would select a word.
    const { x, y } = field.toWorld(field.width - (clicks++ % 2 ? 90 : 10), 10);
    click(Math.round(x), Math.round(y));
  };
  clickOn(fields[0]);
  await until(() => expect(window.input.text.active).toBe(true));
  return { ...opening, fields, click, clickOn };
}
