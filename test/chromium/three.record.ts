import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { Image } from '../../src/image/image';
import { folderWith } from '../support/folder-with';
import { HEIGHT, SCENES, WIDTH } from '../webgl/three-scenes.mjs';
import { openPage } from './open-page';

const PAGE = `<!doctype html>
<script type="importmap">{ "imports": { "three": "./three.module.js" } }</script>
<script type="module">
  import { createRenderer, drawScene, SCENES } from './scenes.js';
  try {
    const canvas = Object.assign(document.createElement('canvas'), { width: ${WIDTH}, height: ${HEIGHT} });
    const renderer = createRenderer(canvas.getContext('webgl2', { alpha: false, antialias: false }));
    const pictures = Object.keys(SCENES).map((name) => name + '=' + drawScene(renderer, name).toBase64());
    document.body.textContent = pictures.join(' ');
  } catch (error) {
    document.body.textContent = error.stack;
  }
</script>`;

it('records the three.js scenes', async () => {
  const folder = folderWith({
    'page.html': PAGE,
    'scenes.js': readFileSync('test/webgl/three-scenes.mjs'),
    'three.module.js': readFileSync('node_modules/three/build/three.module.js'),
    'three.core.js': readFileSync('node_modules/three/build/three.core.js'),
  });
  const body = await openPage(folder, { webgl: true });
  const pictures = body.split(' ').map((picture) => picture.split('='));
  expect(
    pictures.map(([name]) => name),
    body.slice(0, 500),
  ).toEqual(Object.keys(SCENES));
  for (const [name, base64] of pictures) {
    const image = new Image(WIDTH, HEIGHT, { data: Buffer.from(base64, 'base64') });
    image.flip('vertical').save(`test/webgl/chromium/${name}.png`);
  }
});
