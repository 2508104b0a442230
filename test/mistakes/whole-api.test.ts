// These tests are driven by the API's declarations, so that a call which is added later is tested too.
import { createRequire } from 'node:module';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { warningsOf } from '../support/warnings';
import { type Call, CALLS, CLOSED, EXPORTS as api, MEMBERS } from './declared-api';

// There are more calls than a process shows warnings.
vi.mock('../../src/core/warn', async (original) => ({
  ...(await original<object>()),
  warnOnce: (message) => console.warn(message),
}));

let game, world;
beforeAll(async () => {
  world = await api.World.create();
  game = await api.testGame(() => new api.Application({ width: 64, height: 64 }));
});
afterAll(() => game.close());

const g = () => game.app.graphics;
const image = () => new api.Image(4, 4);
const texture = () => g().createTexture(image());
const circle = { shape: 'circle', radius: 5 };
const layout = [{ name: 'position', size: 3 }];
const CALLBACKS =
  'beginRender endRender getDrawPos setDrawPos moveDrawPos setColor render createRef freeRef'.split(
    ' ',
  );
const FONT = createRequire(import.meta.url).resolve('dejavu-fonts-ttf/ttf/DejaVuSans.ttf');
const ATLAS = createRequire(import.meta.url).resolve('../../samples/assets/atlas/keeper.aseprite');
const atlas = () => game.app.assets.loadSync(api.AssetKey.atlas('any'), ATLAS);
const points = [0, 0, 9, 0, 0, 9];

/** Values by their type, for those that `new` with made-up arguments does not give. */
const VALUES = {
  number: () => 1,
  string: () => 'a',
  Color: () => 'red',
  Points: () => points,
  Size: () => ({ width: 9, height: 9 }),
  Graphics: g,
  Texture: texture,
  Image: image,
  Font: () => api.Font.default(),
  Action: () => api.Action.wait(1),
  Sound: () => api.Sound.fromSamples([new Float32Array(9)], 48000),
  Model: () => api.Model.box(g()),
  RenderTarget: () => g().createRenderTarget(4, 4),
  World: () => world,
  CastShape: () => circle,
  Obstacle: () => new api.World().add(circle),
  SceneStack: () => {
    const stack = new api.SceneStack();
    void stack.push(new api.Scene());
    return stack;
  },
  Debug: () => game.app.debug,
  Audio: () => game.app.audio,
  TestGame: () => game,
  A: () => ({}),
  T: () => ({}),
  CustomRenderer: () => Object.fromEntries(CALLBACKS.map((name) => [name, () => {}])),
  SpriteAtlas: atlas,
  SpriteSheet: () => new api.SpriteSheet(texture(), { frameWidth: 2, frameHeight: 2 }),
};

/** The options that cannot be left out, by their type. */
const REQUIRED = {
  AnimationNodeOptions: () => ({ atlas: atlas() }),
  CharacterOptions: () => ({ width: 8, height: 16 }),
  BorderOptions: () => ({ width: 1 }),
  FillColorOptions: () => ({ color: 'red' }),
  FillGradientOptions: () => ({ colors: ['red', 'blue'] }),
  FillPatternOptions: () => ({ pattern: image() }),
  LobbyOptions: () => ({ port: -1 }),
  MeshOptions: () => ({ layout, vertices: new Float32Array(9) }),
  NetEventControllerOptions: () => ({ transport: { poll() {} } }),
  NineSliceNodeOptions: () => ({ texture: texture(), border: 1 }),
  NineSliceOptions: () => ({ border: 1 }),
  ObstacleOptions: () => circle,
  ParticleNodeOptions: () => ({ particles: { sprite: texture() } }),
  ParticleOptions: () => ({ sprite: texture() }),
  PolygonNodeOptions: () => ({ points }),
  SpriteSheetOptions: () => ({ frameWidth: 2, frameHeight: 2 }),
  TileMapOptions: () => ({ columns: 1, rows: 1 }),
  TilesetOptions: () => ({ tileWidth: 2, tileHeight: 2 }),
};

/** The arguments of calls whose types do not say enough. */
const ARGUMENTS = {
  'new WebSocketTransport': (options) => ['ws://127.0.0.1:7420', options],
  'new EffectChain': (options) => [[], options],
  'new FontManager': (options) => [FONT, options],
  'new AssetKey': () => [{ load() {} }, 'a'],
  'new SpriteAnimation': (options) => [atlas(), options],
  'new Palette': () => [['red']],
  'new InkframeError': () => ['io', 'a'],
  // The bad dt is refused before the open game is closed.
  testGame: (options) => [() => {}, { ...options, dt: -1 }],
  // The bad tolerance is refused before any file is touched.
  expectImage: (options) => [image(), 'a.png', { ...options, tolerance: -1 }],
  'TestGame.expectScreenshot': (options) => ['a.png', { ...options, tolerance: -1 }],
};

