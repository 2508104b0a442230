import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { AssetKey } from '../../src/assets/asset-key';
import { AssetManager } from '../../src/assets/asset-manager';
import type { AssetLoader } from '../../src/assets/loader';
import { Reloader } from '../../src/assets/reload/reloader';
import { reloadHook } from '../../src/core/reload-hook';
import { folderWith } from '../support/folder-with';

/** Loads `list.json` through a loader that gives `make` of its content. */
function open<T>(make: (list: number[]) => T, more: Partial<AssetLoader<T>> = {}) {
  const host = { watch: vi.fn(), reloaded: vi.fn(), failed: vi.fn(), restart: vi.fn() };
  const reloader = (reloadHook.observer = new Reloader(host));
  onTestFinished(() => void (reloadHook.observer = undefined));
  const directory = folderWith({ 'list.json': '[1, 2, 3]' });
  const assets = new AssetManager({ directory });
  const loader: AssetLoader<T> = {
    kind: 'list',
    section: 'lists',
    *load(context) {
      return make((yield* context.json()).value as number[]);
    },
    ...more,
  };
  const key = new AssetKey(loader, 'list.json');
  const save = (text: string) => {
    writeFileSync(join(directory, 'list.json'), text);
    return reloader.reload(join(directory, 'list.json'));
  };
  return { host, assets, key, save, held: assets.loadSync(key) };
}

class Sum {
  constructor(readonly list: number[]) {}
}

test.each<[string, (list: number[]) => object]>([
  ['an object', (list) => Object.fromEntries(list.map((n) => [`n${n}`, n]))],
  ['an array', (list) => list],
  ['a Map', (list) => new Map(list.map((n) => [n, -n]))],
  ['a Set', (list) => new Set(list)],
  ['an instance', (list) => new Sum(list)],
])('%s changes in place, and its old content is freed with it', async (_, make) => {
  const dispose = vi.fn();
  const { host, assets, key, save, held } = open(make, { dispose });
  await save('[7]');
  expect(held).toEqual(make([7]));
  expect(assets.get(key)).toBe(held);
  expect([host.restart.mock.calls, dispose.mock.calls]).toEqual([[], []]);
  assets.unload(key);
  expect(dispose.mock.calls).toEqual([[make([7])], [make([1, 2, 3])]]);
});

test('a typed array of the same length changes in place', async () => {
  const { host, save, held } = open((list) => Float32Array.from([0, ...list]).subarray(1));
  await save('[7, 8, 9.5]');
  expect([[...held], host.restart.mock.calls]).toEqual([[7, 8, 9.5], []]);
});

test('a string is replaced, and a broken edit changes nothing', async () => {
  const { host, assets, key, save } = open((list) => list.join());
  await save('[7, 8]');
  await save('[7, ');
  expect(assets.get(key)).toBe('7,8');
  expect(host.failed.mock.calls[0][1].message).toMatch(/list.json.*line 1/);
});

test('a loader runs again when an asset that it depends on is saved', async () => {
  const { host, save, held } = open((list) => new Sum(list), {
    *load(context) {
      return new Sum([...(yield* context.asset(AssetKey.json<number[]>('list.json')))]);
    },
  });
  await save('[7]');
  await save('[8]');
  expect(held.list).toEqual([8]);
  expect(host.restart).not.toHaveBeenCalled();
});

class Secret {
  readonly #list: number[];
  constructor(list: number[]) {
    this.#list = list;
  }
  get list() {
    return this.#list;
  }
}

test.each<[string, (list: number[]) => unknown]>([
  ['private members', (list) => new Secret(list)],
  ['a frozen array', (list) => Object.freeze(list)],
  ['a typed array of another length', (list) => Uint8Array.from(list)],
])('content that is out of reach restarts the game: %s', async (_, make) => {
  const { host, save } = open(make);
  await save('[7]');
  expect(host.restart).toHaveBeenCalledOnce();
});

test("a loader's reload decides, and owns what it takes", async () => {
  const dispose = vi.fn();
  const reload = (held: number[], next: number[]) => next.length > 0 && held.push(...next) > 0;
  const { host, save, held } = open((list) => list, { reload, dispose });
  await save('[7]');
  expect([held, dispose.mock.calls]).toEqual([[1, 2, 3, 7], []]);
  await save('[]');
  expect(host.restart).toHaveBeenCalledOnce();
  expect(dispose.mock.calls).toEqual([[[]]]);
});
