import type { FontCreator, Typeface } from '../text/font/typeface';
import type { StreamOrigin } from './enums';
import type { CharHandle, ImageHandle, RenderRefHandle } from './handles';
import type { Color, Position } from './structures';

/** Stores up to `size` bytes in `buffer` and returns how many: perhaps few, and 0 at the end. */
export type StreamReadCallback<Args = unknown> = (
  userArgs: Args,
  buffer: Uint8Array,
  size: number,
) => number;
/** Moves within a stream and returns the new position. */
export type StreamSeekCallback<Args = unknown> = (
  userArgs: Args,
  origin: StreamOrigin,
  offset: number,
) => number;
/** Changes a glyph. Both handles last until it returns. */
export type PostProcessorExecuteCallback<Args = unknown> = (
  char: CharHandle,
  image: ImageHandle,
  userArgs: Args,
) => void;
/** Starts a draw. */
export type RendererBeginRenderCallback<Args = unknown> = (userArgs: Args) => void;
/** Ends a draw, also one that failed. */
export type RendererEndRenderCallback<Args = unknown> = (userArgs: Args) => void;
/** Returns the pen's position. */
export type RendererGetDrawPosCallback<Args = unknown> = (userArgs: Args) => Position;
/** Puts the pen on a baseline. */
export type RendererSetDrawPosCallback<Args = unknown> = (
  position: Position,
  userArgs: Args,
) => void;
/** Moves the pen by an offset. */
export type RendererMoveDrawPosCallback<Args = unknown> = (
  offset: Position,
  userArgs: Args,
) => void;
/** Sets the colour that multiplies the images. */
export type RendererSetColorCallback<Args = unknown> = (color: Color, userArgs: Args) => void;
/** Draws an image at the pen, stretched to `forcedWidth` if that is above 0. */
export type RendererRenderCallback<Args = unknown, Ref = RenderRefHandle> = (
  ref: Ref,
  forcedWidth: number,
  userArgs: Args,
) => void;
/** Prepares a glyph image. Both handles last until its `FreeRef` has returned. */
export type RendererCreateRefCallback<Args = unknown, Ref = RenderRefHandle> = (
  char: CharHandle,
  image: ImageHandle,
  userArgs: Args,
) => Ref;
/** Releases what `CreateRef` returned. */
export type RendererFreeRefCallback<Args = unknown, Ref = RenderRefHandle> = (
  ref: Ref,
  userArgs: Args,
) => void;
/** Sets the fields of `pixel`, which start as the pixel's present colour. */
export type ImageLoadCallback<Args = unknown> = (
  image: ImageHandle,
  x: number,
  y: number,
  pixel: Color,
  userArgs: Args,
) => void;
/** Sets the fields of `result`, which start as those of `dest`. */
export type ImageBlendCallback<Args = unknown> = (
  image: ImageHandle,
  source: Color,
  dest: Color,
  result: Color,
  userArgs: Args,
) => void;

/** A source of bytes. */
export interface StreamData<Args = unknown> {
  UserArgs?: Args;
  StreamRead: StreamReadCallback<Args>;
  StreamSeek: StreamSeekCallback<Args>;
}

/** A post-processor of your own. */
export interface CustomPostProcessorData<Args = unknown> {
  UserArgs?: Args;
  Execute: PostProcessorExecuteCallback<Args>;
}

/** A renderer of your own. */
export interface CustomRendererData<Args = unknown, Ref = RenderRefHandle> {
  UserArgs?: Args;
  BeginRender: RendererBeginRenderCallback<Args>;
  EndRender: RendererEndRenderCallback<Args>;
  GetDrawPos: RendererGetDrawPosCallback<Args>;
  SetDrawPos: RendererSetDrawPosCallback<Args>;
  MoveDrawPos: RendererMoveDrawPosCallback<Args>;
  SetColor: RendererSetColorCallback<Args>;
  Render: RendererRenderCallback<Args, Ref>;
  CreateRef: RendererCreateRefCallback<Args, Ref>;
  FreeRef: RendererFreeRefCallback<Args, Ref>;
}

/** A font creator of your own: `open` serves files and streams. */
export interface CustomFontCreator extends FontCreator {
  /** Serves `ltsFontCreatorGetFontByName`. It gives `undefined` for a name that it does not know. */
  openByName?(name: string): Typeface | undefined;
}
