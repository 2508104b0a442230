import { describe, expect, test } from 'vitest';
import { Action, Font, Label, Mesh, NineSliceNode, PolygonNode } from 'inkframe';
import { Scene, SceneNode, SpriteNode } from 'inkframe';
import { BLACK, BLUE, failure, GREEN, largestDifference, litBounds } from '../support/drawing';
import { paint, RED, RENDERERS, rgbAt, useWindow, WHITE } from '../support/drawing';

const square = (size, options = {}) =>
  new PolygonNode({ points: [0, 0, size, 0, size, size, 0, size], ...options });

test('cycles and trees past 256 levels are refused, and change nothing', () => {
  const root = new SceneNode({ name: 'root' });
  let leaf = root;
  for (let i = 1; i < 255; i++) leaf = leaf.add(new SceneNode());
  expect(() => leaf.add(root)).toThrow(failure('invalid-argument', /"root" to itself/));
  const pair = new SceneNode({ children: [new SceneNode()] });
  expect(() => leaf.add(pair)).toThrow(failure('limit-exceeded', /257, past the limit of 256/));
  expect([root.parent, pair.parent, leaf.children]).toEqual([undefined, undefined, []]);
});

test('find checks the name and the type', () => {
  const label = new Label({ name: 'score' });
  const root = new SceneNode({ children: [new SceneNode({ children: [label] })] });
  expect(root.find('score', Label)).toBe(label);
  expect(() => root.find('scor')).toThrow(failure('not-found', /"scor".*score/));
  expect(() => root.find('score', SpriteNode)).toThrow(/is a Label, not a SpriteNode/);
});

test('a node may remove itself and its siblings while it updates', () => {
  const updated = [];
  const scene = new Scene();
  const nodes = ['a', 'b', 'c'].map((name) => scene.add(new SceneNode({ name })));
  for (const node of nodes) {
    node.update = () => (updated.push(node.name), node.remove(), nodes[1].remove());
  }
  scene.update(1);
  expect([updated, scene.children]).toEqual([['a', 'c'], []]);
});

test('points and picks follow transforms, order, shapes, clips and the design size', () => {
  const scene = new Scene({ designSize: { width: 100, height: 100 }, scaling: 'letterbox' });
  scene.resize(400, 200);
  const turned = scene.add(square(20, { x: 50, y: 50, anchor: 'center', rotation: Math.PI / 2 }));
  expect(turned.toWorld(0, 0)).toEqual({ x: expect.closeTo(220), y: expect.closeTo(80) });
  expect(turned.toLocal(220, 120)).toEqual({ x: expect.closeTo(20), y: expect.closeTo(0) });
  const wedge = scene.add(new PolygonNode({ points: [0, 0, 100, 0, 0, 100] }));
  expect(scene.pick(190, 90)).toBe(wedge);
  expect(scene.pick(210, 110)).toBe(turned);
  turned.order = 1;
  expect(scene.pick(190, 90)).toBe(turned);
  wedge.x = -40;
  expect(scene.pick(90, 10)).toBeUndefined();
});

test('a bad value names its node, and bad markup leaves a label as it was', () => {
  const scene = new Scene({ children: [new SceneNode({ name: 'hero' })] });
  scene.find('hero').y = NaN;
  expect(() => scene.pick(0, 0)).toThrow(failure('invalid-argument', /y of the node "hero"/));
  const label = new Label({ text: '[b]a[/b]', markup: true });
  expect(() => (label.text = '[b]a')).toThrow(/never closed/);
  expect(label.text).toBe('[b]a[/b]');
});

