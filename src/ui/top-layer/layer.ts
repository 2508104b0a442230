import { InkframeError } from '../../core/errors';
import type { Rect } from '../../core/geometry';
import { BOX } from '../../scene/hidden-keys';
import type { LayoutOptions } from '../../scene/layout/options';
import { SceneNode } from '../../scene/scene-node';
import { hostOf, type UiHost } from '../ui-host';
import { Widget, widgetAt } from '../widget';

/** Above any order that a game gives, and in this order. Pop-ups are above them all. */
const ORDERS = { modal: 1e300, toasts: 2e300, hint: 3e300 };
/** From what a node is placed beside, and from the edges of the scene. */
const GAP = 6;

/** Covers a scene, whatever its layout and camera, to hold what floats. Only a modal one is hit. */
export class Layer extends Widget {
  /** It takes the theme and the direction that hold at `origin`. */
  constructor(
    host: UiHost,
    kind: keyof typeof ORDERS,
    origin: SceneNode,
    layout: LayoutOptions = {},
  ) {
    const theme = widgetAt(origin)?.theme;
    super({
      focusable: false,
      ignoreCamera: true,
      order: ORDERS[kind],
      theme: theme === host.theme ? undefined : theme,
      layout: { ...layout, left: 0, mirrored: mirroringAt(origin) },
    });
    this[BOX].covers = true;
    this[BOX].intangible = kind !== 'modal';
    host.root.add(this);
  }
}

/** What is set between a node and its scene. A hidden node is not laid out, and so cannot tell. */
function mirroringAt(node: SceneNode): boolean | undefined {
  return node.parent && (node.layout.mirrored ?? mirroringAt(node.parent));
}

/** The scene that `node` is to open in: that of `within`, or else its own. */
export function hostFor(what: string, node: SceneNode, within: SceneNode | undefined): UiHost {
  const start = within ?? node;
  const host = start instanceof SceneNode ? hostOf(start) : undefined;
  if (host) return host;
  const message = `Cannot open ${what} outside a UiScene. Add it to one, or call open(scene).`;
  throw new InkframeError('invalid-state', message);
}

/** Shows a node in a layer. Returns what hides it again, back where it was. */
export function lift(node: SceneNode, layer: Layer): () => void {
  const home = node.parent;
  const index = home?.children.indexOf(node) ?? 0;
  layer.add(node).visible = true;
  return () => {
    node.visible = false;
    // The game may have removed it, or moved it elsewhere.
    if (node.parent !== layer) return;
    if (home) home.add(node, Math.min(index, home.children.length));
    else node.remove();
  };
}

/** Puts a child of a layer under an area, or over it if only that fits, and inside the layer. */
export function placeBeside(node: SceneNode, area: Rect, align: 'start' | 'center'): void {
  const layer = node.parent;
  if (!layer || !Number.isFinite(area.x + area.y + area.width + area.height)) return;
  const { width, height } = node;
  const share = align === 'center' ? 0.5 : layer.mirrored ? 1 : 0;
  const below = area.y + area.height + GAP;
  const above = area.y - GAP - height;
  const y = below + height > layer.height - GAP && above >= 0 ? above : below;
  node.x = keepInside(area.x + (area.width - width) * share, layer.width - width);
  node.y = keepInside(y, layer.height - height);
}

function keepInside(place: number, spare: number): number {
  const margin = Math.min(GAP, spare / 2);
  return Math.round(Math.max(0, margin, Math.min(place, spare - margin)));
}
