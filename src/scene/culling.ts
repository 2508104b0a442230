import type { Position } from '../core/geometry';
import { BOX, DRAW_ORDER } from './hidden-keys';
import type { Span } from './layout/box';
import { fromParent } from './node-transform';
import { SceneNode } from './scene-node';

/** With fewer children, looking at each costs next to nothing. */
const MIN_CHILDREN = 64;
/** How far outside its box a child may draw, and be sure to show. */
const MARGIN = 96;
/** How many nodes out of view a frame reads. More take turns, so that the cost stops growing. */
const MAX_READ = 2048;
/** What is assumed of a node: that it is where the layout put it, and that it has no `update`. */
const SETTLED = 1;
const IDLE = 2;

const indexes = new WeakMap<SceneNode, ChildIndex>();
const corner: Position = { x: 0, y: 0 };

/** The children of a node that may show, back to front. In a scrolling view, that is only a few. */
export function childrenInView(node: SceneNode): readonly SceneNode[] {
  const view = viewAround(node);
  return view ? indexOf(node).inView(node, view) : node[DRAW_ORDER];
}

/** The same for drawing, which first looks for children that the game has moved. */
export function childrenToDraw(node: SceneNode): readonly SceneNode[] {
  if (!viewAround(node)) return node[DRAW_ORDER];
  if (!indexOf(node).holdsForDraw()) indexes.delete(node);
  return childrenInView(node);
}

/** The children of a node that an update may change. */
export function childrenToUpdate(node: SceneNode): readonly SceneNode[] {
  if (!viewAround(node)) return node[DRAW_ORDER];
  if (!indexOf(node).holdsForUpdate()) indexes.delete(node);
  return indexOf(node).busy;
}

/** The scrolling view that a node is in, if its children are many and their places are known. */
function viewAround(node: SceneNode): SceneNode | undefined {
  if (node[DRAW_ORDER].length < MIN_CHILDREN || node[BOX].dirty) return undefined;
  let view = node.parent;
  while (view && !view[BOX].scrolls) view = view.parent;
  return view;
}

function indexOf(node: SceneNode): ChildIndex {
  let index = indexes.get(node);
  if (index?.revision !== node[BOX].revision || index.children !== node[DRAW_ORDER]) {
    indexes.set(node, (index = new ChildIndex(node[DRAW_ORDER], node[BOX].revision)));
  }
  return index;
}

/** Whether a node is just where the layout put it. */
function isSettled(node: SceneNode): boolean {
  return node[BOX].placed && isUnmoved(node);
}

function isUnmoved(node: SceneNode): boolean {
  return node.x === 0 && node.y === 0 && node.rotation === 0 && node.scale === 1;
}

function isBusy(node: SceneNode): boolean {
  return node.update !== SceneNode.prototype.update || node.children.some(isBusy);
}

function intoNode(node: SceneNode, view: SceneNode, point: Position): void {
  if (node.parent && node.parent !== view) intoNode(node.parent, view, point);
  fromParent(node, point);
}

/** Finds the run of children that may meet a stretch of one axis. It is tight if they are in order. */
class Axis {
  /** -1 where later children have lesser coordinates, as in a mirrored row. */
  private readonly sign: number;
  /** The furthest end of the children up to each, and the nearest start of those from each on. */
  private readonly ends: Float64Array;
  private readonly starts: Float64Array;

  constructor(spans: readonly (Span | undefined)[]) {
    const [first, last] = [spans.find(Boolean), spans.findLast(Boolean)];
    const sign = (this.sign = first && last && last.snappedStart < first.snappedStart ? -1 : 1);
    const startOf = (span: Span): number =>
      sign > 0 ? span.snappedStart : -span.snappedStart - span.snappedSize;
    this.ends = new Float64Array(spans.length);
    this.starts = new Float64Array(spans.length);
    for (let i = 0, end = -Infinity; i < spans.length; i++) {
      const span = spans[i];
      this.ends[i] = end = span ? Math.max(end, startOf(span) + span.snappedSize) : end;
    }
    for (let i = spans.length - 1, start = Infinity; i >= 0; i--) {
      const span = spans[i];
      this.starts[i] = start = span ? Math.min(start, startOf(span)) : start;
    }
  }

  /** `stretch` holds a least and a greatest coordinate, from `at`. */
  first(stretch: Float64Array, at: number): number {
    return this.countBelow(this.ends, stretch, this.sign > 0 ? at : at + 1);
  }

