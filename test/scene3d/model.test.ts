import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { Camera, Model, View3D } from '../../src/scene3d';
import { ObjModel } from '../../src/scene3d/obj/obj-model';
import { tga } from '../image/fixtures';
import { BLUE, paint, RED, RENDERERS, rgbAt, useWindow } from '../support/drawing';
import { folderWith } from '../support/folder-with';

const QUAD = `mtllib quad.mtl
v -1 -1 0\nv 1 -1 0\nv 1 1 0\nv -1 1 0
vt 0 0\nvt 1 0\nvt 1 1\nvt 0 1
usemtl paint\nf 1/1 2/2 3/3 4/4\n`;
const flag = paint(8, 8, (_, y) => (y < 4 ? 'red' : 'blue')).encode();

describe.each(RENDERERS)('Model.fromObj on %s', (renderer) => {
  const screen = useWindow({ renderer });
  function show(statement: string, files = {}) {
    const mtl = `newmtl paint\nKd 1 1 1\nKs 0 0 0\n${statement}\n`;
    const folder = folderWith({ 'quad.obj': QUAD, 'quad.mtl': mtl, ...files });
    const model = Model.fromObj(screen.g, ObjModel.load(join(folder, 'quad.obj')));
    const camera = new Camera({ projection: 'orthographic', viewHeight: 2 });
    const view = new View3D({ camera, lights: [], ambient: 'white' });
    return { model, image: screen.frame((g) => view.render(g, () => view.model(model))) };
  }

  it('shows a texture upright, and frees it with the model', () => {
    const { model, image } = show('map_Kd flag.png', { 'flag.png': flag });
    expect([rgbAt(image, 32, 16), rgbAt(image, 32, 48)]).toEqual([RED, BLUE]);
    model.dispose();
    expect(model.parts[0].material.texture!.disposed).toBe(true);
  });

  it('shows a TGA texture upright', () => {
    const bottomRowsFirst = [0x80 + 31, 255, 0, 0, 0x80 + 31, 0, 0, 255];
    const files = { 'flag.tga': tga([8, 8], bottomRowsFirst, { type: 10 }) };
    const { image } = show('map_Kd flag.tga', files);
    expect([rgbAt(image, 32, 16), rgbAt(image, 32, 48)]).toEqual([RED, BLUE]);
  });

  it('scales a texture from its bottom left', () => {
    const { image } = show('map_Kd -s 1 0.5 flag.png', { 'flag.png': flag });
    expect([rgbAt(image, 32, 16), rgbAt(image, 32, 48)]).toEqual([BLUE, BLUE]);
  });

  it('shows checkers for a texture that is missing or damaged', () => {
    const damaged = show('map_Kd flag.png', { 'flag.png': flag.subarray(0, 40) });
    expect(damaged.model.warnings).toEqual([expect.stringContaining('flag.png')]);
    for (const { image } of [show('map_Kd flag.png'), damaged]) {
      expect([...rgbAt(image, 4, 4), ...rgbAt(image, 12, 4)]).toEqual([255, 0, 255, 64, 0, 64]);
    }
  });

  it('tells a normal map from a height map under map_Bump', () => {
    const materialWith = (color: string) =>
      show('map_Bump b.png', { 'b.png': paint(2, 2, () => color).encode() }).model.parts[0]
        .material;
    expect(materialWith('#8080ff').normalMap).toBeDefined();
    expect(materialWith('#808080').bumpMap).toBeDefined();
  });
});
