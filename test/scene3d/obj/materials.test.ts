import { basename, dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { load, SQUARE } from './models';

const withMaterial = (statements: string, files = {}) =>
  load(`mtllib m.mtl\n${SQUARE}usemtl a\nf 1 2 3`, {
    'm.mtl': `newmtl a\n${statements}`,
    ...files,
  });

test('two materials in one object give two parts with two colours', () => {
  const { parts, warnings } = load(
    `mtllib one.mtl sub\\My Two.MTL\no box\n${SQUARE}usemtl Material #25\nf 1 2 3\nusemtl blue # sky\nf 1 3 4`,
    { 'one.mtl': 'newmtl Material #25\nKd 1 0 0', 'sub/my two.mtl': 'newmtl blue\nKd 0 0 1' },
  );
  expect(parts.map(({ name, material }) => [name, material.name, material.diffuse])).toEqual([
    ['box', 'Material #25', [1, 0, 0]],
    ['box', 'blue', [0, 0, 1]],
  ]);
  expect(warnings).toEqual([]);
});

test('reads the values of a material', () => {
  const text =
    'Ka 0.5\nKd xyz 0.9505 1 1.089\nKs 1 0 1\nKe 0 1 0\nNs 250\nNi 1.45\nillum 1\nPr 0.2\nPm 1';
  expect(withMaterial(text).materials[0]).toMatchObject({
    ambient: [0.5, 0.5, 0.5],
    diffuse: Array(3).fill(expect.closeTo(1, 3)),
    specular: [1, 0, 1],
    emissive: [0, 1, 0],
    shininess: 250,
    refractiveIndex: 1.45,
    illumination: 1,
    roughness: 0.2,
    metallic: 1,
  });
});

test.each(['d 0.25', 'Tr 0.75', 'd -halo 0.25\nTr 0', 'Tr 0\nd 0.25'])(
  '%j is a quarter opaque',
  (text) => {
    expect(withMaterial(text).materials[0].opacity).toBe(0.25);
  },
);

test('reads every option of a texture statement, and finds a file from another machine', () => {
  const options =
    '-blendu off -blendv off -cc on -clamp on -mm 0.1 2 -o -1 2 -s 3 -t 1 2 3 -texres 512 ' +
    '-boost 4 -imfchan l -type sphere -colorspace sRGB';
  const { materials, libraries, warnings } = withMaterial(
    `map_Kd ${options} C:\\Art\\Tex\\old wood.PNG\nbump 1.png -bm 0.5\nnorm "1.png"\nmap_Ks .`,
    { 'tex/old wood.png': 'x', '1.png': 'x' },
  );
  const [{ maps, diffuse, diffuseMap, normalMap }] = materials;
  expect(diffuseMap).toBe(join(dirname(libraries[0]), 'tex', 'old wood.png'));
  expect(maps.diffuseMap).toEqual({
    ...{ path: diffuseMap, missing: false, blendU: false, blendV: false, colorCorrection: true },
    ...{ clamp: true, base: 0.1, gain: 2, offset: [-1, 2, 0], scale: [3, 1, 1] },
    ...{ turbulence: [1, 2, 3], resolution: 512, boost: 4, channel: 'l', type: 'sphere' },
    ...{ colorSpace: 'sRGB', bumpMultiplier: 1 },
  });
  expect(maps.bumpMap).toMatchObject({ path: normalMap, bumpMultiplier: 0.5 });
  expect([diffuse, warnings]).toEqual([[1, 1, 1], []]);
});

test('a missing texture or library is a warning and a placeholder', () => {
  const textured = withMaterial('map_Kd /home/art/gone.png');
  expect(textured.warnings).toEqual([expect.stringMatching(/m\.mtl, line 2: .*gone\.png/)]);
  expect(textured.materials[0].maps.diffuseMap.missing).toBe(true);
  expect(basename(textured.materials[0].diffuseMap)).toBe('gone.png');

  const bare = load(`mtllib gone.mtl\n${SQUARE}f 1 2 3\nusemtl a\nf 1 3 4`);
  expect(bare.warnings[0]).toMatch(/m\.obj, line 1: .*"gone\.mtl" was not found/);
  expect(bare.materials).toMatchObject([{ missing: false }, { missing: true, diffuse: [1, 0, 1] }]);
});

test.each(['Kd 1 red 0', 'Kd 1 0', 'map_Kd -clamp maybe a.png'])(
  '%j is refused with its line',
  (text) => {
    expect(() => withMaterial(`\n${text}`)).toThrow(/m\.mtl": line 3: /);
  },
);