describe.each(RENDERERS)('on %s', (renderer) => {
  const screen = useWindow({ renderer });
  const show = (scene) => screen.frame((g) => scene.draw(g));
  const picture = (...children) => show(new Scene({ children }));

  test('g.tint multiplies sprites, shapes, text and meshes, until pop', () => {
    const texture = screen.g.createTexture(paint(8, 8, () => 'white'));
    const draw = (g, color) => {
      g.sprite(texture, 0, 0, { color });
      g.circle(20, 8, 6, { color });
      g.text('Ink', 0, 20, { color });
    };
    const color = [1, 0.4, 0.2, 0.6];
    const tinted = screen.frame((g) => {
      g.push();
      g.tint = color;
      draw(g);
      g.pop();
      g.rect(50, 50, 8, 8);
    });
    expect(screen.g.stats.drawCalls).toBe(1);
    const plain = screen.frame((g) => (draw(g, color), g.rect(50, 50, 8, 8)));
    expect(largestDifference(tinted, plain)).toBeLessThanOrEqual(1);
    expect(rgbAt(tinted, 4, 4)).toEqual([153, 61, 31]);
    const mesh = new Mesh({
      layout: [{ name: 'position', size: 2 }],
      vertices: [0, 0, 64, 0, 0, 64],
    });
    const image = screen.frame((g) => ((g.tint = color), g.mesh(mesh)));
    expect(rgbAt(image, 4, 4)).toEqual([153, 61, 31]);
  });

  test('tint and opacity are inherited, and order, visibility and clipping hold', () => {
    const image = picture(
      square(10, { tint: [1, 1, 0, 1], children: [square(10, { x: 10, tint: 'cyan' })] }),
      new SceneNode({ y: 10, opacity: 0.5, children: [square(10, { opacity: 0.4 })] }),
      square(10, { y: 20, color: 'red', order: 1 }),
      square(10, { y: 20, color: 'blue' }),
      square(10, { y: 30, visible: false }),
      new SceneNode({ y: 40, width: 10, height: 10, clip: true, children: [square(20)] }),
    );
    expect(rgbAt(image, 15, 5)).toEqual(GREEN);
    const column = [15, 25, 35, 45, 55].map((y) => rgbAt(image, 5, y));
    expect(column).toEqual([[51, 51, 51], RED, BLACK, WHITE, BLACK]);
  });

  test('a sprite keeps its shape, and a nine-slice its rim', () => {
    const wide = screen.g.createTexture(paint(8, 4, () => 'white'));
    expect(litBounds(picture(new SpriteNode({ texture: wide, width: 32 })))).toEqual([
      0, 0, 32, 16,
    ]);
    expect(litBounds(picture(new SpriteNode({ texture: wide, height: 8 })))).toEqual([0, 0, 16, 8]);
    const rim = paint(6, 6, (x) => (x < 2 || x > 3 ? 'red' : 'blue'));
    const texture = screen.g.createTexture(rim, { filter: 'nearest' });
    const image = picture(new NineSliceNode({ texture, border: 2, width: 60, height: 20 }));
    expect([1, 2, 57, 58].map((x) => rgbAt(image, x, 9))).toEqual([RED, BLUE, BLUE, RED]);
  });

  test('a label draws as g.text does, in the style that it inherits', () => {
    const label = new Label({ text: 'Ink on it', x: 2, y: 3, width: 60 });
    const scene = new Scene({ children: [new SceneNode({ children: [label] })] });
    show(scene);
    const style = { font: Font.default({ size: 22 }), color: 'gold' };
    scene.textStyle = style;
    const direct = (color) =>
      screen.frame((g) => g.text('Ink on it', 2, 3, { ...style, color, width: 60 }));
    expect(litBounds(direct('gold'))[3]).toBeGreaterThan(30);
    expect(largestDifference(show(scene), direct('gold'))).toBe(0);
    label.color = 'red';
    expect(largestDifference(show(scene), direct('red'))).toBe(0);
  });

  test("the scene's timeline moves a node from its place in the layout", () => {
    const node = square(10, { layout: { right: 4, top: 4 } });
    const scene = new Scene({ children: [node] });
    scene.timeline.play(Action.tween(node, { y: 40, tint: 'red' }, { duration: 1 }));
    scene.update(1);
    expect(litBounds(show(scene))).toEqual([50, 44, 10, 10]);
    expect(rgbAt(show(scene), 55, 50)).toEqual(RED);
  });
});
