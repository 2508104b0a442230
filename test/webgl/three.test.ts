import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import * as THREE from 'three';
import { GLTFLoader } from 'three/addons/loaders/GLTFLoader.js';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { Image, installBrowserGlobals } from '../../src';
import { expectImage } from '../../src/testing/reference-image';
import { BLUE, paint, RED, rgbAt, useWindow } from '../support/drawing';
import { createRenderer, drawScene, HEIGHT, SCENES, WIDTH } from './three-scenes.mjs';

/** Two rasterisers round a few edge pixels apart, and filter a little differently. */
const TOLERANCE = { tolerance: 6 / 255, maxDifferentPixels: 40, update: false };

describe('three.js', () => {
  const stage = useWindow({ renderer: 'gl', width: WIDTH, height: HEIGHT });
  const folder = mkdtempSync(join(tmpdir(), 'inkframe three-'));
  let renderer: THREE.WebGLRenderer;
  beforeAll(() => {
    installBrowserGlobals();
    renderer = createRenderer(stage.window.getContext('webgl2'));
    writeFileSync(
      join(folder, 'red top.png'),
      paint(2, 2, (_, y) => (y ? 'blue' : 'red')).encode('png'),
    );
  });
  afterAll(() => rmSync(folder, { recursive: true }));

  test.each(Object.keys(SCENES))('draws %s as Chromium does', (name) => {
    const [warn, error] = [vi.spyOn(console, 'warn'), vi.spyOn(console, 'error')];
    stage.window.render((g) => g.text('Graphics has had its turn', 0, 0));
    const image = new Image(WIDTH, HEIGHT, { data: drawScene(renderer, name) }).flip('vertical');
    expect([...warn.mock.calls, ...error.mock.calls]).toEqual([]);
    expectImage(image, new URL(`chromium/${name}.png`, import.meta.url), TOLERANCE);
  });

  /** The top and the bottom of a texture that covers the window. */
  function ends(map: THREE.Texture) {
    map.magFilter = THREE.NearestFilter;
    const scene = Object.assign(new THREE.Scene(), { background: map });
    const image = stage.frame(() => renderer.render(scene, new THREE.PerspectiveCamera()));
    return [rgbAt(image, 5, 5), rgbAt(image, 5, HEIGHT - 5)];
  }

  test('TextureLoader reads a file, and names one that is missing', async () => {
    const loader = new THREE.TextureLoader();
    expect(ends(await loader.loadAsync(join(folder, 'red top.png')))).toEqual([RED, BLUE]);
    await expect(loader.loadAsync(join(folder, 'none.png'))).rejects.toMatchObject({
      message: expect.stringMatching(/none\.png.*no file/),
    });
  });

  test('an image loads as on a page', async () => {
    const image = new globalThis.Image();
    image.src = join(folder, 'red top.png');
    await new Promise((resolve) => (image.onload = resolve));
    expect(ends(Object.assign(new THREE.Texture(image), { needsUpdate: true }))).toEqual([
      RED,
      BLUE,
    ]);
  });

  test('GLTFLoader reads the files that a model names', async () => {
    const model = {
      asset: { version: '2.0' },
      images: [{ uri: 'red%20top.png' }],
      textures: [{ source: 0 }],
    };
    writeFileSync(join(folder, 'model.gltf'), `\ufeff${JSON.stringify(model)}`);
    const loader = new GLTFLoader().setPath(`${folder}/`);
    const { parser } = await loader.loadAsync('model.gltf');
    // In glTF the first row is at the bottom of three's plane.
    expect(ends(await parser.getDependency('texture', 0))).toEqual([BLUE, RED]);
    await expect(loader.loadAsync('none.glb')).rejects.toThrow(/none\.glb.*no file/);
  });

  test('an animation loop runs once in each frame, under what Graphics draws', () => {
    const scene = Object.assign(new THREE.Scene(), { background: new THREE.Color('blue') });
    const loop = vi.fn(() => renderer.render(scene, new THREE.PerspectiveCamera()));
    renderer.setAnimationLoop(loop);
    const image = stage.frame((g) => g.rect(0, 0, 9, 9, { color: 'red' }));
    renderer.setAnimationLoop(null);
    stage.frame(() => {});
    expect([rgbAt(image, 5, 5), rgbAt(image, 20, 20)]).toEqual([RED, BLUE]);
    expect(loop).toHaveBeenCalledOnce();
  });
});
