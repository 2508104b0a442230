// Made files/, which stands for what users have stored and so must never be written by later code.
// To add to it, copy this folder to the top of a built checkout of the release, and there run
// `node tools/inkframe.js run stored/write.js --headless`.
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');

// The release reads this as it is imported.
process.env.INKFRAME_RECORD = path.join(__dirname, 'files/recording.jsonl');
const { ActionMap, Input, Saves } = require('inkframe');
const { ACTIONS, FILES, Witness, ...readers } = require('./readers');

const write = (name, text) => fs.writeFileSync(path.join(FILES, name), text);
const writeJson = (name, value) => write(name, `${JSON.stringify(value)}\n`);

function writeSaves() {
  const saves = new Saves(path.join(FILES, 'saves'));
  saves.slot('best').save(4890);
  saves.slot('progress', { version: 3 }).save({
    name: 'Zoë "鍵" مرحبا 😀\n\\',
    numbers: [0, -1.5, 1e21, 5e-324, Number.MAX_SAFE_INTEGER],
    bag: [{ id: 'key', used: false, note: null }, [], {}],
  });
}

function writeBindings() {
  const actions = new ActionMap(new Input(), { ...ACTIONS, retired: ['key:f1'] });
  actions.bind('jump', ['key:KeyK', 'key:ctrl', 'key:é', 'pad:a', 'pad:leftTrigger']);
  actions.bind('fire', []);
  actions.bind('zoom.positive', ['wheel:left', 'mouse:middle']);
  actions.bind('move.left', ['pad:leftX-', 'pad:dpadLeft', 'key:left']);
  writeJson('bindings.json', actions);
}

/** People write manifests and scene files themselves. These use every section and type of node. */
function writeManifest() {
  const star = '../../template/assets/star.png';
  const chime = '../../template/assets/chime.wav';
  write('triangle.obj', 'v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n');
  write('note.txt', 'Ahoy\n');
  write('dim.frag', 'vec4 effect(vec4 color, vec2 uv, vec2 pixel) { return color * texel(uv); }\n');
  const effects = [
    { type: 'fillColor', color: 'red' },
    { type: 'gradient', colors: ['white', 'gold'] },
    { type: 'border', width: 2, color: 'navy' },
    { type: 'shadow', radius: 3, offset: [1, 2] },
  ];
  writeJson('assets.json', {
    version: 1,
    textures: {
      star: star.replaceAll('/', '\\'),
      tiled: { file: star, filter: 'nearest', wrap: 'repeat', mipmaps: true, priority: 1 },
    },
    images: { icon: star },
    fonts: {
      body: { family: 'default', size: 18, fallbacks: ['gold'] },
      title: { base: 'body', size: 48, bold: true, letterSpacing: 2, effects },
      gold: '../../samples/pixel-font/gold.fnt',
    },
    models: { triangle: 'triangle.obj' },
    sounds: { chime },
    music: { theme: chime },
    json: { best: 'saves/best.save.json' },
    texts: { note: 'note.txt' },
    shaders: { dim: 'dim.frag' },
    scenes: { art: 'art.scene.json', badge: 'badge.scene.json', form: 'form.scene.json' },
    bytes: { note: 'note.txt' },
  });
}

