import type { InputEvent } from '../../../platform/sdl/input-events';
import type { Position, Rect } from '../../core/geometry';
import type { SceneNode } from '../../scene/scene-node';
import { attachmentAround, attachmentOf } from '../attachment';
import { NOTIFY_DRAG, SCROLL_TO_SHOW } from '../hidden-keys';
import type { Focus } from '../input/focus';
import type { PointerRouter } from '../input/pointer-router';
import { isPlace, itemHolders, itemUnder, locateIn, selectedItem } from '../item-holder';
import type { UiHost } from '../ui-host';
import { widgetAt } from '../widget';
import { DragLayer } from './drag-layer';
import { type Drag, DragSource } from './drag-source';
import { type Drop, DropTarget } from './drop-target';

/** A press that moves less than this many pixels is a click. */
const THRESHOLD = 6;
/** How far what a key or controller carries is lifted off the focus. */
const LIFT = 10;
/** This often, as much around the pointer as this is scrolled into view. */
const SCROLL_SECONDS = 0.05;
const SCROLL_REACH = 16;

interface Session {
  readonly source: DragSource;
  readonly drag: Drag;
  readonly layer: DragLayer;
  /** Where the pointer holds the thing, from its top left. The focus carries one that has none. */
  readonly grip: Position | undefined;
}

/** Starts, follows and ends the drags of one scene. */
export class DragRouter {
  private session: Session | undefined;
  /** A press on a source, which has yet to move far enough. */
  private pending: { source: DragSource; index: number; x: number; y: number } | undefined;
  private untilScroll = 0;
  private readonly point: Position = { x: 0, y: 0 };
  private readonly area: Rect = { x: 0, y: 0, width: 0, height: 0 };

  constructor(
    private readonly host: UiHost,
    private readonly pointer: PointerRouter,
    private readonly focus: Focus,
  ) {}

  get active(): boolean {
    return this.session !== undefined;
  }

  /** Sees each event before the widgets do. Returns whether it is the drag's alone. */
  route(event: InputEvent): boolean {
    if (event.type === 'blur') this.cancel();
    else if (event.type === 'keyDown' || event.type === 'controllerDown')
      return this.command(event);
    else if (event.type === 'mouseDown') return this.press(event.button, event.x, event.y);
    else if (event.type === 'mouseMove') return this.move(event.x, event.y);
    else if (event.type === 'mouseUp' && event.button === 'left') {
      this.pending = undefined;
      if (!this.session?.grip) return false;
      this.pointer.moveTo(event.x, event.y);
      if (!this.drop()) this.cancel();
    }
    return false;
  }

  update(dt: number): void {
    const { session, pointer, point, area } = this;
    if (!session) return;
    const { layer, grip, drag } = session;
    if (!layer.parent) return this.cancel();
    const { current } = this.focus;
    if (grip) {
      if ((this.untilScroll -= dt) <= 0) this.scrollUnderPointer();
      layer.toLocal(pointer.x, pointer.y, point);
      layer.place.x = point.x - grip.x;
      layer.place.y = point.y - grip.y;
    } else {
      if (current) locateIn(layer, current, selectedItem(current), area);
      else locateIn(layer, drag.source, drag.sourceIndex, area);
      const aside = layer.mirrored ? -LIFT : LIFT;
      layer.place.x = area.x + (area.width - layer.start.width) / 2 + aside;
      layer.place.y = area.y + (area.height - layer.start.height) / 2 - LIFT;
    }
  }

  /** Finds the place that would take the drop. Call it when the pointer or the focus has moved. */
  aim(): DropTarget | undefined {
    const { session, pointer, focus } = this;
    if (!session) return undefined;
    const { source, drag, layer, grip } = session;
    layer.drop = undefined;
    let node = grip ? pointer.node : focus.current;
    for (; node; node = node === focus.scope ? undefined : node.parent) {
      const target = attachmentOf(node, DropTarget);
      if (target?.group !== source.group || !focus.isUsable(node)) continue;
      const targetIndex = grip ? itemUnder(node, pointer.x, pointer.y) : selectedItem(node);
      const isHome = targetIndex === drag.sourceIndex || targetIndex < 0;
      const drop: Drop = { ...drag, target: node, targetIndex };
      if ((node === drag.source && isHome) || target.allows?.(drop) === false) return undefined;
      layer.drop = drop;
      return target;
    }
    return undefined;
  }

