import type { Rect, Size } from '../../core/geometry';
import { OptionNames } from '../../core/option-names';
import { checkInteger, checkNumber } from '../../core/validate';
import type { Texture } from '../../gpu/texture';
import type { Graphics } from '../../graphics/graphics';
import type { SpriteFrame } from '../../graphics/sprites/sprite-sheet';
import type { InputEventOf } from '../../input/events';
import { OPTION_NAMES } from '../../scene/hidden-keys';
import type { SceneNode } from '../../scene/scene-node';
import { CAPTION_MARKUP, SCROLL_TO_SHOW, SHOWS_FOCUS } from '../hidden-keys';
import type { NavigationDirection } from '../input/spatial-navigation';
import { itemHolders } from '../item-holder';
import { fillBox, lookOf, strokeBox, type WidgetState } from '../look';
import { paintIcon, paintPart, paintRing, textColorOn } from '../skin-painter';
import { Widget, WIDGET_OPTIONS } from '../widget';
import type { WidgetOptions, WidgetPointer } from '../widget';
import { Caption } from './caption';
import { checkItems } from './list-view';
import { Scrollbar, SCROLLBAR_WIDTH } from './scrollbar';
import { checkOffset, Scroller, wheelBoth } from './scroller';

/** What a cell of a {@link GridView} shows. Your own items may have any other members. */
export interface GridItem {
  readonly icon?: Texture | SpriteFrame;
  /** In a corner under the icon, as for a count, or else in the middle. */
  readonly text?: string;
}

/** The cells of a grid: an array, or what makes each one when it is shown. `undefined` is empty. */
export interface GridItems {
  readonly length: number;
  at(index: number): GridItem | undefined;
}

/** Options of a {@link GridView}. */
export interface GridViewOptions extends WidgetOptions {
  items?: GridItems;
  /** Default: as many as fit. */
  columns?: number;
  /** The side of a cell. Default: 48. */
  cellSize?: number;
  /** Default: -1, for none. */
  selectedIndex?: number;
  /** Short for `on('change', …)`. */
  onChange?: (index: number) => void;
}

const GRID_VIEW_OPTIONS = new OptionNames<GridViewOptions>('new GridView()', {
  ...WIDGET_OPTIONS.names,
  items: true,
  columns: true,
  cellSize: true,
  selectedIndex: true,
  onChange: true,
});

/** Between cells, and around them, where the focus ring goes. */
const GAP = 4;
const INSET = 6;
const NATURAL_COLUMNS = 4;
const NATURAL_ROWS = 4;
/** @internal */
export const CELL_SIZES = { min: 4, max: 4096 };
const TEXT_SHADOW = [0, 0, 0, 0.85] as const;
const OUTLINE_STEPS = [-1, 0, 1, 0, 0, -1, 0, 1];

/** The text of one cell, and the same in black to keep it legible over an icon. */
class CellText {
  readonly face = new Caption();
  readonly outline = new Caption();
}

/**
 * Square cells, of which only the visible ones cost anything. It emits `change` when the user
 * selects a cell, and `activate` at a double click, Enter, Space or A, each with the index.
 *
 * @example
 * panel.add(new GridView({ columns: 6, items: [{ icon: atlas.frame('potion'), text: '3' }] }));
 */
export class GridView extends Widget<{ change: number; activate: number }> {
  /** @internal */
  static override readonly [OPTION_NAMES] = GRID_VIEW_OPTIONS;

