import { OptionNames } from '../../core/option-names';
import { checkString } from '../../core/validate';
import { OPTION_NAMES } from '../../scene/hidden-keys';
import type { NodeOptionNames } from '../../scene/node-options';
import { CAPTION, CAPTION_MARKUP } from '../hidden-keys';
import { Caption, checkCaption } from './caption';
import type { WidgetState } from '../look';
import { Widget, WIDGET_OPTIONS, type WidgetOptions, type WidgetPointer } from '../widget';

const PRESSABLE_OPTIONS = new OptionNames<WidgetOptions & { text?: string }>('new Pressable()', {
  ...WIDGET_OPTIONS.names,
  text: true,
});

/** A widget with a line of text, which acts when it is clicked or activated. */
export abstract class Pressable<Events> extends Widget<Events> {
  /** @internal */
  static override readonly [OPTION_NAMES]: NodeOptionNames = PRESSABLE_OPTIONS;

  readonly #caption = new Caption();
  #text: string;
  #draggedOff = false;

  constructor(
    options: WidgetOptions & { text?: string },
    eventTypes: readonly (keyof Events & string)[],
  ) {
    super(options, eventTypes);
    this.#text = checkCaption(checkString('text', options.text ?? ''), this[CAPTION_MARKUP]);
    this.cursor = 'pointer';
  }

  get text(): string {
    return this.#text;
  }
  set text(text: string) {
    if (text === this.#text) return;
    this.#text = checkCaption(checkString('text', text), this[CAPTION_MARKUP]);
    this.invalidateLayout();
  }

  override get state(): WidgetState {
    const state = super.state;
    return state === 'pressed' && this.#draggedOff ? 'normal' : state;
  }

  /** @internal */
  protected get [CAPTION](): Caption {
    return this.#caption.set(this.#text, this.theme.font, this[CAPTION_MARKUP]);
  }

  override onPointerDown(): boolean {
    return true;
  }

  override onPointerMove({ x, y }: WidgetPointer): void {
    this.#draggedOff = super.state === 'pressed' && !this.contains(x, y);
  }

  override onPointerUp({ x, y }: WidgetPointer): void {
    this.#draggedOff = false;
    if (this.contains(x, y)) this.onActivate();
  }

  override onPointerCancel(): void {
    this.#draggedOff = false;
  }
}
