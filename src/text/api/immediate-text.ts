import { toRgba, WHITE } from '../../core/color';
import { type NamesOf, OptionNames } from '../../core/option-names';
import { checkNumber, checkString } from '../../core/validate';
import { LAYOUT_NAMES, type TextLayoutOptions } from '../layout/frame';
import { checkReveal } from '../layout/typeset-text';
import { STYLE_NAMES, type TextStyle } from './block-types';
import { defaultFont, strikeOf } from './font';
import { TYPESET } from './hidden-members';
import { MARKUP_NAMES, type MarkupOptions, parseMarkup } from './markup';
import { TextBlock } from './text-block';

/** Options of `g.text`. */
export interface TextOptions extends TextStyle, TextLayoutOptions {
  /** Reads tags in the text, as `TextBlock.writeMarkup` does. Default: false. */
  markup?: boolean | MarkupOptions;
  /** How many grapheme clusters to draw. Default: all. */
  reveal?: number;
  /** The seconds that animation tags show. Default: the game's clock. */
  time?: number;
}

export const TEXT_NAMES: NamesOf<TextOptions> = { ...STYLE_NAMES, ...LAYOUT_NAMES, markup: true, reveal: true, time: true };

const MARKUP_OPTIONS = new OptionNames<MarkupOptions>('The "markup" of g.text()', MARKUP_NAMES);

const NO_OPTIONS: TextOptions = {};

/** Lays out text that is drawn once, in one block that it reuses so as to make no garbage. */
export class ImmediateText {
  private block: TextBlock | undefined;

  /** The block is only good for drawing, and only until the next call. */
  layOut(text: string, x: number, y: number, options: TextOptions = NO_OPTIONS): TextBlock {
    const font = options.font ?? defaultFont();
    const block = (this.block ??= new TextBlock({ font }));
    const typeset = block[TYPESET];
    typeset.invalidate();
    typeset.x = checkNumber('x', x);
    typeset.y = checkNumber('y', y);
    typeset.frame.set(options);
    typeset.reveal = checkReveal(options.reveal ?? Infinity);
    typeset.time = options.time === undefined ? undefined : checkNumber('time', options.time);
    const strike = strikeOf('font', font);
    const color = toRgba(options.color ?? WHITE);
    const { markup } = options;
    if (typeof markup === 'object') MARKUP_OPTIONS.check(markup);
    typeset.content.clear();
    if (!markup) typeset.content.append(checkString('The text', text), strike, color);
    else
      typeset.content.appendAll(
        parseMarkup(text, strike, color, markup === true ? {} : markup),
      );
    return block;
  }
}
