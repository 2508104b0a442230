import type { Size } from '../../core/geometry';
import { OptionNames } from '../../core/option-names';
import { checkInteger, checkString } from '../../core/validate';
import type { Graphics } from '../../graphics/graphics';
import type { InputEventOf } from '../../input/events';
import { OPTION_NAMES } from '../../scene/hidden-keys';
import { CAPTION_MARKUP, SKIN_PART } from '../hidden-keys';
import type { SkinPartName } from '../skin';
import { textColorOn } from '../skin-painter';
import { Caption } from './caption';
import { DropdownList } from './dropdown-list';
import { checkItems, type ListItems } from './list-view';
import { controlHeightOf, drawMark, lookOf, markSizeOf } from '../look';
import type { NavigationDirection } from '../input/spatial-navigation';
import { hostOf, type UiHost } from '../ui-host';
import { Widget, WIDGET_OPTIONS, type WidgetOptions } from '../widget';

/** Options of a {@link Dropdown}. */
export interface DropdownOptions extends WidgetOptions {
  items?: ListItems;
  /** Default: the first, or -1 for none if there is a placeholder. */
  selectedIndex?: number;
  /** Shown while nothing is selected. */
  placeholder?: string;
  /** Short for `on('change', …)`. */
  onChange?: (index: number) => void;
}

const DROPDOWN_OPTIONS = new OptionNames<DropdownOptions>('new Dropdown()', {
  ...WIDGET_OPTIONS.names,
  items: true,
  selectedIndex: true,
  placeholder: true,
  onChange: true,
});

const CHEVRON_DOWN = [0.27, -0.1, 0.5, 0.13, 0.73, -0.1];
const CHEVRON_UP = [0.27, 0.1, 0.5, -0.13, 0.73, 0.1];
/** Its natural width fits the widest of this many items. */
const MEASURED_ITEMS = 200;

/** Chooses one item from a list that pops up above everything. Emits `change` with the index. */
export class Dropdown extends Widget<{ change: number }> {
  /** @internal */
  static override readonly [OPTION_NAMES] = DROPDOWN_OPTIONS;

  readonly #caption = new Caption();
  readonly #placeholder: string;
  #items: ListItems;
  #selected = -1;
  #popup: { list: DropdownList; host: UiHost } | undefined;

  constructor(options: DropdownOptions = {}) {
    super(options, ['change']);
    this.#placeholder = checkString('placeholder', options.placeholder ?? '');
    this.#items = checkItems(options.items ?? []);
    const blank = this.#placeholder !== '' || this.#items.length === 0;
    this.selectedIndex = options.selectedIndex ?? (blank ? -1 : 0);
    this.cursor = 'pointer';
    if (options.onChange) this.on('change', options.onChange);
  }

  get items(): ListItems {
    return this.#items;
  }
  set items(items: ListItems) {
    if (items !== this.#items) this.close();
    this.#items = checkItems(items);
    this.#selected = this.selectedIndex;
    this.invalidateLayout();
  }

  /** -1 for none. */
  get selectedIndex(): number {
    return this.#selected < this.#items.length ? this.#selected : -1;
  }
  set selectedIndex(index: number) {
    this.#selected = checkInteger('selectedIndex', index, -1, this.#items.length - 1);
  }

  /** The selected item. */
  get value(): string | undefined {
    return this.selectedIndex < 0 ? undefined : this.#items.at(this.#selected);
  }

  get isOpen(): boolean {
    return this.#popup !== undefined;
  }

  /** @internal */
  override get [SKIN_PART](): SkinPartName {
    return 'dropdown';
  }

  /** Takes the focus and shows the list, if it has items and can have the focus. */
  open(): void {
    const host = hostOf(this);
    if (!host || this.#popup || this.#items.length === 0) return;
    this.focus();
    if (!this.focused) return;
    const { items, theme, selectedIndex } = this;
    const captionMarkup = this[CAPTION_MARKUP];
    const list = host.root.add(new DropdownList({ items, theme, selectedIndex, captionMarkup }));
    list.on('activate', (index) => this.#choose(index));
    list.placeBy(this, host.root);
    host.popup = { node: list, dismiss: () => this.close() };
    this.#popup = { list, host };
  }

  /** Hides the list, and keeps the selection as it was. */
  close(): void {
    if (!this.#popup) return;
    const { list, host } = this.#popup;
    this.#popup = host.popup = undefined;
    list.remove();
    if (!host.navigates) this.blur();
  }

  override measure(): Size {
    const { theme, items } = this;
    const ruler = new Caption();
    const widthOf = (text: string): number =>
      ruler.set(text, theme.font, this[CAPTION_MARKUP]).width;
    let widest = widthOf(this.#placeholder);
    for (let index = 0; index < Math.min(items.length, MEASURED_ITEMS); index++) {
      widest = Math.max(widest, widthOf(items.at(index) ?? ''));
    }
    const width = widest + 1 + 2 * theme.padding + markSizeOf(theme);
    return { width, height: controlHeightOf(theme) };
  }

  override update(): void {
    this.#popup?.list.placeBy(this, this.#popup.host.root);
  }

  override paint(g: Graphics): void {
    const { theme, state, width, height, value } = this;
    const color = textColorOn(this, 'dropdown', lookOf(theme).text[state]);
    const muted = state === 'disabled' ? color : theme.mutedText;
    const caption = this.#caption.set(value ?? this.#placeholder, theme.font, this[CAPTION_MARKUP]);
    const size = markSizeOf(theme);
    const { padding } = theme;
    this.paintBox(g, 'control');
    const x = caption.rtl ? padding + size : padding;
    caption.draw(g, x, height / 2, width - 2 * padding - size, value === undefined ? muted : color);
    const markX = caption.rtl ? padding / 2 : width - size - padding / 2;
    drawMark(g, this.isOpen ? CHEVRON_UP : CHEVRON_DOWN, markX, height / 2, size, muted);
    super.paint(g);
  }

  override onPointerDown(): boolean {
    this.open();
    return true;
  }

  override onActivate(): boolean {
    if (!this.#popup) this.open();
    else if (!this.#popup.list.onActivate()) this.close();
    return true;
  }

  override onNavigate(direction: NavigationDirection): boolean {
    this.#popup?.list.onNavigate(direction);
    return this.isOpen;
  }

  override onKeyDown(event: InputEventOf<'keyDown'>): boolean {
    const list = this.#popup?.list;
    if (!list || event.ctrl || event.alt || event.meta) return false;
    if ([...event.key].length !== 1) return list.onKeyDown(event);
    // A letter goes to the next item that starts with it.
    const { items } = this;
    for (let step = 1; step <= items.length; step++) {
      const index = (list.selectedIndex + step) % items.length;
      if (!items.at(index)?.toLowerCase().startsWith(event.key)) continue;
      list.selectedIndex = index;
      break;
    }
    return true;
  }

  override onCancel(): boolean {
    const { isOpen } = this;
    this.close();
    return isOpen;
  }

  override onBlur(): void {
    this.close();
  }

  #choose(index: number): void {
    this.close();
    if (index === this.#selected) return;
    this.#selected = index;
    this.emit('change', index);
  }
}
