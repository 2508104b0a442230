import type { ObjPart } from './model-data';
import { Triples } from './triples';

/** In place of the index of a texture coordinate or normal. */
export const NONE = -1;

/** A name in a file, with the line that it is on. */
export interface Mention {
  readonly name: string;
  readonly line: number;
}

/** The elements that will make one part. */
export interface Group extends Pick<ObjPart, 'name' | 'object' | 'primitive'> {
  readonly material: Mention;
  readonly elements: number[];
}

/** What an OBJ file states, with indices that count from 0. */
export class ObjGeometry {
  readonly positions = new Triples(new Float32Array(0));
  /** Empty, or one for each position. */
  readonly colors = new Triples(new Float32Array(0));
  readonly uvs = new Triples(new Float32Array(0));
  readonly normals = new Triples(new Float32Array(0));
  /** How many of `normals` the file has. Computed ones follow them. */
  statedNormals = 0;
  /** The indices of a position, a texture coordinate and a normal. */
  readonly corners = new Triples(new Int32Array(0));
  /** Faces, polylines and point sets: where the corners end, the smoothing group, and the line. */
  readonly elements = new Triples(new Int32Array(0));
  readonly groups: Group[] = [];
  readonly libraries: Mention[] = [];

  startOf(element: number): number {
    return element === 0 ? 0 : this.endOf(element - 1);
  }

  endOf(element: number): number {
    return this.elements.data[3 * element];
  }

  /** 0 for a flat face. */
  smoothingOf(element: number): number {
    return this.elements.data[3 * element + 1];
  }

  lineOf(element: number): number {
    return this.elements.data[3 * element + 2];
  }

  /** Where a corner's x is in `positions.data`. */
  positionAt(corner: number): number {
    return 3 * this.corners.data[3 * corner];
  }
}
