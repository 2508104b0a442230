import type { Graphics } from '../../graphics/graphics';
import type { SceneNode } from '../../scene/scene-node';
import { LIST_INSET, ListView, type ListViewOptions } from './list-view';
import { drawShadow } from '../look';
import type { WidgetPointer } from '../widget';

const MAX_ROWS = 8;
/** From the dropdown, and from the edges of the scene. */
const GAP = 6;

/** The open list of a dropdown. Its selection follows the pointer, and one click activates it. */
export class DropdownList extends ListView {
  constructor(options: ListViewOptions) {
    super({
      ...options,
      focusable: false,
      ignoreCamera: true,
      order: Number.MAX_VALUE,
      layout: { left: 0, top: 0 },
    });
    this.cursor = 'pointer';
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
    const wanted =
      (Math.min(MAX_ROWS, this.items.length) * this.rowHeight + 2 * LIST_INSET) * scale;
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

  override paint(g: Graphics): void {
    drawShadow(g, this.theme, this.width, this.height);
    super.paint(g);
  }

  override onPointerDown(pointer: WidgetPointer): boolean {
    this.onPointerMove(pointer);
    return true;
  }

  override onPointerMove({ x, y }: WidgetPointer): void {
    const row = this.contains(x, y) ? this.rowAt(y) : -1;
    if (row < 0) return;
    // A row that is half in view must not scroll away from under the pointer.
    const { scrollY } = this;
    this.selectedIndex = row;
    this.scrollY = scrollY;
  }

  override onPointerUp(pointer: WidgetPointer): void {
    this.onPointerMove(pointer);
    if (this.contains(pointer.x, pointer.y) && this.rowAt(pointer.y) >= 0) this.onActivate();
  }
}
