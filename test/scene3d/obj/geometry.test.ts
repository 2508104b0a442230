import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { InkframeError } from '../../../src/core/errors';
import { ObjModel } from '../../../src/scene3d/obj/obj-model';
import { cornersOf, load, SQUARE } from './models';

const near = (values: number[]) => values.map((value) => expect.closeTo(value, 5));

test('a face with positions only gives two triangles with computed normals', () => {
  const { parts, bounds, warnings } = load(`${SQUARE}f 1 2 3 4`);
  expect([...parts[0].indices]).toEqual([0, 1, 2, 0, 2, 3]);
  expect(cornersOf(parts[0], 'normals')).toEqual(Array(6).fill([0, 0, 1]));
  expect(bounds).toEqual({ min: [0, 0, 0], max: [1, 1, 0] });
  expect(warnings).toEqual([]);
});

test.each([
  ['1/1 2/1 3/1', [0.25, 0.5], [0, 0, 1]],
  ['1//1 2//1 3//1', [0, 0], [1, 0, 0]],
  ['1/1/1 2/1/1 3/1/1', [0.25, 0.5], [1, 0, 0]],
  ['-4/-1/-2 -3/-1/-2 -2/-1/-2', [0.25, 0.5], [1, 0, 0]],
  ['1/1/ 2/1/ \\\n 3/1/ # note', [0.25, 0.5], [0, 0, 1]],
  ['1// 2// 3//', [0, 0], [0, 0, 1]],
  ['1//2 2//2 3//2', [0, 0], [0, 0, 1]],
])('reads the face %j', (face, uv, normal) => {
  const [part] = load(
    `${SQUARE}vt .25 5e-1\nvn +2 0 0\nvn nan -1.#IND 0\nf ${face}\nv 9 9 9`,
  ).parts;
  expect(cornersOf(part).join(' ')).toBe('0,0,0 1,0,0 1,1,0');
  expect(cornersOf(part, 'uvs')[2]).toEqual(uv);
  expect(cornersOf(part, 'normals')[2]).toEqual(normal);
});

test('a smoothing group shares normals by angle, across materials too', () => {
  const normal = (between: string) =>
    cornersOf(
      load(`${SQUARE}v 0 0 1\ns 1\nf 1 2 3\nf 1 3 4\n${between}\nf 1 4 5`).parts[0],
      'normals',
    )[0];
  expect(normal('usemtl other')).toEqual(near([Math.SQRT1_2, 0, Math.SQRT1_2]));
  expect(normal('s 2')).toEqual([0, 0, 1]);
  expect(normal('s off')).toEqual([0, 0, 1]);
});

test('objects, groups and primitives make parts, and a group may be resumed', () => {
  const { parts } = load(`${SQUARE}o car\nf 1 2 3\ng a b\nf 1 2 3\nl 1 2 3\np 4\ng\nf 1 3 4`);
  expect(parts.map((p) => [p.name, p.object, p.primitive, p.indices.join('')])).toEqual([
    ['car', 'car', 'triangles', '012345'],
    ['a b', 'car', 'triangles', '012'],
    ['a b', 'car', 'lines', '0112'],
    ['a b', 'car', 'points', '0'],
  ]);
});

test.each(['1 0 0.2', '255 0 51'])('reads the vertex colour %s, and skips a weight', (color) => {
  const [part] = load(`v 0 0 0 0.5\nv 1 0 0 ${color}\nv 0 1 0\nf 1 2 3`).parts;
  expect([...part.colors]).toEqual(near([1, 1, 1, 1, 0, 0.2, 1, 1, 1]));
  expect(part.material.diffuse).toEqual([1, 1, 1]);
});

test('a part may have more than 65,535 vertices', () => {
  const lines = Array.from(
    { length: 69_999 },
    (_, i) => `v ${i} ${i % 3} 0${i % 3 === 2 ? '\nf -3 -2 -1' : ''}`,
  );
  const [{ indices, positions }] = load(lines.join('\n')).parts;
  expect([indices.length, positions[3 * indices.at(-1)]]).toEqual([69_999, 69_998]);
});

test.each([
  ['f 1 2 5', /line 5: vertex index 5 is out of range: the file has 4/],
  ['f 1 2 3\n\nf 1 2 -5', /line 7: vertex index -5 is out of range/],
  ['f 0 1 2', /line 5: .* count from 1/],
  ['f 1 2 4294967297', /line 5: vertex index 4294967297/],
  ['vt 0 0\nf 1/1 2/2 3/1', /line 6: texture coordinate index 2/],
  ['f 1 2 3.5', /line 5: "3.5" is not an index/],
  ['f 1', /line 5: it has too few corners/],
  ['v 1 2', /line 5: a number is missing/],
  ['v 1,5 2 3', /line 5: "1,5" is not a number. Write a decimal point/],
  ['v 1e99 2 3', /line 5: 1e\+99 is not a usable number/],
  [`f ${'1 '.repeat(20_000)}`, /line 5: it is past the limit of 16384 corners/],
])('bad input %# is refused with its line', (text, message) => {
  expect(() => load((SQUARE + text).replaceAll('\n', '\r\n'))).toThrow(message);
});

test('a file that is no model is refused, and odd models warn', () => {
  expect(() => load('')).toThrow(/m\.obj.*no vertices/);
  expect(() => load('<html>\n</html>')).toThrow(/no vertices/);
  expect(load(SQUARE).parts[0].primitive).toBe('points');
  expect(load(`${SQUARE}curv 1\ncurv 2\nf 1 2\nf 1//1 2//1 3//1`).warnings).toEqual([
    expect.stringContaining('line 5: "curv"'),
    expect.stringContaining('line 7: a face has only two'),
    expect.stringContaining('line 8: a face names a normal'),
  ]);
});

