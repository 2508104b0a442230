import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { Input } from '../../../src/input';
import { SceneNode } from '../../../src/scene/scene-node';
import { Button } from '../../../src/ui/widgets/button';
import { Checkbox } from '../../../src/ui/widgets/checkbox';
import { Dropdown } from '../../../src/ui/widgets/dropdown';
import { ListView } from '../../../src/ui/widgets/list-view';
import { Panel } from '../../../src/ui/widgets/panel';
import { Slider } from '../../../src/ui/widgets/slider';
import { nearestInDirection } from '../../../src/ui/input/spatial-navigation';
import { TextField } from '../../../src/ui/text-field/text-field';
import { Theme } from '../../../src/ui/theme';
import { UiScene } from '../../../src/ui/ui-scene';
import { Widget } from '../../../src/ui/widget';
import { failure } from '../../support/drawing';
import { down, frame, plug, tilt, up } from '../../support/input';

const CODES = { up: 'ArrowUp', down: 'ArrowDown', left: 'ArrowLeft', right: 'ArrowRight' };
const codeOf = (key) =>
  CODES[key] ?? (key.length === 1 ? 'Key' : '') + key[0].toUpperCase() + key.slice(1);
const mouse = (type, point) => ({ type, button: 'left', clicks: 1, dx: 0, dy: 0, ...point });
const middle = (node) => node.toWorld(node.width / 2, node.height / 2);
const buttons = (count) => Array.from({ length: count }, (_, i) => new Button({ name: `${i}` }));

function setUp(children, options = {}) {
  const layout = { direction: 'column', align: 'start', gap: 10 };
  const scene = new UiScene({ layout, children, ...options });
  scene.resize(400, 400);
  const input = new Input();
  const send = (...events) => {
    frame(input, ...events);
    scene.handleInput(input);
    scene.update(1 / 60);
  };
  const keys = (...names) => send(...names.flatMap((k) => [down(codeOf(k), k), up(codeOf(k), k)]));
  const click = (point) => send(mouse('mouseDown', point), mouse('mouseUp', point));
  return { scene, input, send, keys, click };
}

test('the game sees only what the UI leaves', () => {
  const onClick = vi.fn();
  const button = new Button({ text: 'Go', onClick });
  const { scene, input, keys, click } = setUp([button]);
  click(middle(button));
  expect([input.mouse.wasPressed(), scene.wantsPointer, input.mouse.cursor]).toEqual([
    false,
    true,
    'pointer',
  ]);
  keys('space', 'w', 'escape');
  expect(['space', 'w', 'escape'].map((k) => input.keyboard.wasPressed(k))).toEqual([
    false,
    true,
    true,
  ]);
  click({ x: 300, y: 300 });
  expect([input.mouse.wasPressed(), scene.wantsPointer, input.mouse.cursor]).toEqual([
    true,
    false,
    'default',
  ]);
  expect([onClick.mock.calls.length, scene.focused]).toEqual([2, undefined]);
});

test('without navigation, a clicked button leaves the keys to the game', () => {
  const onClick = vi.fn();
  const button = new Button({ onClick });
  const { input, keys, click } = setUp([button], { navigation: false });
  click(middle(button));
  keys('space', 'down', 'tab');
  expect(input.events.filter((event) => input.isTaken(event))).toEqual([]);
  expect(onClick).toHaveBeenCalledOnce();
});

test('a press is no click if it ends elsewhere, is interrupted, or is disabled', () => {
  const box = new Checkbox({ text: 'Music' });
  const panel = new Panel({ children: [box] });
  const { send, click } = setUp([panel]);
  const at = middle(box);
  send(mouse('mouseDown', at), mouse('mouseUp', { x: 390, y: 390 }));
  expect(box.checked).toBe(false);
  send(mouse('mouseDown', at), { type: 'blur' }, mouse('mouseUp', at));
  expect(box.checked).toBe(false);
  panel.enabled = false;
  click(at);
  expect([box.checked, box.state, box.focused]).toEqual([false, 'disabled', false]);
  panel.enabled = true;
  click(at);
  expect(box.checked).toBe(true);
});

