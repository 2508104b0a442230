import { BOX } from './hidden-keys';
import { ignoresCamera } from './scene-camera';
import type { SceneNode } from './scene-node';

/** Past this many moves for each node, a list is far from sorted, and a full sort is quicker. */
const MOVES_PER_NODE = 8;

const orders = new WeakMap<readonly SceneNode[], YOrder>();

/**
 * Siblings from back to front: by `order`, then by the y of their anchors, then as they were added.
 * `siblings` is sorted by the first and the last of those already. The result is updated in place.
 */
export function sortedByY(siblings: readonly SceneNode[]): readonly SceneNode[] {
  let order = orders.get(siblings);
  if (!order) orders.set(siblings, (order = new YOrder(siblings)));
  return order.sort();
}

/** Starts from the last result, which a frame's motion changes little, and makes no garbage. */
class YOrder {
  private readonly places: number[];
  private readonly orders: Float64Array;
  private readonly ys: Float64Array;
  private readonly sorted: SceneNode[];

  constructor(private readonly nodes: readonly SceneNode[]) {
    this.places = [...nodes.keys()];
    this.orders = Float64Array.from(nodes, (node) => node.order);
    this.ys = new Float64Array(nodes.length);
    this.sorted = [...nodes];
  }

  sort(): readonly SceneNode[] {
    const { nodes, places, ys, sorted } = this;
    for (let i = 0; i < nodes.length; i++) {
      const node = nodes[i];
      const { placed, y } = node[BOX];
      const share = node.anchor === 'center' ? 0.5 : node.anchor?.[1];
      // What ignores the camera has no y in the world, and goes on top.
      ys[i] = ignoresCamera(node)
        ? Infinity
        : node.y + (placed ? y.snappedStart + share * y.snappedSize : 0);
    }
    let movesLeft = MOVES_PER_NODE * nodes.length;
    for (let i = 1; i < places.length && movesLeft >= 0; i++) {
      const place = places[i];
      let to = i;
      for (; to > 0 && this.isBehind(place, places[to - 1]); to--) places[to] = places[to - 1];
      places[to] = place;
      movesLeft -= i - to;
    }
    if (movesLeft < 0) this.sortAfresh();
    for (let i = 0; i < places.length; i++) sorted[i] = nodes[places[i]];
    return sorted;
  }

  private sortAfresh(): void {
    this.places.sort((a, b) => (this.isBehind(a, b) ? -1 : 1));
  }

  private isBehind(a: number, b: number): boolean {
    const { orders, ys } = this;
    if (orders[a] !== orders[b]) return orders[a] < orders[b];
    return ys[a] === ys[b] ? a < b : ys[a] < ys[b];
  }
}
