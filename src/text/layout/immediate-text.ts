import { toRgba, WHITE } from '../../core/color';
import { checkNumber, checkString } from '../../core/validate';
import { defaultFont, strikeOf } from '../font/font';
import type { FrameOptions } from './frame';
import { type SpanStyle, TextBlock } from './text-block';

/** Options of `g.text`. */
export interface TextOptions extends SpanStyle, FrameOptions {}

const NO_OPTIONS: TextOptions = {};

/** Lays out text that is drawn once, in one block that it reuses so as to make no garbage. */
export class ImmediateText {
  private block: TextBlock | undefined;

  /** The block is only good for drawing, and only until the next call. */
  layOut(text: string, x: number, y: number, options: TextOptions = NO_OPTIONS): TextBlock {
    const font = options.font ?? defaultFont();
    const block = (this.block ??= new TextBlock({ font }));
    const { typeset } = block;
    typeset.invalidate();
    typeset.x = checkNumber('x', x);
    typeset.y = checkNumber('y', y);
    typeset.frame.set(options);
    typeset.content.clear();
    typeset.content.append(
      checkString('The text', text),
      strikeOf('font', font),
      toRgba(options.color ?? WHITE),
    );
    return block;
  }
}
