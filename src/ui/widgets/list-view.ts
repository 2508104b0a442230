import type { Rect, Size } from '../../core/geometry';
import { OptionNames } from '../../core/option-names';
import { checkInteger, checkNumber, checkSize, invalid } from '../../core/validate';
import type { Graphics } from '../../graphics/graphics';
import type { InputEventOf } from '../../input/events';
import { OPTION_NAMES } from '../../scene/hidden-keys';
import { CAPTION_MARKUP, SCROLL_TO_SHOW, SKIN_PART } from '../hidden-keys';
import { itemHolders } from '../item-holder';
import type { SceneNode } from '../../scene/scene-node';
import type { SkinPartName } from '../skin';
import { paintPart, rimOf, textColorOn } from '../skin-painter';
import { Caption } from './caption';
import { controlHeightOf, fillBox, lookOf } from '../look';
import { Scrollbar, SCROLLBAR_WIDTH } from './scrollbar';
import { checkOffset, Scroller } from './scroller';
import type { NavigationDirection } from '../input/spatial-navigation';
import { Widget, WIDGET_OPTIONS, type WidgetOptions, type WidgetPointer } from '../widget';

/** The rows of a list: an array of strings, or what makes each one when it is shown. */
export interface ListItems {
  readonly length: number;
  at(index: number): string | undefined;
}

/** Options of a {@link ListView}. */
export interface ListViewOptions extends WidgetOptions {
  items?: ListItems;
  /** Default: -1, for none. */
  selectedIndex?: number;
  /** Default: a little less than the theme's `controlHeight`. */
  rowHeight?: number;
  /** Short for `on('change', …)`. */
  onChange?: (index: number) => void;
}

const LIST_VIEW_OPTIONS = new OptionNames<ListViewOptions>('new ListView()', {
  ...WIDGET_OPTIONS.names,
  items: true,
  selectedIndex: true,
  rowHeight: true,
  onChange: true,
});

/** Between the rows and the list's edge. */
const INSET = 4;
const NATURAL_WIDTH = 220;
const NATURAL_ROWS = 6;
const MAX_ROW_HEIGHT = 4096;

/**
 * Rows of one height, of which only the visible ones cost anything. It emits `change` when the
 * user selects a row, and `activate` at a double click, Enter, Space or A, each with the index.
 */
export class ListView extends Widget<{ change: number; activate: number }> {
  /** @internal */
  static override readonly [OPTION_NAMES] = LIST_VIEW_OPTIONS;

