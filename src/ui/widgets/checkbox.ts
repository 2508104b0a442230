import type { Size } from '../../core/geometry';
import { OptionNames } from '../../core/option-names';
import type { Graphics } from '../../graphics/graphics';
import { OPTION_NAMES } from '../../scene/hidden-keys';
import { CAPTION } from '../hidden-keys';
import { drawMark, fillBox, lookOf, markSizeOf, strokeBox } from '../look';
import { Pressable } from './pressable';
import { WIDGET_OPTIONS, type WidgetOptions } from '../widget';

/** Options of a {@link Checkbox}. */
export interface CheckboxOptions extends WidgetOptions {
  text?: string;
  checked?: boolean;
  /** Short for `on('change', …)`. */
  onChange?: (checked: boolean) => void;
}

const CHECKBOX_OPTIONS = new OptionNames<CheckboxOptions>(
  'new Checkbox()',
  { ...WIDGET_OPTIONS.names, text: true, checked: true, onChange: true },
  { label: 'Did you mean "text"?' },
);

const TICK = [0.27, 0.52, 0.44, 0.69, 0.74, 0.33];
/** Between the focus ring and what it goes round. */
const MARGIN = 4;

/** Emits `change` when the user toggles it. With right-to-left text, the box is on the right. */
export class Checkbox extends Pressable<{ change: boolean }> {
  /** @internal */
  static override readonly [OPTION_NAMES] = CHECKBOX_OPTIONS;

  checked: boolean;

  constructor(options: CheckboxOptions = {}) {
    super(options, ['change']);
    this.checked = options.checked ?? false;
    if (options.onChange) this.on('change', options.onChange);
  }

  override measure(): Size {
    const { theme } = this;
    const caption = this[CAPTION];
    const size = markSizeOf(theme);
    const text = caption.width > 0 ? theme.spacing + caption.width + 1 : 0;
    return { width: size + text + 2 * MARGIN, height: size + 2 * MARGIN };
  }

  override paint(g: Graphics): void {
    const { theme, state, width, height } = this;
    const caption = this[CAPTION];
    const look = lookOf(theme);
    const size = markSizeOf(theme);
    const x = caption.rtl ? width - size - MARGIN : MARGIN;
    const y = Math.round((height - size) / 2);
    const radius = Math.min(theme.radius, size / 4);
    fillBox(g, x, y, size, size, radius, (this.checked ? look.accent : look.field)[state]);
    if (this.checked) drawMark(g, TICK, x, y, size, look.accentText[state]);
    else strokeBox(g, x, y, size, size, radius, look.edge[state], Math.max(1, theme.borderWidth));
    const used = MARGIN + size + theme.spacing;
    caption.draw(
      g,
      caption.rtl ? MARGIN : used,
      height / 2,
      width - used - MARGIN,
      look.text[state],
    );
    super.paint(g);
  }

  override onActivate(): boolean {
    this.checked = !this.checked;
    this.emit('change', this.checked);
    return true;
  }
}
