import fc from 'fast-check';
import { mat4 } from 'gl-matrix';
import { expect, test } from 'vitest';
import { Mesh } from '../../src/gpu/mesh';
import { failure } from '../support/drawing';

const layout = [{ name: 'position', size: 2 }];
const corners = (mesh: Mesh) =>
  [...mesh.indices].flatMap((i) => [...mesh.vertices.subarray(i * 2, i * 2 + 2)]);

test('packs components by type, each field on four bytes', () => {
  const mesh = new Mesh({
    layout: [
      { name: 'color', size: 3, type: 'unorm8' },
      { name: 'cell', size: 2, type: 'int16' },
    ],
    vertices: [1, 0.2, 0, -2, 258],
    primitive: 'points',
  });
  expect([...new Uint8Array(mesh.vertices.buffer)]).toEqual([255, 51, 0, 0, 254, 255, 2, 1]);
});

test('a concave polygon with a hole keeps its area', () => {
  const mesh = Mesh.fromPolygon(
    [0, 0, 10, 0, 10, 4, 4, 4, 4, 10, 0, 10],
    [[1, 1, 3, 1, 3, 3, 1, 3]],
  );
  const p = corners(mesh);
  let area = 0;
  for (let i = 0; i < p.length; i += 6) {
    const [ax, ay, bx, by, cx, cy] = p.slice(i);
    area += Math.abs((bx - ax) * (cy - ay) - (cx - ax) * (by - ay)) / 2;
  }
  expect(area).toBe(100 - 36 - 4);
});

test('a transform moves positions, and keeps normals perpendicular', () => {
  const flat = new Mesh({ layout, vertices: [1, 2], primitive: 'points' });
  expect([...flat.transform([0, 1, -1, 0, 10, 20]).vertices]).toEqual([8, 21]);
  expect([...flat.vertices]).toEqual([1, 2]);
  const solid = new Mesh({
    layout: ['position', 'normal'].map((name) => ({ name, size: 3 })),
    vertices: [1, 1, 1, Math.SQRT1_2, Math.SQRT1_2, 0],
    primitive: 'points',
  }).transform(mat4.fromScaling(mat4.create(), [3, 4, 1]));
  expect([...solid.vertices]).toEqual([3, 4, 1, 0.8, 0.6, 0].map((n) => expect.closeTo(n)));
});

test('two slices concatenate to the same triangles', () => {
  const vertices = Array.from({ length: 20 }, (_, i) => i);
  const triangles = fc.array(fc.tuple(fc.nat(9), fc.nat(9), fc.nat(9)));
  const property = fc.property(triangles, fc.nat(), (list, at) => {
    const mesh = new Mesh({ layout, vertices, indices: list.flat() });
    const cut = (at % (list.length + 1)) * 3;
    expect(corners(mesh.slice(0, cut).concat(mesh.slice(cut)))).toEqual(corners(mesh));
    expect(mesh.slice(cut).vertexCount).toBe(new Set(list.flat().slice(cut)).size);
  });
  fc.assert(property, { seed: 1 });
});

test('concatenation widens the indices past 65,535 vertices', () => {
  const half = new Mesh({ layout, vertices: new Float32Array(80_000), indices: [0, 1, 39_999] });
  expect([...half.concat(half).indices]).toEqual([0, 1, 39_999, 40_000, 40_001, 79_999]);
});

test('refuses what does not fit', () => {
  const vertices = [0, 0, 1, 0, 0, 1];
  const mesh = new Mesh({ layout, vertices });
  const cases: [() => unknown, RegExp][] = [
    [() => new Mesh({ layout, vertices, indices: [0, 3, 1] }), /indices\[1\] is 3.*only 3/],
    [() => new Mesh({ layout, vertices, indices: [0, -1, 1] }), /indices\[1\]/],
    [() => new Mesh({ layout, vertices: [0] }), /multiple of 2/],
    [() => mesh.slice(1), /multiple of 3/],
    [() => mesh.concat(new Mesh({ layout, vertices, primitive: 'points' })), /must match/],
    [() => new Mesh({ layout, vertices, primitive: 'line-strip' }).slice(), /line-strip/],
  ];
  for (const [act, message] of cases) expect(act).toThrow(failure('invalid-argument', message));
});