  end(stretch: Float64Array, at: number): number {
    return this.countBelow(this.starts, stretch, this.sign > 0 ? at + 1 : at);
  }

  private countBelow(sorted: Float64Array, stretch: Float64Array, at: number): number {
    const limit = this.sign * stretch[at];
    let low = 0;
    for (let high = sorted.length; low < high;) {
      const middle = (low + high) >> 1;
      if (sorted[middle] < limit) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

/** The least and greatest x, and then y, of the view. */
const bounds = new Float64Array(4);

/**
 * What is known of many siblings, until their layout changes. Nothing tells when a game moves a node
 * or gives it an `update`, since those are plain properties, so each frame reads them.
 */
class ChildIndex {
  readonly busy: readonly SceneNode[];
  /** The places of those that the game has moved, which are drawn wherever the view is. */
  private readonly loose: number[] = [];
  /** The children, and then the descendants of those that updates skip. */
  private readonly watched: SceneNode[];
  private readonly assumed: number[];
  private readonly x: Axis;
  private readonly y: Axis;
  private shown: readonly SceneNode[] | undefined;
  private first = 0;
  private end = 0;
  private drawn = false;
  private nextRead = 0;

  constructor(
    readonly children: readonly SceneNode[],
    readonly revision: number,
  ) {
    const watched = (this.watched = [...children]);
    const assumed = (this.assumed = children.map(
      (child) => (isSettled(child) ? SETTLED : 0) | (isBusy(child) ? 0 : IDLE),
    ));
    this.busy = children.filter((_, i) => !(assumed[i] & IDLE));
    for (let i = 0; i < watched.length; i++) {
      if (!(assumed[i] & IDLE)) continue;
      for (const child of watched[i].children) {
        watched.push(child);
        assumed.push(IDLE);
      }
    }
    const boxes = children.map((child, i) => {
      if (child[BOX].visible && !(assumed[i] & SETTLED)) this.loose.push(i);
      return child[BOX].visible && assumed[i] & SETTLED ? child[BOX] : undefined;
    });
    this.x = new Axis(boxes.map((box) => box?.x));
    this.y = new Axis(boxes.map((box) => box?.y));
  }

  inView(node: SceneNode, view: SceneNode): readonly SceneNode[] {
    bounds[0] = bounds[2] = Infinity;
    bounds[1] = bounds[3] = -Infinity;
    for (let i = 0; i < 4; i++) {
      corner.x = i & 1 ? view[BOX].x.snappedSize + MARGIN : -MARGIN;
      corner.y = i & 2 ? view[BOX].y.snappedSize + MARGIN : -MARGIN;
      intoNode(node, view, corner);
      bounds[0] = Math.min(bounds[0], corner.x);
      bounds[1] = Math.max(bounds[1], corner.x);
      bounds[2] = Math.min(bounds[2], corner.y);
      bounds[3] = Math.max(bounds[3], corner.y);
    }
    const first = Math.max(this.x.first(bounds, 0), this.y.first(bounds, 2));
    const end = Math.max(first, Math.min(this.x.end(bounds, 0), this.y.end(bounds, 2)));
    if (this.shown && first === this.first && end === this.end) return this.shown;
    this.first = first;
    this.end = end;
    return (this.shown = this.gather());
  }

  holdsForDraw(): boolean {
    this.drawn = true;
    const from = this.nextRead;
    const to = Math.min(from + MAX_READ, this.watched.length);
    this.nextRead = to % this.watched.length;
    return this.holds(this.first, this.end) && this.holds(from, to);
  }

  /** A frame can afford to read all only once, so after a draw this reads just those in view. */
  holdsForUpdate(): boolean {
    const { drawn } = this;
    this.drawn = false;
    return drawn ? this.holds(this.first, this.end) : this.holds(0, this.watched.length);
  }

  private holds(from: number, to: number): boolean {
    const { watched, assumed } = this;
    const { update } = SceneNode.prototype as { update: unknown };
    for (let i = from; i < to; i++) {
      const node = watched[i];
      if (assumed[i] & SETTLED && !isUnmoved(node)) return false;
      if (assumed[i] & IDLE && node.update !== update) return false;
    }
    return true;
  }

  private gather(): SceneNode[] {
    const { children, loose, first, end } = this;
    const before = loose.filter((i) => i < first).map((i) => children[i]);
    const after = loose.filter((i) => i >= end).map((i) => children[i]);
    return before.concat(children.slice(first, end), after);
  }
}
