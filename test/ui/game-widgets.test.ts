import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import {
  ActionMap,
  AssetKey,
  AssetManager,
  Button,
  ContextMenu,
  Dialog,
  DragSource,
  DropTarget,
  GridView,
  KeyBindingRow,
  Label,
  ListView,
  Panel,
  RadioGroup,
  SceneFile,
  SceneNode,
  Slider,
  Tabs,
  TextField,
  TextLog,
  Theme,
  Toast,
  Tooltip,
  UiScene,
  Widget,
} from 'inkframe';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { Reloader } from '../../src/assets/reload/reloader';
import { reloadHook } from '../../src/core/reload-hook';
import { childrenInView } from '../../src/scene/culling';
import { TextBlock } from '../../src/text/api/text-block';
import { soundPlayers } from '../../src/ui/sounds';
import { FieldEditor } from '../../src/ui/text-field/field-editor';
import { FieldView } from '../../src/ui/text-field/field-view';
import { failure } from '../support/drawing';
import { folderWith } from '../support/folder-with';
import { down, frame, up } from '../support/input';
import { file, managerWith, read } from './scene-file/load';
import { middle, mouse, stage } from './stage';

const cells = (count) => Array.from({ length: count }, (_, i) => ({ text: `${i}` }));
const cellOf = (grid, column, row = 0) => grid.toWorld(30 + 52 * column, 30 + 52 * row);
const buttons = (count, options = {}) => Array.from({ length: count }, () => new Button(options));

describe('a dialog', () => {
  test('holds the focus and the pointer, gives its answer, and gives the focus back', async () => {
    const onClick = vi.fn();
    const under = new Button({ text: 'Under', onClick });
    const { scene, input, keys, pad, click } = stage([under]);
    const dialog = new Dialog({ text: 'Sure?', buttons: ['Yes', 'No'] });
    under.focus();
    let answer = dialog.open(scene);
    click(middle(under));
    under.focus();
    keys('tab', 'tab', 'up', 'left', 'w');
    expect([scene.focused.text, input.keyboard.wasPressed('w'), scene.wantsKeyboard]).toEqual([
      'Yes',
      false,
      true,
    ]);
    pad('dpadRight', 'a');
    expect([await answer, scene.focused, scene.children]).toEqual([1, under, [under]]);
    answer = dialog.open(scene);
    click(middle(scene.focused));
    expect(await answer).toBe(0);
    answer = dialog.open(scene);
    keys('escape');
    expect([await answer, onClick.mock.calls]).toEqual([undefined, []]);
  });

  test('nests, works without navigation, and ends when the game removes it', async () => {
    const { scene, keys } = stage([], { navigation: false });
    const [first, second] = [0, 1].map(
      () => new Dialog({ buttons: ['A', 'B'], cancelable: false }),
    );
    const answers = [first.open(scene)];
    keys('right', 'escape');
    answers.push(second.open(scene));
    keys('enter');
    expect([first.isOpen, scene.focused.text]).toEqual([true, 'B']);
    scene.removeChildren();
    keys('w');
    expect([await Promise.all(answers), scene.wantsKeyboard]).toEqual([[undefined, 0], false]);
    expect(() => first.open()).toThrow(failure('invalid-state', /outside a UiScene/));
  });

  test('with a long text stays inside the scene', () => {
    const { scene } = stage([], { layout: { padding: 50 } });
    const dialog = new Dialog({ text: 'word '.repeat(900), buttons: ['OK'] });
    void dialog.open(scene);
    expect([dialog.toWorld(0, 0), dialog.width, dialog.height]).toEqual([{ x: 8, y: 8 }, 384, 384]);
    expect(middle(scene.focused).y).toBeLessThan(392);
  });
});

test.each(['dialog', 'scene', 'panel'])(
  'what is still held when a %s closes reads as down',
  (kind) => {
    const panel = new Panel({ children: buttons(2) });
    const { scene, input, send } = stage([panel]);
    panel.children[0].focus();
    if (kind === 'dialog') void new Dialog({ buttons: ['A'] }).open(scene);
    scene.on('cancel', () => (kind === 'scene' ? scene.onLeave() : (panel.visible = false)));
    send(down('ArrowRight', 'right'), down('ArrowUp', 'up'), up('ArrowUp', 'up'));
    send({ type: 'controllerDown', id: 0, button: 'dpadLeft' });
    const [pad] = input.controllers;
    const held = () => [
      input.keyboard.isDown('right'),
      pad.isDown('dpadLeft'),
      input.keyboard.isDown('up'),
    ];
    expect(held()).toEqual([false, false, false]);
    send(down('Escape', 'escape'));
    expect([...held(), input.keyboard.wasPressed('escape')]).toEqual([true, true, false, false]);
    frame(input, up('ArrowRight', 'right'), { type: 'controllerUp', id: 0, button: 'dpadLeft' });
    expect(held()).toEqual([false, false, false]);
  },
);

