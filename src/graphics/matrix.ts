import { InkframeError } from '../core/errors';
import type { Position } from '../core/geometry';
import { checkNumber, invalid } from '../core/validate';
import type { Transform } from './transform';

/** Multiplies a transform by `[a, b, c, d, e, f]`, which acts first. */
export function applyMatrix(transform: Transform, matrix: ArrayLike<number>): void {
  let valid = matrix?.length === 6;
  for (let at = 0; valid && at < 6; at++) valid = Number.isFinite(matrix[at]);
  if (!valid) throw invalid('A matrix', 'six finite numbers, [a, b, c, d, e, f]', matrix);
  const { a, b, c, d } = transform;
  transform.translate(matrix[4], matrix[5]);
  transform.a = a * matrix[0] + c * matrix[1];
  transform.b = b * matrix[0] + d * matrix[1];
  transform.c = a * matrix[2] + c * matrix[3];
  transform.d = b * matrix[2] + d * matrix[3];
}

/** Slants a transform: a point moves right by `x` times its y, and down by `y` times its x. */
export function shear(transform: Transform, x: number, y: number): void {
  checkNumber('The x shear', x);
  checkNumber('The y shear', y);
  const { a, b, c, d } = transform;
  transform.a += c * y;
  transform.b += d * y;
  transform.c += a * x;
  transform.d += b * x;
}

/** From the units of a transform to logical pixels. */
export function transformPoint(
  { a, b, c, d, e, f }: Transform,
  pixelScale: number,
  x: number,
  y: number,
): Position {
  checkNumber("A point's x", x);
  checkNumber("A point's y", y);
  return { x: (a * x + c * y + e) / pixelScale, y: (b * x + d * y + f) / pixelScale };
}

/** From logical pixels to the units of a transform. */
export function inverseTransformPoint(
  { a, b, c, d, e, f }: Transform,
  pixelScale: number,
  x: number,
  y: number,
): Position {
  const dx = checkNumber("A point's x", x) * pixelScale - e;
  const dy = checkNumber("A point's y", y) * pixelScale - f;
  const determinant = a * d - b * c;
  if (determinant === 0) {
    const message =
      'Cannot map a point back: the transform flattens the plane, as a scale of 0 does.';
    throw new InkframeError('invalid-state', message);
  }
  return { x: (d * dx - c * dy) / determinant, y: (a * dy - b * dx) / determinant };
}
