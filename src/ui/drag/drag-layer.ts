import type { Position, Rect } from '../../core/geometry';
import type { Graphics } from '../../graphics/graphics';
import { DRAW_ORDER } from '../../scene/hidden-keys';
import { drawNode } from '../../scene/traversal';
import { itemHolders, locateIn } from '../item-holder';
import { fillBox, strokeBox } from '../look';
import { Layer } from '../top-layer/layer';
import type { UiHost } from '../ui-host';
import type { Drag } from './drag-source';
import type { Drop } from './drop-target';

const GHOST = new Float64Array([1, 1, 1, 0.9]);

/** Draws what is being dragged over all else, and marks the place that would take it. */
export class DragLayer extends Layer {
  /** Where the dragged thing's top left is. */
  readonly place: Position = { x: 0, y: 0 };
  drop: Drop | undefined;
  /** Its box when the drag began. */
  readonly start: Rect = { x: 0, y: 0, width: 0, height: 0 };
  private readonly area: Rect = { x: 0, y: 0, width: 0, height: 0 };
  private readonly zoom: number;

  constructor(
    host: UiHost,
    private readonly drag: Drag,
  ) {
    super(host, 'hint', drag.source);
    const { source, sourceIndex } = drag;
    locateIn(this, source, sourceIndex, this.start);
    this.zoom = locateIn(this, source, -1, this.area).width / source.width || 1;
  }

  override paint(g: Graphics): void {
    const { theme, drop, place } = this;
    const { source, sourceIndex } = this.drag;
    if (drop) {
      const { x, y, width, height } = locateIn(this, drop.target, drop.targetIndex, this.area);
      fillBox(g, x, y, width, height, theme.radius, theme.selection);
      strokeBox(g, x, y, width, height, theme.radius, theme.accent, 2);
    }
    g.translate(Math.round(place.x), Math.round(place.y));
    g.scale(this.zoom);
    g.multiplyTint(GHOST);
    if (sourceIndex >= 0) return itemHolders.get(source)?.paint(g, sourceIndex);
    source.paint(g);
    const children = source[DRAW_ORDER];
    for (let i = 0; i < children.length; i++) drawNode(children[i], g);
  }
}
