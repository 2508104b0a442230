import type { Size } from '../../core/geometry';
import { OptionNames } from '../../core/option-names';
import { checkInteger } from '../../core/validate';
import type { Graphics } from '../../graphics/graphics';
import { OPTION_NAMES } from '../../scene/hidden-keys';
import type { LayoutOptions } from '../../scene/layout/options';
import { CAPTION, CAPTION_MARKUP } from '../hidden-keys';
import { Widget, WIDGET_OPTIONS, type WidgetOptions } from '../widget';
import { checkCaptions } from './caption';
import { measureMarkRow, paintMarkRow } from './mark-row';
import { Pressable } from './pressable';

/** Options of a {@link RadioGroup}. */
export interface RadioGroupOptions extends WidgetOptions {
  items?: readonly string[];
  /** Default: the first. -1 for none. */
  selectedIndex?: number;
  /** Short for `on('change', …)`. */
  onChange?: (index: number) => void;
}

const RADIO_GROUP_OPTIONS = new OptionNames<RadioGroupOptions>('new RadioGroup()', {
  ...WIDGET_OPTIONS.names,
  items: true,
  selectedIndex: true,
  onChange: true,
});

/** One choice. The focus passes over it without choosing, as a controller has no other way by. */
class RadioButton extends Pressable<object> {
  checked = false;

  constructor(
    options: WidgetOptions & { text: string },
    private readonly choose: () => void,
  ) {
    super(options, []);
  }

  override measure(): Size {
    return measureMarkRow(this.theme, 'radio', this[CAPTION]);
  }

  override paint(g: Graphics): void {
    const caption = this[CAPTION];
    paintMarkRow(g, this, 'radio', caption, this.checked, caption.rtl || this.mirrored);
    super.paint(g);
  }

  override onActivate(): boolean {
    this.choose();
    return true;
  }
}

/**
 * One choice of a few that all show, in a column unless its `layout` says otherwise. It emits
 * `change` with the index.
 *
 * @example
 * panel.add(new RadioGroup({ items: ['Easy', 'Hard'], onChange: setDifficulty }));
 */
export class RadioGroup extends Widget<{ change: number }> {
  /** @internal */
  static override readonly [OPTION_NAMES] = RADIO_GROUP_OPTIONS;

  #buttons: RadioButton[] = [];
  #selected = -1;

  constructor(options: RadioGroupOptions = {}) {
    super(options, ['change']);
    this.focusable = options.focusable ?? false;
    this.layout = options.layout ?? {};
    this.items = options.items ?? [];
    this.selectedIndex = options.selectedIndex ?? (this.#buttons.length > 0 ? 0 : -1);
    if (options.onChange) this.on('change', options.onChange);
  }

  override get layout(): LayoutOptions {
    return super.layout;
  }
  override set layout(layout: LayoutOptions) {
    super.layout = { direction: 'column', gap: 4, ...layout };
  }

  /** Assign a new array to change them. */
  get items(): readonly string[] {
    return this.#buttons.map(({ text }) => text);
  }
  set items(items: readonly string[]) {
    const captionMarkup = this[CAPTION_MARKUP];
    const buttons = checkCaptions('items', items).map(
      (text, index) => new RadioButton({ text, captionMarkup }, () => this.#choose(index)),
    );
    const focused = this.#buttons.findIndex((button) => button.focused);
    for (const button of this.#buttons) button.remove();
    this.#buttons = buttons.map((button) => this.add(button));
    this.selectedIndex = this.#selected < buttons.length ? this.#selected : -1;
    if (focused >= 0) buttons.at(focused)?.focus();
  }

  /** -1 for none. */
  get selectedIndex(): number {
    return this.#selected;
  }
  set selectedIndex(index: number) {
    this.#selected = checkInteger('selectedIndex', index, -1, this.#buttons.length - 1);
    this.#buttons.forEach((button, at) => (button.checked = at === index));
  }

  /** The selected item. */
  get value(): string | undefined {
    return this.#buttons[this.#selected]?.text;
  }

  /** Gives the focus to the selected choice, or else to the first. */
  override focus(): void {
    this.#buttons.at(Math.max(0, this.#selected))?.focus();
  }

  #choose(index: number): void {
    if (index === this.#selected) return;
    this.selectedIndex = index;
    this.emit('change', index);
  }
}
