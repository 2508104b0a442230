import { expect, test } from 'vitest';
import { Application } from 'inkframe';
import { litBounds, rgbAt } from '../../support/drawing';
import { usePrivateDisplay } from '../../support/x11';
import { play } from './session';

usePrivateDisplay();

test('unused, it draws nothing and makes no atlas page', async () => {
  const { app } = await play(() => {});
  expect(litBounds(app.screenshot())).toBeUndefined();
  expect(app.graphics.stats).toEqual({ drawCalls: 0, vertices: 0, atlasPages: 0 });
});

test("the figures count the game's drawing alone, and the atlas is shown", async () => {
  const { app, step } = await play((app) => {
    app.debug.overlay = true;
    app.draw = (g) => {
      app.debug.button('Go');
      for (let i = 0; i < 3; i++) g.rect(500, 400, 5, 5);
    };
  }, 480);
  for (let i = 0; i < 3; i++) step();
  expect(app.graphics.stats).toEqual({ drawCalls: 1, vertices: 12, atlasPages: 1 });
  expect(app.debug['statistics'].values.slice(3)).toEqual(['1', '12', '1 page']);
  const shot = app.screenshot();
  const brightest = (y) =>
    Math.max(...Array.from({ length: 240 }, (_, x) => rgbAt(shot, 22 + x, y)[0]));
  expect(brightest(209)).toBeGreaterThan(80);
  expect(brightest(260)).toBe(10);
});

test('a bar is as tall as its frame was long, by the clock', async () => {
  let time = 0;
  const { app, step } = await play((app) => {
    Application.setClock(app, { now: () => time, wait() {}, cancel() {} });
    app.targetFps = 50;
    app.debug.overlay = true;
    app.update = () => void (time += 0.005);
  });
  for (const seconds of [0.01, 0.03, 0.5]) {
    time += seconds - 0.005;
    step();
  }
  const shot = app.screenshot();
  const column = (x) => Array.from({ length: 48 }, (_, y) => rgbAt(shot, x, 88 + y).join());
  const count = (x, color) => column(x).filter((pixel) => pixel === color).length;
  // 48 pixels stand for 40 ms, and the budget's line covers one of them.
  expect([count(256, '47,158,119'), count(256, '165,243,208')]).toEqual([6, 6]);
  expect(count(258, '242,184,75')).toBe(35);
  expect(count(260, '242,97,92')).toBe(47);
});

// The list lasts as long as the process, so this comes last.
test('it names the characters that only installed fonts drew, or none did', async () => {
  let text = 'Plain';
  const { app, step } = await play((app) => {
    app.debug.overlay = true;
    app.draw = (g) => g.text(text, 0, -100);
  }, 480);
  const bottom = () => (step(), step(), litBounds(app.screenshot()));
  const before = bottom();
  text = 'Plain 灯 ก 🏮 \u{10ffff}';
  expect(bottom()).not.toEqual(before);
  expect(app.debug['statistics'].missing.shown).toEqual([
    'U+706F 灯',
    'U+0E01 ก',
    'U+1F3EE 🏮',
    'U+10FFFF \u{10ffff}',
  ]);
});
