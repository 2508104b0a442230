import { toRgba, WHITE } from '../core/color';
import type { Position } from '../core/geometry';
import { checkNumber } from '../core/validate';
import { warnOnce } from '../core/warn';
import type { Camera2D } from '../graphics/camera-2d';
import type { Graphics } from '../graphics/graphics';
import { LOOK_THROUGH } from '../graphics/hidden-keys';
import { childrenInView, childrenToDraw, childrenToUpdate } from './culling';
import {
  BOX,
  DESCRIPTION,
  DRAW_ORDER,
  SORT_BY_Y,
  UPDATE_LAYOUT,
  WRITE_TRANSFORM,
} from './hidden-keys';
import { fromParent } from './node-transform';
import { CHILD_CAMERA, ignoresCamera, shows } from './scene-camera';
import type { SceneNode } from './scene-node';
import { isOn } from './shadowable';
import { sortedByY } from './y-order';

const matrix = new Float64Array(6);
const tint = new Float64Array(4);
/** The point being picked, at each depth. */
const points: Position[] = [];
/** The same through a camera. */
const worldPoints: Position[] = [];

export function updateChildren(node: SceneNode, dt: number): void {
  const children = childrenToUpdate(node);
  for (let i = 0; i < children.length; i++) {
    const child = children[i];
    if (child.parent === node) child.update(dt);
    if (child.parent === node && child.children.length > 0) updateChildren(child, dt);
  }
}

export function drawNode(node: SceneNode, g: Graphics): void {
  const box = node[BOX];
  if (!box.visible || node.opacity <= 0) return;
  // An earlier paint may have changed it.
  if (box.dirty) node[UPDATE_LAYOUT]();
  g.push();
  try {
    node[WRITE_TRANSFORM](matrix);
    g.applyMatrix(matrix);
    if (node.tint !== WHITE || node.opacity !== 1) applyTint(node, g);
    if (node.clip) g.clip(0, 0, box.x.snappedSize, box.y.snappedSize);
    node.paint(g);
    if (ignoresCamera(node) && node.parent?.parent) {
      warnOnce('"ignoreCamera" works only on a child of the scene itself. Move the node there.');
    }
    const children = backToFront(node, childrenToDraw);
    if (children.length === 0) return;
    const camera = node[CHILD_CAMERA]();
    for (let i = 0; i < children.length;) {
      if (camera && !ignoresCamera(children[i])) i = drawWorld(children, i, camera, g);
      else drawNode(children[i++], g);
    }
  } finally {
    g.pop();
  }
}

/** Draws nodes through the camera from `start` on, and returns the place of the first that ignores it. */
function drawWorld(
  nodes: readonly SceneNode[],
  start: number,
  camera: Camera2D,
  g: Graphics,
): number {
  g.push();
  try {
    g[LOOK_THROUGH](camera);
    let i = start;
    while (i < nodes.length && !ignoresCamera(nodes[i])) drawNode(nodes[i++], g);
    return i;
  } finally {
    g.pop();
  }
}

function backToFront(node: SceneNode, cull: typeof childrenInView): readonly SceneNode[] {
  return isOn(node, 'sortByY', node[SORT_BY_Y]) ? sortedByY(node[DRAW_ORDER]) : cull(node);
}

function applyTint(node: SceneNode, g: Graphics): void {
  if (!(node.opacity > 0)) checkNumber(`The opacity of ${node[DESCRIPTION]}`, node.opacity);
  const color = toRgba(node.tint);
  for (let i = 0; i < 4; i++) tint[i] = color[i];
  tint[3] *= Math.min(1, node.opacity);
  g.multiplyTint(tint);
}

/** The topmost node from `node` down that is under a point of its parent. */
export function pickNode(node: SceneNode, outer: Position, depth = 0): SceneNode | undefined {
  const box = node[BOX];
  if (!box.visible || box.intangible) return undefined;
  const point = (points[depth] ??= { x: 0, y: 0 });
  point.x = outer.x;
  point.y = outer.y;
  fromParent(node, point);
  const { x, y } = point;
  if (!Number.isFinite(x + y)) return undefined;
  const inBox = x >= 0 && y >= 0 && x < box.x.snappedSize && y < box.y.snappedSize;
  if (node.clip && !inBox) return undefined;
  const children = backToFront(node, childrenInView);
  const camera = node[CHILD_CAMERA]();
  let inWorld: Position | undefined = point;
  if (camera)
    inWorld = shows(camera, point)
      ? camera.screenToWorld(x, y, (worldPoints[depth] ??= { x, y }))
      : undefined;
  for (let i = children.length - 1; i >= 0; i--) {
    const seen = ignoresCamera(children[i]) ? point : inWorld;
    const hit = seen && pickNode(children[i], seen, depth + 1);
    if (hit) return hit;
  }
  return node.pickable && node.contains(x, y) ? node : undefined;
}