function writeScenes() {
  const node = (type, properties) => ({ type, name: type.toLowerCase(), ...properties });
  const art = node('Scene', {
    designSize: { width: 320, height: 180 },
    scaling: 'letterbox',
    background: '#123',
    overlay: true,
    children: [
      node('SceneNode', {
        ...{ x: 1, y: 2, width: 30, height: 40, rotation: 0.5, scale: [2, 3], anchor: 'center' },
        ...{ tint: 'gold', opacity: 0.5, visible: false, order: 2, clip: true, pickable: false },
        textStyle: { font: 'body', color: 'red' },
      }),
      node('SpriteNode', { texture: 'tiled', layout: { left: '10%', bottom: 4 } }),
      node('PolygonNode', {
        points: [0, 0, 90, 0, 0, 90],
        holes: [[5, 5, 20, 5, 5, 20]],
        color: { linear: [0, 0, 9, 9], stops: ['navy', [0.7, 'tomato'], 'gold'] },
        stroke: { radial: [0, 0, 9], stops: ['white', 'black'] },
        strokeWidth: 2,
        join: 'round',
      }),
      node('NineSliceNode', {
        ...{ texture: 'star', border: [1, 2, 3, 4], borderScale: 2 },
        source: { x: 0, y: 0, width: 12, height: 12 },
      }),
      node('Label', {
        ...{ text: '[font=big]Hi[/] [icon=star]', markup: true, font: 'body', color: 'gold' },
        ...{ align: 'justify', verticalAlign: 'bottom', wrap: false, maxLines: 2 },
        ...{ fonts: { big: 'title' }, icons: { star: 'icon' } },
      }),
    ],
  });
  const items = ['One', 'Two'];
  const widgets = [
    node('Widget', { enabled: false, focusable: true, theme: { base: 'light', radius: 1 } }),
    node('Button', { text: 'Go', primary: true }),
    node('Checkbox', { text: 'Subtitles', checked: true }),
    node('Slider', { min: 1, max: 9, step: 2, value: 5 }),
    node('ProgressBar', { value: 0.25, text: 'Loading', indeterminate: true }),
    node('Dropdown', { items, selectedIndex: 1, placeholder: 'Choose' }),
    node('ListView', { items, selectedIndex: 0, rowHeight: 20 }),
    node('TextField', { value: 'a\nb', multiline: true, rows: 3, maxLength: 9, readOnly: true }),
    node('TextField', { name: 'secret', placeholder: 'Password', password: true }),
  ];
  const caption = node('Label', { name: 'caption', text: 'Unnamed' });
  const form = node('UiScene', {
    theme: { accent: 'tomato', font: 'body' },
    navigation: false,
    layout: { direction: 'column', justify: 'center', align: 'center', gap: 16 },
    children: [
      node('Panel', { scroll: true, framed: false, children: widgets }),
      { template: 'row', name: 'music', x: 3, parts: { caption: { text: 'Music' } } },
      { include: 'badge', name: 'included', opacity: 0.5 },
    ],
  });
  const row = { type: 'SceneNode', layout: { direction: 'row' }, children: [caption] };
  writeJson('art.scene.json', { version: 1, root: art });
  writeJson('badge.scene.json', {
    version: 1,
    root: node('Label', { name: 'badge', text: 'New' }),
  });
  writeJson('form.scene.json', { version: 1, templates: { row }, root: form });
}

/** Plays an event of every type, one to a frame, and returns what the game saw. */
async function record() {
  const pad = { id: 1, name: 'Pad', buttons: ['a'], axes: ['leftX'] };
  const click = { button: 'right', x: 5, y: 6, clicks: 2, ctrl: true };
  const events = [
    { type: 'keyDown', code: 'KeyW', key: 'z', shift: true },
    { type: 'keyDown', code: 'KeyW', key: 'z', repeat: true },
    { type: 'keyUp', code: 'KeyW', key: 'z' },
    { type: 'composition', text: 'かぎ', selectionStart: 1, selectionEnd: 2 },
    { type: 'text', text: '鍵😀' },
    { type: 'mouseEnter' },
    { type: 'mouseMove', x: 5, y: 6, dx: 1.5, dy: -1 },
    { type: 'mouseDown', ...click },
    { type: 'mouseUp', ...click },
    { type: 'wheel', dx: 0, dy: -0.5 },
    { type: 'mouseLeave' },
    { type: 'dropFile', path: 'C:\\maps\\cave.json' },
    { type: 'dropText', text: 'Dropped' },
    { type: 'controllerAdded', ...pad, hasRumble: false, hasTriggerRumble: false },
    { type: 'controllerDown', id: 1, button: 'a' },
    { type: 'controllerAxis', id: 1, axis: 'leftX', value: -0.75 },
    { type: 'controllerUp', id: 1, button: 'a' },
    { type: 'controllerRemoved', id: 1 },
  ];
  process.env.INKFRAME_FRAMES = String(events.length + 2);
  const saveDirectory = fs.mkdtempSync(path.join(os.tmpdir(), 'saves-'));
  new Saves(saveDirectory).slot('best').save(77);
  class Played extends Witness {
    onStartup() {
      super.onStartup();
      this.window.devices.read = (into) => void into.push(...events.splice(0, 1));
    }
  }
  const game = new Played({ saveDirectory });
  await game.run();
  fs.rmSync(saveDirectory, { recursive: true });
  return game.seen;
}

async function main() {
  fs.rmSync(FILES, { recursive: true, force: true });
  fs.mkdirSync(FILES);
  for (const each of [writeSaves, writeBindings, writeManifest, writeScenes]) each();
  const held = { saves: readers.readSaves(), bindings: readers.readBindings() };
  held.recording = await record();
  const game = new Witness();
  game.onStartup = async () => {
    Object.assign(held, await readers.readManifestAndScenes(game.assets));
  };
  await game.run();
  writeJson('as-released.json', held);
}

void main();
