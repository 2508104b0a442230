import type { Graphics } from '../../graphics/graphics';
import { SHOWS_FOCUS, SKIN, SKIN_PART } from '../hidden-keys';
import { drawShadow } from '../look';
import type { SkinPartName } from '../skin';
import type { WidgetPointer } from '../widget';
import { insetOf, ListView, type ListViewOptions } from './list-view';

/** A list that floats. Its selection follows the pointer, and one click activates it. */
export class PopupList extends ListView {
  constructor(options: ListViewOptions) {
    super(options);
    this.cursor = 'pointer';
  }

  override get [SKIN_PART](): SkinPartName {
    return 'menu';
  }

  /** The height at which it shows so many rows. */
  heightOfRows(rows: number): number {
    return rows * this.rowHeight + 2 * insetOf(this);
  }

  override paint(g: Graphics): void {
    const { theme } = this;
    if (!theme[SKIN].parts.has('menu')) drawShadow(g, theme, this.width, this.height);
    // Its selected row shows where the focus is.
    this[SHOWS_FOCUS] = true;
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
