import type { Position } from '../core/geometry';
import type { Camera2D } from '../graphics/camera-2d';
import type { Graphics } from '../graphics/graphics';
import { APPLY_TO } from '../graphics/hidden-keys';
import { Transform } from '../graphics/transform';

/** Of a node: the camera through which its children are seen, fitted to it. Only a scene has one. */
export const CHILD_CAMERA = Symbol('childCamera');

/** What it takes to know whether a node is seen through a camera. */
export interface Viewed {
  readonly ignoreCamera: boolean;
  readonly parent: Viewed | undefined;
  [CHILD_CAMERA](): Camera2D | undefined;
}

const view = new Transform();
const matrix = new Float64Array(6);

/** The camera that stands between a node and its parent. */
export function cameraOver(node: Viewed): Camera2D | undefined {
  return node.ignoreCamera ? undefined : node.parent?.[CHILD_CAMERA]();
}

/** Like `g.applyCamera`, for a camera that is fitted to a scene and not to the window. */
export function lookThrough(camera: Camera2D, g: Graphics): void {
  const { x, y, width, height } = camera.screenArea;
  g.clip(x, y, width, height);
  view.reset(1);
  camera[APPLY_TO](view);
  matrix[0] = view.a;
  matrix[1] = view.b;
  matrix[2] = view.c;
  matrix[3] = view.d;
  matrix[4] = view.e;
  matrix[5] = view.f;
  g.applyMatrix(matrix);
}

/** Whether a point of the scene is in the camera's picture, and not in its bars. */
export function shows(camera: Camera2D, point: Position): boolean {
  const { x, y, width, height } = camera.screenArea;
  return point.x >= x && point.y >= y && point.x < x + width && point.y < y + height;
}
