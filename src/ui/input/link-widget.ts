import type { Position } from '../../core/geometry';
import { FOLLOW_LINK, HOVER_LINK } from '../../scene/hidden-keys';
import { Label } from '../../scene/label';
import type { SceneNode } from '../../scene/scene-node';
import { TEXT_BLOCK, TYPESET } from '../../text/api/hidden-members';
import { firstAreaOf, type LinkArea } from '../../text/layout/links';
import { hostOf } from '../ui-host';
import { Widget } from '../widget';

const NO_LINKS: readonly LinkWidget[] = [];
const made = new WeakMap<Label, { text: string; widgets: readonly LinkWidget[] }>();
const point: Position = { x: 0, y: 0 };

/**
 * Stands for one link of a label, so that the pointer and the focus treat the link as any widget. It
 * looks like a child of the label from below, but is in no tree and draws nothing.
 */
export class LinkWidget extends Widget {
  constructor(
    readonly label: Label,
    readonly index: number,
  ) {
    super({ name: label[TEXT_BLOCK].links[index].id });
    this.cursor = 'pointer';
  }

  override get parent(): SceneNode {
    return this.label;
  }

  /** False once the label has another text, and while none of the link is drawn. */
  override get visible(): boolean {
    return linksOf(this.label)[this.index] === this && this.area !== undefined;
  }

  override get width(): number {
    return this.area?.width ?? 0;
  }

  override get height(): number {
    return this.area?.height ?? 0;
  }

  /** The part of the link on its first line, which is what navigation aims at. */
  private get area(): LinkArea | undefined {
    const block = this.label[TEXT_BLOCK];
    return firstAreaOf(block[TYPESET], block.links[this.index]);
  }

  override toWorld(x: number, y: number, out?: Position): Position {
    const { label, area } = this;
    const block = label[TEXT_BLOCK];
    return label.toWorld(block.x + (area?.x ?? 0) + x, block.y + (area?.y ?? 0) + y, out);
  }

  override onPointerDown(): boolean {
    return true;
  }

  override onPointerUp(): void {
    const isOver = hostOf(this)?.hovered === this;
    // A click must not leave the link holding the key that turns a dialogue's page.
    this.blur();
    if (isOver) this.onActivate();
  }

  override onActivate(): boolean {
    this.label[FOLLOW_LINK](this.index);
    return true;
  }
}

/** A widget for each link of a node, if it is a label. */
export function linksOf(node: SceneNode | undefined): readonly LinkWidget[] {
  if (!(node instanceof Label) || !node.markup) return NO_LINKS;
  const known = made.get(node);
  return known?.text === node.text ? known.widgets : makeWidgets(node);
}

function makeWidgets(label: Label): readonly LinkWidget[] {
  const widgets = label[TEXT_BLOCK].links.map((_, index) => new LinkWidget(label, index));
  made.set(label, { text: label.text, widgets });
  return widgets;
}

/** The link of a node that is at a point of the scene. */
export function linkWidgetAt(
  node: SceneNode | undefined,
  x: number,
  y: number,
): LinkWidget | undefined {
  const widgets = linksOf(node);
  if (widgets.length === 0) return undefined;
  const { label } = widgets[0];
  const block = label[TEXT_BLOCK];
  label.toLocal(x, y, point);
  const link = block.linkAt(point.x, point.y);
  return link && widgets[block.links.indexOf(link)];
}

/** Shows one link of a scene in its hover style: the one that the pointer or the focus reached last. */
export class LinkHighlight {
  private pointed: LinkWidget | undefined;
  private focused: LinkWidget | undefined;
  private shown: LinkWidget | undefined;

  follow(hoveredWidget: Widget | undefined, focusedWidget: Widget | undefined): void {
    const pointed = hoveredWidget instanceof LinkWidget ? hoveredWidget : undefined;
    const focused = focusedWidget instanceof LinkWidget ? focusedWidget : undefined;
    const { shown } = this;
    if (focused !== this.focused) this.shown = focused ?? pointed;
    else if (pointed !== this.pointed) this.shown = pointed ?? focused;
    this.pointed = pointed;
    this.focused = focused;
    const next = this.shown;
    if (next === shown) return;
    if (shown && shown.label !== next?.label) shown.label[HOVER_LINK](-1);
    next?.label[HOVER_LINK](next.index);
  }
}
