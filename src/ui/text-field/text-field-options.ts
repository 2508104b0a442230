import { OptionNames } from '../../core/option-names';
import { WIDGET_OPTIONS, type WidgetOptions } from '../widget';

/** What a `TextField` starts with. `multiline` and `rows` cannot change later. */
export interface TextFieldOptions extends WidgetOptions {
  value?: string;
  /** Shown while it is empty. */
  placeholder?: string;
  /** Whether lines wrap and Enter starts a new one. */
  multiline?: boolean;
  /** How many lines high a multi-line field is, unless its layout says otherwise. Default: 4. */
  rows?: number;
  /** The most UTF-16 units that the user can enter. Default, and limit: 1,000,000. */
  maxLength?: number;
  /** Whether the user can only select and copy. */
  readOnly?: boolean;
  /** Whether it shows dots, and refuses to copy. */
  password?: boolean;
  /**
   * Whether a controller can bring up keys on the screen, or pages of rows of them. By default it
   * can. Give this, and A on an empty field brings them up in place of a `submit`.
   */
  screenKeyboard?: boolean | readonly (readonly string[])[];
  /** Short for `on('change', …)`. */
  onChange?: (value: string) => void;
  /** Short for `on('submit', …)`. */
  onSubmit?: (value: string) => void;
}

/** @internal */
export const TEXT_FIELD_OPTIONS = new OptionNames<TextFieldOptions>(
  'new TextField()',
  {
    ...WIDGET_OPTIONS.names,
    value: true,
    placeholder: true,
    multiline: true,
    rows: true,
    maxLength: true,
    readOnly: true,
    password: true,
    screenKeyboard: true,
    onChange: true,
    onSubmit: true,
  },
  { text: 'Did you mean "value"?' },
);

/** What the listeners of a `TextField` are given: its value. */
export interface TextFieldEvents {
  /** After each edit by the user. */
  change: string;
  /** At Enter, or in a multi-line field at Ctrl+Enter or Command+Enter. */
  submit: string;
}