test('a tooltip shows after its delay for the pointer and the focus, and for each cell', () => {
  const button = new Button({ children: [new Tooltip({ text: 'Saves' })] });
  const grid = new GridView({ items: cells(4), columns: 2 });
  grid.add(new Tooltip({ text: (index) => `Cell ${index}` }));
  const { scene, send, pad, texts } = stage([button, grid]);
  send(mouse('mouseMove', middle(button)));
  expect(texts()).toEqual([]);
  scene.update(0.5);
  expect(texts()).toEqual(['Saves']);
  send(mouse('mouseMove', cellOf(grid, 1, 1)));
  expect(texts()).toEqual(['Cell 3']);
  send(mouse('mouseMove', { x: 390, y: 390 }));
  expect(scene.children).toEqual([button, grid]);
  pad('dpadDown');
  scene.update(0.5);
  expect(texts()).toEqual(['Saves']);
  pad('dpadDown');
  expect(texts()).toEqual(['Cell 0']);
});

test('a right click goes to a listener or a menu, and otherwise to the game', () => {
  const [plain, listening] = buttons(2);
  const [heard, onChoose] = [vi.fn(), vi.fn()];
  listening.on('secondaryPress', heard);
  const grid = new GridView({ items: cells(4), columns: 2 });
  const menu = grid.add(
    new ContextMenu({ items: (index) => (index ? ['Use', 'Drop'] : []), onChoose }),
  );
  const { scene, input, click, keys, pad } = stage([plain, listening, grid]);
  const gameHears = (point) => (click(point, 'right'), input.mouse.wasPressed('right'));
  const places = [middle(plain), listening.toWorld(3, 4), cellOf(grid, 0), cellOf(grid, 1)];
  expect(places.map(gameHears)).toEqual([true, false, true, false]);
  expect(heard.mock.calls).toEqual([[{ x: 3, y: 4 }]]);
  click(scene.focused.toWorld(20, 50));
  grid.focus();
  keys('down', 'menu', 'enter');
  pad('y', 'dpadUp', 'a', 'y', 'b');
  expect(onChoose.mock.calls.map(([{ text, targetIndex }]) => text + targetIndex)).toEqual([
    'Drop1',
    'Use3',
    'Drop3',
  ]);
  pad('y');
  click({ x: 390, y: 390 });
  expect([menu.isOpen, input.mouse.wasPressed(), scene.focused]).toEqual([false, false, grid]);
});

test('toasts stack up to five, let the pointer through, and go', () => {
  const onClick = vi.fn();
  const { scene, click, texts } = stage([new Button({ width: 400, height: 400, onClick })]);
  const toasts = [...'abcdef'].map((text) => new Toast({ text }));
  for (const toast of toasts) toast.open(scene);
  click(middle(toasts[5]));
  expect([texts().join(''), onClick.mock.calls.length]).toEqual(['bcdef', 1]);
  scene.update(3);
  expect(scene.children).toHaveLength(1);
});

