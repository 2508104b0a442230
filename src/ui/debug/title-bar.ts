import type { Position } from '../../core/geometry';
import type { WidgetPointer } from '../widget';
import { Heading } from './heading';

/** A press that moves no further than this is a click. */
const CLICK_SLACK = 3;

/** A heading that also drags its panel. */
export class TitleBar extends Heading {
  private grip: Position | undefined;
  private dragged = false;

  constructor(private readonly moveBy: (dx: number, dy: number) => void) {
    super('Debug', 'accent');
  }

  override onPointerDown(pointer?: WidgetPointer): boolean {
    this.grip = pointer;
    this.dragged = false;
    return true;
  }

  override onPointerMove({ x, y }: WidgetPointer): void {
    if (!this.grip) return;
    const [dx, dy] = [x - this.grip.x, y - this.grip.y];
    this.dragged ||= Math.hypot(dx, dy) > CLICK_SLACK;
    if (this.dragged) this.moveBy(dx, dy);
  }

  override onPointerUp(): void {
    this.grip = undefined;
    if (!this.dragged) this.onActivate();
  }

  override onPointerCancel(): void {
    this.grip = undefined;
  }
}
