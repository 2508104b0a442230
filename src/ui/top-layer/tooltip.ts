import { OptionNames } from '../../core/option-names';
import { checkNumber, checkString } from '../../core/validate';
import { OPTION_NAMES } from '../../scene/hidden-keys';
import { Attachment } from '../attachment';
import { CAPTION_MARKUP } from '../hidden-keys';
import { WIDGET_OPTIONS, type WidgetOptions } from '../widget';
import { checkCaption } from '../widgets/caption';

/** Options of a {@link Tooltip}. */
export interface TooltipOptions extends WidgetOptions {
  /** See {@link Tooltip.text}. */
  text?: string | ((index: number) => string | undefined);
  /** The seconds before it shows. Default: 0.5. */
  delay?: number;
}

const TOOLTIP_OPTIONS = new OptionNames<TooltipOptions>('new Tooltip()', {
  ...WIDGET_OPTIONS.names,
  text: true,
  delay: true,
});

/**
 * Explains its parent, when the pointer rests on that or a key or controller gives it the focus.
 *
 * @example
 * button.add(new Tooltip({ text: 'Saves, and goes back to the title' }));
 */
export class Tooltip extends Attachment {
  /** @internal */
  static override readonly [OPTION_NAMES] = TOOLTIP_OPTIONS;

  /** A function gets the index of a list's row or a grid's cell, or -1. With no text, nothing shows. */
  text: string | ((index: number) => string | undefined);
  /** The seconds before it shows. */
  delay: number;

  constructor(options: TooltipOptions = {}) {
    super(options, []);
    const { text = '', delay = 0.5 } = options;
    if (typeof text !== 'function') checkCaption(checkString('text', text), this[CAPTION_MARKUP]);
    this.text = text;
    this.delay = checkNumber("A tooltip's delay", delay, 0);
  }
}
