import { onTestFinished } from 'vitest';
import { AssetKey } from '../../../src/assets/asset-key';
import { AssetManager } from '../../../src/assets/asset-manager';
import { JsonReader } from '../../../src/core/json';
import { SceneFile } from '../../../src/ui/scene-file/scene-file';
import { folderWith } from '../../support/folder-with';

export const MAIN = AssetKey.scene('main.json');

export const file = (root, templates?) => ({ version: 1, root, ...(templates && { templates }) });

/** A manager over a folder of files. Plain objects are written as JSON. */
export function managerWith(files, graphics?) {
  const encode = (data) => (data.constructor === Object ? JSON.stringify(data) : data);
  const entries = Object.entries(files).map(([name, data]) => [name, encode(data)]);
  const assets = new AssetManager({ directory: folderWith(Object.fromEntries(entries)), graphics });
  assets.on('error', () => {});
  onTestFinished(() => assets.unloadAll());
  return assets;
}

/** Reads a file that needs no assets, without the disk. */
export function read(json) {
  const steps = SceneFile.read(new JsonReader('file "main.json"', json), (_, name) => {
    throw name.error('names an asset.');
  });
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}
