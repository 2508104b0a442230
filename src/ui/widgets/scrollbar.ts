import type { Graphics } from '../../graphics/graphics';
import { SKIN } from '../hidden-keys';
import { fillBox, lookOf } from '../look';
import { paintPart, partSize } from '../skin-painter';
import { Widget, type WidgetPointer } from '../widget';
import type { Scroller } from './scroller';

export const SCROLLBAR_WIDTH = 14;
const INSET = 5;
const MIN_THUMB = 28;
const UPRIGHT = { width: SCROLLBAR_WIDTH, top: 0, right: 0, bottom: 0 };
const SIDEWAYS = { height: SCROLLBAR_WIDTH, left: 0, right: 0, bottom: 0 };

/** The bar at an edge of its parent. It is there only while there is something to scroll. */
export class Scrollbar extends Widget {
  /** While dragging, how far along the thumb the pointer holds it. */
  private grip: number | undefined;

  /** A sideways one leaves the corner to the `upright` one, while that shows. */
  constructor(
    private readonly scroller: Scroller,
    private readonly sideways = false,
    private readonly upright?: Scroller,
  ) {
    super({ focusable: false, layout: sideways ? SIDEWAYS : UPRIGHT });
  }

  override contains(x: number, y: number): boolean {
    return this.scroller.range > 0 && super.contains(x, y) && this.along(x, y) < this.length;
  }

  override paint(g: Graphics): void {
    if (this.scroller.range === 0) return;
    const { theme, state, sideways } = this;
    const active = state === 'hovered' || state === 'pressed';
    const skinned = theme[SKIN].parts.has('scrollThumb');
    const own = Math.min(SCROLLBAR_WIDTH, partSize(theme, 'scrollThumb', 'width'));
    const thickness = skinned ? own : active ? 8 : 6;
    const x = Math.round((SCROLLBAR_WIDTH - thickness) / 2);
    g.push();
    if (sideways) {
      // It is drawn upright and turned, so that one picture serves both bars.
      g.translate(this.mirrored ? this.width : 0, this.mirrored ? 0 : this.height);
      g.rotate(this.mirrored ? Math.PI / 2 : -Math.PI / 2);
    }
    paintPart(g, this, 'scrollTrack', x, INSET, thickness, this.length - 2 * INSET);
    const { thumbStart, thumbLength } = this;
    if (skinned) {
      paintPart(g, this, 'scrollThumb', x, Math.round(thumbStart), own, Math.round(thumbLength));
    } else {
      const color = active ? theme.mutedText : lookOf(theme).thumb;
      fillBox(g, x, thumbStart, thickness, thumbLength, theme.radius, color);
    }
    g.pop();
  }

  /** Takes the thumb where it is pressed, or else brings its middle to the pointer. */
  override onPointerDown(pointer: WidgetPointer): boolean {
    const along = this.along(pointer.x, pointer.y) - this.thumbStart;
    const onThumb = along >= 0 && along <= this.thumbLength;
    this.grip = onThumb ? along : this.thumbLength / 2;
    if (!onThumb) this.onPointerMove(pointer);
    return true;
  }

  override onPointerMove({ x, y }: WidgetPointer): void {
    if (this.grip === undefined || this.travel <= 0) return;
    const share = (this.along(x, y) - this.grip - INSET) / this.travel;
    this.scroller.offset = share * this.scroller.range;
  }

  override onPointerUp(): void {
    this.grip = undefined;
  }

  override onPointerCancel(): void {
    this.grip = undefined;
  }

  private along(x: number, y: number): number {
    if (!this.sideways) return y;
    return this.mirrored ? this.width - x : x;
  }

  private get length(): number {
    if (!this.sideways) return this.height;
    return this.width - (this.upright?.range ? SCROLLBAR_WIDTH - INSET : 0);
  }

  private get thumbLength(): number {
    const { length } = this;
    const track = length - 2 * INSET;
    return Math.min(track, Math.max(MIN_THUMB, (track * length) / (length + this.scroller.range)));
  }

  private get travel(): number {
    return this.length - 2 * INSET - this.thumbLength;
  }

  private get thumbStart(): number {
    return INSET + (this.travel * this.scroller.offset) / this.scroller.range;
  }
}

/** Moves the scrollbars among a widget's children in from its edge. */
export function insetScrollbars(widget: Widget, margin: number): void {
  for (const bar of widget.children) {
    if (bar instanceof Scrollbar && (bar.layout.margin ?? 0) !== margin) {
      bar.layout = { ...bar.layout, margin };
    }
  }
}
