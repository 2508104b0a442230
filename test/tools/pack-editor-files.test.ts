import { createRequire } from 'node:module';
import { join, relative } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { scratchProject } from './scratch-project';

const { filesThatEditorsName } = createRequire(import.meta.url)('../../tools/pack/editor-files.js');

/** What packing the files of `game/assets` adds, and what it warns of. */
function pack(files: Record<string, string | Buffer>) {
  const root = scratchProject(files);
  const error = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => error.mockRestore());
  const assets = Object.keys(files).filter((file) => file.startsWith('game/assets/'));
  const added = filesThatEditorsName(
    assets.map((file) => join(root, file)),
    join(root, 'game'),
    (file) => file.endsWith('.aseprite'),
  );
  return {
    added: added.map((file) => relative(join(root, 'game'), file).replaceAll('\\', '/')).sort(),
    warnings: error.mock.calls.flat(),
  };
}

test('what levels and atlases name is packed, wherever it lies in the project', () => {
  const map =
    '<map><tileset source="..\\ART\\set.tsx"/><object template=\'../art/door.tj\'/></map>';
  const { added, warnings } = pack({
    'game/assets/all.world': '{ "maps": [{ "fileName": "../maps/a.tmx" }] }',
    'game/maps/a.tmx': Buffer.from(`\ufeff${map}`, 'utf16le'),
    'game/art/set.tsx': '<tileset><image width="8" source="a &amp; b.png"/></tileset>',
    'game/art/door.tj': '{ "tileset": { "source": "set.tsx" }, "properties": [{ "image": "x" }] }',
    'game/assets/game.ldtk': '{ "defs": { "tilesets": [{ "relPath": "../art/c.png" }] } }',
    'game/assets/sheet.json': '\ufeff{ "frames": [], "meta": { "image": "../art/d.png" } }',
    'game/assets/own.json': '{ "image": "../art/x" }',
    'game/assets/damaged.tmj': '{ "image": ',
    ...Object.fromEntries(['a & b.png', 'c.png', 'd.png', 'x'].map((n) => [`game/art/${n}`, ''])),
  });
  const art = ['a & b.png', 'c.png', 'd.png', 'door.tj', 'set.tsx'].map((name) => `art/${name}`);
  expect([added, warnings]).toEqual([[...art, 'maps/a.tmx'], []]);
});

test('a file that cannot be packed is warned of', () => {
  const elsewhere = join(scratchProject({ 'c.png': '' }), 'c.png');
  const images = ['../../a.png', '../b.aseprite', elsewhere].map((s) => `<image source="${s}"/>`);
  const { added, warnings } = pack({
    'game/assets/a.tmx': `<map>${images.join('')}</map>`,
    'a.png': '',
    'game/b.aseprite': '',
  });
  expect([added, warnings]).toEqual([
    [],
    [/a\.png.*outside the project/, /b\.aseprite.*exclude/, /c\.png.*full path/].map((pattern) =>
      expect.stringMatching(pattern),
    ),
  ]);
});
