import type { Label } from '../../scene/label';
import type { SceneNode } from '../../scene/scene-node';
import { attachmentAround } from '../attachment';
import { CAPTION_MARKUP, SKIN_PART } from '../hidden-keys';
import type { Focus } from '../input/focus';
import type { PointerRouter } from '../input/pointer-router';
import { isPlace, itemUnder, locateIn, selectedItem } from '../item-holder';
import type { SkinPartName } from '../skin';
import type { UiHost } from '../ui-host';
import { labelFor } from '../widgets/caption';
import { Panel } from '../widgets/panel';
import { Layer, placeBeside } from './layer';
import { Tooltip } from './tooltip';

const MAX_WIDTH = 320;

class Bubble extends Panel {
  override get [SKIN_PART](): SkinPartName {
    return 'tooltip';
  }
}

/** Shows the tooltip of what the pointer or the focus rests on, whichever the user moved last. */
export class TooltipTimer {
  followsPointer = false;
  /** Whether something has happened that may change what a tooltip's function returns. */
  stale = false;
  private tooltip: Tooltip | undefined;
  private text: Tooltip['text'] | undefined;
  private index = -1;
  private waited = 0;
  private shown: { layer: Layer; bubble: Bubble; label: Label } | undefined;
  private readonly area = { x: 0, y: 0, width: 0, height: 0 };

  constructor(
    private readonly host: UiHost,
    private readonly pointer: PointerRouter,
    private readonly focus: Focus,
  ) {}

  /** With `busy`, the user is in the middle of something that a tooltip would cover. */
  update(dt: number, busy: boolean): void {
    const { pointer, focus, followsPointer } = this;
    const node = followsPointer ? pointer.node : focus.visible ? focus.current : undefined;
    const tooltip = busy ? undefined : attachmentAround(node, Tooltip, focus.scope);
    const owner = tooltip?.parent;
    if (!tooltip || !owner) return this.reset();
    const index = followsPointer ? itemUnder(owner, pointer.x, pointer.y) : selectedItem(owner);
    if (tooltip !== this.tooltip || index !== this.index) {
      // While one shows, its neighbours show at once.
      const waited = this.shown ? tooltip.delay : 0;
      this.reset();
      this.tooltip = tooltip;
      this.index = index;
      this.waited = waited;
    }
    if (this.waited < tooltip.delay && (this.waited += dt) < tooltip.delay) return;
    if (this.stale || tooltip.text !== this.text) this.write(tooltip, owner);
    if (!this.shown) return;
    const { layer, bubble } = this.shown;
    placeBeside(bubble, locateIn(layer, owner, index, this.area), 'center');
  }

  reset(): void {
    this.hide();
    this.tooltip = this.text = undefined;
  }

  private hide(): void {
    this.shown?.layer.remove();
    this.shown = undefined;
  }

  private write(tooltip: Tooltip, owner: SceneNode): void {
    const source = (this.text = tooltip.text);
    const { index } = this;
    this.stale = false;
    const text = typeof source === 'function' ? isPlace(owner, index) && source(index) : source;
    if (!text) return this.hide();
    if (!this.shown) {
      const layer = new Layer(this.host, 'hint', tooltip);
      const label = labelFor(tooltip[CAPTION_MARKUP]);
      const layout = { maxWidth: Math.min(MAX_WIDTH, layer.width) };
      this.shown = { layer, label, bubble: layer.add(new Bubble({ layout, children: [label] })) };
    }
    this.shown.label.text = text;
  }
}