describe.each([false, true])('mirrored: %s', (mirrored) => {
  const [onward, padOnward] = mirrored ? ['left', 'dpadLeft'] : ['right', 'dpadRight'];
  const layout = { mirrored };

  test('tabs turn by mouse, keys and shoulder buttons', () => {
    const [pages, onChange, beside] = [buttons(3), vi.fn(), new Button()];
    const tabs = new Tabs({ items: ['A', 'B', 'C'], children: pages, onChange });
    const { scene, click, keys, pad, send } = stage([tabs, beside], { layout });
    click(middle(tabs.children[0].children[1]));
    keys(onward, 'down');
    expect([pages.map((page) => page.visible), scene.focused]).toEqual([
      [false, false, true],
      pages[2],
    ]);
    send({ ...down('Tab', 'tab'), ctrl: true });
    beside.focus();
    pad(mirrored ? 'leftShoulder' : 'rightShoulder');
    expect([onChange.mock.calls.flat(), scene.focused]).toEqual([[1, 2, 0, 1], beside]);
  });

  test('a radio group is chosen from, and passed through unchanged', () => {
    const onChange = vi.fn();
    const group = new RadioGroup({
      items: ['A', 'B', 'C'],
      onChange,
      layout: { direction: 'row' },
    });
    const { click, keys, pad } = stage([group], { layout });
    group.focus();
    keys(onward, 'space');
    pad(padOnward);
    expect(group.value).toBe('B');
    pad('a');
    click(middle(group.children[0]));
    expect(onChange.mock.calls.flat()).toEqual([1, 2, 0]);
  });

  test('a grid is walked and scrolled both ways, and reads only what it needs', () => {
    const at = vi.fn(() => undefined);
    const grid = new GridView({
      items: { length: 1e6 - 5, at },
      columns: 1000,
      width: 200,
      height: 200,
    });
    const { click, keys, pad, send } = stage([grid], { layout });
    click(grid.toWorld(mirrored ? 120 : 80, 30));
    keys(onward, 'down');
    pad(padOnward, padOnward);
    expect([grid.selectedIndex, grid.scrollOffsetX]).toEqual([1004, 4 * 52 + 60 - 192]);
    send({ type: 'wheel', dx: 0, dy: 2 });
    expect(grid.scrollY).toBe(120);
    keys('end');
    const { x, y } = grid.focusArea;
    expect([grid.cellAt(x + 9, y + 9), at.mock.calls]).toEqual([1e6 - 6, []]);
  });

  test('a panel scrolls both ways by wheel, bar and focus', () => {
    const row = new SceneNode({
      layout: { direction: 'row' },
      children: buttons(9, { width: 100, height: 300 }),
    });
    const panel = new Panel({
      scrollAxes: 'both',
      width: 202,
      height: 202,
      layout: { padding: 0 },
      children: [row],
    });
    const { send, click } = stage([panel], { layout });
    send(mouse('mouseMove', middle(panel)), { type: 'wheel', dx: mirrored ? -1 : 1, dy: 1 });
    expect([panel.scrollOffsetX, panel.scrollY]).toEqual([60, 60]);
    click(panel.toWorld(mirrored ? 16 : 186, 195));
    expect(panel.scrollOffsetX).toBe(700);
    row.children[4].focus();
    expect(Math.abs(middle(row.children[4]).x - middle(panel).x)).toBeLessThanOrEqual(50);
  });

  test('a controller enters a name on the screen', () => {
    const onSubmit = vi.fn();
    const field = new TextField({ onSubmit, maxLength: 4, screenKeyboard: true });
    const { scene, pad, click, keys } = stage([field], { layout, size: [600, 400] });
    field.focus();
    pad('a', 'dpadDown', 'a', 'leftStick', 'dpadRight', 'a', 'a', 'x', 'y');
    expect([field.value, field.focused]).toEqual(['Qw ', true]);
    const [keyboard] = scene.children[1].children;
    click(keyboard.toWorld(20, 20));
    pad('a', 'start');
    expect([onSubmit.mock.calls, scene.children]).toEqual([[['Qw 1']], [field]]);
    pad('a', 'x');
    keys('escape');
    expect([onSubmit.mock.calls.length, scene.children, field.focused]).toEqual([2, [field], true]);
  });
});

test('A submits an empty field that has a listener, and otherwise brings up the keys', () => {
  const onSubmit = vi.fn();
  const fields = [new TextField({ onSubmit }), new TextField()];
  const { scene, pad } = stage(fields);
  const opens = fields.map((field) => (field.focus(), pad('a'), scene.children.length > 2));
  expect([opens, onSubmit.mock.calls]).toEqual([[false, true], [['']]]);
});

