import { ImageMode } from './enums';
import type { ImageModes } from './structures';

/** The bit masks of `TextBlockFlags`. */
export enum TextBlockFlag {
  BlockFlagWordWrap = 1,
}

/** Bit masks, to be joined with `|`. 0 is regular. */
export enum FontStyle {
  FontStyleBold = 1,
  FontStyleItalic = 2,
  FontStyleUnderline = 4,
  FontStyleStrikeout = 8,
}

/** Bit masks, to be joined with `|`. */
export enum ColorChannels {
  ColorChannelRed = 1,
  ColorChannelGreen = 2,
  ColorChannelBlue = 4,
  ColorChannelAlpha = 8,
}

/** Members of {@link TextBlockFlag} joined with `|`, or 0. */
export type TextBlockFlags = number;

/** Red, green and blue. */
export const ColorChannelsRGB: number = 0b0111;
/** Every channel. */
export const ColorChannelsRGBA: number = 0b1111;

function modes(color: ImageMode, alpha: ImageMode): ImageModes {
  return Object.freeze([color, color, color, alpha] as const);
}

/** Overwrites every channel. */
export const ImageModesReplaceAll = modes(ImageMode.ModeReplace, ImageMode.ModeReplace);
/** Overwrites the colour and multiplies the alpha, which keeps a glyph's shape. */
export const ImageModesModulateAlpha = modes(ImageMode.ModeReplace, ImageMode.ModeModulate);
/** Multiplies every channel. */
export const ImageModesModulateAll = modes(ImageMode.ModeModulate, ImageMode.ModeModulate);
