import type { Position } from '../core/geometry';
import { checkNumber, invalid } from '../core/validate';
import { BOX, DESCRIPTION, WRITE_TRANSFORM } from './hidden-keys';
import type { Box } from './layout/box';
import { cameraOver, type Viewed } from './scene-camera';

/** What places a node in its parent. */
interface Placed extends Viewed {
  readonly x: number;
  readonly y: number;
  readonly rotation: number;
  readonly scale: number | readonly [x: number, y: number];
  readonly anchor: readonly [x: number, y: number] | 'center';
  readonly parent: Placed | undefined;
  readonly [BOX]: Box;
  readonly [DESCRIPTION]: string;
  [WRITE_TRANSFORM](matrix: Float64Array): void;
}

/** Writes the transform from a node's coordinates to its parent's, as `[a, b, c, d, e, f]`. */
export function writeTransform(node: Placed, matrix: Float64Array): void {
  const { scale, anchor, rotation } = node;
  const box = node[BOX];
  const scaleX = typeof scale === 'number' ? scale : scale?.[0];
  const scaleY = typeof scale === 'number' ? scale : scale?.[1];
  const pivotX = (anchor === 'center' ? 0.5 : anchor?.[0]) * box.x.snappedSize;
  const pivotY = (anchor === 'center' ? 0.5 : anchor?.[1]) * box.y.snappedSize;
  const sin = rotation === 0 ? 0 : Math.sin(rotation);
  const cos = rotation === 0 ? 1 : Math.cos(rotation);
  const x = box.placed ? node.x + box.x.snappedStart + pivotX : node.x;
  const y = box.placed ? node.y + box.y.snappedStart + pivotY : node.y;
  matrix[0] = cos * scaleX;
  matrix[1] = sin * scaleX;
  matrix[2] = -sin * scaleY;
  matrix[3] = cos * scaleY;
  matrix[4] = x - matrix[0] * pivotX - matrix[2] * pivotY;
  matrix[5] = y - matrix[1] * pivotX - matrix[3] * pivotY;
  if (!Number.isFinite(matrix[4] + matrix[5])) refuse(node);
}

/** Finds which property spoiled the transform. */
function refuse(node: Placed): never {
  const { scale } = node;
  const description = node[DESCRIPTION];
  checkNumber(`The x of ${description}`, node.x);
  checkNumber(`The y of ${description}`, node.y);
  checkNumber(`The rotation of ${description}`, node.rotation);
  checkNumber(`The size of ${description}`, node[BOX].x.size + node[BOX].y.size);
  if (!Number.isFinite(typeof scale === 'number' ? scale : scale?.[0] + scale?.[1])) {
    throw invalid(`The scale of ${description}`, 'a finite number or [x, y]', scale);
  }
  throw invalid(`The anchor of ${description}`, "[x, y] or 'center'", node.anchor);
}

const matrix = new Float64Array(6);

/** Moves a point from a node's coordinates to its parent's, through the parent's camera. */
export function toParent(node: Placed, point: Position): void {
  node[WRITE_TRANSFORM](matrix);
  const { x, y } = point;
  point.x = matrix[0] * x + matrix[2] * y + matrix[4];
  point.y = matrix[1] * x + matrix[3] * y + matrix[5];
  cameraOver(node)?.worldToScreen(point.x, point.y, point);
}

/** The inverse of `toParent`, but for the camera. A node with a scale of 0 gives no finite point. */
export function fromParent(node: Placed, point: Position): void {
  node[WRITE_TRANSFORM](matrix);
  const x = point.x - matrix[4];
  const y = point.y - matrix[5];
  const determinant = matrix[0] * matrix[3] - matrix[1] * matrix[2];
  point.x = (matrix[3] * x - matrix[2] * y) / determinant;
  point.y = (matrix[0] * y - matrix[1] * x) / determinant;
}

export function fromWorld(node: Placed, point: Position): void {
  if (node.parent) fromWorld(node.parent, point);
  if (Number.isFinite(point.x + point.y)) cameraOver(node)?.screenToWorld(point.x, point.y, point);
  fromParent(node, point);
}