describe('drag and drop', () => {
  function setUp() {
    const [onDrop, onEnd] = [vi.fn(), vi.fn()];
    const bag = new GridView({ items: [...cells(2), undefined], columns: 3 });
    bag.add(new DragSource()).on('end', onEnd);
    const chest = new GridView({ items: cells(3), columns: 3 });
    chest.add(new DropTarget({ onDrop, allows: ({ targetIndex }) => targetIndex !== 2 }));
    const drops = () =>
      onDrop.mock.calls.map(([d]) => `${d.data.text}: ${d.sourceIndex} to ${d.targetIndex}`);
    return { bag, chest, drops, ends: () => onEnd.mock.calls.flat(), ...stage([bag, chest]) };
  }

  test('by mouse', () => {
    const { bag, chest, drops, ends, send, scene, input } = setUp();
    const drag = (from, to, ...more) =>
      send(mouse('mouseDown', from), mouse('mouseMove', to), ...more, mouse('mouseUp', to));
    drag(cellOf(bag, 1), cellOf(chest, 0));
    drag(cellOf(bag, 1), cellOf(chest, 2));
    drag(cellOf(bag, 2), cellOf(chest, 0));
    drag(cellOf(bag, 0), cellOf(chest, 0), down('Escape', 'escape'));
    drag(cellOf(bag, 0), cellOf(chest, 0), { type: 'blur' });
    drag(cellOf(bag, 0), { x: 390, y: 390 });
    expect([drops(), ends()]).toEqual([['1: 1 to 0'], [true, false, false, false, false]]);
    expect([scene.children, input.mouse.wasReleased()]).toEqual([[bag, chest], false]);
  });

  test('scrolls a view at its edge, and drops on what has come into sight', () => {
    const onDrop = vi.fn();
    const children = [new DragSource(), new DropTarget({ onDrop })];
    const bag = new GridView({ items: cells(30), columns: 3, height: 160, children });
    const { send } = stage([bag]);
    const edge = bag.toWorld(30, 152);
    send(mouse('mouseDown', cellOf(bag, 0)), mouse('mouseMove', cellOf(bag, 1, 1)));
    for (let i = 0; i < 30; i++) send();
    expect(bag.scrollY).toBe(0);
    send(mouse('mouseMove', edge));
    for (let i = 0; i < 300; i++) send();
    send(mouse('mouseUp', bag.toWorld(30, 130)));
    expect(onDrop.mock.calls).toMatchObject([[{ sourceIndex: 0, targetIndex: 27 }]]);
  });

  test('by keyboard and controller', () => {
    const { bag, drops, ends, keys, pad } = setUp();
    bag.focus();
    keys('right', 'space', 'down', 'enter');
    pad('dpadUp', 'dpadRight', 'x', 'dpadDown', 'dpadRight', 'dpadRight', 'a', 'dpadLeft', 'a');
    pad('dpadUp', 'x', 'b', 'x', 'x');
    expect([drops(), ends()]).toEqual([
      ['0: 0 to 0', '1: 1 to 1'],
      [true, true, false, false],
    ]);
  });

  test('a dragged button is not clicked, and only its group takes it', () => {
    const [onClick, onDrop] = [vi.fn(), vi.fn()];
    const card = new Button({ onClick, children: [new DragSource({ group: 'cards', data: 7 })] });
    const piles = ['dice', 'cards'].map(
      (group) =>
        new Widget({ width: 50, height: 50, children: [new DropTarget({ group, onDrop })] }),
    );
    const { send, click } = stage([card, ...piles]);
    for (const to of [...piles, card].map(middle)) {
      send(
        mouse('mouseDown', middle(card)),
        mouse('mouseMove', { x: 99, y: 99 }),
        mouse('mouseUp', to),
      );
    }
    click(middle(card));
    expect(onDrop.mock.calls).toEqual([
      [{ data: 7, source: card, sourceIndex: -1, target: piles[1], targetIndex: -1 }],
    ]);
    expect(onClick).toHaveBeenCalledOnce();
  });
});

test('a log keeps to its end unless the user has scrolled away, and keeps plain text plain', () => {
  const log = new TextLog({ width: 200, capacity: 30 });
  const { keys, pad } = stage([log]);
  const write = (count) => Array.from({ length: count }, () => log.write('[b')).at(-1);
  const shows = (label) => middle(label).y > 0 && middle(label).y < log.height;
  const last = write(30);
  expect([shows(last), last.block.text]).toEqual([true, '[b']);
  log.focus();
  pad('dpadUp');
  const { y } = middle(last);
  expect([shows(write(3)), middle(last).y, log.content.children.length]).toEqual([false, y, 30]);
  keys('pageDown', 'pageDown');
  expect(shows(write(9))).toBe(true);
});

test('a key-binding row replaces the bindings of one device, and gives up by itself', async () => {
  const { scene, input, keys, pad, click } = stage([]);
  const actions = new ActionMap(input, { jump: ['key:space', 'pad:a'] });
  const row = scene.add(new KeyBindingRow({ text: 'Jump', actions, slot: 'jump' }));
  click(middle(row));
  keys('j');
  await Promise.resolve();
  pad('a', 'b');
  await Promise.resolve();
  expect([actions.bindings('jump'), row.listening]).toEqual([['key:KeyJ', 'pad:b'], false]);
  for (const end of [() => scene.update(5), () => scene.onLeave(), () => keys('escape')]) {
    keys('enter');
    expect(row.listening).toBe(true);
    end();
    await Promise.resolve();
    expect([row.listening, actions.listening, scene.wantsKeyboard]).toEqual([false, false, false]);
  }
  expect(() => new KeyBindingRow({ actions, slot: 'jmup' })).toThrow(/defines \(jump\)/);
});

