import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, onTestFinished, test } from 'vitest';
import { AssetKey } from '../../src/assets/asset-key';
import { AssetManager } from '../../src/assets/asset-manager';
import { folderWith } from '../support/folder-with';

const manifest = (sections) => JSON.stringify({ version: 1, ...sections });

function managerWith(files) {
  const assets = new AssetManager({ directory: folderWith(files) });
  const errors: string[] = [];
  assets.on('error', (error) => errors.push(error.message));
  onTestFinished(() => assets.dispose());
  return { assets, errors };
}

/** A loader whose assets are their own names, and need the ones that `needs` lists. */
function nodes() {
  const [made, freed] = [[], []] as string[][];
  const loader = {
    kind: 'node',
    section: 'nodes',
    options: ['needs', 'delay'],
    *load(context) {
      const delay = context.options.optional('delay')?.number();
      if (delay !== undefined) yield* context.wait({ async: () => sleep(delay) });
      for (const need of context.options.optional('needs')?.array() ?? []) {
        yield* context.asset(key(need.string()));
      }
      made.push(context.name);
      return context.name;
    },
    dispose: (name) => freed.push(name),
  };
  const key = (name) => new AssetKey(loader, name);
  return { loader, key, made, freed };
}

test.each(['loadManifest', 'loadManifestSync'])('%s: bad assets fail alone', async (method) => {
  const { assets, errors } = managerWith({
    'pack/all.json': manifest({
      texts: { story: 'Data\\STORY.txt', lost: 'other/all.json', typo: { flie: 'x' } },
      json: { level: 'data/level.json', broken: 'data/story.txt' },
      textures: { hero: { file: 'hero.png', filter: 'nerest' } },
    }),
    'pack/data/story.txt': '\ufeffOnce\r\nupon',
    'pack/data/level.json': '{"lives": 3}',
  });
  const failures = await assets[method]('pack/all.json');
  expect(failures.map((error) => error.message)).toEqual([
    expect.stringMatching(/^Cannot load text "lost": .*there is no file at/),
    expect.stringMatching(/all.json": texts.typo.flie is not a known key. Did you mean "file"/),
    expect.stringMatching(/^Cannot load JSON "broken": .*story.txt": line 1, column 1/),
    expect.stringMatching(/all.json": textures.hero.filter cannot be "nerest"/),
  ]);
  expect(errors).toHaveLength(4);
  expect(assets.get(AssetKey.text('story'))).toBe('Once\nupon');
  expect(assets.get(AssetKey.json('level'))).toEqual({ lives: 3 });
  expect(() => assets.get(AssetKey.text('lost'))).toThrow(failures[0]);
  expect(() => assets.get(AssetKey.text('stroy'))).toThrow('Did you mean "story"?');
  expect([assets.pending, assets.progress]).toEqual([0, 1]);
});

test.each([
  ['{}', 'version is missing'],
  ['{"version": 2}', 'reads only up to 1'],
  [manifest({ texture: {} }), 'Did you mean "textures"?'],
  [manifest({ fonts: [] }), 'fonts must be an object'],
])('the manifest %s is refused', async (text, message) => {
  await expect(managerWith({ m: text }).assets.loadManifest('m')).rejects.toThrow(message);
});

test('an absolute path forgives Unicode form and letter case', () => {
  const { assets } = managerWith({ '\u00e9.txt': 'found' });
  expect(assets.loadSync(AssetKey.text(join(assets.directory, 'E\u0301.txt')))).toBe('found');
});

test('priorities order the loads, and a dependency goes with its dependent', async () => {
  const { assets } = managerWith({});
  const { key, made } = nodes();
  const entries = {
    a: {},
    b: { priority: -1 },
    c: { priority: 5, needs: ['b'] },
    d: { priority: 2 },
  };
  await Promise.all(Object.entries(entries).map(([name, entry]) => assets.load(key(name), entry)));
  expect(made).toEqual(['b', 'c', 'd', 'a']);
});

test('an asset lasts while a manifest or a dependent needs it', () => {
  const { assets } = managerWith({
    one: manifest({ nodes: { shared: {}, ship: { needs: ['hull'] } } }),
    two: manifest({ nodes: { shared: {} } }),
  });
  const { loader, freed, key } = nodes();
  assets.addLoader(loader);
  assets.loadManifestSync('one');
  assets.loadManifestSync('two');
  assets.unload(key('hull'));
  expect(freed).toEqual([]);
  assets.unloadManifest('one');
  expect(freed).toEqual(['ship', 'hull']);
  assets.dispose();
  expect(freed).toEqual(['ship', 'hull', 'shared']);
});

test('a cycle fails and does not hang', async () => {
  const { assets } = managerWith({});
  const { key } = nodes();
  const a = assets.load(key('a'), { needs: ['b'] });
  void assets.load(key('b'), { needs: ['a'] });
  await expect(a).rejects.toThrow('node "a": node "b": it needs node "a", which needs it in turn');
});

test('unloading cancels a load, and loadSync overtakes one', async () => {
  const { assets, errors } = managerWith({ a: 'A', b: 'B' });
  const [a, b] = ['a', 'b'].map((name) => assets.load(AssetKey.text(name)));
  await new Promise(setImmediate);
  assets.unload(AssetKey.text('a'));
  expect(assets.loadSync(AssetKey.text('b'))).toBe('B');
  await expect(a).rejects.toThrow('unloaded');
  expect([await b, assets.pending, errors]).toEqual(['B', 0, []]);
});

test('a failed asset can be loaded again, and a key has one source', () => {
  const { assets } = managerWith({});
  const key = AssetKey.bytes('data');
  expect(() => assets.loadSync(key, 'a.bin')).toThrow('no file');
  expect(assets.filesOf(key)).toEqual([join(assets.directory, 'a.bin')]);
  writeFileSync(join(assets.directory, 'a.bin'), Uint8Array.of(1, 2));
  expect([...assets.loadSync(key)]).toEqual([1, 2]);
  expect(() => assets.loadSync(key, 'b.bin')).toThrow('in use for another source');
});

test.each([
  [0, 30, 0],
  [30, 0, 10],
])('in lockstep one asset arrives a frame, with delays of %d, %d and %d ms', async (...delays) => {
  const { assets } = managerWith({});
  const { key, made } = nodes();
  assets.scheduler.lockstep = true;
  delays.forEach((delay, i) => void assets.load(key('abc'[i]), { delay }));
  const frames = [];
  while (frames.length < 3) {
    if (assets.scheduler.frame()) frames.push([made.join(''), Math.round(assets.progress * 3)]);
    await sleep(1);
  }
  expect(frames).toEqual([
    ['a', 1],
    ['ab', 2],
    ['abc', 3],
  ]);
});

test('in lockstep, loads that began before the first frame all arrive in it', async () => {
  const { assets } = managerWith({});
  const { key, made } = nodes();
  assets.scheduler.lockstep = true;
  for (const name of 'ab') void assets.load(key(name), { delay: 20 });
  await new Promise(setImmediate);
  void assets.load(key('urgent'), { priority: 1 });
  while (!assets.scheduler.frame()) await sleep(1);
  expect(made).toEqual(['a', 'urgent', 'b']);
});
