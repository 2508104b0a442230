import type { Size } from '../../core/geometry';
import { OptionNames } from '../../core/option-names';
import type { Graphics } from '../../graphics/graphics';
import { OPTION_NAMES } from '../../scene/hidden-keys';
import { CAPTION } from '../hidden-keys';
import { controlHeightOf, fillBox, lookOf } from '../look';
import { Pressable } from './pressable';
import { WIDGET_OPTIONS, type WidgetOptions } from '../widget';

/** Options of a {@link Button}. */
export interface ButtonOptions extends WidgetOptions {
  text?: string;
  primary?: boolean;
  /** Short for `on('click', …)`. */
  onClick?: () => void;
}

const BUTTON_OPTIONS = new OptionNames<ButtonOptions>(
  'new Button()',
  { ...WIDGET_OPTIONS.names, text: true, primary: true, onClick: true },
  { label: 'Did you mean "text"?' },
);

/** Emits `click` when the pointer is released on it, and at Enter, Space or A. */
export class Button extends Pressable<{ click: void }> {
  /** @internal */
  static override readonly [OPTION_NAMES] = BUTTON_OPTIONS;

  /** Whether it stands out in the accent colour. */
  primary: boolean;

  constructor(options: ButtonOptions = {}) {
    super(options, ['click']);
    this.primary = options.primary ?? false;
    if (options.onClick) this.on('click', options.onClick);
  }

  override measure(): Size {
    const { theme } = this;
    return { width: this[CAPTION].width + 2 * theme.padding + 4, height: controlHeightOf(theme) };
  }

  override paint(g: Graphics): void {
    const { theme, state, width, height, primary } = this;
    const caption = this[CAPTION];
    const look = lookOf(theme);
    if (primary) fillBox(g, 0, 0, width, height, theme.radius, look.accent[state]);
    else this.paintBox(g, 'control');
    // In a narrow button, the padding gives way before the text does.
    const side = Math.min(theme.padding, Math.max(4, (width - caption.width - 1) / 2));
    const middle = height / 2 + (state === 'pressed' ? 1 : 0);
    const color = (primary ? look.accentText : look.text)[state];
    caption.draw(g, side, middle, width - 2 * side, color, true);
    super.paint(g);
  }

  override onActivate(): boolean {
    this.emit('click', undefined);
    return true;
  }
}
