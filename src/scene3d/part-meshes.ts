import { Mesh } from '../gpu/mesh';
import type { TextMesh } from '../text/mesh/text-mesh';
import type { ObjPart } from './obj/model-data';
import type { Surface } from './primitives';

const LAYOUT = [
  { name: 'position', size: 3 },
  { name: 'normal', size: 3 },
  { name: 'uv', size: 2 },
];
const COLORED_LAYOUT = [...LAYOUT, { name: 'color', size: 3 }];

export function meshOfSurface({ vertices, indices }: Surface): Mesh {
  return new Mesh({ layout: LAYOUT, vertices, indices });
}

export function meshOfObjPart(part: ObjPart): Mesh {
  const { positions, normals, uvs, colors, indices, primitive } = part;
  const count = positions.length / 3;
  const stride = colors ? 11 : 8;
  const vertices = new Float32Array(count * stride);
  for (let vertex = 0, at = 0; vertex < count; vertex++, at += stride) {
    for (let axis = 0; axis < 3; axis++) {
      vertices[at + axis] = positions[vertex * 3 + axis];
      vertices[at + 3 + axis] = normals[vertex * 3 + axis];
      if (colors) vertices[at + 8 + axis] = colors[vertex * 3 + axis];
    }
    vertices[at + 6] = uvs[vertex * 2];
    // OBJ counts v from the bottom of a picture, and textures from the top.
    vertices[at + 7] = 1 - uvs[vertex * 2 + 1];
  }
  return new Mesh({ layout: colors ? COLORED_LAYOUT : LAYOUT, vertices, indices, primitive });
}

/** Text that stands in the plane z = 0, with y up. */
export function meshOfText({ positions, uvs, colors, indices }: TextMesh): Mesh {
  const vertices: number[] = [];
  for (let at = 0; at < positions.length; at += 2) {
    vertices.push(positions[at], -positions[at + 1], 0, uvs[at], uvs[at + 1]);
    for (let channel = 0; channel < 4; channel++) vertices.push(colors[at * 2 + channel] / 255);
  }
  const layout = [LAYOUT[0], LAYOUT[2], { name: 'color', size: 4 }];
  return new Mesh({ layout, vertices, indices });
}
