import type { Vector3 } from './vectors';

/** A box along the axes, by its lowest and highest corners. */
export interface Bounds {
  readonly min: Vector3;
  readonly max: Vector3;
}

/** The box around points that start every `stride` numbers from `first`. With none, it is the origin. */
export function boundsOf(values: ArrayLike<number>, stride = 3, first = 0): Bounds {
  const start = values.length > 0 ? Infinity : 0;
  const min: [number, number, number] = [start, start, start];
  const max: [number, number, number] = [0 - start, 0 - start, 0 - start];
  for (let at = first; at < values.length; at += stride) {
    for (let axis = 0; axis < 3; axis++) {
      min[axis] = Math.min(min[axis], values[at + axis]);
      max[axis] = Math.max(max[axis], values[at + axis]);
    }
  }
  return { min, max };
}

export function centerOf({ min, max }: Bounds): [number, number, number] {
  return [(min[0] + max[0]) / 2, (min[1] + max[1]) / 2, (min[2] + max[2]) / 2];
}
