import { expect, test } from 'vitest';
import { Application, Button, Input, Label, Typewriter, UiScene } from '../../src';
import { testGame } from '../../src/testing';
import { down, frame, plug, up } from '../support/input';
import { boxFont } from '../support/text';

function setUp(options = {}) {
  const text = 'a [link=one]bb[/] c [link=two]dd[/]';
  const label = new Label({ text, markup: true, font: boxFont(), ...options });
  const button = new Button({ text: 'Go' });
  const scene = new UiScene({
    layout: { direction: 'column', align: 'start', padding: 20 },
    children: [label, button],
  });
  scene.resize(400, 400);
  const input = new Input();
  const log = [];
  label.on('link', (id) => log.push(`follow ${id}`));
  label.on('linkHover', (id) => log.push(`hover ${id}`));
  const send = (...events) => {
    frame(input, ...events);
    scene.handleInput(input);
  };
  const mouse = (type, x) =>
    send({ type, button: 'left', clicks: 1, dx: 0, dy: 0, x: 20 + x, y: 25 });
  const key = (code, name) => send(down(code, name), up(code, name));
  return { label, button, scene, input, log, send, mouse, key };
}

test("the mouse hovers and clicks a label's links, and leaves the rest of it to the game", () => {
  const { label, input, log, mouse } = setUp();
  mouse('mouseMove', 25);
  label.color = 'red';
  expect([label.block.hoveredLink?.id, input.mouse.cursor]).toEqual(['one', 'pointer']);
  mouse('mouseDown', 25);
  expect(input.mouse.wasPressed()).toBe(false);
  mouse('mouseUp', 25);
  mouse('mouseDown', 25);
  mouse('mouseUp', 5);
  mouse('mouseDown', 5);
  expect(input.mouse.wasPressed()).toBe(true);
  expect(log).toEqual(['hover one', 'follow one', 'hover undefined']);
});

test('keys and a controller reach links as they do widgets', () => {
  const { button, log, send, key } = setUp();
  key('Tab', 'tab');
  key('Enter', 'enter');
  send(plug(0));
  for (const name of ['dpadRight', 'a', 'dpadDown']) {
    send(
      { type: 'controllerDown', id: 0, button: name },
      { type: 'controllerUp', id: 0, button: name },
    );
  }
  expect(log).toEqual(['hover one', 'follow one', 'hover two', 'follow two', 'hover undefined']);
  expect(button.focused).toBe(true);
});

test('a link that is not typed yet, or is gone, takes no input', () => {
  const { label, button, scene, send, key } = setUp();
  label.reveal = 2;
  key('Tab', 'tab');
  expect(button.focused).toBe(true);
  label.reveal = Infinity;
  key('Tab', 'tab');
  expect(scene.focused?.name).toBe('one');
  label.text = '[link=other]x[/]';
  send();
  expect([scene.focused, label.block.hoveredLink]).toEqual([undefined, undefined]);
});

test('a typewriter pages a label to its box, and a change of colour does not disturb it', () => {
  const { label } = setUp({ width: 50, height: 25, lineHeight: 15, layout: { padding: 5 } });
  const writer = new Typewriter(label);
  writer.next();
  writer.next();
  writer.update(0.05);
  label.color = 'red';
  writer.update(0);
  expect([label.block.page, label.block.pageCount, label.reveal]).toEqual([1, 2, 7]);
  expect(label.block.bounds).toEqual({ x: 5, y: 5, width: 40, height: 15 });
});

test("animated text follows the game's clock, so that a second run repeats it", async () => {
  class Waves extends Application {
    override draw(g) {
      g.text('[wave=2][shake]Ahoy[/][/]', 4, 12, { markup: true });
    }
  }
  const run = async () => {
    const game = await testGame(() => new Waves({ width: 64, height: 48 }));
    const frames = [];
    for (const count of [3, 10]) {
      await game.step(count);
      frames.push(Buffer.from(game.screenshot().data).toString('base64'));
    }
    await game.close();
    return frames;
  };
  const frames = await run();
  expect(frames[0]).not.toBe(frames[1]);
  expect(await run()).toEqual(frames);
});

test('a subclass may use the names of the members for dialogue for itself', () => {
  class Own extends Label {}
  const names = 'block on lineHeight lineBreak balanceLines hyphenation trimPunctuation skipInk';
  for (const name of names.split(' ')) {
    const fail = () => expect.unreachable(`The framework used "${name}".`);
    Object.defineProperty(Own.prototype, name, { get: fail, set: fail });
  }
  const label = new Own({ text: '[link=a]ab[/]', markup: true, font: boxFont(), lineHeight: 30 });
  const scene = new UiScene({ children: [label] });
  scene.resize(100, 100);
  const input = new Input();
  frame(input, { type: 'mouseMove', dx: 0, dy: 0, x: 5, y: 5 });
  scene.handleInput(input);
  new Typewriter(label).skip();
  expect([label.reveal, label.measure(Infinity)]).toEqual([2, { width: 20, height: 30 }]);
});
