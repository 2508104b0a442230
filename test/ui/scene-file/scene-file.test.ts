import { writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { AssetKey } from '../../../src/assets/asset-key';
import { Label, Scene, SceneNode } from '../../../src/scene';
import { SceneFile } from '../../../src/ui/scene-file/scene-file';
import { file, MAIN, managerWith, read } from './load';

const box = (more = {}) => ({ type: 'SceneNode', ...more });
const label = (text, more = {}) => ({ type: 'Label', name: 'label', text, ...more });

describe('loading', () => {
  it('lays a tree out, with the fonts of a manifest', async () => {
    const assets = managerWith({
      'assets.json': {
        version: 1,
        scenes: { hud: 'ui/hud.json' },
        fonts: { big: { family: 'default', size: 40 } },
      },
      'ui/hud.json': file({
        type: 'Scene',
        layout: { direction: 'row', padding: 10, gap: 5 },
        children: [
          label('Hi', { font: 'big', layout: { width: '25%' } }),
          box({ name: 'rest', layout: { grow: 1 } }),
        ],
      }),
    });
    expect(await assets.loadManifest('assets.json')).toEqual([]);
    const scene = assets.get(AssetKey.scene('hud')).create(Scene);
    scene.resize(420, 100);
    expect(scene.find('label', Label).font).toBe(assets.get(AssetKey.font('big')));
    expect(scene.find('rest').toWorld(0, 0)).toEqual({ x: 115, y: 10 });
    expect(scene.find('rest').width).toBe(295);
  });

  it('makes trees that share nothing', () => {
    const scene = read(file(box({ scale: [1, 2] })));
    (scene.create().scale as number[])[0] = 9;
    expect(scene.create().scale).toEqual([1, 2]);
    expect(() => scene.create(Scene)).toThrow('"main.json" is a SceneNode, not a Scene');
  });

  it('reads a file as Windows saves it', () => {
    const text = JSON.stringify(file(label('Größe')), null, 2).replaceAll('\n', '\r\n');
    const assets = managerWith({ 'Main.JSON': Buffer.from(`\ufeff${text}`, 'utf16le') });
    expect(assets.loadSync(MAIN).create(Label).text).toBe('Größe');
  });

  it('refuses a code page, which it could only guess', () => {
    const text = `\n${JSON.stringify(file(label('Größe')))}`;
    const assets = managerWith({ 'main.json': Buffer.from(text, 'latin1') });
    expect(() => assets.loadSync(MAIN)).toThrow('line 2 is not UTF-8');
  });

  it('gives the new tree after an unload, and leaves the old one whole', () => {
    const assets = managerWith({
      'main.json': file({ include: 'a.json' }),
      'a.json': file(label('old')),
    });
    const old = assets.loadSync(MAIN).create(Label);
    expect(assets.filesOf(MAIN).map((path) => basename(path))).toEqual(['main.json', 'a.json']);
    writeFileSync(join(assets.directory, 'a.json'), JSON.stringify(file(label('new'))));
    assets.unload(MAIN);
    expect([old.text, assets.loadSync(MAIN).create(Label).text]).toEqual(['old', 'new']);
  });

  it('names the file and the place, through includes and assets', () => {
    const assets = managerWith({
      'main.json': file(box({ children: [box(), { include: 'a.json' }] })),
      'a.json': file(label('', { font: 'gone.ttf' })),
    });
    expect(() => assets.loadSync(MAIN)).toThrow(
      /main\.json.*root\.children\[1\]\.include .*a\.json.*root\.font .*gone\.ttf/,
    );
  });

  it('refuses files that include each other', () => {
    const assets = managerWith({
      'main.json': file({ include: 'a.json' }),
      'a.json': file({ include: 'main.json' }),
    });
    expect(() => assets.loadSync(MAIN)).toThrow('which needs it in turn');
  });
});

describe('templates', () => {
  const row = box({
    x: 1,
    layout: { gap: 4, padding: 2 },
    children: [box({ children: [label('?')] })],
  });

  it('take properties, parts and more children, and stay as they were', () => {
    const changed = {
      template: 'row',
      x: 7,
      layout: { gap: 9 },
      parts: { label: { text: 'Music' } },
      children: [box({ name: 'extra' })],
    };
    const [a, b] = read(file(box({ children: [changed, { template: 'row' }] }), { row })).create()
      .children;
    expect([a.x, a.layout, a.find('label', Label).text]).toEqual([
      7,
      { gap: 9, padding: 2 },
      'Music',
    ]);
    expect(a.children.map((child) => child.name)).toEqual(['', 'extra']);
    expect([b.x, b.layout.gap, b.find('label', Label).text, b.children.length]).toEqual([
      1,
      4,
      '?',
      1,
    ]);
  });

  const chain = (length, link, end = box()) => {
    const links = Array.from({ length }, (_, i) => [`t${i}`, link({ template: `t${i + 1}` })]);
    return file({ template: 't0' }, { ...Object.fromEntries(links), [`t${length}`]: end });
  };
  const twice = (next) => box({ children: [next, next] });

  it.each([
    ['50000 nodes', chain(40, twice)],
    ['100 levels', chain(5000, (next) => next)],
    ['16777216 characters', chain(10, twice, label('x'.repeat(100_000)))],
    [
      'root.template names "rwo", which is not among the templates. Did you mean "row"?',
      file({ template: 'rwo' }, { row }),
    ],
    [
      'templates.a.children[0].template makes "a" contain itself',
      file(box(), { a: box({ children: [{ template: 'a' }] }) }),
    ],
    [
      'root.parts.lable names no node there. Did you mean "label"?',
      file({ template: 'row', parts: { lable: {} } }, { row }),
    ],
    ['root.text is not a known key', file({ template: 'row', text: '' }, { row })],
    ['root.children[0] is a scene', file(box({ children: [{ type: 'Scene' }] }))],
  ])('are refused: %s', (message, json) => {
    expect(() => read(json)).toThrow(message);
  });
});

describe('a registered type', () => {
  SceneFile.register('Hearts', {
    base: 'Label',
    properties: { count: 'integer', shape: ['♥', '★'] },
    create: ({ count = 1, shape = '♥', ...options }) =>
      new Label({ ...options, text: shape.repeat(count) }),
  });

  it('has its own properties, those of its base, and children', () => {
    const node = read(file({ type: 'Hearts', count: 3, align: 'right', children: [box()] })).create(
      Label,
    );
    expect([node.text, node.align, node.children.length]).toEqual(['♥♥♥', 'right', 1]);
    expect(SceneFile.schema()).toHaveProperty('definitions.Hearts.properties.shape.enum', [
      '♥',
      '★',
    ]);
  });

  it('fails the load with the place', () => {
    expect(() => read(file({ type: 'Hearts', count: 0.5 }))).toThrow('root.count must be a whole');
    expect(() => read(file({ type: 'Hearts', count: -1 }))).toThrow('root is not usable. Invalid');
  });

  it('is refused if it is badly defined', () => {
    const create = () => new SceneNode();
    expect(() => SceneFile.register('Label', { create })).toThrow('built-in');
    expect(() => SceneFile.register('A', { create, base: 'Lable' })).toThrow('base');
    expect(() => SceneFile.register('A', { create, properties: { parts: 'json' } })).toThrow(
      'reserved',
    );
  });
});

it('hyphenates a label by a language that is an asset', () => {
  const label = { type: 'Label', text: 'Silbentrennung', width: 100, hyphenation: 'de' };
  const assets = managerWith({ 'main.json': file({ type: 'SceneNode', children: [label] }) });
  const patterns = `${process.cwd()}/node_modules/hyphenopoly/patterns/de.wasm`;
  assets.loadSync(AssetKey.hyphenator('de'), patterns);
  const [node] = assets.loadSync(MAIN).create().children;
  expect(node.block.lines.map(({ start }) => start)).toEqual([0, 10]);
});
