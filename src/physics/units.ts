import type { Position } from '../core/geometry';
import { checkNumber, invalid } from '../core/validate';

/** The bound on any number given to the solver, which keeps its sums and products finite. */
const MAX_MAGNITUDE = 1e12;

/** Returns `value` if the solver can work with it. */
export function checkQuantity(name: string, value: number, min = -MAX_MAGNITUDE): number {
  if (Number.isFinite(value) && value >= min && value <= MAX_MAGNITUDE) return value;
  checkNumber(name, value, min === -MAX_MAGNITUDE ? -Infinity : min);
  return checkNumber(name, value, min, MAX_MAGNITUDE);
}

/** Returns `value` if it is an object. */
export function checkObject<T>(name: string, value: T): T {
  if (typeof value === 'object' && value !== null) return value;
  throw invalid(name, 'an object', value);
}

/** Checks a vector in pixels, and gives it in metres. */
export function toMeters(name: string, x: number, y: number, scale: number): Position {
  checkQuantity(`The x of ${name}`, x);
  checkQuantity(`The y of ${name}`, y);
  return { x: x / scale, y: y / scale };
}

/** Like `toMeters`, for an `{ x, y }`. */
export function pointToMeters(name: string, point: Position, scale: number): Position {
  if (typeof point !== 'object' || !point) throw invalid(`The value of ${name}`, '{ x, y }', point);
  return toMeters(name, point.x, point.y, scale);
}

export function toPixels({ x, y }: Position, scale: number): Position {
  return { x: x * scale, y: y * scale };
}
