import type { InputEvent } from '../../../platform/sdl/input-events';
import type { InputEventOf } from '../../input/events';
import type { Mouse } from '../../input/mouse';
import type { Scene } from '../../scene/scene';
import type { Focus } from './focus';
import { linkWidgetAt } from './link-widget';
import type { SceneNode } from '../../scene/scene-node';
import { pressSecondary } from './secondary-press';
import { isWithin, type UiHost } from '../ui-host';
import { type Widget, widgetAt, type WidgetPointer } from '../widget';

type Placed = InputEventOf<'mouseMove' | 'mouseDown' | 'mouseUp'>;

/** Sends the mouse's events to the widget under it, or to the one that has captured it. */
export class PointerRouter {
  /** The widget under the pointer, even if it is disabled. */
  over: Widget | undefined;
  captured: Widget | undefined;
  /** The node under the pointer, which need not be a widget. */
  node: SceneNode | undefined;
  x = 0;
  y = 0;
  /** `undefined` until an event or the mouse has told. */
  private inside: boolean | undefined;
  /** Buttons whose press the UI took, and those that the game is dragging with. */
  private readonly ours = new Set<string>();
  private readonly theirs = new Set<string>();
  private replaced: { game: Mouse['cursor']; shown: Mouse['cursor'] } | undefined;

  constructor(
    private readonly scene: Scene,
    private readonly host: UiHost,
    private readonly focus: Focus,
  ) {}

  get hovered(): Widget | undefined {
    return !this.captured || this.captured === this.over ? this.over : undefined;
  }

  /** Returns whether the UI takes the event. */
  route(event: InputEvent): boolean {
    const { popup } = this.host;
    if (event.type === 'blur') this.release();
    else if (event.type === 'mouseLeave') this.inside = false;
    else if (event.type === 'wheel') {
      this.pick();
      if (popup && !isWithin(this.over, popup.node)) return true;
      this.bubble((widget) => widget.onWheel(event));
      return this.over !== undefined;
    } else if ('x' in event) {
      const before = this.hovered;
      this.moveTo(event.x, event.y);
      if (event.type === 'mouseDown') return this.press(event);
      if (event.type === 'mouseUp') return this.lift(event);
      const target = this.captured ?? this.over;
      if (target && this.focus.isUsable(target)) target.onPointerMove(pointerOn(target, event));
      const { hovered } = this;
      if (hovered !== before && this.isAudible(hovered)) this.host.play('focus', hovered);
      return target !== undefined;
    }
    return false;
  }

  moveTo(x: number, y: number): void {
    this.x = x;
    this.y = y;
    this.inside = true;
    this.pick();
  }

  /** Notes that the UI has taken the press of a button, and so takes its release. */
  claim(button: string): void {
    this.ours.add(button);
  }

  /** Follows widgets that move, or go, under a pointer at rest. */
  refresh(mouse: Mouse): void {
    if (this.inside === undefined && mouse.inside) {
      this.x = mouse.x;
      this.y = mouse.y;
      this.inside = true;
    }
    if (this.captured && !this.focus.isUsable(this.captured)) this.cancel();
    if (mouse.relative) this.over = this.node = undefined;
    else this.pick();
    const target = this.captured ?? this.over;
    this.showCursor(mouse, this.focus.isUsable(target) ? target?.cursor : undefined);
  }

  /** Notes an event that something else took first: the pointer is over that, and not over us. */
  skip(event: InputEvent): void {
    if ('x' in event) this.inside = false;
    if (event.type !== 'mouseUp') return;
    this.theirs.delete(event.button);
    if (event.button === 'left') this.cancel();
  }

  /** Forgets all, for a scene that will miss events. */
  reset(mouse: Mouse | undefined): void {
    this.release();
    this.over = this.node = this.inside = undefined;
    if (mouse) this.showCursor(mouse, undefined);
  }

  private release(): void {
    this.ours.clear();
    this.theirs.clear();
    this.cancel();
  }

  /** Ends a capture with no release. */
  cancel(): void {
    const { captured } = this;
    this.captured = undefined;
    captured?.onPointerCancel();
  }

  private pick(): void {
    const free = this.inside && this.theirs.size === 0;
    const node = (this.node = free ? this.scene.pick(this.x, this.y) : undefined);
    const link = linkWidgetAt(node, this.x, this.y);
    this.over = this.focus.isUsable(link) ? link : widgetAt(node);
  }

  private press(event: InputEventOf<'mouseDown'>): boolean {
    const { over, focus, host } = this;
    const { modal } = host;
    const popup = host.popup ?? (modal?.fleeting ? modal : undefined);
    let taken = Boolean(popup ?? modal ?? this.captured);
    if (popup && !isWithin(over, popup.node)) {
      popup.dismiss();
    } else if (event.button === 'left') {
      taken ||= over !== undefined;
      this.cancel();
      focus.visible = false;
      const target = this.bubble((widget) => widget.focusable);
      const keeps = host.navigates || target?.wantsText;
      if (target) focus.set(keeps ? target : undefined);
      else if (!popup && (!over || focus.current?.wantsText)) focus.set(undefined);
      this.captured = this.bubble((widget) => widget.onPointerDown(pointerOn(widget, event)));
      if (this.isAudible(this.captured)) host.play('press', this.captured);
    } else if (event.button === 'right' && !popup && !this.captured) {
      const heard = pressSecondary(focus, this.node ?? this.scene, event);
      if (heard) focus.visible = false;
      taken ||= heard;
    }
    (taken ? this.ours : this.theirs).add(event.button);
    return taken;
  }

  /** Controls make sounds, but panels, scrollbars and text do not. */
  private isAudible(widget: Widget | undefined): boolean {
    if (!widget || !this.focus.isUsable(widget)) return false;
    return widget.cursor ? widget.cursor === 'pointer' : widget.focusable;
  }

  private lift(event: InputEventOf<'mouseUp'>): boolean {
    const { captured } = this;
    this.theirs.delete(event.button);
    if (captured && event.button === 'left') {
      if (this.focus.isUsable(captured)) {
        this.captured = undefined;
        captured.onPointerUp(pointerOn(captured, event));
      } else this.cancel();
    }
    return this.ours.delete(event.button);
  }

  /** The innermost enabled widget under the pointer that `accepts`. */
  private bubble(accepts: (widget: Widget) => boolean): Widget | undefined {
    for (let widget = this.over; widget; widget = widgetAt(widget.parent)) {
      if (this.focus.isUsable(widget) && accepts(widget)) return widget;
    }
    return undefined;
  }

  /** Borrows the cursor, and gives the game's back. */
  private showCursor(mouse: Mouse, cursor: Mouse['cursor'] | undefined): void {
    if (this.replaced && mouse.cursor !== this.replaced.shown) this.replaced = undefined;
    if (cursor === this.replaced?.shown) return;
    const game = this.replaced?.game ?? mouse.cursor;
    this.replaced = cursor && { game, shown: cursor };
    mouse.cursor = cursor ?? game;
  }
}

function pointerOn(widget: Widget, event: Placed): WidgetPointer {
  const { x, y } = widget.toLocal(event.x, event.y);
  if (event.type === 'mouseMove') return { x, y, clicks: 0, shift: false, ctrl: false };
  return { x, y, clicks: event.clicks, shift: Boolean(event.shift), ctrl: Boolean(event.ctrl) };
}