test('a slider steps down from a max that lies between steps, and Infinity scrolls to the end', () => {
  const slider = new Slider({ max: 10, step: 3, value: 10 });
  const list = new ListView({ items: [...'abcdefghij'], rowHeight: 20, height: 108 });
  const panel = new Panel({
    scroll: true,
    height: 102,
    layout: { padding: 0 },
    children: buttons(1, { height: 300 }),
  });
  const { keys } = stage([slider, list, panel]);
  slider.focus();
  expect(['left', 'left', 'right', 'right'].map((key) => (keys(key), slider.value))).toEqual([
    9, 6, 9, 10,
  ]);
  list.scrollY = panel.scrollY = Infinity;
  expect([list.scrollY, panel.scrollY]).toEqual([100, 200]);
  expect(() => (panel.scrollY = NaN)).toThrow(/scrollY/);
});

describe('a scrolling panel of many nodes', () => {
  test('leaves out only what is out of view', () => {
    const direction = fc.constantFrom('row', 'column', 'row-reverse', 'column-reverse');
    const shape = fc.record({ direction, wrap: fc.boolean(), mirrored: fc.boolean() });
    fc.assert(
      fc.property(shape, fc.nat(9000), fc.nat(9000), (layout, x, y) => {
        const nodes = Array.from(
          { length: 200 },
          (_, i) => new SceneNode({ width: 30 + (i % 7), height: 30 + (i % 5) }),
        );
        nodes[150].x = nodes[150].y = -4000;
        const scrollAxes = layout.wrap ? 'y' : 'both';
        const panel = new Panel({ scrollAxes, width: 200, height: 200, layout, children: nodes });
        stage([panel]);
        Object.assign(panel, { scrollOffsetX: x, scrollY: y });
        const shown = childrenInView(panel.content);
        const inView = nodes.filter((node) => {
          const { x, y } = panel.toLocal(middle(node).x, middle(node).y);
          return x > -20 && x < 220 && y > -20 && y < 220;
        });
        expect(inView.filter((node) => !shown.includes(node)).length).toBe(0);
        expect([shown.includes(nodes[150]), shown.length < 70]).toEqual([true, true]);
      }),
      { seed: 3, numRuns: 30 },
    );
  });

  test('still updates, reaches and picks them all', () => {
    const all = buttons(300);
    const panel = new Panel({ scroll: true, height: 200, children: all });
    const { scene, keys, send } = stage([panel]);
    const nested = all[250].add(Object.assign(new SceneNode(), { update: vi.fn() }));
    send();
    all[200].update = vi.fn();
    send();
    expect([nested.update.mock.calls.length, all[200].update.mock.calls.length]).toEqual([2, 1]);
    all[100].focus();
    panel.scrollY = 0;
    keys('down', 'down');
    expect([
      all[102].focused,
      scene.pick(middle(all[102]).x, middle(all[102]).y) === all[102],
    ]).toEqual([true, true]);
  });
});

test.each(['The quick brown fox. ', 'שלום עולם טוב '])(
  'a very long line lays out only a stretch: %s',
  (words) => {
    const editor = new FieldEditor(false, Theme.default.font);
    const view = new FieldView(editor);
    const caretX = () => (
      (view.revealing = true),
      view.fit(300, 38, Theme.default),
      view.x + view.caret.x
    );
    const move = (unit, step) => editor.run({ type: 'move', unit, step }, false, { clipboard: '' });
    const write = vi.spyOn(TextBlock.prototype, 'write');
    onTestFinished(() => write.mockRestore());
    editor.buffer.reset(''.padEnd(99_000, words));
    editor.select(50_000, 50_000);
    caretX();
    const step = words > 'z' ? -1 : 1;
    for (let i = 0; i < 60; i++) {
      move('word', step);
      caretX();
    }
    const edge = caretX();
    expect(editor.buffer.caret).toBeGreaterThan(50_250);
    // The caret stays at the edge of the view as the stretch moves on under it.
    for (let i = 0; i < 60; i++) {
      move('word', step);
      expect(Math.abs(caretX() - edge)).toBeLessThanOrEqual(1);
    }
    editor.insert('x', 'typing');
    expect([-1, 1].map((end) => (move('lineEdge', end), caretX(), editor.buffer.caret))).toEqual([
      0, 99_001,
    ]);
    expect(Math.max(...write.mock.calls.map(([text]) => text.length))).toBeLessThan(500);
  },
);

