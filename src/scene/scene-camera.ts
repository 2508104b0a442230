import type { Position } from '../core/geometry';
import type { Camera2D } from '../graphics/camera-2d';
import { IGNORE_CAMERA } from './hidden-keys';
import { isOn } from './shadowable';

/** Of a node: the camera through which its children are seen, fitted to it. Only a scene has one. */
export const CHILD_CAMERA = Symbol('childCamera');

/** What it takes to know whether a node is seen through a camera. */
export interface Viewed {
  readonly [IGNORE_CAMERA]: boolean;
  readonly parent: Viewed | undefined;
  [CHILD_CAMERA](): Camera2D | undefined;
}

export function ignoresCamera(node: Viewed): boolean {
  return isOn(node, 'ignoreCamera', node[IGNORE_CAMERA]);
}

/** The camera that stands between a node and its parent. */
export function cameraOver(node: Viewed): Camera2D | undefined {
  return ignoresCamera(node) ? undefined : node.parent?.[CHILD_CAMERA]();
}

/** Whether a point of the scene is in the camera's picture, and not in its bars. */
export function shows(camera: Camera2D, point: Position): boolean {
  const { x, y, width, height } = camera.screenArea;
  return point.x >= x && point.y >= y && point.x < x + width && point.y < y + height;
}
