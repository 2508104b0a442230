import type { Rect } from '../core/geometry';
import type { Graphics } from '../graphics/graphics';
import type { SceneNode } from '../scene/scene-node';

/** How tooltips, menus and drags reach the rows of a list or the cells of a grid, which are no nodes. */
export interface ItemHolder {
  /** -1 for none, as from `indexAt`. */
  selected(): number;
  select(index: number): void;
  /** A key or a controller has brought the focus to it. */
  enter?(): void;
  indexAt(x: number, y: number): number;
  /** `undefined` for an empty place. */
  itemAt(index: number): unknown;
  /** Fills `area` in, in the widget's coordinates. */
  locate(index: number, area: Rect): void;
  /** Draws an item with no background, from (0, 0). */
  paint(g: Graphics, index: number): void;
}

export const itemHolders = new WeakMap<SceneNode, ItemHolder>();

const point = { x: 0, y: 0 };

/** The index of a node's item at a point of the window, or -1. */
export function itemUnder(node: SceneNode, x: number, y: number): number {
  const holder = itemHolders.get(node);
  if (!holder) return -1;
  node.toLocal(x, y, point);
  return holder.indexAt(point.x, point.y);
}

export function selectedItem(node: SceneNode | undefined): number {
  return (node && itemHolders.get(node)?.selected()) ?? -1;
}

/** Whether an index stands for something: an item, or all of a node that has none. */
export function isPlace(node: SceneNode, index: number): boolean {
  return index >= 0 || !itemHolders.has(node);
}

/** Fills `area` with the box of an item, or of the node for -1, in the coordinates of `space`. */
export function locateIn(space: SceneNode, node: SceneNode, index: number, area: Rect): Rect {
  area.x = area.y = 0;
  area.width = node.width;
  area.height = node.height;
  if (index >= 0) itemHolders.get(node)?.locate(index, area);
  node.toWorld(area.x + area.width, area.y + area.height, point);
  const { x, y } = space.toLocal(point.x, point.y, point);
  node.toWorld(area.x, area.y, point);
  space.toLocal(point.x, point.y, point);
  area.x = Math.min(x, point.x);
  area.y = Math.min(y, point.y);
  area.width = Math.abs(x - point.x);
  area.height = Math.abs(y - point.y);
  return area;
}
