import type { Position } from '../../core/geometry';
import type { WidgetPointer } from '../widget';
import type { FieldEditor } from './field-editor';
import type { FieldView } from './field-view';

/** Pixels a second: at the edge, and more for each pixel that the pointer is beyond it. */
const BASE_SPEED = 60;
const SPEED_PER_PIXEL = 12;

const clamp = (value: number, low: number, high: number): number =>
  Math.max(low, Math.min(value, high));

function speedAt(place: number, low: number, high: number): number {
  const beyond = place - clamp(place, low, high);
  return Math.sign(beyond) * BASE_SPEED + beyond * SPEED_PER_PIXEL;
}

/** Selects and scrolls with the mouse. Positions are in the field's box. */
export class FieldPointer {
  /** Where the pointer is while it drags a selection. */
  private held: Position | undefined;

  constructor(
    private readonly editor: FieldEditor,
    private readonly view: FieldView,
  ) {}

  press({ x, y, clicks, shift }: WidgetPointer): void {
    const { view } = this;
    this.editor.press(x - view.x, y - view.y, clicks, shift);
    this.held = { x, y };
  }

  move({ x, y }: WidgetPointer, width: number, height: number): void {
    if (this.held) this.dragTo((this.held = { x, y }), width, height);
  }

  release(): void {
    this.held = undefined;
  }

  /** Scrolls on while the pointer is held beyond an edge. */
  autoScroll(dt: number, width: number, height: number): void {
    const { held, view } = this;
    if (!held) return;
    const { x, y, inset } = view;
    if (this.editor.buffer.multiline) view.scroller.scrollBy(dt * speedAt(held.y, 0, height));
    else view.scrollSideways(dt * speedAt(held.x, inset, width - inset));
    if (view.x !== x || view.y !== y) this.dragTo(held, width, height);
  }

  private dragTo({ x, y }: Position, width: number, height: number): void {
    const { view } = this;
    this.editor.drag(clamp(x, 0, width) - view.x, clamp(y, 0, height) - view.y);
  }
}
