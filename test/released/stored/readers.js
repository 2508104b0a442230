// Opens each of the files in files/, and says in plain values what it holds. write.js runs this on
// the release, and the tests run it on today's build, so it keeps to the released API.
const { readFileSync } = require('node:fs');
const path = require('node:path');
const { ActionMap, Application, AssetKey, Font, Input, Random, Saves, Theme } = require('inkframe');

const FILES = path.join(__dirname, 'files');

const ACTIONS = {
  jump: ['key:space'],
  fire: ['mouse:left'],
  zoom: { negative: ['wheel:down'], positive: ['wheel:up'] },
  move: { left: ['key:KeyA'], right: ['key:KeyD'], up: ['key:KeyW'], down: ['key:KeyS'] },
};

const EVENT_TYPES = `keyDown keyUp text composition mouseMove mouseDown mouseUp wheel mouseEnter
  mouseLeave dropFile dropText controllerAdded controllerRemoved controllerDown controllerUp
  controllerAxis`.split(/\s+/);

/** A game that notes all that a recording holds. */
class Witness extends Application {
  seen = { events: [], frames: [], save: undefined };
  ownRandom = new Random();

  constructor(options) {
    super({ width: 96, height: 64, assetDirectory: path.dirname(__dirname), ...options });
  }

  onStartup() {
    this.seen.save = this.saves.slot('best').load();
    for (const type of EVENT_TYPES) this.input.on(type, (event) => this.seen.events.push(event));
  }

  update(dt) {
    const { keyboard, mouse, input } = this;
    const pad = this.controllers.get(0);
    const chance = [Math.random(), Random.shared.range(0, 9), this.ownRandom.range(0, 9)];
    const held = [keyboard.isDown('KeyW'), mouse.isDown('right'), pad?.axis('leftX') ?? null];
    this.seen.frames.push([dt, this.width, ...chance, ...held, mouse.x, input.text.typed].join());
  }
}

function readSaves() {
  const saves = new Saves(path.join(FILES, 'saves'));
  const migrations = { 1: (old) => ({ score: old }) };
  return {
    names: saves.list(),
    progress: saves.slot('progress', { version: 3 }).load(),
    migrated: saves.slot('best', { version: 2, migrations }).load(),
  };
}

function readBindings() {
  const actions = new ActionMap(new Input(), ACTIONS);
  const unknown = actions.load(path.join(FILES, 'bindings.json'));
  return { unknown, slots: actions.slots.map((slot) => [slot, actions.bindings(slot)]) };
}

function plain(value) {
  if (value instanceof Font)
    return { size: value.size, width: Math.round(value.measure('AB').width) };
  if (value instanceof Theme) return { accent: value.accent, radius: value.radius };
  if (Array.isArray(value)) return value.map(plain);
  if (typeof value !== 'object' || value === null) return value;
  if (ArrayBuffer.isView(value)) return Array.from(value);
  if (Object.getPrototypeOf(value) === Object.prototype) {
    return Object.fromEntries(Object.entries(value).map(([key, each]) => [key, plain(each)]));
  }
  const { width, height, filter, wrap, sampleRate } = value;
  return { class: value.constructor.name, width, height, filter, wrap, sampleRate };
}

/** Looks through the nameless nodes that a widget makes for itself. */
const namedChildren = (node) =>
  node.children.flatMap((child) => (child.name ? child : namedChildren(child)));

/** The properties that the file sets, of a node and of all that is in it. */
function describeNode(node, entries) {
  const keys = Object.keys(entries.get(node.name) ?? {}).filter(
    (key) => key in node && key !== 'children',
  );
  return {
    class: node.constructor.name,
    ...Object.fromEntries(keys.map((key) => [key, plain(node[key])])),
    children: namedChildren(node).map((each) => describeNode(each, entries)),
  };
}

const SECTIONS = {
  textures: 'texture',
  images: 'image',
  fonts: 'font',
  models: 'model',
  sounds: 'sound',
  music: 'music',
  json: 'json',
  texts: 'text',
  shaders: 'shader',
  bytes: 'bytes',
};

/** @param {AssetManager} assets Of a `Witness` that is running. */
async function readManifestAndScenes(assets) {
  await assets.loadManifest('stored/files/assets.json');
  const read = (file, reviver) => JSON.parse(readFileSync(path.join(FILES, file), 'utf8'), reviver);
  const listed = read('assets.json');
  const manifest = Object.entries(SECTIONS).flatMap(([section, kind]) =>
    Object.keys(listed[section]).map((name) => [
      kind,
      name,
      plain(assets.get(AssetKey[kind](name))),
    ]),
  );
  const entries = new Map();
  for (const file of Object.values(listed.scenes)) {
    read(file, (key, value) => {
      if (value?.name) entries.set(value.name, { ...entries.get(value.name), ...value });
      return value;
    });
  }
  const scenes = Object.keys(listed.scenes).map((name) =>
    describeNode(assets.get(AssetKey.scene(name)).create(), entries),
  );
  return { manifest, scenes };
}

module.exports = { ACTIONS, FILES, Witness, readBindings, readManifestAndScenes, readSaves };
