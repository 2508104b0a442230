import { TextBlock } from '../text/api/text-block';
import type { CustomRendererData } from './callbacks';
import { attempt, Failure, status } from './calls';
import { contextOf } from './context-object';
import { checkFlags, checkInt32, fromEnum, fromFormat } from './conversions';
import { customTarget } from './custom-target';
import { ErrorCode, type Format, type RendererType } from './enums';
import { TextBlockFlag, type TextBlockFlags } from './flags';
import { fontOf } from './font-object';
import { glTarget } from './gl-target';
import type { ContextHandle, FontHandle, RendererHandle, TextBlockHandle } from './handles';
import { RendererObject, rendererOf } from './renderer-object';
import type { AnsiString, WideString } from './structures';
import { BlockObject, blockOf } from './text-block-object';

function close(
  renderer: RendererHandle | null,
  block: TextBlockHandle | null,
  draw: boolean,
): void {
  const owner = rendererOf(renderer);
  const object = blockOf(block).idle();
  if (object.renderer !== owner)
    throw new Failure(ErrorCode.ErrInvalidOperation, 'The text block belongs to another renderer.');
  try {
    if (draw) owner.target.draw(object.block);
  } finally {
    object.discard();
  }
}

/** A renderer for the current GL context, whichever of the two types is asked for. */
export function ltsRendererCreate(
  context: ContextHandle | null,
  type: RendererType,
  format: Format,
): RendererHandle | null {
  return attempt(null, () => {
    const owner = contextOf(context);
    fromEnum('RendererType', type, [undefined, 'gl', 'gles']);
    return new RendererObject(owner, glTarget(fromFormat(format))).handle;
  });
}

/** A renderer that draws through your callbacks. It needs no window. */
export function ltsRendererCustomCreate<Args, Ref>(
  context: ContextHandle | null,
  format: Format,
  data: CustomRendererData<Args, Ref>,
): RendererHandle | null {
  return attempt(null, () => {
    const owner = contextOf(context);
    return new RendererObject(owner, customTarget(owner, fromFormat(format), data)).handle;
  });
}

/** Opens a text block, in white and with no font yet. */
export function ltsRendererBeginBlock(
  renderer: RendererHandle | null,
  left: number,
  top: number,
  width: number,
  height: number,
  flags: TextBlockFlags,
): TextBlockHandle | null {
  return attempt(null, () => {
    const owner = rendererOf(renderer);
    const block = new TextBlock({
      x: checkInt32('Left', left),
      y: checkInt32('Top', top),
      width: checkInt32('Width', width, 0),
      height: checkInt32('Height', height, 0),
      wrap: checkFlags('TextBlockFlags', flags, 1) === TextBlockFlag.BlockFlagWordWrap,
      align: 'left',
    });
    return new BlockObject(owner, block, flags).handle;
  });
}

/** Draws a block and destroys it, also if drawing fails. */
export function ltsRendererEndBlock(
  renderer: RendererHandle | null,
  block: TextBlockHandle | null,
): ErrorCode {
  return status(() => close(renderer, block, true));
}

/** Destroys a block without drawing it. */
export function ltsRendererAbortBlock(
  renderer: RendererHandle | null,
  block: TextBlockHandle | null,
): ErrorCode {
  return status(() => close(renderer, block, false));
}

/** The width of the widest line of a text, rounded up. */
export function ltsRendererGetTextWidthA(
  renderer: RendererHandle | null,
  font: FontHandle | null,
  text: AnsiString,
): number {
  return attempt(-1, () => {
    const { context } = rendererOf(renderer);
    return fontOf(font).widthOf(context.decode(text));
  });
}

/** The width of the widest line of a text, rounded up. */
export function ltsRendererGetTextWidthW(
  renderer: RendererHandle | null,
  font: FontHandle | null,
  text: WideString,
): number {
  return attempt(-1, () => {
    rendererOf(renderer);
    return fontOf(font).widthOf(text);
  });
}

/** Destroys a renderer and its open blocks, and frees its refs. */
export function ltsRendererDestroy(renderer: RendererHandle | null): ErrorCode {
  return status(() => rendererOf(renderer).destroy());
}
