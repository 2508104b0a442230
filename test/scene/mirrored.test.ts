import { Input, SceneNode, Slider, UiScene } from 'inkframe';
import { expect, test } from 'vitest';
import { down, frame } from '../support/input';

test('mirroring swaps rows, padding and anchors all the way down, but for a part that opts out', () => {
  const [a, b, pinned, kept] = [0, 1, 2, 3].map(() => new SceneNode({ width: 30, height: 10 }));
  pinned.layout = { right: 5 };
  const row = new SceneNode({
    width: 200,
    layout: { left: 10, direction: 'row', gap: 4, padding: [0, 0, 0, 6] },
    children: [a, b],
  });
  const map = new SceneNode({
    width: 100,
    layout: { left: 0, direction: 'row', mirrored: false },
    children: [kept],
  });
  const scene = new UiScene({ children: [row, pinned, map] });
  scene.resize(400, 300);
  const lefts = () => [a, b, pinned, kept].map((node) => node.toWorld(0, 0).x);
  expect(lefts()).toEqual([16, 50, 365, 0]);
  scene.layout = { mirrored: true };
  expect(lefts()).toEqual([354, 320, 5, 300]);
  expect([a.mirrored, kept.mirrored]).toEqual([true, false]);
  scene.layout = {};
  expect(lefts()).toEqual([16, 50, 365, 0]);
});

test('a mirrored slider grows to the left', () => {
  const slider = new Slider({ value: 0.5, step: 0.1 });
  const scene = new UiScene({ layout: { mirrored: true }, children: [slider] });
  scene.resize(400, 300);
  slider.focus();
  const input = new Input();
  frame(input, down('ArrowLeft', 'left'));
  scene.handleInput(input);
  expect(slider.value).toBe(0.6);
  slider.onPointerDown({ x: 0, y: 0 });
  expect(slider.value).toBe(1);
});
