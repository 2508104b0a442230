export type { Color, Rgba } from '../core/color';
export { type ErrorCode, InkframeError } from '../core/errors';
export type { Position, Rect, Size } from '../core/geometry';
export type { BlendFunction, BlitOptions } from '../image/blit';
export type { BlurOptions, PerAxis } from '../image/blur';
export type { Channels, FillMode, FillModes, FillOptions } from '../image/channels';
export type { ColorKeyOptions, PatternOptions } from '../image/fill';
export type { ImageFormat } from '../image/format';
export { Image, type ImageFrame, type ImageOptions } from '../image/image';
export type { ScaleOptions } from '../image/transform';
export { Border, type BorderOptions } from './effects/border';
export type { CharFilter, CharRange, CharRanges, CodeRanges } from './effects/char-filter';
export { EffectChain } from './effects/effect-chain';
export type { Effect } from './effects/effect';
export { FillColor, type FillColorOptions } from './effects/fill-color';
export type { FillEffect, FillEffectOptions } from './effects/fill-effect';
export { FillPattern, type FillPatternOptions } from './effects/fill-pattern';
export { Flatten } from './effects/flatten';
export { FillGradient, type FillGradientOptions } from './effects/fill-gradient';
export { Shadow, type ShadowOptions } from './effects/shadow';
export type { GlyphArt, GlyphLayer, GlyphPicture, PostProcessor } from './effects/post-processor';
export type { BitmapFontOptions } from './font/bitmap/glyph-sheet';
export type { GridFontOptions } from './font/bitmap/grid-font';
export type { FontFileOptions } from './font/face-sources';
export { Font, type FontOptions } from './api/font';
export {
  type AddFontOptions,
  FontManager,
  type FontManagerOptions,
  type RenderMode,
  type RenderTextOptions,
} from './api/font-manager';
export type { GlyphMeasures } from './font/font-queries';
export type { FontStyle } from './font/font-settings';
export type { FontStream } from './font/font-stream';
export { freeTypeCreator } from './font/freetype-creator';
export type {
  FontCreator,
  FontData,
  FontMetrics,
  FontNames,
  GlyphBitmap,
  Hinting,
  RasterOptions,
  Typeface,
} from './font/typeface';
export type { FontAxis, FontInstance } from './font/variation-table';
export type { Align, TextClip, TextLayoutOptions, VerticalAlign } from './layout/frame';
export type { TextOptions } from './api/immediate-text';
export type { PlacedGlyph, TextStyle, TextBlockOptions, TextLine } from './api/block-types';
export type { Caret, TextPosition } from './layout/carets';
export type { InlineImage, InlineImageOptions, InlineTexture } from './layout/inline-image';
export type { AnimatedCluster, LinkStyle, TextAnimation, TextLink } from './layout/marks';
export type { MarkupOptions } from './api/markup';
export { escapeMarkup } from './api/markup-syntax';
export {
  type TypedCharacter,
  Typewriter,
  type TypewriterEvents,
  type TypewriterOptions,
} from './api/typewriter';
export { TextBlock } from './api/text-block';
export {
  createTextMesh,
  type TextMesh,
  type TextMeshOptions,
  type TextMeshPart,
} from './mesh/text-mesh';
export type {
  Char,
  CustomRenderer,
  FieldQuad,
  GlyphMetric,
  GlyphPose,
  GlyphRun,
} from './render/custom-renderer';
export type { TextView } from './render/draw-planner';
export { renderToImage, type RenderToImageOptions } from './api/render-to-image';
export { type PreloadOptions, TextRenderer, type TextRendererOptions } from './api/text-renderer';
export type { TextDirection } from './unicode/bidi';
export { Hyphenator } from './unicode/hyphenator';
export type { LineBreak } from './unicode/strictness';