test('arrows move by place and Tab by order, past what is disabled', () => {
  const grid = buttons(9);
  grid.forEach((b, i) => Object.assign(b, { x: 200 - (i % 3) * 100, y: Math.floor(i / 3) * 50 }));
  grid[4].enabled = false;
  const { scene, keys } = setUp(grid, { layout: {} });
  const path = ['down', 'down', 'left', 'up', 'up', 'right', 'tab', 'tab', 'tab'].map((key) => {
    keys(key);
    return scene.focused.name;
  });
  expect(path.join('')).toBe('035221235');
});

test('a step always makes headway', () => {
  const [place, size] = [fc.integer({ min: 0, max: 300 }), fc.integer({ min: 4, max: 100 })];
  const rect = fc.record({ x: place, y: place, width: size, height: size });
  const property = fc.property(rect, fc.array(rect), (from, others) => {
    const to = others[nearestInDirection(from, 'down', others)];
    if (to) expect(to.y).toBeGreaterThan(from.y);
    else expect(others.filter(({ y }) => y >= from.y + from.height)).toEqual([]);
  });
  fc.assert(property, { seed: 1 });
});

test('a held stick repeats after a pause, until its controller goes', () => {
  const { scene, send } = setUp(buttons(30));
  const wait = (frames) => Array.from({ length: frames }, () => send());
  send(plug(1), tilt(1, 'leftY', 0.7), tilt(1, 'leftY', 0.9));
  wait(20);
  expect(scene.focused.name).toBe('0');
  wait(20);
  expect(scene.focused.name).toBe('4');
  send({ type: 'controllerRemoved', id: 1 });
  wait(20);
  expect(scene.focused.name).toBe('4');
});

test('the focus walks a scrolling panel to its end, always in view', () => {
  const [rows, after] = [buttons(12), new Button()];
  const panel = new Panel({ scroll: true, height: 150, children: rows });
  const { scene, keys } = setUp([panel, after]);
  for (const row of rows) {
    keys('down');
    expect(scene.pick(middle(row).x, middle(row).y)).toBe(row);
    expect(row.focused).toBe(true);
  }
  keys('down');
  expect(after.focused).toBe(true);
  panel.removeChildren();
  expect(panel.scrollY).toBe(0);
});

test('a slider steps in decimals, and stays captured outside itself', () => {
  const heard = [];
  const slider = new Slider({ min: -0.3, max: 1, step: 0.1, onChange: (v) => heard.push(v) });
  const { send, keys } = setUp([slider]);
  keys('tab', 'left', 'right', 'right', 'right', 'right');
  send(mouse('mouseDown', slider.toWorld(1, 5)), mouse('mouseMove', { x: 399, y: 399 }));
  send(mouse('mouseUp', { x: 399, y: 399 }), mouse('mouseMove', middle(slider)));
  expect(heard).toEqual([-0.2, -0.1, 0, 0.1, -0.3, 1]);
});

test('a dropdown keeps its choice until one is made, and opens upwards at the bottom', () => {
  const items = ['Low', 'Medium', 'High'];
  const dropdown = new Dropdown({ items, layout: { left: 0, bottom: 0 } });
  const { scene, input, keys, click } = setUp([dropdown]);
  keys('tab', 'enter', 'down');
  expect(scene.wantsKeyboard).toBe(true);
  keys('escape');
  expect([dropdown.value, dropdown.isOpen]).toEqual(['Low', false]);
  keys('enter', 'm', 'enter', 'enter');
  expect(dropdown.value).toBe('Medium');
  click(dropdown.toWorld(20, -25));
  expect(dropdown.value).toBe('High');
  keys('enter');
  click({ x: 390, y: 10 });
  expect([dropdown.isOpen, input.mouse.wasPressed()]).toEqual([false, false]);
  keys('enter');
  dropdown.remove();
  keys();
  expect(scene.children).toEqual([]);
});

test('a list follows items that shrink under it', () => {
  const items = Array.from({ length: 50 }, String);
  const list = new ListView({ items });
  const { keys } = setUp([list]);
  keys('tab', 'end', 'up');
  expect(list.selectedIndex).toBe(48);
  items.length = 2;
  expect([list.selectedIndex, list.scrollY]).toEqual([-1, 0]);
});

test('a widget that wants text gets it, and the game none of the typing', () => {
  class Entry extends Widget {
    typed = '';
    get wantsText() {
      return true;
    }
    onText({ text }) {
      this.typed += text;
    }
  }
  const entry = new Entry();
  const { scene, input, send, keys } = setUp([entry]);
  keys('tab');
  send(down('KeyW', 'w'), { type: 'text', text: 'w' });
  expect([entry.typed, input.text.typed, input.keyboard.isDown('w')]).toEqual(['w', '', false]);
  expect([input.text.active, scene.wantsKeyboard]).toEqual([true, true]);
  scene.onLeave();
  expect(input.text.active).toBe(false);
});