test('a file reads the same however it was saved', () => {
  const text = `o café\n${SQUARE}f 1 2 3 4\n`;
  for (const saved of [
    `\ufeff${text}`,
    text.replaceAll('\n', '\r'),
    text.replaceAll(' ', '\t '),
    text.replaceAll(' ', '\u00a0'),
    text.replace(/^./gm, (keyword) => keyword.toUpperCase()),
    Buffer.from(text, 'utf16le'),
    Buffer.from(text, 'latin1'),
  ]) {
    expect(load(saved).parts).toEqual(load(text).parts);
  }
});

describe('properties', () => {
  const settings = { seed: 6, numRuns: 150 };

  test('numbers read as JavaScript reads them', () => {
    const word = fc
      .tuple(fc.double({ min: -1e9, max: 1e9, noNaN: true }), fc.integer({ min: -1, max: 20 }))
      .map(([value, digits]) => (digits < 0 ? String(value) : value.toFixed(digits)));
    const property = fc.property(fc.tuple(word, word, word), (words) => {
      expect(load(`v ${words.join(' ')}\np 1`).parts[0].positions).toEqual(
        Float32Array.from(words, Number),
      );
    });
    fc.assert(property, settings);
  });

  test('the triangles of a concave face cover it once and keep its winding, in any plane', () => {
    const radii = fc.array(fc.integer({ min: 1, max: 9 }), { minLength: 4, maxLength: 24 });
    const property = fc.property(radii, fc.nat(2), fc.constantFrom(1, -1), (rs, axis, way) => {
      const step = (2 * Math.PI) / rs.length;
      const vertices = rs.map((r, i) => {
        const point = [r * Math.cos(i * step), way * r * Math.sin(i * step), 0];
        return `v ${[0, 1, 2].map((k) => point[(k + axis) % 3]).join(' ')}\n`;
      });
      const [part] = load(`${vertices.join('')}f ${rs.map((_, i) => i + 1).join(' ')}`).parts;
      const flat = cornersOf(part).map((p) => [p[(3 - axis) % 3], p[(4 - axis) % 3]]);
      expect(flat).toHaveLength(3 * (rs.length - 2));
      let covered = 0;
      for (let i = 0; i < flat.length; i += 3) {
        const [[ax, ay], [bx, by], [cx, cy]] = flat.slice(i, i + 3);
        const area = way * ((bx - ax) * (cy - ay) - (by - ay) * (cx - ax));
        expect(area).toBeGreaterThan(-1e-4);
        covered += area;
      }
      const whole = rs.reduce((sum, r, i) => sum + r * rs.at(i - 1) * Math.sin(step), 0);
      expect(covered).toBeCloseTo(whole, 2);
    });
    fc.assert(property, settings);
  });

  test('a damaged file gives a sound model or an error with a line', () => {
    const text = `${SQUARE}vt 0 1\nvn 0 0 1\ns 1\nusemtl a\nf 1/1/1 2//1 3/1 -1\nl 1 2\n`;
    const edit = fc.tuple(fc.nat(text.length), fc.constantFrom('', ...'-/\\#.e09 \n\rfé'));
    const property = fc.property(fc.array(edit, { maxLength: 4 }), (edits) => {
      let model;
      try {
        model = load(edits.reduce((t, [at, put]) => t.slice(0, at) + put + t.slice(at + 1), text));
      } catch (error) {
        expect(error).toBeInstanceOf(InkframeError);
        expect(error.message).toMatch(/m\.obj": line \d+: /);
        return;
      }
      for (const { positions, normals, uvs, indices } of model.parts) {
        expect([...positions, ...normals, ...uvs].every(Number.isFinite)).toBe(true);
        expect(Math.max(...indices)).toBeLessThan(positions.length / 3);
      }
    });
    fc.assert(property, { ...settings, numRuns: 500 });
  });
});

const data = join(process.env.INKFRAME_TEST_DATA ?? '', 'obj');

test.skipIf(!process.env.INKFRAME_TEST_DATA || !existsSync(data))('public models load', () => {
  const triangles = {};
  for (const name of readdirSync(data).filter((file) => file.endsWith('.obj'))) {
    const faces = readFileSync(join(data, name), 'utf8').match(/^f .*/gm) ?? [];
    const solid = ObjModel.load(join(data, name)).parts.filter((p) => p.primitive === 'triangles');
    triangles[name.slice(0, -4)] = solid.reduce((sum, part) => sum + part.indices.length / 3, 0);
    const expected = faces.reduce((sum, face) => sum + face.trim().split(/\s+/).length - 3, 0);
    expect(triangles[name.slice(0, -4)], name).toBe(expected);
  }
  expect(triangles).toMatchObject({
    cube: 12,
    cornell_box: 36,
    catmark_torus_creases0: 64,
    'map-bump': 400,
  });
  for (const name of ['map-bump', 'missing_material_file', 'texture-filename-with-whitespace']) {
    expect(ObjModel.load(join(data, `${name}.obj`)).warnings[0]).toMatch(
      /was not found|no library defines/,
    );
  }
});

test.each(['glTF\x02\0\0\0\xff', '{\n  "asset": { "version": "2.0" }\n}'])(
  'glTF is named as such: %j',
  (text) => {
    expect(() => load(text)).toThrow(/it is glTF.*three\.js.*"three-js"/);
  },
);