  cancel(): void {
    this.pending = undefined;
    this.finish()?.source[NOTIFY_DRAG](false);
  }

  private press(button: string, x: number, y: number): boolean {
    if (this.session) {
      this.cancel();
      return true;
    }
    if (button !== 'left' || this.host.popup) return false;
    this.pointer.moveTo(x, y);
    const source = attachmentAround(this.pointer.node, DragSource, this.focus.scope);
    const owner = source?.parent;
    this.pending = owner && { source, index: itemUnder(owner, x, y), x, y };
    // A node that is no widget would leave the press to the game.
    if (owner && !this.pointer.over) this.pointer.claim(button);
    return owner !== undefined && !this.pointer.over;
  }

  private move(x: number, y: number): boolean {
    const { pending, pointer } = this;
    if (pending && Math.hypot(x - pending.x, y - pending.y) >= THRESHOLD) {
      this.pending = undefined;
      // A slider or scrollbar inside the source keeps its own drag.
      const { captured } = pointer;
      const isOwn = !captured || captured === widgetAt(pending.source.parent);
      if (isOwn && this.begin(pending.source, pending.index, pending)) pointer.cancel();
    }
    if (!this.session?.grip) return false;
    pointer.moveTo(x, y);
    return true;
  }

  private command(event: InputEvent & { type: 'keyDown' | 'controllerDown' }): boolean {
    const name = event.type === 'keyDown' ? `key:${event.key}` : event.button;
    const repeat = event.type === 'keyDown' && event.repeat;
    const picks = name === 'key:space' || name === 'x';
    const { session, focus } = this;
    if (session) {
      if (name === 'key:escape' || name === 'b') this.cancel();
      else if (!picks && name !== 'key:enter' && name !== 'a') return name === 'y';
      // A place that refuses leaves it in the hand, and the place that it came from takes it back.
      else if (!repeat && !session.grip && !this.drop() && this.isHome(session.drag)) this.cancel();
      return true;
    }
    const { current } = focus;
    if (!picks || repeat || !current || current.wantsText || this.host.popup) return false;
    const source = attachmentOf(current, DragSource);
    if (!source || !this.begin(source, selectedItem(current), undefined)) return false;
    focus.visible = true;
    return true;
  }

  private isHome({ source, sourceIndex }: Drag): boolean {
    return this.focus.current === source && selectedItem(source) === sourceIndex;
  }

  private begin(source: DragSource, index: number, at: Position | undefined): boolean {
    const owner = source.parent;
    if (!owner || !this.focus.isUsable(owner) || !isPlace(owner, index)) return false;
    const item = itemHolders.get(owner)?.itemAt(index);
    if (index >= 0 && item === undefined) return false;
    const drag = { data: source.data ?? item, source: owner, sourceIndex: index };
    if (source.allows?.(drag) === false) return false;
    const layer = new DragLayer(this.host, drag);
    const held = at && layer.toLocal(at.x, at.y);
    const grip = held && { x: held.x - layer.start.x, y: held.y - layer.start.y };
    this.session = { source, drag, layer, grip };
    if (!at) this.host.play('press', widgetAt(owner));
    this.update(0);
    source[NOTIFY_DRAG](drag);
    return true;
  }

  private drop(): boolean {
    const target = this.aim();
    const drop = this.session?.layer.drop;
    if (!target || !drop) return false;
    const session = this.finish();
    this.host.play('press', target);
    target[NOTIFY_DRAG](drop);
    session?.source[NOTIFY_DRAG](true);
    return true;
  }

  private finish(): Session | undefined {
    const { session } = this;
    this.session = undefined;
    session?.layer.remove();
    return session;
  }

  private scrollUnderPointer(): void {
    const { pointer, point, area } = this;
    const node: SceneNode | undefined = pointer.over;
    this.untilScroll = SCROLL_SECONDS;
    if (!node) return;
    node.toLocal(pointer.x, pointer.y, point);
    area.width = area.height = 2 * SCROLL_REACH;
    area.x = point.x - SCROLL_REACH;
    area.y = point.y - SCROLL_REACH;
    for (let outer = pointer.over; outer; outer = widgetAt(outer.parent)) {
      outer[SCROLL_TO_SHOW](node, area);
    }
    this.aim();
  }
}
