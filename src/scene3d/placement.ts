import { mat4, quat, type ReadonlyMat4, type ReadonlyQuat, vec3 } from 'gl-matrix';
import { checkNumber, invalid } from '../core/validate';
import { checkVector, ORIGIN, type Vector3 } from './vectors';

/** Where a thing is in the world. It is scaled, turned, moved, and then put through `matrix`. */
export interface Placement {
  /** Default: the origin. */
  position?: Vector3;
  /** Angles about x, y and z, applied as roll (z), pitch (x), then yaw (y); or a quaternion. */
  rotation?: Vector3 | ReadonlyQuat;
  /** One factor, or one for each axis. Default: 1. */
  scale?: number | Vector3;
  /** A `mat4`, such as that of a parent. */
  matrix?: ReadonlyMat4;
}

const turn: quat = [0, 0, 0, 1];
const size: vec3 = [1, 1, 1];

/** Writes the matrix from a thing's own space to the world. */
export function placementMatrix(out: mat4, placement: Placement): mat4 {
  if (typeof placement !== 'object' || placement === null || 'length' in placement) {
    throw invalid('The options', 'an object such as { position }', placement);
  }
  const { position = ORIGIN, rotation = ORIGIN, scale = 1, matrix } = placement;
  if (rotation?.length === 4) {
    checkNumber('The length of the rotation', quat.length(rotation));
    quat.normalize(turn, rotation);
  } else {
    checkVector('The rotation', rotation);
    quat.rotateY(turn, quat.identity(turn), rotation[1]);
    quat.rotateZ(turn, quat.rotateX(turn, turn, rotation[0]), rotation[2]);
  }
  const factors = typeof scale === 'number' ? vec3.set(size, scale, scale, scale) : scale;
  checkVector('The position', position);
  mat4.fromRotationTranslationScale(out, turn, position, checkVector('The scale', factors));
  if (matrix === undefined) return out;
  if (matrix?.length !== 16 || !Number.isFinite(mat4.frob(matrix))) {
    throw invalid('The matrix', 'a mat4 of 16 finite numbers', matrix);
  }
  return mat4.multiply(out, matrix, out);
}
