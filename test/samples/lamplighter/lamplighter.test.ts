import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { testGame } from 'inkframe/testing';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Lamplighter } from '../../../samples/lamplighter/game';
import { LANGUAGES } from '../../../samples/lamplighter/words/languages';

async function start(saveDirectory?: string) {
  const game = await testGame(() => new Lamplighter(), { draw: false, saveDirectory });
  onTestFinished(() => game.close());
  const top = () => game.app.scenes.top;
  const tap = async (device, ...buttons) => {
    for (const button of buttons) {
      device.press(button);
      await game.step(2);
      while (game.app.scenes.transitioning) await game.step();
    }
  };
  await game.step();
  return { game, top, tap, screen: () => top().constructor.name };
}

function emptyFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'lamplighter-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

test('a recorded voyage lights the first night, burns out in the second, and saves its score', async () => {
  const { game, screen } = await start();
  await game.replay(new URL('voyage.jsonl', import.meta.url));
  expect(screen()).toBe('ResultsScreen');
  const saved = JSON.parse(readFileSync(game.app.saves.slot('profile').path, 'utf8'));
  expect(saved.data).toMatchObject({ best: 4800, language: 'ja' });
  void game.app.scenes.pop();
  expect(game.app.scenes.top.voyage).toMatchObject({ lit: 3, night: 2, oil: 0, score: 4800 });
});

test('a rebound key steers, the old one does not, also after a restart', async () => {
  const folder = emptyFolder();
  const first = await start(folder);
  await first.tap(first.game, 'down', 'enter', 'right', 'down');
  expect(first.top().focused.name).toBe('steer.right');
  await first.tap(first.game, 'enter');
  expect(first.top().focused.text).toBe('Press a key or button');
  await first.tap(first.game, 'KeyK');
  expect(first.top().focused.text).toMatch(/^K .* LS →$/);
  await first.game.close();

  const { game, top, tap } = await start(folder);
  await tap(game, 'enter');
  const { boat } = top().voyage;
  game.hold('KeyD');
  await game.step(20);
  expect(boat.speed).toBe(0);
  game.hold('KeyK');
  await game.step(20);
  expect(boat.hull.velocityX).toBeGreaterThan(50);
});

test("taking another action's button swaps the two, so that neither is left without", async () => {
  const { game, top, tap } = await start();
  const pad = game.addController();
  await tap(pad, 'dpadDown', 'a', 'dpadRight', 'dpadDown', 'dpadDown', 'dpadDown', 'dpadDown');
  expect(top().focused.name).toBe('dash');
  await tap(pad, 'a', 'y');
  expect(game.app.controls.bindings('dash')).toEqual(['pad:y', 'key:Space']);
  expect(game.app.controls.bindings('language')).toEqual(['pad:a', 'key:KeyL']);
  expect(game.app.language.words.name).toBe('English');
});

test('the language changes in the middle of a line, and Arabic mirrors the screen', async () => {
  const { game, top, tap } = await start();
  await tap(game, 'enter');
  await game.step(45);
  const { dialogue } = top();
  const { speech } = dialogue;
  const shares = [];
  for (const [opening, left] of [
    ['The storm', 20],
    ['嵐で', 20],
    ['أطفأت', 260],
  ]) {
    game.screenshot();
    expect(speech.text.startsWith(opening), speech.text).toBe(true);
    expect(dialogue.toWorld(0, 0).x).toBe(left);
    shares.push(speech.reveal / speech.clusterCount);
    await tap(game, 'KeyL');
  }
  for (const share of shares) expect(share).toBeCloseTo(0.47, 1);
});

test('a controller works every menu, and a pause holds the boat still', async () => {
  const { game, top, tap, screen } = await start();
  const pad = game.addController();
  await tap(pad, 'dpadDown', 'a', 'dpadDown', 'dpadLeft', 'dpadLeft');
  expect(game.app.audio.bus('music').volume).toBeCloseTo(0.5 ** 2);
  await tap(pad, 'b', 'dpadUp', 'a');
  const { voyage } = top();
  pad.setAxis('leftX', 1);
  await game.step(20);
  pad.setAxis('leftX', 0);
  await tap(pad, 'start');
  expect(screen()).toBe('PauseScreen');
  const { x } = voyage.boat.hull;
  await game.step(10);
  expect(voyage.boat.hull.x).toBe(x);
  await tap(pad, 'start');
  expect(voyage.boat.hull.x).toBeGreaterThan(x);
  await tap(pad, 'start', 'dpadDown', 'dpadDown', 'a');
  expect(screen()).toBe('ResultsScreen');
  await tap(pad, 'a');
  expect(top().voyage).not.toBe(voyage);
  await tap(pad, 'start', 'dpadDown', 'dpadDown', 'a', 'b');
  expect([screen(), game.app.scenes.size]).toEqual(['TitleScreen', 1]);
});

test('a damaged save is kept aside, and the game starts afresh', async () => {
  const folder = emptyFolder();
  writeFileSync(join(folder, 'profile.save.json'), '{ "inkframeSave": 1,');
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const { screen } = await start(folder);
  expect(screen()).toBe('TitleScreen');
  expect(warn).toHaveBeenCalledWith(expect.stringContaining('It is kept at'));
  expect(readdirSync(folder)).toEqual(['profile.save.json.kept-1']);
});

test.each(Object.entries(LANGUAGES))(
  'its own fonts have every word in %s',
  (_, { words, fonts, number }) => {
    const texts = [
      ...Object.values(words),
      ...Object.values(LANGUAGES).map(({ words }) => words.name),
      number(1234567890),
    ];
    const advice = 'Run test/samples/lamplighter/subset-fonts.ts';
    for (const font of Object.values(fonts))
      expect(font.missingCharacters(texts), advice).toEqual([]);
  },
);
