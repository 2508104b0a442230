import type { ControllerButton } from '../../../platform/sdl/input-events';
import type { Rect } from '../../core/geometry';
import { invalid, pastLimit } from '../../core/validate';
import type { Graphics } from '../../graphics/graphics';
import { BOX } from '../../scene/hidden-keys';
import { splitGraphemes } from '../../text/unicode/graphemes';
import { ON_BUTTON, SKIN_PART } from '../hidden-keys';
import type { NavigationDirection } from '../input/spatial-navigation';
import { locateIn } from '../item-holder';
import { controlHeightOf, drawMark, fillBox, lookOf, markSizeOf } from '../look';
import type { SkinPartName } from '../skin';
import { paintPart, paintRing, rimOf, textColorOn } from '../skin-painter';
import { Layer, placeBeside } from '../top-layer/layer';
import type { UiHost } from '../ui-host';
import type { Widget, WidgetPointer } from '../widget';
import { Caption, checkCaptions, STARTS_RIGHT_TO_LEFT } from '../widgets/caption';
import { TICK } from '../widgets/mark-row';
import { Panel } from '../widgets/panel';

/** Pages of rows of keys. Each grapheme cluster of a row is a key. */
export type KeyPages = readonly (readonly string[])[];

/** What the keyboard does to its field. */
export interface Typist {
  readonly field: Widget;
  type(text: string): void;
  erase(): void;
  moveCaret(step: -1 | 1): void;
  submit(): void;
}

export const LATIN_PAGES: KeyPages = [
  ['1234567890', 'QWERTYUIOP', 'ASDFGHJKL-', "ZXCVBNM,.'"],
  ['1234567890', 'qwertyuiop', 'asdfghjkl-', "zxcvbnm,.'"],
  ['!?@#$%&*()', '+=/_:;"<>~', 'áàâäãåçéèê', 'íñóôöõøúüß'],
];
export const MAX_KEY_PAGES = 16;
export const MAX_KEY_ROWS = 16;
const MAX_ROW_KEYS = 32;
const GAP = 4;
const COMMANDS = ['page', 'space', 'erase', 'done'] as const;
const CHEVRON_LEFT = [0.6, 0.27, 0.37, 0.5, 0.6, 0.73];
const CHEVRON_RIGHT = [0.4, 0.27, 0.63, 0.5, 0.4, 0.73];

export function checkKeyPages(pages: KeyPages): KeyPages {
  const hasLength = (list: unknown, most: number): boolean =>
    Array.isArray(list) && list.length > 0 && list.length <= most;
  if (!hasLength(pages, MAX_KEY_PAGES) || !pages.every((rows) => hasLength(rows, MAX_KEY_ROWS))) {
    const expected = `true, false, or 1 to ${MAX_KEY_PAGES} pages of 1 to ${MAX_KEY_ROWS} rows, such as [['abc', 'def']]`;
    throw invalid('screenKeyboard', expected, pages);
  }
  for (const row of pages.flatMap((rows) => checkCaptions('A page of keys', rows))) {
    const { length } = [...splitGraphemes(row)];
    if (length === 0) throw invalid('A row of keys', 'at least one character', row);
    if (length > MAX_ROW_KEYS) throw pastLimit('The number of keys in a row', length, MAX_ROW_KEYS);
  }
  return pages;
}

/** Keys by a text field, for a controller or the mouse. The field keeps the focus and its caret. */
export class ScreenKeyboard extends Panel {
  private readonly layer: Layer;
  /** By page, row and column from the left. The last row of each page holds the commands. */
  private readonly pages: readonly (readonly (readonly string[])[])[];
  /** What stands for each page on the key that turns to it. */
  private readonly pageNames: readonly string[];
  private readonly captions = new Map<string, Caption>();
  private readonly area: Rect = { x: 0, y: 0, width: 0, height: 0 };
  private page = 0;
  private row = 0;
  private column = 0;

  constructor(
    private readonly host: UiHost,
    private readonly typist: Typist,
    pages: KeyPages,
  ) {
    super();
    this.cursor = 'pointer';
    const keys = pages.map((rows) => rows.map((row) => [...splitGraphemes(row)]));
    // Letters run the way of their own script, as on any keyboard. Only the commands mirror.
    const commands = typist.field.mirrored ? COMMANDS.toReversed() : COMMANDS;
    const fromLeft = (row: string[]): string[] =>
      STARTS_RIGHT_TO_LEFT.test(row.join('')) ? row.toReversed() : row;
    this.pages = keys.map((rows) => [...rows.map(fromLeft), commands]);
    const names = keys.map((rows) => rows.flat().filter((key) => !/\d/.test(key)));
    this.pageNames = names.map((page) => page.slice(0, 3).join('') || '123');
    this.layer = new Layer(host, 'modal', typist.field);
    // The scene stays in reach, so that a press on it dismisses the keyboard.
    this.layer.pickable = false;
    this.layer.add(this);
    host.popup?.dismiss();
    host.popup = { node: this, steered: true, dismiss: () => this.close() };
    this.update();
  }

  override get [SKIN_PART](): SkinPartName {
    return 'dialog';
  }

  private get rows(): readonly (readonly string[])[] {
    return this.pages[this.page];
  }

  private get inset(): number {
    return rimOf(this.theme, 'dialog') + GAP;
  }