describe('a theme', () => {
  test('sounds for what the user does, and not for what the game does', () => {
    const heard = [];
    const theme = new Theme({
      sounds: { focus: () => heard.push('focus'), press: { duration: 1 } },
    });
    const [first, second] = buttons(2);
    const { input, keys, click, send } = stage([first, second], { theme });
    soundPlayers.set(input, { play: () => heard.push('press') });
    first.focus();
    keys('down', 'down', 'enter');
    send(mouse('mouseMove', middle(first)), mouse('mouseMove', middle(first)));
    click(middle(first));
    expect(heard).toEqual(['focus', 'press', 'focus', 'press']);
  });

  test.each([
    [{}, /version is missing/],
    [{ version: 2 }, /reads only up to 1/],
    [
      { version: 1, skin: { buton: 'a.png' } },
      /skin\.buton is not a known key. Did you mean "button"/,
    ],
    [{ version: 1, skin: { button: { hovered: 'a.png' } } }, /skin\.button\.normal is missing/],
    [{ version: 1, font: 'gone.ttf' }, /font names an asset that did not load/],
  ])('file is refused with its place: %j', (json, message) => {
    expect(() => managerWith({ 't.json': json }).loadSync(AssetKey.theme('t.json'))).toThrow(
      message,
    );
  });

  test('reloads in place, with its variations, labels and panels', async () => {
    const host = { watch() {}, reloaded: vi.fn(), failed: vi.fn(), restart: vi.fn() };
    const reloader = (reloadHook.observer = new Reloader(host));
    onTestFinished(() => void (reloadHook.observer = undefined));
    const json = (more) => JSON.stringify({ version: 1, ...more });
    const main = JSON.stringify(file({ type: 'UiScene', theme: 't.json' }));
    const directory = folderWith({ 't.json': json({ text: 'red' }), 'main.json': main });
    const assets = new AssetManager({ directory });
    const scene = assets.loadSync(AssetKey.scene('main.json')).create(UiScene);
    const { theme } = scene;
    const variation = theme.with({ radius: 1 });
    const label = scene.add(new Panel()).add(new Label({ text: 'a' }));
    for (const more of [{ text: 'blue', padding: 30 }, { padding: -1 }]) {
      writeFileSync(join(directory, 't.json'), json(more));
      await reloader.reload(join(directory, 't.json'));
      expect([scene.theme === theme, theme.text, variation.padding, variation.radius]).toEqual([
        true,
        [0, 0, 1, 1],
        30,
        1,
      ]);
      expect([label.toWorld(0, 0).x, [...label.block.color]]).toEqual([30, [0, 0, 1, 1]]);
    }
    expect([host.failed.mock.calls.length, host.restart.mock.calls]).toEqual([1, []]);
  });
});

test("scene files hold them all, and a game's own type of the same name wins", async () => {
  const grid = {
    type: 'GridView',
    name: 'bag',
    items: [{ text: '1' }, {}],
    children: [
      { type: 'Tooltip', text: 'Bag' },
      { type: 'DragSource', data: { id: 1 } },
    ],
  };
  const tabs = {
    type: 'Tabs',
    items: ['A', 'B'],
    selectedIndex: 1,
    children: [{ type: 'TextLog', name: 'log' }, grid],
  };
  const dialog = {
    type: 'Dialog',
    name: 'ask',
    buttons: ['OK'],
    children: [{ type: 'TextField' }],
  };
  const scene = read(file({ type: 'UiScene', children: [tabs, dialog] })).create(UiScene);
  expect(['log', 'bag', 'ask'].map((name) => scene.find(name).visible)).toEqual([
    false,
    true,
    false,
  ]);
  expect(scene.find('bag', GridView).items).toEqual([{ text: '1' }, undefined]);
  const ask = scene.find('ask', Dialog);
  const answer = ask.open();
  expect(scene.focused).toBeInstanceOf(TextField);
  ask.close(5);
  expect([await answer, ask.parent === scene, ask.visible]).toEqual([5, true, false]);
  SceneFile.register('Dialog', { properties: { speaker: 'string' }, create: () => new Label() });
  expect(read(file({ type: 'Dialog', speaker: 'Ada' })).create()).toBeInstanceOf(Label);
});
