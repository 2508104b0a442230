import type { NamesOf } from '../../core/option-names';
import {
  checkChoice,
  checkInteger,
  checkNumber,
  checkString,
  invalid,
  pastLimit,
} from '../../core/validate';
import type { TextDirection } from '../unicode/bidi';
import { Hyphenator } from '../unicode/hyphenator';
import type { LineBreak } from '../unicode/strictness';

/** `'start'` is left in a left-to-right paragraph and right in a right-to-left one. */
export type Align = 'start' | 'end' | 'left' | 'center' | 'right' | 'justify';

/** Where text sits in a frame that is higher than it is. */
export type VerticalAlign = 'top' | 'center' | 'bottom';

/**
 * Which whole characters or words to leave out at a block's edges. The `Border` modes keep what
 * reaches into the block, and the `Complete` modes only what is wholly inside it.
 */
export type TextClip = 'none' | 'char-border' | 'word-border' | 'char-complete' | 'word-complete';

/** How text is fitted into a rectangle. Lengths are in logical pixels. */
export interface TextLayoutOptions {
  /** Without one, lines are aligned within the widest of them. */
  width?: number;
  height?: number;
  /** Default: true where a width is given. */
  wrap?: boolean;
  /** Default: `'start'`. */
  align?: Align;
  /** Needs a height. Default: `'top'`. */
  verticalAlign?: VerticalAlign;
  /** Default: `'none'`. */
  clip?: TextClip;
  /** Default: `'auto'`, which takes each paragraph's direction from its first strong letter. */
  direction?: TextDirection;
  /** Ends the text after this many lines, and cuts lines that are too wide, with an ellipsis. */
  maxLines?: number;
  /** What `maxLines` puts in place of the missing text. Default: `'…'`. */
  ellipsis?: string;
  /**
   * Shrinks the text until it fits the width, the height and `maxLines` with no word split: down
   * to a quarter of its size for `true`, or to the fraction given.
   */
  shrinkToFit?: boolean | number;
  /** From baseline to baseline, whatever the fonts. Default: what each line's fonts need. */
  lineHeight?: number;
  /** How strictly Chinese and Japanese lines break. Default: `'normal'`. */
  lineBreak?: LineBreak;
  /** Evens out the lines of each paragraph of up to 10 lines, as for a title. Default: false. */
  balanceLines?: boolean;
  /** Hyphenates words at the ends of lines. Default: only at soft hyphens. */
  hyphenation?: Hyphenator;
  /** Closes up adjacent full-width punctuation, such as `」「`. Default: true. */
  trimPunctuation?: boolean;
  /** Interrupts underlines where they would cross a descender. Default: false. */
  skipInk?: boolean;
}

export const LAYOUT_NAMES: NamesOf<TextLayoutOptions> = {
  width: true,
  height: true,
  wrap: true,
  align: true,
  verticalAlign: true,
  clip: true,
  direction: true,
  maxLines: true,
  ellipsis: true,
  shrinkToFit: true,
  lineHeight: true,
  lineBreak: true,
  balanceLines: true,
  hyphenation: true,
  trimPunctuation: true,
  skipInk: true,
};

/** Absorbs rounding, so that a text always fits the width that it was measured at. */
export const EPSILON = 1e-4;

export const LINE_BREAKS: readonly LineBreak[] = ['loose', 'normal', 'strict'];
export const ALIGNS: readonly Align[] = ['start', 'left', 'center', 'right', 'justify', 'end'];
const VERTICAL_ALIGNS: readonly VerticalAlign[] = ['top', 'center', 'bottom'];
const CLIPS: readonly TextClip[] = [
  'none',
  'char-border',
  'word-border',
  'char-complete',
  'word-complete',
];
const DIRECTIONS: readonly TextDirection[] = ['auto', 'ltr', 'rtl'];
const DEFAULT_MIN_SCALE = 0.25;
const MAX_ELLIPSIS_LENGTH = 64;
export const MAX_LINE_HEIGHT = 100_000;

function checkExtent(name: string, value: number | undefined): number {
  return value === undefined || value === Infinity ? Infinity : checkNumber(name, value, 0);
}

/** {@link TextLayoutOptions}, checked and with the defaults filled in. What is unlimited is Infinity. */
export class Frame {
  width = Infinity;
  height = Infinity;
  wrap = false;
  align: Align = 'start';
  verticalAlign: VerticalAlign = 'top';
  clip: TextClip = 'none';
  direction: TextDirection = 'auto';
  maxLines = Infinity;
  ellipsis = '…';
  minScale = 1;
  lineHeight: number | undefined = undefined;
  lineBreak: LineBreak = 'normal';
  balanceLines = false;
  hyphenation: Hyphenator | undefined = undefined;
  trimPunctuation = true;
  skipInk = false;

  set(options: TextLayoutOptions): this {
    const { align, verticalAlign, clip, direction, maxLines, ellipsis, shrinkToFit } = options;
    this.width = checkExtent('width', options.width);
    this.height = checkExtent('height', options.height);
    this.wrap = this.width !== Infinity && (options.wrap ?? true);
    this.align = align === undefined ? 'start' : checkChoice('align', align, ALIGNS);
    this.verticalAlign =
      verticalAlign === undefined
        ? 'top'
        : checkChoice('verticalAlign', verticalAlign, VERTICAL_ALIGNS);
    this.clip = clip === undefined ? 'none' : checkChoice('clip', clip, CLIPS);
    this.direction =
      direction === undefined ? 'auto' : checkChoice('direction', direction, DIRECTIONS);
    this.maxLines =
      maxLines === undefined || maxLines === Infinity
        ? Infinity
        : checkInteger('maxLines', maxLines, 1);
    this.ellipsis = ellipsis === undefined ? '…' : checkString('ellipsis', ellipsis);
    if (this.ellipsis.length > MAX_ELLIPSIS_LENGTH) {
      throw pastLimit('The length of an ellipsis', this.ellipsis.length, MAX_ELLIPSIS_LENGTH);
    }
    if (typeof shrinkToFit === 'number')
      this.minScale = checkNumber('shrinkToFit', shrinkToFit, 0.01, 1);
    else this.minScale = shrinkToFit ? DEFAULT_MIN_SCALE : 1;
    this.setTypography(options);
    return this;
  }

  private setTypography(options: TextLayoutOptions): void {
    const { lineHeight, lineBreak, hyphenation } = options;
    this.lineHeight =
      lineHeight === undefined
        ? undefined
        : checkNumber('lineHeight', lineHeight, 0, MAX_LINE_HEIGHT);
    this.lineBreak =
      lineBreak === undefined ? 'normal' : checkChoice('lineBreak', lineBreak, LINE_BREAKS);
    if (hyphenation !== undefined && !(hyphenation instanceof Hyphenator)) {
      throw invalid('hyphenation', 'a Hyphenator, from Hyphenator.fromFile()', hyphenation);
    }
    this.hyphenation = hyphenation;
    this.balanceLines = Boolean(options.balanceLines);
    this.trimPunctuation = Boolean(options.trimPunctuation ?? true);
    this.skipInk = Boolean(options.skipInk);
  }
}
