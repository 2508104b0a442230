import type { ReadonlyVec3 } from 'gl-matrix';
import { invalid } from '../core/validate';

/** `[x, y, z]`, or a `vec3` of gl-matrix. x points right, y up, and z towards the viewer. */
export type Vector3 = ReadonlyVec3;

export const ORIGIN: Vector3 = [0, 0, 0];
export const Y_AXIS: Vector3 = [0, 1, 0];
export const Z_AXIS: Vector3 = [0, 0, 1];

/** Returns `value` if it is three finite numbers. */
export function checkVector(name: string, value: Vector3): Vector3 {
  if (value?.length === 3 && Number.isFinite(value[0] + value[1] + value[2])) return value;
  throw invalid(name, '[x, y, z], all finite', value);
}

/** Returns `value` if it points somewhere. */
export function checkDirection(name: string, value: Vector3): Vector3 {
  checkVector(name, value);
  if (value[0] !== 0 || value[1] !== 0 || value[2] !== 0) return value;
  throw invalid(name, 'a direction with some length', value);
}

/** A checked copy, in double precision. */
export function copyVector(name: string, value: Vector3): [x: number, y: number, z: number] {
  checkVector(name, value);
  return [value[0], value[1], value[2]];
}
