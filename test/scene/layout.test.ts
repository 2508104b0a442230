import fc from 'fast-check';
import { expect, test } from 'vitest';
import Yoga, { Align, Direction, Edge, FlexDirection, Gutter, Justify, Wrap } from 'yoga-layout';
import { Label, Scene, SceneNode, TextBlock } from 'inkframe';
import { failure } from '../support/drawing';

const boxOf = (node) => [...Object.values(node.toWorld(0, 0)), node.width, node.height];
const node = (layout, ...children) => new SceneNode({ layout, children });
function sceneOf(layout, children, scale = 1) {
  const scene = new Scene({ layout, children });
  scene.resize(400, 300, scale);
  return scene;
}

const upTo = (max) => fc.integer({ min: 0, max });
const sides = fc.tuple(upTo(6), upTo(6), upTo(6), upTo(6));
const aligns = fc.constantFrom('start', 'center', 'end', 'stretch');
const justifies = ['start', 'center', 'end', 'space-between', 'space-around', 'space-evenly'];
const container = {
  direction: fc.constantFrom('row', 'column', 'row-reverse', 'column-reverse'),
  justify: fc.constantFrom(...justifies),
  align: aligns,
  gap: upTo(8),
  padding: sides,
};
const item = { width: upTo(150), height: upTo(150), margin: sides, alignSelf: aligns };
const some = (fields, requiredKeys = []) => fc.record(fields, { requiredKeys });
const treeOf = (layout, child) =>
  fc.record({ layout, children: child ? fc.array(child, { maxLength: 5 }) : fc.constant([]) });

const config = Yoga.Config.create();
config.setPointScaleFactor(0);
const pascal = (word) => word.replace(/(?:^|-)(.)/g, (_, letter) => letter.toUpperCase());
const yogaName = (word) => pascal(/^(start|end)$/.test(word) ? `flex-${word}` : word);
const EDGES = [Edge.Top, Edge.Right, Edge.Bottom, Edge.Left];
const SETTERS = {
  direction: (y, v) => y.setFlexDirection(FlexDirection[pascal(v)]),
  justify: (y, v) => y.setJustifyContent(Justify[yogaName(v)]),
  align: (y, v) => y.setAlignItems(Align[yogaName(v)]),
  alignSelf: (y, v) => y.setAlignSelf(Align[yogaName(v)]),
  wrap: (y, v) => y.setFlexWrap(v ? Wrap.Wrap : Wrap.NoWrap),
  gap: (y, v) => y.setGap(Gutter.All, v),
  padding: (y, v) => EDGES.forEach((edge, i) => y.setPadding(edge, v[i])),
  margin: (y, v) => EDGES.forEach((edge, i) => y.setMargin(edge, v[i])),
  grow: (y, v) => y.setFlexGrow(v),
  shrink: (y, v) => y.setFlexShrink(v),
  basis: (y, v) => y.setFlexBasis(v),
};

function toYoga({ layout, children }) {
  const yoga = Yoga.Node.create(config);
  for (const [key, value] of Object.entries(layout)) {
    if (SETTERS[key]) SETTERS[key](yoga, value);
    else yoga[`set${pascal(key)}`](value);
  }
  children.forEach((child, i) => yoga.insertChild(toYoga(child), i));
  return yoga;
}
const build = ({ layout, children }) => node(layout, ...children.map(build));

function expectSame(ours, theirs, x = 0, y = 0) {
  const { left, top, width, height } = theirs.getComputedLayout();
  const expected = [x + left, y + top, width, height];
  boxOf(ours).forEach((value, i) => expect(value).toBeCloseTo(expected[i], 1));
  ours.children.forEach((child, i) => expectSame(child, theirs.getChild(i), x + left, y + top));
}

function agreesWithYoga(trees) {
  const property = fc.property(trees, ({ layout, children }) => {
    const yoga = toYoga({ layout, children });
    yoga.calculateLayout(400, 300, Direction.LTR);
    try {
      const scene = sceneOf(layout, children.map(build), 1024);
      // Yoga departs from CSS once an item shrinks to nothing. That case has a test of its own.
      const size = layout.direction.startsWith('row') ? 'width' : 'height';
      fc.pre(!scene.children.some((child) => child.layout.shrink && child[size] === 0));
      expectSame(scene, yoga);
    } finally {
      yoga.freeRecursive();
    }
  });
  fc.assert(property, { seed: 7, numRuns: 300 });
}

const root = some(container, ['direction']);
const percent = upTo(60).map((n) => `${n}%`);

test('growing, shrinking and percentages agree with Yoga', () => {
  const flexible = { grow: upTo(3), shrink: upTo(3), basis: fc.oneof(upTo(200), percent) };
  agreesWithYoga(treeOf(root, treeOf(some({ ...item, ...flexible, width: percent }))));
});

test('limits agree with Yoga', () => {
  const limits = { minWidth: upTo(60), maxWidth: fc.integer({ min: 60, max: 120 }) };
  agreesWithYoga(treeOf(root, treeOf(some({ ...item, ...limits, minHeight: upTo(60) }))));
});

test('wrapping agrees with Yoga', () => {
  // Yoga leaves margins out when it aligns the items of a wrapped line.
  const { margin: _, ...plain } = item;
  const wrapping = root.map((layout) => ({ ...layout, wrap: true }));
  agreesWithYoga(treeOf(wrapping, treeOf(some({ ...plain, grow: upTo(2) }))));
});

