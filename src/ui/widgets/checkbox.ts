import type { Size } from '../../core/geometry';
import { OptionNames } from '../../core/option-names';
import type { Graphics } from '../../graphics/graphics';
import { OPTION_NAMES } from '../../scene/hidden-keys';
import { CAPTION } from '../hidden-keys';
import { measureMarkRow, paintMarkRow } from './mark-row';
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
    return measureMarkRow(this.theme, 'checkbox', this[CAPTION]);
  }

  override paint(g: Graphics): void {
    const caption = this[CAPTION];
    paintMarkRow(g, this, 'checkbox', caption, this.checked, caption.rtl);
    super.paint(g);
  }

  override onActivate(): boolean {
    this.checked = !this.checked;
    this.emit('change', this.checked);
    return true;
  }
}
