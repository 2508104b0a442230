import type { Rect } from '../../core/geometry';
import { childrenInView } from '../../scene/culling';
import type { SceneNode } from '../../scene/scene-node';
import { NOTIFY_FOCUS, SCROLL_TO_SHOW } from '../hidden-keys';
import { linksOf } from './link-widget';
import { type NavigationDirection, nearestInDirection } from './spatial-navigation';
import { Widget, widgetAt } from '../widget';

/** No step reaches it. */
const NOWHERE: Rect = { x: NaN, y: NaN, width: 0, height: 0 };

/** Which widget of a tree has the focus, and where it can go. */
export class Focus {
  current: Widget | undefined;
  /** False from a click until the next key or button. */
  visible = true;
  /** The dialog or menu that it cannot leave. */
  modal: Widget | undefined;

  constructor(private readonly root: SceneNode) {}

  /** The part of the tree that gets input. */
  get scope(): SceneNode {
    return this.modal ?? this.root;
  }

  /** Whether a node is still in the tree, shown and enabled. */
  isUsable(node: SceneNode | undefined): boolean {
    if (!node?.visible || (node instanceof Widget && !node.enabled)) return false;
    return node === this.root || this.isUsable(node.parent);
  }

  set(widget: Widget | undefined): void {
    const before = this.current;
    if (widget === before) return;
    this.current = undefined;
    before?.[NOTIFY_FOCUS](false);
    // A listener may have sent the focus elsewhere.
    if (this.current) return;
    this.current = widget;
    widget?.[NOTIFY_FOCUS](true);
  }

  /** Scrolls every panel around the focus so that it shows. */
  reveal(): void {
    const { current } = this;
    if (!current) return;
    for (let outer = widgetAt(current.parent); outer; outer = widgetAt(outer.parent)) {
      outer[SCROLL_TO_SHOW](current, current.focusArea);
    }
  }

  /** Steps through the tree's order, and round its ends. False if nothing can have the focus. */
  cycle(step: 1 | -1): boolean {
    const all = this.candidates(this.scope);
    if (all.length === 0) return false;
    const index = this.current ? all.indexOf(this.current) : -1;
    this.set(all.at(index < 0 && step < 0 ? -1 : (index + step) % all.length));
    return true;
  }

  /**
   * Goes to the nearest widget that way. It looks inside each clipping ancestor first, so that it
   * walks a scrolling panel to its end before leaving. False if nothing can have the focus.
   */
  move(direction: NavigationDirection): boolean {
    const { current } = this;
    if (!current) return this.cycle(1);
    for (let scope = current.parent; scope; scope = scope.parent) {
      if (!scope.clip && scope !== this.scope) continue;
      // Of a long scrolling panel, what is in view nearly always holds the answer.
      const next =
        nearestAmong(this.candidates(scope, true), current, direction, scope) ??
        nearestAmong(this.candidates(scope), current, direction, scope);
      if (next) this.set(next);
      if (next || scope === this.scope) break;
    }
    return true;
  }

  /** The widgets from a node down that can have the focus, in the order of the tree. */
  candidates(node: SceneNode, inView = false, found: Widget[] = []): Widget[] {
    if (!node.visible || (node instanceof Widget && !node.enabled)) return found;
    if (node instanceof Widget && node.focusable) found.push(node);
    for (const link of linksOf(node)) if (link.visible) found.push(link);
    const shown = inView ? childrenInView(node) : node.children;
    const children = shown.length < node.children.length ? shown : node.children;
    for (const child of children) this.candidates(child, inView, found);
    return found;
  }
}

function nearestAmong(
  widgets: readonly Widget[],
  current: Widget,
  direction: NavigationDirection,
  scope: SceneNode,
): Widget | undefined {
  if (current.focusable && !widgets.includes(current)) return undefined;
  const others = widgets.filter((widget) => widget !== current);
  const areas = others.map((widget) => shownBounds(widget, scope) ?? NOWHERE);
  const from = shownBounds(current, scope) ?? worldBounds(current);
  return others[nearestInDirection(from, direction, areas)];
}

function worldBounds(node: SceneNode): Rect {
  const { width, height } = node;
  const corners = [0, 1, 2, 3].map((at) => node.toWorld(at % 2 ? width : 0, at > 1 ? height : 0));
  const xs = corners.map(({ x }) => x);
  const ys = corners.map(({ y }) => y);
  const [x, y] = [Math.min(...xs), Math.min(...ys)];
  return { x, y, width: Math.max(...xs) - x, height: Math.max(...ys) - y };
}

/** The part of a widget that is not scrolled out of sight by a panel inside `scope`. */
function shownBounds(widget: Widget, scope: SceneNode): Rect | undefined {
  const bounds = worldBounds(widget);
  for (let outer = widget.parent; outer && outer !== scope; outer = outer.parent) {
    if (!outer.clip) continue;
    const view = worldBounds(outer);
    const top = Math.max(bounds.y, view.y);
    bounds.height = Math.min(bounds.y + bounds.height, view.y + view.height) - top;
    bounds.y = top;
    const left = Math.max(bounds.x, view.x);
    bounds.width = Math.min(bounds.x + bounds.width, view.x + view.width) - left;
    bounds.x = left;
    if (bounds.height <= 0 || bounds.width < 0) return undefined;
  }
  return bounds;
}