test('nested boxes agree with Yoga', () => {
  const leaf = treeOf(some({ ...item, width: upTo(8), height: upTo(8) }));
  const branch = some({ ...container, margin: sides, alignSelf: aligns }, ['direction']);
  agreesWithYoga(treeOf(root, treeOf(branch, treeOf(branch, leaf))));
});

test('room that a limit refuses goes to the others, as in CSS', () => {
  const items = [{ maxWidth: 40 }, { minWidth: 200 }, {}].map((l) => node({ grow: 1, ...l }));
  sceneOf({ direction: 'row' }, items);
  expect(items.map((child) => child.width)).toEqual([40, 200, 160]);
});

test('what an item cannot shrink by is taken from the others, as in CSS', () => {
  const items = [{ basis: 340 }, { basis: 50, shrink: 9 }, { basis: 100, shrink: 1 }];
  const scene = sceneOf(
    { direction: 'row' },
    items.map((layout) => node(layout)),
  );
  expect(scene.children.map((child) => child.width)).toEqual([340, 0, 60]);
});

test('anchors follow the window', () => {
  const corner = node({ right: 10, bottom: '10%', width: 50, height: 20 });
  const bar = node({ left: 0, right: 0, top: 0, height: 30, margin: [4, 8] });
  const middle = node({ centerX: 0, centerY: -10, width: '50%', height: 100 });
  const scene = sceneOf({ direction: 'row' }, [corner, bar, middle]);
  expect(boxOf(corner)).toEqual([340, 250, 50, 20]);
  scene.resize(800, 600);
  expect(scene.children.map(boxOf)).toEqual([
    [740, 520, 50, 20],
    [8, 4, 784, 30],
    [200, 240, 400, 100],
  ]);
});

test.each([1, 1.25, 1.5, 2])('at a scale of %f, edges meet on device pixels', (scale) => {
  const thirds = (make) => [0, 1, 2].map(make);
  const row = () => node({ direction: 'row', grow: 1 }, ...thirds(() => node({ grow: 1 })));
  const scene = sceneOf({ direction: 'row' }, thirds(row), scale);
  const leaves = scene.children.flatMap((child) => child.children);
  leaves.map(boxOf).forEach(([x, , width], i) => {
    expect(x * scale).toBeCloseTo(Math.round((400 * scale * i) / 9), 6);
    expect((x + width) * scale).toBeCloseTo(Math.round((400 * scale * (i + 1)) / 9), 6);
  });
});

test('after any changes, the layout is that of a fresh tree', () => {
  const layouts = some({
    ...container,
    ...item,
    grow: upTo(2),
    wrap: fc.boolean(),
    right: upTo(9),
  });
  const changes = fc.array(fc.tuple(fc.nat(), fc.oneof(layouts, fc.boolean())));
  const all = (parent) => [parent, ...parent.children.flatMap(all)];
  const shown = (parent) => (parent.visible ? [boxOf(parent), parent.children.map(shown)] : []);
  const copy = ({ layout, visible, children }) =>
    new SceneNode({ layout, visible, children: children.map(copy) });
  const trees = treeOf(layouts, treeOf(layouts, treeOf(layouts)));
  const property = fc.property(trees, changes, (tree, steps) => {
    const top = build(tree);
    sceneOf({ direction: 'row' }, [top], 1.5);
    for (const [pick, change] of steps) {
      shown(top);
      all(top)[pick % all(top).length][typeof change === 'boolean' ? 'visible' : 'layout'] = change;
    }
    expect(shown(top)).toEqual(shown(sceneOf({ direction: 'row' }, [copy(top)], 1.5).children[0]));
  });
  fc.assert(property, { seed: 7, numRuns: 200 });
});

test('a node is measured twice however deep it is, and not again for a change elsewhere', () => {
  let calls = 0;
  class Counted extends SceneNode {
    measure = () => (calls++, { width: 7, height: 7 });
  }
  let top = new Counted();
  for (let i = 0; i < 250; i++) {
    const layout = { direction: i % 2 ? 'row' : 'column', grow: 1, shrink: 1, padding: 0.3 };
    top = new Counted({ layout, children: [top, new Counted()] });
  }
  const other = node({ left: 0 });
  sceneOf({ direction: 'row' }, [top, other]);
  expect(top.width).toBe(400);
  expect(calls).toBe(2 * 501);
  other.width = 5;
  expect([other.width, calls]).toEqual([5, 2 * 501]);
});

test('a label wraps in a column, and pushes down what follows', () => {
  const text = 'The quick brown fox jumps over the lazy dog';
  const [label, next] = [new Label({ text }), node({})];
  sceneOf({}, [node({ direction: 'column', width: 120, padding: 10 }, label, next)]);
  const block = new TextBlock({ width: 100 }).write(text);
  expect(block.lines.length).toBeGreaterThan(2);
  expect(boxOf(next)[1]).toBe(10 + Math.ceil(block.contentHeight));
});

test.each([
  [{ direction: 'across' }, /layout.direction must be one of/],
  [{ with: 3 }, /A layout option must be one of .*"with"/],
  [{ width: '12px' }, /layout.width must be a number or a percentage/],
  [{ padding: [1, 2, 3] }, /layout.padding/],
  [{ grow: NaN }, /layout.grow/],
])('refuses %j', (layout, message) => {
  expect(() => node(layout)).toThrow(failure('invalid-argument', message));
});
