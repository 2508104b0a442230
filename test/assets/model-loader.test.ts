import { basename } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { AssetKey } from '../../src/assets/asset-key';
import { AssetManager } from '../../src/assets/asset-manager';
import { Image } from '../../src/image/image';
import { Camera, View3D } from '../../src/scene3d';
import { tga } from '../image/fixtures';
import { BLUE, failure, RED, RENDERERS, rgbAt, useWindow } from '../support/drawing';
import { folderWith } from '../support/folder-with';

const FILES = {
  'assets.json': JSON.stringify({ version: 1, models: { wall: 'art/wall.obj' } }),
  'art/wall.obj': `mtllib wall.mtl
    v -9 -9 0\nv 0 -9 0\nv 0 9 0\nv -9 9 0\nv 9 -9 0\nv 9 9 0\nvt 0.55 0.45
    usemtl left\nf 1/1 2/1 3/1 4/1\nusemtl right\nf 2 5 6 3`,
  'art/wall.mtl': 'newmtl left\nillum 0\nmap_Kd Red.png\nnewmtl right\nillum 0\nKd 0 0 1',
  'art/red.png': new Image(2, 2).fillColor('red').encode(),
};
const WALL = AssetKey.model('wall');

describe.each(RENDERERS)('models on %s', (renderer) => {
  const screen = useWindow({ renderer });

  function open(changes = {}) {
    const directory = folderWith({ ...FILES, ...changes });
    const assets = new AssetManager({ directory, graphics: screen.g });
    assets.on('error', () => {});
    onTestFinished(() => assets.dispose());
    return assets;
  }

  function halves(model) {
    const view = new View3D({ camera: new Camera({ position: [0, 0, 5] }) });
    const image = screen.frame((g) => view.render(g, () => view.model(model)));
    return [rgbAt(image, 16, 32), rgbAt(image, 48, 32)];
  }

  test.each(['loadManifest', 'loadManifestSync'])('%s brings the textures', async (method) => {
    const assets = open();
    expect(await assets[method]('assets.json')).toEqual([]);
    expect(halves(assets.get(WALL))).toEqual([RED, BLUE]);
    expect(assets.filesOf(WALL).map((file) => basename(file))).toEqual([
      'wall.obj',
      'wall.mtl',
      'red.png',
    ]);
  });

  test.each([
    [{ 'wall.mtl': 'skins/night.mtl' }],
    [{ 'C:\\export\\WALL.MTL': { file: 'skins/night.mtl' } }],
    [{ 'wall.mtl': 'night' }],
  ])('mtls chooses the library: %j', async (mtls) => {
    const assets = open({
      'assets.json': JSON.stringify({
        version: 1,
        models: { wall: { file: 'art/wall.obj', mtls } },
        mtls: { night: 'skins/night.mtl' },
      }),
      'skins/night.mtl': 'newmtl right\nillum 0\nmap_Kd r.png\nnewmtl left\nillum 0\nKd 0 0 1',
      'skins/r.png': FILES['art/red.png'],
    });
    expect(await assets.loadManifest('assets.json')).toEqual([]);
    expect(halves(assets.get(WALL))).toEqual([BLUE, RED]);
    expect(assets.filesOf(WALL).map((file) => basename(file))).toContain('night.mtl');
  });

  test('mtls that names no library says so', () => {
    const load = (mtl) => () =>
      open().loadSync(WALL, { file: 'art/wall.obj', mtls: { 'wall.mtl': mtl } });
    expect(load('day')).toThrow(/material library "day"/);
    expect(load({ file: 'day.mtl' })).toThrow(/day\.mtl/);
  });

  test('a texture may be a TGA file', async () => {
    const assets = open({
      'art/wall.mtl': FILES['art/wall.mtl'].replace('Red.png', 'red.tga'),
      'art/red.tga': tga([1, 1], [0, 0, 255]),
    });
    expect(await assets.loadManifest('assets.json')).toEqual([]);
    expect(halves(assets.get(WALL))).toEqual([RED, BLUE]);
  });

  test.each([
    ['missing', { 'art/wall.mtl': FILES['art/wall.mtl'].replace('Red', 'gone') }, /gone\.png/],
    ['damaged', { 'art/red.png': 'not a picture' }, /red\.png/],
  ])('a %s texture is a warning and a placeholder', async (_, changes, name) => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    onTestFinished(() => warn.mockRestore());
    const model = await open(changes).load(WALL, 'art/wall.obj');
    expect(halves(model)).toEqual([[255, 0, 255], BLUE]);
    expect(warn.mock.calls).toEqual([[expect.stringMatching(name)]]);
  });

  test('an error keeps its code and line on the way from the worker', async () => {
    const loading = open({ 'bad.obj': 'v 0 0 0\nf 1 2 3' }).load(WALL, 'bad.obj');
    await expect(loading).rejects.toEqual(failure('bad-data', /"wall".*bad\.obj": line 2: /));
  });
});