  readonly #size: number;
  readonly #columns: number | undefined;
  readonly #upright: Scroller = new Scroller(
    () => this.height,
    () => this.#extent(Math.ceil(this.#items.length / this.columns)),
  );
  readonly #sideways: Scroller = new Scroller(
    () => this.width - (this.#upright.range > 0 ? SCROLLBAR_WIDTH - INSET : 0),
    () => this.#extent(this.columns),
  );
  /** One for each cell in view. A cell keeps its own while it scrolls. */
  readonly #texts: CellText[] = [];
  /** That of the cell which is being drawn. */
  #text = new CellText();
  readonly #area: Rect = { x: 0, y: 0, width: 0, height: 0 };
  #items: GridItems;
  #selected = -1;
  #pointerX = NaN;
  #pointerY = NaN;
  /** Whether the selection has yet to be scrolled to, which needs the final layout. */
  #toReveal = false;

  constructor(options: GridViewOptions = {}) {
    super(options, ['change', 'activate']);
    const { columns, cellSize = 48 } = options;
    this.#size = checkNumber('cellSize', cellSize, CELL_SIZES.min, CELL_SIZES.max);
    this.#columns = columns === undefined ? undefined : checkInteger('columns', columns, 1);
    this.#items = checkItems(options.items ?? [], 'objects');
    this.selectedIndex = options.selectedIndex ?? -1;
    this.add(new Scrollbar(this.#upright));
    this.add(new Scrollbar(this.#sideways, true, this.#upright));
    if (options.onChange) this.on('change', options.onChange);
    const dragged = this.#text;
    itemHolders.set(this, {
      selected: () => this.selectedIndex,
      select: (index) => this.#choose(index),
      enter: () => void (this.selectedIndex < 0 && this.onNavigate('down')),
      indexAt: (x, y) => this.cellAt(x, y),
      itemAt: (index) => this.#items.at(index) ?? undefined,
      locate: (index, area) => this.#locate(index, area),
      paint: (g, index) => {
        this.#text = dragged;
        if (index < this.#items.length) this.paintCell(g, index, this.#size);
      },
    });
  }

  /** They are not copied, so a change to them shows in the next frame. */
  get items(): GridItems {
    return this.#items;
  }
  set items(items: GridItems) {
    this.#items = checkItems(items, 'objects');
    this.#selected = this.selectedIndex;
    this.invalidateLayout();
  }

  /** How many there are at its present width. */
  get columns(): number {
    if (this.#columns) return this.#columns;
    return Math.max(1, Math.floor((this.width - INSET - SCROLLBAR_WIDTH + GAP) / this.#pitch));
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

  /** How far it is scrolled down. What is assigned is brought within the cells: `Infinity` is the end. */
  get scrollY(): number {
    if (this.#toReveal) this.#reveal(this.#selected);
    return this.#upright.offset;
  }
  set scrollY(pixels: number) {
    this.#upright.offset = checkOffset('scrollY', pixels);
    this.#toReveal = false;
  }

  /** Like `scrollY`, from the side where the layout starts. */
  get scrollOffsetX(): number {
    if (this.#toReveal) this.#reveal(this.#selected);
    return this.#sideways.offset;
  }
  set scrollOffsetX(pixels: number) {
    this.#sideways.offset = checkOffset('scrollOffsetX', pixels);
  }

  override get focusArea(): Rect {
    const area = super.focusArea;
    if (this.selectedIndex >= 0) this.#locate(this.#selected, area);
    return area;
  }

  get #pitch(): number {
    return this.#size + GAP;
  }

  /** The cell at a point in the grid's own coordinates, or -1. */
  cellAt(x: number, y: number): number {
    const { columns } = this;
    const across = (this.mirrored ? this.width - x : x) + this.scrollOffsetX;
    const column = Math.floor((across - INSET + GAP / 2) / this.#pitch);
    const row = Math.floor((y + this.scrollY - INSET + GAP / 2) / this.#pitch);
    const index = row * columns + column;
    return column >= 0 && column < columns && row >= 0 && index < this.#items.length ? index : -1;
  }

  override measure(): Size {
    const columns = this.#columns ?? NATURAL_COLUMNS;
    const rows = Math.max(1, Math.ceil(this.#items.length / columns));
    const bar = rows > NATURAL_ROWS || !this.#columns ? SCROLLBAR_WIDTH - INSET : 0;
    const height = this.#extent(Math.min(rows, NATURAL_ROWS));
    return { width: this.#extent(columns) + bar, height };
  }

  override paint(g: Graphics): void {
    const { width, height, columns, scrollY, scrollOffsetX, state, selectedIndex } = this;
    const pitch = this.#pitch;
    const size = this.#size;
    const area = this.#area;
    const pointed = state === 'hovered' ? this.cellAt(this.#pointerX, this.#pointerY) : -1;
    const rest = state === 'disabled' ? state : 'normal';
    const firstRow = Math.max(0, Math.floor((scrollY - INSET) / pitch));
    const firstColumn = Math.max(0, Math.floor((scrollOffsetX - INSET) / pitch));
    const rows = Math.ceil(height / pitch) + 1;
    const across = Math.min(columns, Math.ceil(width / pitch) + 1);
    g.push();
    g.clip(0, 0, width, height);
    for (let row = firstRow; row < firstRow + rows; row++) {
      for (let column = firstColumn; column < Math.min(columns, firstColumn + across); column++) {
        const index = row * columns + column;
        if (index >= this.#items.length) break;
        this.#locate(index, area);
        this.#text = this.#texts[(row % rows) * across + (column % across)] ??= new CellText();
        g.push();
        g.translate(area.x, area.y);
        this.#paintSlot(g, index === pointed ? state : rest, index === selectedIndex);
        this.paintCell(g, index, size);
        g.pop();
      }
    }
    if (selectedIndex >= 0 && this.focusVisible && !this[SHOWS_FOCUS]) {
      this.#locate(selectedIndex, area);
      paintRing(g, this, area.x, area.y, size, size);
      this[SHOWS_FOCUS] = true;
    }
    g.pop();
    super.paint(g);
  }

  override onPointerDown({ x, y, clicks }: WidgetPointer): boolean {
    const index = this.cellAt(x, y);
    if (index < 0) return true;
    if (clicks === 2 && index === this.#selected) this.onActivate();
    else this.#choose(index);
    return true;
  }

  override onPointerMove({ x, y }: WidgetPointer): void {
    this.#pointerX = x;
    this.#pointerY = y;
  }

  override onWheel(event: InputEventOf<'wheel'>): boolean {
    return wheelBoth(event, this.#sideways, this.#upright, this.mirrored);
  }

  override onNavigate(direction: NavigationDirection): boolean {
    const { columns, selectedIndex: from } = this;
    const last = this.#items.length - 1;
    let to: number;
    if (from < 0) to = this.#firstInView();
    else if (direction === 'up') to = from - columns;
    // The last row may be too short to have a cell straight below.
    else if (direction === 'down') to = Math.min(from + columns, last);
    else to = from + ((direction === 'right') === this.mirrored ? -1 : 1);
    const changesRow = Math.floor(to / columns) !== Math.floor(from / columns);
    const upright = direction === 'up' || direction === 'down';
    if (to < 0 || to > last || (from >= 0 && changesRow !== upright)) return false;
    this.#choose(to);
    return true;
  }

  override onKeyDown({ key, ctrl }: InputEventOf<'keyDown'>): boolean {
    const page = Math.max(1, Math.floor(this.height / this.#pitch) - 1) * this.columns;
    const last = this.#items.length - 1;
    const steps: Partial<Record<string, number>> = {
      home: -Infinity,
      end: Infinity,
      pageUp: -page,
      pageDown: page,
    };
    const step = steps[key];
    if (step === undefined || last < 0 || ctrl) return false;
    this.#choose(Math.min(last, Math.max(0, this.selectedIndex + step)));
    return true;
  }

  override onActivate(): boolean {
    if (this.selectedIndex >= 0) this.emit('activate', this.#selected);
    return this.selectedIndex >= 0;
  }

  /** @internal */
  override [SCROLL_TO_SHOW](node: SceneNode, { x, y, width, height }: Rect): void {
    if (node !== this) return;
    const start = this.scrollOffsetX + (this.mirrored ? this.width - x - width : x);
    this.#sideways.reveal(start, start + width);
    this.#upright.reveal(this.scrollY + y, this.scrollY + y + height);
  }

  /** Hook: draws a visible cell over its slot, from (0, 0) to (`size`, `size`). */
  protected paintCell(g: Graphics, index: number, size: number): void {
    const item = this.#items.at(index);
    if (!item) return;
    const { theme } = this;
    const { face, outline } = this.#text;
    if (item.icon) paintIcon(g, this, item.icon, size / 2, size / 2, size - GAP);
    if (!item.text) return;
    const color = textColorOn(this, 'cell', lookOf(theme).text[this.state]);
    face.set(item.text, theme.font, this[CAPTION_MARKUP]);
    if (!item.icon) return face.draw(g, 2, size / 2, size - 4, color, true);
    const room = Math.min(size - 2 * GAP, face.width + 1);
    const x = this.mirrored ? GAP : size - GAP - room;
    const middle = size - GAP - Math.round(theme.font.size / 2);
    outline.set(item.text, theme.font, this[CAPTION_MARKUP]);
    for (let i = 0; i < OUTLINE_STEPS.length; i += 2) {
      outline.draw(g, x + OUTLINE_STEPS[i], middle + OUTLINE_STEPS[i + 1], room, TEXT_SHADOW);
    }
    face.draw(g, x, middle, room, color);
  }

  #paintSlot(g: Graphics, state: WidgetState, selected: boolean): void {
    const size = this.#size;
    const focused = selected && this.focusVisible;
    if (selected && paintPart(g, this, 'cellSelected', 0, 0, size, size, state, focused)) return;
    const { theme } = this;
    const look = lookOf(theme);
    const radius = Math.min(theme.radius, size / 4);
    if (!paintPart(g, this, 'cell', 0, 0, size, size, state, focused)) {
      fillBox(g, 0, 0, size, size, radius, look.field[state]);
      strokeBox(g, 0, 0, size, size, radius, look.border[state], theme.borderWidth);
    }
    if (selected) strokeBox(g, 0, 0, size, size, radius, look.accent[state], 2);
  }

  #extent(cells: number): number {
    return cells * this.#pitch - GAP + 2 * INSET;
  }

  #locate(index: number, area: Rect): void {
    const { columns } = this;
    const start = INSET + (index % columns) * this.#pitch - this.scrollOffsetX;
    area.x = this.mirrored ? this.width - start - this.#size : start;
    area.y = INSET + Math.floor(index / columns) * this.#pitch - this.scrollY;
    area.width = area.height = this.#size;
  }

  #firstInView(): number {
    return Math.ceil(this.scrollY / this.#pitch) * this.columns;
  }

  #reveal(index: number): void {
    const { columns } = this;
    const start = (index % columns) * this.#pitch;
    const top = Math.floor(index / columns) * this.#pitch;
    this.#toReveal = false;
    this.#sideways.reveal(start, start + this.#extent(1));
    this.#upright.reveal(top, top + this.#extent(1));
  }

  #choose(index: number): void {
    this.#reveal(index);
    if (index === this.#selected) return;
    this.#selected = index;
    this.emit('change', index);
  }
}
