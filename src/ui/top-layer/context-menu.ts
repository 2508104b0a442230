import type { Position } from '../../core/geometry';
import { OptionNames } from '../../core/option-names';
import { OPTION_NAMES } from '../../scene/hidden-keys';
import { Attachment } from '../attachment';
import { CAPTION_MARKUP } from '../hidden-keys';
import type { NavigationDirection } from '../input/spatial-navigation';
import { isPlace, itemHolders, itemUnder, locateIn, selectedItem } from '../item-holder';
import { hostOf, type Modal } from '../ui-host';
import { WIDGET_OPTIONS, type WidgetOptions } from '../widget';
import { Caption, checkCaptions } from '../widgets/caption';
import { PopupList } from '../widgets/popup-list';
import { Layer, placeBeside } from './layer';

/** What was chosen from a {@link ContextMenu}. */
export interface MenuChoice {
  readonly text: string;
  /** Among the menu's items. */
  readonly index: number;
  /** The list's row or the grid's cell that the menu was opened on, or -1. */
  readonly targetIndex: number;
}

/** Options of a {@link ContextMenu}. */
export interface ContextMenuOptions extends WidgetOptions {
  /** See {@link ContextMenu.items}. */
  items?: readonly string[] | ((targetIndex: number) => readonly string[]);
  /** Short for `on('choose', …)`. */
  onChoose?: (choice: MenuChoice) => void;
}

const CONTEXT_MENU_OPTIONS = new OptionNames<ContextMenuOptions>('new ContextMenu()', {
  ...WIDGET_OPTIONS.names,
  items: true,
  onChoose: true,
});

const MIN_WIDTH = 120;
const MEASURED_ITEMS = 200;

class MenuList extends PopupList {
  dismiss = (): void => {};

  override onNavigate(direction: NavigationDirection): boolean {
    if (super.onNavigate(direction)) return true;
    if (direction === 'up') this.selectedIndex = this.items.length - 1;
    else if (direction === 'down') this.selectedIndex = 0;
    return true;
  }

  override onCancel(): boolean {
    this.dismiss();
    return true;
  }
}

/**
 * Commands for its parent, which a right click, the Menu key, Shift+F10 or Y brings up.
 *
 * @example
 * slot.add(new ContextMenu({ items: ['Use', 'Drop'], onChoose: ({ text }) => act(text) }));
 */
export class ContextMenu extends Attachment<{ choose: MenuChoice }> {
  /** @internal */
  static override readonly [OPTION_NAMES] = CONTEXT_MENU_OPTIONS;

  /** A function gets the index of a list's row or a grid's cell, or -1. With none, it does not open. */
  items: readonly string[] | ((targetIndex: number) => readonly string[]);
  #hide: (() => void) | undefined;

  constructor(options: ContextMenuOptions = {}) {
    super(options, ['choose']);
    const { items = [] } = options;
    this.items = typeof items === 'function' ? items : checkCaptions('items', items);
    if (options.onChoose) this.on('choose', options.onChoose);
  }

  get isOpen(): boolean {
    return this.#hide !== undefined;
  }

  /** Shows it at a point of the window, or else by its parent. Returns false if it has no items. */
  open(at?: Position): boolean {
    const { parent: owner, theme, items: source } = this;
    const host = hostOf(this);
    if (!owner || !host) return false;
    const targetIndex = at ? itemUnder(owner, at.x, at.y) : selectedItem(owner);
    if (typeof source === 'function' && !isPlace(owner, targetIndex)) return false;
    const items = typeof source === 'function' ? source(targetIndex) : source;
    if (checkCaptions("A context menu's items", items).length === 0) return false;
    this.close();
    if (targetIndex >= 0) itemHolders.get(owner)?.select(targetIndex);

    const captionMarkup = this[CAPTION_MARKUP];
    const ruler = new Caption();
    const widths = items
      .slice(0, MEASURED_ITEMS)
      .map((text) => ruler.set(text, theme.font, captionMarkup).width);
    const layer = new Layer(host, 'modal', this);
    const list = layer.add(new MenuList({ items, captionMarkup, selectedIndex: at ? -1 : 0 }));
    const wanted = Math.max(MIN_WIDTH, ...widths) + 2 * (theme.padding + list.heightOfRows(0));
    list.width = Math.min(layer.width, wanted);
    list.height = Math.min(layer.height, list.heightOfRows(items.length));
    const area = { ...(at ? layer.toLocal(at.x, at.y) : { x: 0, y: 0 }), width: 0, height: 0 };
    placeBeside(list, at ? area : locateIn(layer, owner, targetIndex, area), 'start');

    const dismiss = (list.dismiss = () => this.close());
    const modal: Modal = { node: list, layer, fleeting: true, dismiss };
    list.on('activate', (index) => {
      this.close();
      this.emit('choose', { text: items[index], index, targetIndex });
    });
    this.#hide = () => {
      layer.remove();
      host.closeModal(modal);
    };
    host.openModal(modal);
    return true;
  }

  /** Hides it with no choice. */
  close(): void {
    const hide = this.#hide;
    this.#hide = undefined;
    hide?.();
  }
}
