import type { Graphics } from '../../graphics/graphics';
import { fillBox, lookOf } from '../look';
import type { Scroller } from './scroller';
import { Widget, type WidgetPointer } from '../widget';

export const SCROLLBAR_WIDTH = 14;
const INSET = 5;
const MIN_THUMB = 28;

/** The bar at the right edge of its parent. It is there only while there is something to scroll. */
export class Scrollbar extends Widget {
  /** While dragging, how far down the thumb the pointer holds it. */
  private grip: number | undefined;

  constructor(private readonly scroller: Scroller) {
    super({ focusable: false, width: SCROLLBAR_WIDTH, layout: { top: 0, right: 0, bottom: 0 } });
  }

  override contains(x: number, y: number): boolean {
    return this.scroller.range > 0 && super.contains(x, y);
  }

  override paint(g: Graphics): void {
    if (this.scroller.range === 0) return;
    const { theme, state } = this;
    const active = state === 'hovered' || state === 'pressed';
    const thickness = active ? 8 : 6;
    const color = active ? theme.mutedText : lookOf(theme).thumb;
    const x = (SCROLLBAR_WIDTH - thickness) / 2;
    fillBox(g, x, this.thumbTop, thickness, this.thumbLength, theme.radius, color);
  }

  /** Takes the thumb where it is pressed, or else brings its middle to the pointer. */
  override onPointerDown(pointer: WidgetPointer): boolean {
    const down = pointer.y - this.thumbTop;
    const onThumb = down >= 0 && down <= this.thumbLength;
    this.grip = onThumb ? down : this.thumbLength / 2;
    if (!onThumb) this.onPointerMove(pointer);
    return true;
  }

  override onPointerMove({ y }: WidgetPointer): void {
    if (this.grip === undefined || this.travel <= 0) return;
    this.scroller.offset = ((y - this.grip - INSET) / this.travel) * this.scroller.range;
  }

  override onPointerUp(): void {
    this.grip = undefined;
  }

  override onPointerCancel(): void {
    this.grip = undefined;
  }

  private get thumbLength(): number {
    const { height } = this;
    const track = height - 2 * INSET;
    return Math.min(track, Math.max(MIN_THUMB, (track * height) / (height + this.scroller.range)));
  }

  private get travel(): number {
    return this.height - 2 * INSET - this.thumbLength;
  }

  private get thumbTop(): number {
    return INSET + (this.travel * this.scroller.offset) / this.scroller.range;
  }
}