test('themes are inherited, and a new one lays out again', () => {
  const button = new Button();
  const panel = new Panel({ children: [new SceneNode({ children: [button] })] });
  const { scene } = setUp([panel]);
  scene.theme = new Theme({ controlHeight: 50, padding: 30 });
  expect([button.height, button.toWorld(0, 0).x]).toEqual([50, 30]);
  panel.theme = Theme.light;
  expect([button.theme, button.height]).toEqual([Theme.light, 38]);
  const inner = new Panel({ children: [button] });
  new Panel({ theme: scene.theme, children: [inner] });
  expect(button.toWorld(0, 0).x).toBe(60);
});

test('mistakes are named', () => {
  const bad = (pattern) => failure('invalid-argument', pattern);
  expect(() => new Theme({ acent: 'red' })).toThrow(bad(/"acent".*accent/));
  expect(() => new Button().on('clik', () => {})).toThrow(bad(/click/));
  expect(() => new Slider({ min: 2, max: 1 })).toThrow(bad(/max/));
  expect(() => new ListView({ items: 'abc' })).toThrow(bad(/items/));
  expect(() => new Dropdown({ items: ['a'], selectedIndex: 1 })).toThrow(bad(/selectedIndex/));
});

test('scrollToRow scrolls as little as shows the row', () => {
  const items = Array.from({ length: 100 }, (_, i) => `${i}`);
  const list = new ListView({ items, rowHeight: 20, width: 100, height: 100 });
  setUp([list]);
  list.scrollToRow(50);
  const { scrollY } = list;
  expect(list.rowAt(90)).toBe(50);
  list.scrollToRow(48);
  expect(list.scrollY).toBe(scrollY);
  list.scrollToRow(10);
  expect(list.rowAt(10)).toBe(10);
});

test("a widget's hooks hear the pointer, the keys and the focus", () => {
  const heard = [];
  const widget = new Widget({ width: 50, height: 50 });
  Object.defineProperty(widget, 'wantsText', { value: true });
  const hooks = ['onPointerDown', 'onPointerMove', 'onPointerUp', 'onPointerCancel', 'onWheel'];
  hooks.push('onComposition', 'onNavigate', 'onCancel', 'onFocus', 'onBlur');
  for (const hook of hooks) widget[hook] = () => heard.push(hook) > 0;
  widget.onKeyDown = ({ key }) => key === 'f2' && heard.push('onKeyDown') > 0;
  const { send, keys } = setUp([widget]);
  const hear = (action) => (action(), heard.splice(0));
  const at = { x: 10, y: 10 };

  expect(hear(() => widget.focus())).toEqual(['onFocus']);
  expect([widget.focusVisible, widget.focusArea]).toEqual([
    true,
    { x: 0, y: 0, width: 50, height: 50 },
  ]);
  expect(hear(() => keys('f2', 'down', 'escape'))).toEqual(['onKeyDown', 'onNavigate', 'onCancel']);
  const composition = { type: 'composition', text: 'か', selectionStart: 1, selectionEnd: 1 };
  expect(hear(() => send(composition))).toEqual(['onComposition']);
  expect(hear(() => send(mouse('mouseMove', at)))).toContain('onPointerMove');
  expect(hear(() => send({ type: 'wheel', dx: 0, dy: 1 }))).toContain('onWheel');
  expect(hear(() => send(mouse('mouseDown', at)))).toContain('onPointerDown');
  expect(hear(() => send(mouse('mouseUp', { x: 300, y: 300 })))).toContain('onPointerUp');
  expect(hear(() => send(mouse('mouseDown', at), { type: 'blur' }))).toContain('onPointerCancel');
  expect(hear(() => widget.blur())).toEqual(['onBlur']);
});

test('a text field selects all, and can redo what was undone', () => {
  const field = new TextField({ value: 'old' });
  setUp([field]);
  field.selectAll();
  field.insert('new');
  expect([field.value, field.canRedo]).toEqual(['new', false]);
  field.undo();
  expect([field.value, field.canRedo]).toEqual(['old', true]);
});
