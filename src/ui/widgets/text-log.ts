import { OptionNames } from '../../core/option-names';
import { checkInteger, checkString } from '../../core/validate';
import { BOX, OPTION_NAMES } from '../../scene/hidden-keys';
import type { MarkupOptions } from '../../text/api/markup';
import type { Label } from '../../scene/label';
import { CAPTION_MARKUP, SCROLLER } from '../hidden-keys';
import { WIDGET_OPTIONS, type WidgetOptions } from '../widget';
import { checkCaptions, labelFor } from './caption';
import { Panel } from './panel';
import type { Scroller } from './scroller';

/** Options of a {@link TextLog}. `captionMarkup` gives the fonts and icons of `writeMarkup`. */
export interface TextLogOptions extends WidgetOptions {
  /** The first entries, which have tags if `captionMarkup` is set. */
  items?: readonly string[];
  /** How many entries it keeps. Default: 500. */
  capacity?: number;
  /** Whether it draws its background and border. Default: true. */
  framed?: boolean;
}

const TEXT_LOG_OPTIONS = new OptionNames<TextLogOptions & { scroll: true }>('new TextLog()', {
  scroll: true,
  ...WIDGET_OPTIONS.names,
  items: true,
  capacity: true,
  framed: true,
});

/** @internal */
export const MAX_LOG_CAPACITY = 10_000;
const NATURAL_HEIGHT = 160;

/**
 * Entries of wrapped text, as for a chat or a battle. It keeps to its end as they come, unless the
 * user has scrolled away from there.
 *
 * @example
 * log.writeMarkup('You find [color=gold]12 coins[/color].');
 */
export class TextLog extends Panel {
  /** @internal */
  static override readonly [OPTION_NAMES] = TEXT_LOG_OPTIONS;

  readonly #capacity: number;
  readonly #scroller = this[SCROLLER] as Scroller;

  constructor(options: TextLogOptions = {}) {
    super({ ...options, scroll: true, height: options?.height ?? NATURAL_HEIGHT });
    this.#capacity = checkInteger('capacity', options.capacity ?? 500, 1, MAX_LOG_CAPACITY);
    this.focusable = options.focusable ?? true;
    this.layout = { gap: 2, ...this.layout };
    this.#scroller.sticky = true;
    this.#scroller.offset = Infinity;
    for (const text of checkCaptions('items', options.items ?? [])) {
      this.#append(text, this[CAPTION_MARKUP]);
    }
  }

  /** Adds an entry of plain text, such as a player wrote. Returns its label. */
  write(text: string): Label {
    return this.#append(text, undefined);
  }

  /** Adds an entry with tags. Returns its label, which tells of its links. */
  writeMarkup(markup: string): Label {
    return this.#append(markup, this[CAPTION_MARKUP] ?? {});
  }

  /** Removes every entry. */
  clear(): void {
    this.removeChildren();
    this.#scroller.offset = Infinity;
  }

  #append(text: string, markup: MarkupOptions | undefined): Label {
    const label = labelFor(markup, { text: checkString('An entry', text) });
    const { children } = this.content;
    if (children.length >= this.#capacity) {
      // What the user is reading stays where it is.
      const scroller = this.#scroller;
      if (!scroller.stuck) {
        const { offset } = scroller;
        scroller.offset = offset - children[0][BOX].y.snappedSize - (this.content.layout.gap ?? 0);
      }
      children[0].remove();
    }
    return this.add(label);
  }
}
