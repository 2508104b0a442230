import type { Color } from '../../core/color';
import type { NamesOf } from '../../core/option-names';
import type { TextLayoutOptions } from '../layout/frame';
import type { Font } from './font';

/** The look of a piece of text. */
export interface TextStyle {
  /** Default: `Font.default()`, or the font of the block or node around it. */
  font?: Font;
  /** Default: white, or the colour of the block or node around it. */
  color?: Color;
}

export const STYLE_NAMES: NamesOf<TextStyle> = { font: true, color: true };

/** Options of a {@link TextBlock}. */
export interface TextBlockOptions extends TextStyle, TextLayoutOptions {
  /** The top left corner of the block. Default: 0. */
  x?: number;
  y?: number;
}

/** One line of a block. Positions include the block's own. */
export interface TextLine {
  /** UTF-16 offsets into the block's text. The line has its trailing spaces, but no line feed. */
  readonly start: number;
  readonly end: number;
  readonly x: number;
  readonly baseline: number;
  /** Without trailing spaces. */
  readonly width: number;
  readonly top: number;
  readonly height: number;
}

/** One glyph of a block, at its pen position on the baseline. */
export interface PlacedGlyph {
  /** The font that has the glyph, which may be a fallback. */
  readonly font: Font;
  readonly glyphId: number;
  /** The UTF-16 offset of the first character that it stands for. */
  readonly cluster: number;
  readonly x: number;
  readonly y: number;
  /** Set on the glyphs of a ruby annotation, whose `cluster` is that of the base under them. */
  readonly ruby?: true;
}