  close(): void {
    this.layer.remove();
    if (this.host.popup?.node === this) this.host.popup = undefined;
  }

  override update(): void {
    const { layer, rows, inset } = this;
    const pitch = controlHeightOf(this.theme) + GAP;
    let columns: number = 2 * COMMANDS.length;
    for (let i = 0; i < rows.length; i++) columns = Math.max(columns, rows[i].length);
    this.width = Math.min(layer.width, columns * pitch + 2 * inset);
    this.height = Math.min(layer.height, rows.length * pitch + 2 * inset);
    placeBeside(this, locateIn(layer, this.typist.field, -1, this.area), 'center');
  }

  override paint(g: Graphics): void {
    super.paint(g);
    const { theme, rows, area } = this;
    const look = lookOf(theme);
    for (let row = 0; row < rows.length; row++) {
      for (let column = 0; column < rows[row].length; column++) {
        const { x, y, width, height } = this.locate(row, column);
        const current = row === this.row && column === this.column;
        const state = !current ? 'normal' : this.state === 'pressed' ? 'pressed' : 'hovered';
        if (!paintPart(g, this, 'button', x, y, width, height, state, current)) {
          fillBox(g, x, y, width, height, Math.min(theme.radius, height / 4), look.control[state]);
        }
        this.paintLegend(g, rows[row][column]);
      }
    }
    this.locate(this.row, this.column);
    paintRing(g, this, area.x, area.y, area.width, area.height);
  }

  override onPointerDown(pointer: WidgetPointer): boolean {
    if (this.pointAt(pointer)) this.onActivate();
    return true;
  }

  override onPointerMove(pointer: WidgetPointer): void {
    this.pointAt(pointer);
  }

  override onNavigate(direction: NavigationDirection): boolean {
    const { rows } = this;
    const { length } = rows[this.row];
    if (direction === 'left' || direction === 'right') {
      const step = direction === 'left' ? -1 : 1;
      this.column = (this.column + step + length) % length;
    } else {
      this.row = (this.row + (direction === 'up' ? -1 : 1) + rows.length) % rows.length;
      this.column = Math.floor(((this.column + 0.5) / length) * rows[this.row].length);
    }
    this.host.play('focus', this);
    return true;
  }

  override onActivate(): boolean {
    this.press(this.rows[this.row][this.column]);
    return true;
  }

  override onCancel(): boolean {
    this.close();
    return true;
  }

  override [ON_BUTTON](button: ControllerButton): boolean {
    if (button === 'x') this.press('erase');
    else if (button === 'y') this.press('space');
    else if (button === 'start') this.press('done');
    else if (button === 'leftStick') this.press('page');
    else if (button === 'leftShoulder') this.typist.moveCaret(-1);
    else if (button === 'rightShoulder') this.typist.moveCaret(1);
    else return false;
    this.host.play('press', this.typist.field);
    return true;
  }

  private press(key: string): void {
    const { typist } = this;
    if (key === 'erase') typist.erase();
    else if (key === 'page') {
      const onCommands = this.row === this.rows.length - 1;
      this.page = (this.page + 1) % this.pages.length;
      const last = this.rows.length - 1;
      this.row = onCommands ? last : Math.min(this.row, last - 1);
      this.column = Math.min(this.column, this.rows[this.row].length - 1);
    } else if (key === 'done') {
      this.close();
      typist.submit();
    } else typist.type(key === 'space' ? ' ' : key);
  }

  private pointAt({ x, y }: WidgetPointer): boolean {
    const { rows, inset, width, height } = this;
    const row = Math.floor(((y - inset) / (height - 2 * inset)) * rows.length);
    const share = (x - inset) / (width - 2 * inset);
    if (!(row >= 0 && row < rows.length && share >= 0 && share < 1)) return false;
    this.row = row;
    this.column = Math.floor(share * rows[row].length);
    return true;
  }

  private locate(row: number, column: number): Rect {
    const { rows, inset, area } = this;
    const { x, y } = this[BOX];
    const across = (x.snappedSize - 2 * inset) / rows[row].length;
    const down = (y.snappedSize - 2 * inset) / rows.length;
    area.x = Math.round(inset + column * across + GAP / 2);
    area.y = Math.round(inset + row * down + GAP / 2);
    area.width = Math.round(across - GAP);
    area.height = Math.round(down - GAP);
    return area;
  }

  /** Draws on the key that was last located. The commands are shapes, which need no translation. */
  private paintLegend(g: Graphics, key: string): void {
    const { theme } = this;
    const { x, y, width, height } = this.area;
    const color = textColorOn(this, 'button', theme.text);
    const size = markSizeOf(theme);
    const left = x + (width - size) / 2;
    const top = y + (height - size) / 2;
    if (key === 'done') return drawMark(g, TICK, left, top, size, color);
    if (key === 'space') return fillBox(g, left, Math.round(top + 0.6 * size), size, 2, 0, color);
    if (key === 'erase') {
      return drawMark(g, this.mirrored ? CHEVRON_RIGHT : CHEVRON_LEFT, left, top, size, color);
    }
    const text = key === 'page' ? this.pageNames[(this.page + 1) % this.pages.length] : key;
    let caption = this.captions.get(text);
    if (!caption) this.captions.set(text, (caption = new Caption()));
    caption.set(text, theme.font).draw(g, x - 1, y + height / 2, width + 2, color, true);
  }
}
