import type { Position } from '../../core/geometry';
import type { SceneNode } from '../../scene/scene-node';
import { attachmentOf } from '../attachment';
import { NOTIFY_SECONDARY_PRESS } from '../hidden-keys';
import { ContextMenu } from '../top-layer/context-menu';
import { isWithin } from '../ui-host';
import { Widget } from '../widget';
import type { Focus } from './focus';

/**
 * Offers a right click at a point of the window, or the key or button that stands for one, to each
 * node from `start` outwards. Returns whether one had a listener or a menu for it.
 */
export function pressSecondary(focus: Focus, start: SceneNode | undefined, at?: Position): boolean {
  const { scope } = focus;
  if (!isWithin(start, scope)) return false;
  for (let node = start; node; node = node === scope ? undefined : node.parent) {
    if (!focus.isUsable(node)) continue;
    const heard = node instanceof Widget && node[NOTIFY_SECONDARY_PRESS](placeOn(node, at));
    if (attachmentOf(node, ContextMenu)?.open(at) || heard) return true;
  }
  return false;
}

function placeOn(widget: Widget, at: Position | undefined): Position {
  if (at) return widget.toLocal(at.x, at.y);
  const { x, y, width, height } = widget.focusArea;
  return { x: x + width / 2, y: y + height / 2 };
}
