import type { TextBlock } from '../text/api/text-block';
import { answer, attempt, status } from './calls';
import { checkInt32, fromColor, fromEnum, toColor, toRect } from './conversions';
import type { Clipping, ErrorCode, HorizontalAlign, VerticalAlign } from './enums';
import type { TextBlockFlags } from './flags';
import { fontOf } from './font-object';
import type { FontHandle, TextBlockHandle } from './handles';
import type { AnsiString, Color, Out, Rect, WideString } from './structures';
import { blockOf } from './text-block-object';

/** The engine's names, by enum value. */
const VERTICAL: readonly TextBlock['verticalAlign'][] = ['top', 'center', 'bottom'];
const HORIZONTAL: readonly TextBlock['align'][] = ['left', 'center', 'right', 'justify'];
const CLIPS: readonly TextBlock['clip'][] = [
  'none',
  'word-border',
  'char-border',
  'word-complete',
  'char-complete',
];

/** The block's rectangle. */
export function ltsTextBlockGetRect(block: TextBlockHandle | null, out: Out<Rect>): ErrorCode {
  return answer(out, () => {
    const { x, y, width = 0, height = 0 } = blockOf(block).block;
    return toRect(x, y, x + width, y + height);
  });
}

/** The width of the block's rectangle. */
export function ltsTextBlockGetWidth(block: TextBlockHandle | null, out: Out<number>): ErrorCode {
  return answer(out, () => blockOf(block).block.width ?? 0);
}

/** The height of the block's rectangle. */
export function ltsTextBlockGetHeight(block: TextBlockHandle | null, out: Out<number>): ErrorCode {
  return answer(out, () => blockOf(block).block.height ?? 0);
}

/** The flags that the block was opened with. */
export function ltsTextBlockGetFlags(
  block: TextBlockHandle | null,
  out: Out<TextBlockFlags>,
): ErrorCode {
  return answer(out, () => blockOf(block).flags);
}

/** The top edge. */
export function ltsTextBlockGetTop(block: TextBlockHandle | null, out: Out<number>): ErrorCode {
  return answer(out, () => blockOf(block).block.y);
}

/** The left edge. */
export function ltsTextBlockGetLeft(block: TextBlockHandle | null, out: Out<number>): ErrorCode {
  return answer(out, () => blockOf(block).block.x);
}

/** The vertical alignment. */
export function ltsTextBlockGetVertAlign(
  block: TextBlockHandle | null,
  out: Out<VerticalAlign>,
): ErrorCode {
  return answer(out, () => VERTICAL.indexOf(blockOf(block).block.verticalAlign));
}

/** The horizontal alignment. */
export function ltsTextBlockGetHorzAlign(
  block: TextBlockHandle | null,
  out: Out<HorizontalAlign>,
): ErrorCode {
  return answer(out, () => HORIZONTAL.indexOf(blockOf(block).block.align));
}

/** The clipping. */
export function ltsTextBlockGetClipping(
  block: TextBlockHandle | null,
  out: Out<Clipping>,
): ErrorCode {
  return answer(out, () => CLIPS.indexOf(blockOf(block).block.clip));
}

/** The colour of what is written next. */
export function ltsTextBlockGetColor(block: TextBlockHandle | null, out: Out<Color>): ErrorCode {
  return answer(out, () => toColor(blockOf(block).color));
}

/** The font of what is written next, or `null`. */
export function ltsTextBlockGetFont(
  block: TextBlockHandle | null,
  out: Out<FontHandle | null>,
): ErrorCode {
  return answer(out, () => {
    const { font } = blockOf(block);
    return font?.alive ? font.handle : null;
  });
}

/** Moves the block up or down. */
export function ltsTextBlockSetTop(block: TextBlockHandle | null, value: number): ErrorCode {
  return status(() => {
    blockOf(block).idle().block.y = checkInt32('Top', value);
  });
}

/** Moves the block sideways. */
export function ltsTextBlockSetLeft(block: TextBlockHandle | null, value: number): ErrorCode {
  return status(() => {
    blockOf(block).idle().block.x = checkInt32('Left', value);
  });
}

/** Sets the vertical alignment of the whole block. */
export function ltsTextBlockSetVertAlign(
  block: TextBlockHandle | null,
  value: VerticalAlign,
): ErrorCode {
  return status(() => {
    blockOf(block).idle().block.verticalAlign = fromEnum('VerticalAlign', value, VERTICAL);
  });
}

/** Sets the horizontal alignment of the whole block. */
export function ltsTextBlockSetHorzAlign(
  block: TextBlockHandle | null,
  value: HorizontalAlign,
): ErrorCode {
  return status(() => {
    blockOf(block).idle().block.align = fromEnum('HorizontalAlign', value, HORIZONTAL);
  });
}

/** Sets the clipping of the whole block. */
export function ltsTextBlockSetClipping(block: TextBlockHandle | null, value: Clipping): ErrorCode {
  return status(() => {
    blockOf(block).idle().block.clip = fromEnum('Clipping', value, CLIPS);
  });
}

/** Sets the colour of what is written from now on. */
export function ltsTextBlockSetColor(block: TextBlockHandle | null, value: Color): ErrorCode {
  return status(() => {
    blockOf(block).color = fromColor(value);
  });
}

/** Sets the font of what is written from now on. */
export function ltsTextBlockSetFont(
  block: TextBlockHandle | null,
  font: FontHandle | null,
): ErrorCode {
  return status(() => {
    const object = blockOf(block).idle();
    object.font = fontOf(font);
    // An empty last line takes the new font's height.
    object.write('');
  });
}

/** The height of all the lines, rounded up. An empty block is one line high once it has a font. */
export function ltsTextBlockGetActualHeight(block: TextBlockHandle | null): number {
  return attempt(-1, () => {
    const object = blockOf(block).idle();
    return object.font ? Math.max(0, Math.ceil(object.block.contentHeight)) : 0;
  });
}

/** The width of a text in the block's font, rounded up. */
export function ltsTextBlockGetTextWidthA(block: TextBlockHandle | null, text: AnsiString): number {
  return attempt(-1, () => {
    const object = blockOf(block);
    return object.needFont().widthOf(object.renderer.context.decode(text));
  });
}

/** The width of a text in the block's font, rounded up. */
export function ltsTextBlockGetTextWidthW(block: TextBlockHandle | null, text: WideString): number {
  return attempt(-1, () => blockOf(block).needFont().widthOf(text));
}

/** Appends text in the block's font and colour. */
export function ltsTextBlockTextOutA(block: TextBlockHandle | null, text: AnsiString): ErrorCode {
  return status(() => {
    const object = blockOf(block);
    object.write(object.renderer.context.decode(text));
  });
}

/** Appends text in the block's font and colour. */
export function ltsTextBlockTextOutW(block: TextBlockHandle | null, text: WideString): ErrorCode {
  return status(() => blockOf(block).write(text));
}

/** Destroys a block without drawing it. */
export function ltsTextBlockDestroy(block: TextBlockHandle | null): ErrorCode {
  return status(() => blockOf(block).destroy());
}
