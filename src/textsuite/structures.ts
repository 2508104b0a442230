import type { AntiAliasing, ImageMode } from './enums';

/** An out pointer: a call that succeeds sets `value`. */
export interface Out<T> {
  value?: T;
}

/** A byte. */
export type AnsiChar = number;
/** Bytes in the context's code page, up to the first zero; or a string, which is taken as it is. */
export type AnsiString = Uint8Array | string;
/** A code point. */
export type WideChar = number;
/** UTF-16 text. */
export type WideString = string;
/** Four numbers. */
export type Vector4f = [number, number, number, number];
/** Four vectors of four numbers. */
export type Matrix4f = [Vector4f, Vector4f, Vector4f, Vector4f];
/** The modes of red, green, blue and alpha. */
export type ImageModes = readonly [ImageMode, ImageMode, ImageMode, ImageMode];

/** In whole pixels. */
export interface Position {
  X: number;
  Y: number;
}

/** A rectangle by its edges. `Right` and `Bottom` lie just outside it. */
export interface RectEdges {
  Left: number;
  Top: number;
  Right: number;
  Bottom: number;
}

/** A rectangle by its corners. */
export interface RectCorners {
  TopLeft: Position;
  BottomRight: Position;
}

/** Both views of one rectangle, as in a C union: a change to one shows in the other. */
export interface Rect extends RectEdges, RectCorners {}

/** From 0 to 1, with straight alpha. */
export interface Color {
  R: number;
  G: number;
  B: number;
  A: number;
}

/** The top left of `GlyphRect` is drawn at (pen.X + GlyphOrigin.X, pen.Y − GlyphOrigin.Y). */
export interface GlyphMetric<R extends RectEdges | RectCorners = Rect> {
  GlyphOrigin: Position;
  /** The part of the image to draw. */
  GlyphRect: R;
  Advance: number;
}

/** The measures of a line. No function takes or gives it. */
export interface TextMetric {
  Ascent: number;
  Descent: number;
  ExternalLeading: number;
  BaseLineOffset: number;
  CharSpacing: number;
  LineHeight: number;
  LineSpacing: number;
}

/** A font's measures in whole pixels. The two positions count upwards from the baseline. */
export interface FontMetric {
  Size: number;
  /** Members of `FontStyle`, joined with `|`. */
  Style: number;
  AntiAliasing: AntiAliasing;
  DefaultChar: WideChar;
  __reserved: number;
  Ascent: number;
  Descent: number;
  ExternalLeading: number;
  BaseLineOffset: number;
  UnderlinePos: number;
  UnderlineSize: number;
  StrikeoutPos: number;
  StrikeoutSize: number;
}
