import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Application } from 'inkframe';
import { testGame } from 'inkframe/testing';
import { expect, onTestFinished, test, vi } from 'vitest';
import { sdlLibraryPath } from '../../platform/addons';
import { bindLibrary } from '../../platform/ffi';
import { readRecording } from '../../src/app/recording/read-recording';
import { Recorder } from '../../src/app/recording/recorder';
import { TestRun } from '../../src/testing/test-run';
import { folderWith } from '../support/folder-with';
import { Doodle } from './fixtures/doodle';

// A real play-through. It must replay for ever, so never record it again.
const VERSION_1 = join(__dirname, 'fixtures/version-1.jsonl');
const text = readFileSync(VERSION_1, 'utf8');
const [header] = text.split('\n');

const fileWith = (data: string | Uint8Array) => join(folderWith({ 'a.jsonl': data }), 'a.jsonl');
const read = (data: string | Uint8Array) => ({ ...readRecording(fileWith(data)), path: '' });

vi.spyOn(console, 'log').mockImplementation(() => {});

async function start() {
  const game = await testGame(() => new Doodle());
  onTestFinished(() => game.close());
  return game;
}

test('a version 1 recording ends as its player saw it end', async () => {
  const game = await start();
  await game.replay(VERSION_1);
  expect({ ...game.app.notes, dots: game.app.dots }).toEqual({
    runs: 1,
    x: 75.19200000000001,
    roll: 0.4952193656936288,
    pasted: '',
    loadedAt: 0.3429459999999999,
    sizes: [[260, 140]],
    dots: [[50, 70, 9.576903581619263]],
  });
  expect(game.ended).toBe(true);
});

test('a test carries on from a replay, and hears of one that ends too soon', async () => {
  const game = await start();
  await game.replay(fileWith(`${header}\n0.5\n`));
  game.press('right');
  await game.step(2);
  expect(game.app.elapsedTime).toBeCloseTo(0.5 + 2 / 60);
  expect(game.app.notes.x).toBeCloseTo(200 / 60);
  await expect(game.replay(fileWith(`${text}0.01\n`))).rejects.toThrow(/quit in frame 17 of 18/);
});

test('a replay pauses while minimised, and follows a change of scale', async () => {
  const { window } = JSON.parse(header);
  const frames = [
    { dt: 1, window: { ...window, minimized: true, focused: false } },
    1,
    { dt: 1, window: { ...window, pixelWidth: 400, pixelHeight: 240, pixelScale: 2 } },
    0.25,
  ];
  const game = await start();
  await game.replay(fileWith([header, ...frames.map((frame) => JSON.stringify(frame))].join('\n')));
  expect([game.app.elapsedTime, game.app.width, game.screenshot().width]).toEqual([0.25, 200, 400]);
});

test('it reads the same however it was saved, and with half a line at its end', () => {
  const clean = read(text);
  expect(read(Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n\r\n')}`, 'utf16le'))).toEqual(clean);
  expect(read(`${text}{"dt":0.01,"inp`)).toEqual(clean);
});

test.each([
  ['', /the file is empty/],
  ['{"level":1}', /line 1 is not the start of a recording/],
  [header.replace('"version":1', '"version":2'), /line 1: version is 2.*Update/],
  [header.replace('"runs"', '"../runs"'), /line 1: saves\["..\/runs"\] is not usable/],
  [`${header}\n0.1\n{"dt":\n0.1\n`, /line 3/],
  [`${header}\n-1\n`, /line 2: .*from 0 to/],
  [`${header}\n{"dt":0,"input":[{"type":"text"}]}\n`, /line 2: input\[0\].*text/],
])('damage is named by its place (%#)', (data, message) => {
  expect(() => read(data)).toThrow(message);
});

test('a controller that was attached before the recording is there in the replay', async () => {
  const game = await start();
  const sdl = bindLibrary(sdlLibraryPath(), {
    attach: 'int SDL_JoystickAttachVirtual(int, int, int, int)',
    detach: 'int SDL_JoystickDetachVirtual(int)',
  });
  const index = sdl.attach(1, 6, 15, 0);
  await game.step();
  expect(game.app.controllers.count).toBe(0);
  const path = fileWith('');
  const create = () => new Application({ saveDirectory: folderWith({}) });
  const run = await TestRun.start(create, () => new Recorder(path));
  await run.frame(0);
  const { name } = run.app.controllers.get(0);
  await run.close();
  sdl.detach(index);
  await game.replay(path);
  expect(game.app.controllers.get(0).name).toBe(name);
});

test('recording replaces a recording, and no other file', async () => {
  const record = async (path: string) => {
    const direct = () => new Recorder(path);
    await (
      await TestRun.start(() => new Application({ saveDirectory: folderWith({}) }), direct)
    ).close();
  };
  const [source, old] = [fileWith('new Game().run();'), fileWith(text)];
  await expect(record(source)).rejects.toThrow(/is not a recording/);
  expect(readFileSync(source, 'utf8')).toBe('new Game().run();');
  await record(old);
  expect(readRecording(old).frames).toEqual([]);
});