  readonly #scroller: Scroller = new Scroller(
    () => this.height,
    () => this.#items.length * this.rowHeight + 2 * insetOf(this),
  );
  /** One for each row in view. A row keeps its own while it scrolls. */
  readonly #captions: Caption[] = [];
  /** While a row is drawn as it is dragged, its caption. */
  #lifted: Caption | undefined;
  readonly #rowHeight: number | undefined;
  #items: ListItems;
  #selected = -1;
  #pointerY = NaN;
  /** Whether the selection has yet to be scrolled to, which needs the final layout. */
  #toReveal = false;

  constructor(options: ListViewOptions = {}) {
    super(options, ['change', 'activate']);
    const { rowHeight } = options;
    if (rowHeight !== undefined) {
      this.#rowHeight = checkNumber(
        'rowHeight',
        checkSize('rowHeight', rowHeight, MAX_ROW_HEIGHT),
        1,
      );
    }
    this.#items = checkItems(options.items ?? []);
    this.selectedIndex = options.selectedIndex ?? -1;
    this.add(new Scrollbar(this.#scroller));
    if (options.onChange) this.on('change', options.onChange);
    const dragged = new Caption();
    itemHolders.set(this, {
      selected: () => this.selectedIndex,
      select: (row) => this.#choose(row),
      indexAt: (_, y) => this.rowAt(y),
      itemAt: (row) => this.#items.at(row),
      locate: (row, area) => {
        area.y = insetOf(this) + row * this.rowHeight - this.scrollY;
        area.height = this.rowHeight;
      },
      paint: (g, row) => {
        if (row >= this.#items.length) return;
        this.#lifted = dragged;
        this.#paintHighlight(g, this.width);
        this.paintRow(g, row, this.width);
        this.#lifted = undefined;
      },
    });
  }

  /** They are not copied, so a change to them shows in the next frame. */
  get items(): ListItems {
    return this.#items;
  }
  set items(items: ListItems) {
    this.#items = checkItems(items);
    this.#selected = this.selectedIndex;
  }

  /** -1 for none. Assigning a new one scrolls to it. */
  get selectedIndex(): number {
    return this.#selected < this.#items.length ? this.#selected : -1;
  }
  set selectedIndex(index: number) {
    checkInteger('selectedIndex', index, -1, this.#items.length - 1);
    if (index !== this.#selected) this.#toReveal = index >= 0;
    this.#selected = index;
  }

  get rowHeight(): number {
    return this.#rowHeight ?? Math.round(controlHeightOf(this.theme) * 0.85);
  }

  /** How far it is scrolled down. What is assigned is brought within the rows: `Infinity` is the end. */
  get scrollY(): number {
    if (this.#toReveal) this.scrollToRow(this.#selected);
    return this.#scroller.offset;
  }
  set scrollY(pixels: number) {
    this.#scroller.offset = checkOffset('scrollY', pixels);
    this.#toReveal = false;
  }

  override get focusArea(): Rect {
    if (this.selectedIndex < 0) return super.focusArea;
    const y = this.#selected * this.rowHeight - this.scrollY;
    return { x: 0, y, width: this.width, height: this.rowHeight + 2 * insetOf(this) };
  }

  /** @internal */
  override get [SKIN_PART](): SkinPartName {
    return 'list';
  }

  /** Scrolls as little as shows a row. */
  scrollToRow(index: number): void {
    const top = checkInteger('The row', index, 0) * this.rowHeight;
    this.#scroller.reveal(top, top + this.rowHeight + 2 * insetOf(this));
    this.#toReveal = false;
  }

  /** The row at a height in the list's own coordinates, or -1. */
  rowAt(y: number): number {
    const row = Math.floor((y + this.scrollY - insetOf(this)) / this.rowHeight);
    return row >= 0 && row < this.#items.length ? row : -1;
  }

  override measure(): Size {
    return { width: NATURAL_WIDTH, height: NATURAL_ROWS * this.rowHeight + 2 * insetOf(this) };
  }

  override paint(g: Graphics): void {
    const { theme, state, height, rowHeight, scrollY } = this;
    const look = lookOf(theme);
    const inset = insetOf(this);
    const edge = Math.max(theme.borderWidth, rimOf(theme, this[SKIN_PART]));
    const hovered = state === 'hovered' ? this.rowAt(this.#pointerY) : -1;
    const bar = this.#scroller.range > 0 ? Math.max(inset, SCROLLBAR_WIDTH) : inset;
    const width = this.width - inset - bar;
    const first = Math.max(0, Math.floor((scrollY - inset) / rowHeight));
    const end = Math.min(this.#items.length, Math.ceil((scrollY + height - inset) / rowHeight));
    while (this.#captions.length < end - first) this.#captions.push(new Caption());
    this.paintBox(g, 'field');
    g.push();
    g.clip(0, edge, this.width, Math.max(0, height - 2 * edge));
    for (let row = first; row < end; row++) {
      g.push();
      g.translate(this.mirrored ? bar : inset, inset + row * rowHeight - scrollY);
      if (row === this.#selected) this.#paintHighlight(g, width);
      else if (row === hovered) fillBox(g, 0, 0, width, rowHeight, theme.radius - 3, look.rowHover);
      this.paintRow(g, row, width);
      g.pop();
    }
    g.pop();
    super.paint(g);
  }

  override onPointerDown({ y, clicks }: WidgetPointer): boolean {
    const row = this.rowAt(y);
    if (row < 0) return true;
    if (clicks === 2 && row === this.#selected) this.onActivate();
    else this.#choose(row);
    return true;
  }

  override onPointerMove({ y }: WidgetPointer): void {
    this.#pointerY = y;
  }

  override onWheel({ dy }: InputEventOf<'wheel'>): boolean {
    return this.#scroller.wheel(dy);
  }

  override onNavigate(direction: NavigationDirection): boolean {
    if (direction === 'left' || direction === 'right') return false;
    const from = this.selectedIndex;
    const row = from < 0 ? this.rowAt(insetOf(this)) : from + (direction === 'up' ? -1 : 1);
    if (row < 0 || row >= this.#items.length) return false;
    this.#choose(row);
    return true;
  }

  override onKeyDown({ key }: InputEventOf<'keyDown'>): boolean {
    const page = Math.max(1, Math.floor(this.height / this.rowHeight) - 1);
    const last = this.#items.length - 1;
    const steps: Partial<Record<string, number>> = {
      home: -Infinity,
      end: Infinity,
      pageUp: -page,
      pageDown: page,
    };
    const step = steps[key];
    if (step === undefined || last < 0) return false;
    this.#choose(Math.min(last, Math.max(0, this.selectedIndex + step)));
    return true;
  }

  override onActivate(): boolean {
    if (this.selectedIndex >= 0) this.emit('activate', this.#selected);
    return this.selectedIndex >= 0;
  }

  /** @internal */
  override [SCROLL_TO_SHOW](node: SceneNode, { y, height }: Rect): void {
    if (node === this) this.#scroller.reveal(this.scrollY + y, this.scrollY + y + height);
  }

  /** Hook: draws a visible row over its highlight, from (0, 0) to (`width`, `rowHeight`). */
  protected paintRow(g: Graphics, index: number, width: number): void {
    const { theme } = this;
    const look = lookOf(theme);
    const chosen = index === this.#selected;
    const plain = (chosen ? look.accentText : look.text)[this.state];
    const color = textColorOn(this, chosen ? 'selectedRow' : this[SKIN_PART], plain);
    const side = Math.max(0, theme.padding - INSET);
    (this.#lifted ?? this.#captions[index % this.#captions.length])
      .set(this.#items.at(index) ?? '', theme.font, this[CAPTION_MARKUP])
      .drawAtStart(g, side, this.rowHeight / 2, width - 2 * side, color, this.mirrored);
  }

  #paintHighlight(g: Graphics, width: number): void {
    const { theme, state, rowHeight } = this;
    if (paintPart(g, this, 'selectedRow', 0, 0, width, rowHeight)) return;
    const accent = state === 'disabled' ? lookOf(theme).accent.disabled : theme.accent;
    fillBox(g, 0, 0, width, rowHeight, theme.radius - 3, accent);
  }

  #choose(row: number): void {
    this.scrollToRow(row);
    if (row === this.#selected) return;
    this.#selected = row;
    this.emit('change', row);
  }
}

/** @internal Between a list's rows and its edge. */
export function insetOf(list: ListView): number {
  return Math.max(INSET, rimOf(list.theme, list[SKIN_PART]));
}

/** @internal */
export function checkItems<Items extends { length: number; at: unknown }>(
  items: Items,
  of = 'strings',
): Items {
  if (typeof items !== 'object' || typeof items?.at !== 'function') {
    throw invalid('items', `an array of ${of}, or an object with length and at(index)`, items);
  }
  checkInteger('The number of items', items.length, 0);
  return items;
}
