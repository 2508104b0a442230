import type { SceneNode } from '../../scene/scene-node';
import type { Focus } from '../input/focus';
import type { Modal } from '../ui-host';
import type { Widget } from '../widget';

/** The dialogs and menus that are open in a scene. The last holds the focus. */
export class ModalStack {
  private readonly open: { modal: Modal; focusBefore: Widget | undefined }[] = [];

  constructor(
    private readonly root: SceneNode,
    private readonly focus: Focus,
  ) {}

  get top(): Modal | undefined {
    return this.open.at(-1)?.modal;
  }

  push(modal: Modal): void {
    this.dismissFleeting();
    this.open.push({ modal, focusBefore: this.focus.current });
    this.focus.modal = modal.node as Widget;
    this.focus.set(undefined);
    this.focus.cycle(1);
  }

  /** Gives the focus back to what had it before. */
  remove(modal: Modal): void {
    const index = this.open.findIndex((entry) => entry.modal === modal);
    if (index < 0) return;
    const [{ focusBefore }] = this.open.splice(index, 1);
    if (index < this.open.length) return void (this.open[index].focusBefore = focusBefore);
    this.focus.modal = this.top?.node as Widget | undefined;
    this.focus.set(this.focus.isUsable(focusBefore) ? focusBefore : undefined);
  }

  dismissFleeting(): void {
    if (this.top?.fleeting) this.top.dismiss();
  }

  /** Ends those that the game has hidden or removed, so that nothing waits for them for ever. */
  dropLost(): void {
    for (let i = this.open.length - 1; i >= 0; i--) {
      const modal = this.open.at(i)?.modal;
      if (!modal) continue;
      const { node, layer } = modal;
      if (!node.visible || node.parent !== layer || layer.parent !== this.root) modal.dismiss();
    }
  }
}
