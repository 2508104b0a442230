/** How a call ended. */
export enum ErrorCode {
  ErrUnknown = -1,
  ErrNone = 0,
  ErrNotInitialized = 1,
  ErrInvalidEnum = 2,
  ErrInvalidValue = 3,
  ErrInvalidOperation = 4,
  ErrInvalidType = 5,
  ErrInvalidContextHandle = 100,
  ErrInvalidRendererHandle = 101,
  ErrInvalidTextBlockHandle = 102,
  ErrInvalidFontHandle = 103,
  ErrInvalidFontCreatorHandle = 104,
  ErrInvalidImageHandle = 105,
  ErrInvalidPostProcHandle = 106,
}

/** How a context reads the bytes of an `AnsiString`. */
export enum CodePage {
  UTF8 = 0,
  ISO_8859_1 = 1,
  ISO_8859_2 = 2,
  ISO_8859_3 = 3,
  ISO_8859_4 = 4,
  ISO_8859_5 = 5,
  ISO_8859_6 = 6,
  ISO_8859_7 = 7,
  ISO_8859_8 = 8,
  ISO_8859_9 = 9,
  ISO_8859_10 = 10,
  ISO_8859_11 = 11,
  ISO_8859_13 = 12,
  ISO_8859_14 = 13,
  ISO_8859_15 = 14,
  ISO_8859_16 = 15,
  ISO_037 = 16,
  ISO_437 = 17,
  ISO_500 = 18,
  ISO_737 = 19,
  ISO_775 = 20,
  ISO_850 = 21,
  ISO_852 = 22,
  ISO_855 = 23,
  ISO_857 = 24,
  ISO_860 = 25,
  ISO_861 = 26,
  ISO_862 = 27,
  ISO_863 = 28,
  ISO_864 = 29,
  ISO_865 = 30,
  ISO_866 = 31,
  ISO_869 = 32,
  ISO_874 = 33,
  ISO_875 = 34,
  ISO_1026 = 35,
  ISO_1250 = 36,
  ISO_1251 = 37,
  ISO_1252 = 38,
  ISO_1253 = 39,
  ISO_1254 = 40,
  ISO_1255 = 41,
  ISO_1256 = 42,
  ISO_1257 = 43,
  ISO_1258 = 44,
}

/** The kinds of object that handles stand for. */
export enum ObjectType {
  ObjTypeUnknown = 0,
  ObjTypeContext = 1,
  ObjTypeRenderer = 2,
  ObjTypeFontCreator = 3,
  ObjTypeFont = 4,
  ObjTypeTextBlock = 5,
  ObjTypeImage = 6,
  ObjTypePostProcessor = 7,
  ObjTypeChar = 8,
}

/** How pixels are stored, a byte a channel. */
export enum Format {
  FormatEmpty = 0,
  FormatRGBA8 = 1,
  FormatLumAlpha8 = 2,
  FormatAlpha8 = 3,
  FormatLum8 = 4,
}

/** The built-in renderers. */
export enum RendererType {
  RendererUnknown = 0,
  RendererOpenGL = 1,
  RendererOpenGLES = 2,
}

/** What reads font files. */
export enum FontCreatorType {
  FontCreatorUnknown = 0,
  FontCreatorFreeType = 1,
  FontCreatorGDI = 2,
  FontCreatorCustom = 3,
}

/** Where text stands within a block's height. */
export enum VerticalAlign {
  VertAlignTop = 0,
  VertAlignCenter = 1,
  VertAlignBottom = 2,
}

/** Where lines stand within a block's width. */
export enum HorizontalAlign {
  HorzAlignLeft = 0,
  HorzAlignCenter = 1,
  HorzAlignRight = 2,
  HorzAlignJustify = 3,
}

/** Which words or characters are left out at a block's edges. */
export enum Clipping {
  ClipNone = 0,
  ClipWordBorder = 1,
  ClipCharBorder = 2,
  ClipWordComplete = 3,
  ClipCharComplete = 4,
}

/** Whether glyphs have smooth edges. */
export enum AntiAliasing {
  None = 0,
  Normal = 1,
}

/** Whether a post-processor takes or skips some characters. */
export enum RangeUsage {
  UsageInclude = 0,
  UsageExclude = 1,
}

/** What the offset of a seek counts from. */
export enum StreamOrigin {
  StreamOriginBegin = 0,
  StreamOriginCurrent = 1,
  StreamOriginEnd = 2,
}

/** What a fill does to a channel. */
export enum ImageMode {
  ModeIgnore = 0,
  ModeReplace = 1,
  ModeModulate = 2,
}
