import { join } from 'node:path';
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { PROJECT, requireInProject } from './project';

const { testGame } = requireInProject('inkframe/testing');
const { FILES, Witness, ...readers } = requireInProject('./stored/readers.js');
/** What the release itself found in each file. */
const RELEASED = requireInProject('./stored/files/as-released.json');

const asJson = (value) => JSON.parse(JSON.stringify(value));

async function start(Game, options = {}) {
  const game = await testGame(() => new Game(), options);
  onTestFinished(() => game.close());
  return game;
}

beforeEach(() => void vi.spyOn(console, 'warn').mockClear());
afterEach(() => expect(console.warn).not.toHaveBeenCalled());

test('saves open whole', () => {
  expect(readers.readSaves()).toEqual(RELEASED.saves);
});

test('bindings open whole', () => {
  expect(readers.readBindings()).toEqual(RELEASED.bindings);
});

test('a manifest and scene files open whole', async () => {
  let read;
  await start(
    class extends Witness {
      async onStartup() {
        read = await readers.readManifestAndScenes(this.assets);
      }
    },
  );
  expect(asJson(read)).toEqual({ manifest: RELEASED.manifest, scenes: RELEASED.scenes });
});

test('a recording gives a game the same events, saves and random numbers', async () => {
  const game = await start(Witness);
  await game.replay(join(FILES, 'recording.jsonl'));
  expect(asJson(game.app.seen)).toEqual(RELEASED.recording);
});

test("the release's voyage, in the release's Lamplighter, comes to the same end", async () => {
  const { Lamplighter } = requireInProject('./samples/lamplighter/game.js');
  const game = await start(Lamplighter, { draw: false });
  await game.replay(join(PROJECT, 'test/samples/lamplighter/voyage.jsonl'));
  expect(game.app.saves.slot('profile').load()).toMatchObject({ best: 4890, language: 'ja' });
  void game.app.scenes.pop();
  expect(game.app.scenes.top.voyage).toMatchObject({ lit: 3, night: 2, oil: 0, score: 4890 });
});
