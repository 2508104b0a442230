import type { SceneNode } from '../../scene/scene-node';
import type { ListViewOptions } from './list-view';
import { PopupList } from './popup-list';

const MAX_ROWS = 8;
/** From the dropdown, and from the edges of the scene. */
const GAP = 6;

/** The open list of a dropdown. */
export class DropdownList extends PopupList {
  constructor(options: ListViewOptions) {
    super({
      ...options,
      focusable: false,
      ignoreCamera: true,
      order: Number.MAX_VALUE,
      layout: { left: 0, top: 0 },
    });
  }

  /** Goes under `owner`, or above it if there is more room there, at the owner's scale. */
  placeBy(owner: SceneNode, root: SceneNode): void {
    const inRoot = (node: SceneNode, x: number, y: number): { x: number; y: number } => {
      const world = node.toWorld(x, y);
      return root.toLocal(world.x, world.y, world);
    };
    const start = inRoot(owner, 0, 0);
    const end = inRoot(owner, owner.width, owner.height);
    const scale =
      Math.hypot(end.x - start.x, end.y - start.y) / Math.hypot(owner.width, owner.height);
    if (!(scale > 0)) return;
    const wanted = this.heightOfRows(Math.min(MAX_ROWS, this.items.length)) * scale;
    const below = root.height - end.y - 2 * GAP;
    const above = start.y - 2 * GAP;
    const down = wanted <= below || below >= above;
    const height = Math.min(wanted, Math.max(down ? below : above, this.rowHeight * scale));
    this.scale = scale;
    this.width = owner.width;
    this.height = Math.round(height / scale);
    const now = inRoot(this, 0, 0);
    this.x += Math.max(0, Math.min(start.x, root.width - owner.width * scale)) - now.x;
    this.y += (down ? end.y + GAP : start.y - GAP - height) - now.y;
  }
}
