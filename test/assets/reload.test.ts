import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { AssetKey } from '../../src/assets/asset-key';
import { AssetManager } from '../../src/assets/asset-manager';
import { Reloader } from '../../src/assets/reload/reloader';
import { reloadHook } from '../../src/core/reload-hook';
import { Label } from '../../src/scene/label';
import type { Panel } from '../../src/ui/widgets/panel';
import type { Slider } from '../../src/ui/widgets/slider';
import { folderWith } from '../support/folder-with';

function open(root: object) {
  const host = { watch: vi.fn(), reloaded: vi.fn(), failed: vi.fn(), restart: vi.fn() };
  const reloader = (reloadHook.observer = new Reloader(host));
  onTestFinished(() => void (reloadHook.observer = undefined));
  const directory = folderWith({ 'ui.json': JSON.stringify({ version: 1, root }) });
  const assets = new AssetManager({ directory });
  const tree = assets.loadSync(AssetKey.scene('ui.json')).create();
  const edit = async (root: object) => {
    writeFileSync(join(directory, 'ui.json'), JSON.stringify({ version: 1, root }));
    await reloader.reload(assets.filesOf(AssetKey.scene('ui.json'))[0]);
  };
  return { host, tree, edit };
}

const label = (name: string, more = {}) => ({ type: 'Label', name, ...more });

test.each([false, true])(
  "a panel follows, and keeps the game's changes (scroll: %s)",
  async (scroll) => {
    const panel = (...children: object[]) => ({ type: 'Panel', scroll, children });
    const { tree, edit } = open(
      panel(label('a', { opacity: 0.5 }), label('b'), label('c'), label('d')),
    );
    const a = tree.find('a');
    tree.find('c').remove();
    tree.add(new Label({ name: 'own' }));
    await edit(panel(label('b'), label('new'), label('c'), label('a')));
    expect((tree as Panel).content.children.map(({ name }) => name)).toEqual([
      'b',
      'new',
      'a',
      'own',
    ]);
    expect(tree.find('a')).toBe(a);
    expect(a.opacity).toBe(1);
  },
);

test("a slider takes a new range and keeps the player's value", async () => {
  const { tree, edit } = open({ type: 'Slider', max: 10 });
  (tree as Slider).value = 7;
  await edit({ type: 'Slider', max: 20 });
  expect([(tree as Slider).max, (tree as Slider).value]).toEqual([20, 7]);
});

test('a named node that changes its type asks for a restart', async () => {
  const { host, edit } = open({ type: 'SceneNode', children: [label('a')] });
  await edit({ type: 'SceneNode', children: [{ type: 'Button', name: 'a' }] });
  expect(host.restart).toHaveBeenCalledOnce();
});

test('a scene that comes to include itself is refused', async () => {
  const { host, tree, edit } = open({ type: 'SceneNode' });
  await edit({ type: 'SceneNode', children: [{ include: 'ui.json' }] });
  expect(host.failed.mock.calls[0][1].message).toContain('needs itself');
  expect(tree.children).toEqual([]);
});