/** Its options are those of `Error`. */
const UNCHECKED = ['new InkframeError'];
/** These refuse an unknown name outright, as they always have. */
const REFUSING = ['new Theme', 'Theme.with'];

const takesOptions = ({ name, type }) =>
  /^(options|changes|timing|filter|style)$/.test(name) ||
  /\w(Options|Style|Sources)\b|^Material/.test(type);
const isConstructible = (owner) => MEMBERS.has(owner) && api[owner] && constructorOf(owner);

/** The declarations leave out a constructor that takes nothing, and one that is not for users. */
function constructorOf(owner: string) {
  const declared = CALLS.find(({ id }) => id === `new ${owner}`);
  const isImplicit = api[owner].length === 0 && !CLOSED.has(owner);
  return declared ?? (isImplicit ? ({ id: `new ${owner}`, parameters: [] } as Call) : undefined);
}

function valueOf(type: string) {
  if (type.includes('=>')) return () => {};
  const name = type.match(/\w+/g)?.find((word) => word in VALUES || isConstructible(word));
  if (name === undefined) return undefined;
  return VALUES[name]?.() ?? new api[name](...argumentsOf(constructorOf(name), {}));
}

function argumentsOf({ id, parameters }: Call, extra: object) {
  const optionsOf = ({ type }) => ({ ...REQUIRED[type.match(/\w+Options/)?.[0]]?.(), ...extra });
  if (ARGUMENTS[id]) return ARGUMENTS[id](extra);
  return parameters.map((each) => (takesOptions(each) ? optionsOf(each) : valueOf(each.type)));
}

/** Makes a call where it is allowed. Made-up arguments may well be refused, so it returns the error. */
function attempt(call: Call, extra: object) {
  const { owner, name, isStatic } = call;
  const args = argumentsOf(call, extra);
  const receiver = !owner ? api : isStatic ? api[owner] : name === 'constructor' || valueOf(owner);
  let refusal;
  const make = () => {
    try {
      const result = name === 'constructor' ? new api[owner](...args) : receiver[name](...args);
      if (result instanceof Promise) result.catch(() => {});
    } catch (error) {
      refusal = error;
    }
  };
  game.app.draw = () => (receiver instanceof api.View3D ? receiver.render(g(), make) : make());
  game.screenshot();
  game.app.draw = () => {};
  return refusal;
}

test('every constructor, factory and draw call checks the names of its options', () => {
  const calls = CALLS.filter(({ id, owner, name, parameters }) => {
    const isReachable =
      name !== 'constructor' ? !owner || owner in VALUES || owner in api : owner in api;
    return isReachable && parameters.some(takesOptions) && !UNCHECKED.includes(id);
  });
  expect(calls.length).toBeGreaterThan(120);
  const silent = calls.flatMap((call, index) => {
    const key = `stray${index}`;
    let refusal;
    const warnings = warningsOf(() => (refusal = attempt(call, { [key]: 1 })));
    const told = REFUSING.includes(call.id) ? [String(refusal)] : warnings;
    const isToldOnce = told.length === 1 && told[0].includes(`"${key}"`);
    return isToldOnce ? [] : `${call.id}: ${warnings.join(' ')} ${refusal ?? ''}`;
  });
  expect(silent).toEqual([]);
});

/** The services that an application drives. The manual says that they are not for extending. */
const NOT_FOR_EXTENDING = ['AssetManager', 'Audio', 'GameWindow', 'Input', 'Keyboard'];

test('a class that users extend has no hidden name for theirs to clash with', () => {
  const owners = [...MEMBERS.keys()].filter((owner) => isConstructible(owner));
  expect(owners).toEqual(
    expect.arrayContaining(['Application', 'SceneStack', 'Widget', 'TextRenderer']),
  );
  const hidden = owners.flatMap((owner) => {
    // Only a level makes its layers, though some of them declare no constructor.
    const isLayer = api[owner].prototype instanceof api.LevelLayer;
    if (isLayer || NOT_FOR_EXTENDING.includes(owner)) return [];
    const names = [];
    let object;
    try {
      object = new api[owner](...argumentsOf(constructorOf(owner), {}));
    } catch (error) {
      return `${owner} cannot be made: ${error.message}`;
    }
    for (
      ;
      ![Object.prototype, Error.prototype].includes(object);
      object = Object.getPrototypeOf(object)
    ) {
      names.push(...Object.getOwnPropertyNames(object));
    }
    const inherent = ['constructor', 'stack', 'message'];
    const isHidden = (name) => !inherent.includes(name) && !MEMBERS.get(owner).has(name);
    return names.some(isHidden) ? `${owner}: ${names.filter(isHidden).join(' ')}` : [];
  });
  expect(hidden).toEqual([]);
});
