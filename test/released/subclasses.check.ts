// A subclass that was written against the release may use any name that its class has gained since.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { PROJECT, requireInProject, ROOT } from './project';

const api = Object.assign(
  {},
  ...['', '/net', '/physics', '/testing'].map((entry) => requireInProject(`inkframe${entry}`)),
);

/** The text of each class in an API report, by name. */
function classesIn(folder: string) {
  const report = readdirSync(folder)
    .map((file) => readFileSync(join(folder, file), 'utf8'))
    .join('\n');
  const classes = /^(?:export )?(?:abstract )?class (\w+).*? \{(?:\}|\n(.*?)^\})$/gms;
  return new Map([...report.matchAll(classes)].map(([, name, body = '']) => [name, body]));
}

const before = classesIn(join(PROJECT, 'api'));
const today = classesIn(join(ROOT, 'api'));

/** The members that the report lists for a class and for those that it extends. */
function membersOf(owner: string, classes: Map<string, string>) {
  const member = /^ {2}(?:(?:protected|abstract|readonly|get|set) )*(?!static |private )(\w+)/gm;
  const names = new Set<string>();
  for (let each = api[owner]; each; each = Object.getPrototypeOf(each)) {
    for (const [, name] of classes.get(each.name)?.matchAll(member) ?? []) names.add(name);
  }
  names.delete('constructor');
  return names;
}

function gainedBy(owner: string) {
  const known = membersOf(owner, before);
  return [...membersOf(owner, today)].filter((name) => !known.has(name));
}

/** The release gave these no constructor to call: only the framework makes them. */
const NEVER_EXTENDED = (owner: string) =>
  /private constructor/.test(before.get(owner)) ||
  (!/constructor\(/.test(before.get(owner)) && !['Audio'].includes(owner));

const OWNERS = [...before.keys()].filter(
  (owner) => api[owner] && !NEVER_EXTENDED(owner) && gainedBy(owner).length > 0,
);

let game, texture;
beforeAll(async () => {
  game = await api.testGame(() => new api.Application({ width: 96, height: 64 }));
  const picture = new api.Image(8, 8).fillWith((x, y) => (x > 2 * y ? 'gold' : 'navy'));
  texture = game.app.graphics.createTexture(picture);
});
afterAll(() => game.close());

const digest = () => Buffer.from(game.screenshot().data).toString('base64');

const NODE_OPTIONS = {
  Button: () => ({ text: 'Go' }),
  Checkbox: () => ({ text: 'On' }),
  Dropdown: () => ({ items: ['a', 'b'] }),
  Label: () => ({ text: 'Two [b]wrapped[/b] lines', markup: true }),
  ListView: () => ({ items: ['a', 'b'] }),
  NineSliceNode: () => ({ texture, border: 2 }),
  PolygonNode: () => ({ points: [0, 0, 40, 0, 0, 40] }),
  SpriteNode: () => ({ texture }),
};

/** Shows a node that has children, works it by mouse and keys, and returns the picture. */
async function useNode(Class, owner: string) {
  const child = (y, color) => new api.PolygonNode({ points: [0, 0, 20, 0, 0, 20], y, color });
  const node = new Class({ ...NODE_OPTIONS[owner]?.(), width: 80, height: 48 });
  for (const each of [child(9, 'red'), child(3, 'lime')]) node.add(each);
  const scene = node instanceof api.Scene ? node : new api.UiScene({ children: [node] });
  void game.app.scenes.push(scene);
  await game.step();
  game.click(10, 10);
  game.press('tab');
  await game.step(2);
  const picture = digest();
  void game.app.scenes.pop();
  await game.step();
  return picture;
}

/** Nothing is ever told to connect to it. */
const NO_LOBBY = 'ws://lobby.invalid';

/** Released uses of the other classes. Each returns what came of it. */
const USES = {
  Audio(Class) {
    const audio = new Class();
    audio.bus('music').volume = 0.5;
    audio.stopAll();
    return audio.bus('music').volume;
  },
  NetEventController(Class) {
    const net = new Class({ transport: new api.WebSocketTransport(NO_LOBBY) });
    net.update();
    net.dispose();
    return net.status;
  },
  Palette(Class) {
    const palette = new Class(['red', 'lime', 'blue']);
    palette.cycle(0, 2);
    return new api.IndexedImage(2, 2, { palette }).fillWith((x) => x).toImage().data;
  },
  TextBlock(Class) {
    const block = new Class({ width: 80, height: 30 });
    block.writeMarkup('Three [color=red]wrapped[/] lines of it');
    block.reveal = 20;
    game.app.draw = (g) => g.textBlock(block);
    const picture = digest();
    game.app.draw = () => {};
    const { lines, bounds } = block;
    return [picture, lines, bounds, block.hitTest(9, 9), block.caretAt(3), block.clear().text];
  },
  WebSocketTransport(Class) {
    const transport = new Class(NO_LOBBY);
    const net = new api.NetEventController({ transport });
    net.update();
    net.dispose();
    return transport.state;
  },
  World(Class) {
    const world = new Class();
    const ball = world.add({ shape: 'circle', radius: 5 });
    world.step(1 / 60);
    const result = [ball.y, world.queryPoint(0, 0).length];
    ball.remove();
    return result;
  },
};

/** A process has one window, which the other cases share. Its one new member is a method. */
const NOT_USED = ['GameWindow'];

function use(Class, owner: string) {
  if (USES[owner]) return USES[owner](Class);
  const isNode = owner === 'SceneNode' || api[owner].prototype instanceof api.SceneNode;
  if (!isNode) throw new Error(`${owner} has gained ${gainedBy(owner)}, so add it to USES.`);
  return useNode(Class, owner);
}

/** A subclass whose constructor does `act` for each name. It must find its values as it left them. */
async function useWith(owner: string, value: unknown, act) {
  const names = gainedBy(owner);
  const made = [];
  class Own extends api[owner] {
    constructor(...args) {
      super(...args);
      made.push(this);
      for (const name of names) act(this, name);
    }
  }
  const result = await use(Own, owner);
  expect(names.filter((name) => made[0][name] !== value)).toEqual([]);
  return result;
}

test('the reports show which names are new', () => {
  expect(OWNERS).toEqual(expect.arrayContaining(['Button', 'Scene', 'TextBlock', 'World']));
  expect(gainedBy('Label')).toEqual(expect.arrayContaining(['block', 'on', 'sortByY']));
  expect(gainedBy('Label')).not.toContain('text');
});

describe.each(OWNERS.filter((owner) => !NOT_USED.includes(owner)))('a subclass of %s', (owner) => {
  let plain;
  beforeAll(async () => {
    plain = await use(class extends api[owner] {}, owner);
  });

  test('can have fields of the new names', async () => {
    const define = (object, name) =>
      Object.defineProperty(object, name, { value: true, writable: true });
    expect(await useWith(owner, true, define)).toEqual(plain);
  });

  test('can assign things of its own to them, with no warning', async () => {
    const warn = vi.spyOn(console, 'warn').mockClear();
    const value = { mine: true };
    expect(await useWith(owner, value, (object, name) => (object[name] = value))).toEqual(plain);
    expect(warn.mock.calls).toEqual([]);
  });

  test('can have accessors or methods of the new names, which the framework never touches', async () => {
    const touched = new Set();
    class Own extends api[owner] {}
    for (const name of gainedBy(owner)) {
      const touch = () => void touched.add(name);
      Object.defineProperty(Own.prototype, name, { get: touch, set: touch });
    }
    expect(await use(Own, owner)).toEqual(plain);
    expect([...touched]).toEqual([]);
  });
});
