import type { Rgba } from '../../core/color';
import { reloadHook } from '../../core/reload-hook';
import type { Graphics } from '../../graphics/graphics';
import type { Font } from '../../text/api/font';
import { TextBlock } from '../../text/api/text-block';
import { HALF_CAPITAL } from '../../text/font/typeface';

const STARTS_RIGHT_TO_LEFT =
  /^\P{L}*(?=\p{L})[\p{scx=Arabic}\p{scx=Hebrew}\p{scx=Syriac}\p{scx=Thaana}\p{scx=Nko}\p{scx=Adlam}]/u;

/** One line of a widget's text, laid out again only when it changes, and cut with an ellipsis. */
export class Caption {
  /** Whether the text runs from the right, so that what goes with it should be mirrored. */
  rtl = false;
  /** The room that the whole text needs. */
  width = 0;
  private block: TextBlock | undefined;
  private text = '';
  private font: Font | undefined;
  private color: Rgba | undefined;

  set(text: string, font: Font): this {
    if (text === this.text && font === this.font) return this;
    this.width = Math.ceil(font.measure(text).width);
    this.rtl = STARTS_RIGHT_TO_LEFT.test(text);
    this.text = text;
    this.font = font;
    reloadHook.observer?.made(this);
    this.color = undefined;
    return this;
  }

  /**
   * Draws it in a span, with its capitals centred on `middle`. The baseline follows from the font
   * alone, so that labels in scripts with taller fallback fonts stay level with their neighbours.
   */
  draw(g: Graphics, x: number, middle: number, room: number, color: Rgba, centred = false): void {
    const { font, text } = this;
    if (!font || text === '' || room < 1) return;
    const block = (this.block ??= new TextBlock({ font, maxLines: 1, wrap: false }));
    if (color !== this.color) {
      block.font = font;
      block.color = this.color = color;
      block.text = text;
    }
    const width = Math.min(room, this.width + 1);
    if (block.width !== width) block.width = width;
    const spare = room - width;
    const line = block.lines[0];
    let left = x + (centred ? spare / 2 : this.rtl ? spare : 0);
    // A line that was cut is narrower than its block, by up to a letter and a space.
    if (centred && block.truncated) left = x + (room - line.width) / 2 - line.x;
    g.push();
    g.translate(left, middle + HALF_CAPITAL * font.size - line.baseline);
    g.textBlock(block);
    g.pop();
  }

  /** For hot reloading, which changes a font in place. */
  forgetFont(): void {
    this.font = undefined;
  }
}
