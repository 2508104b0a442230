import type { Rgba } from '../../core/color';
import { reloadHook } from '../../core/reload-hook';
import { checkString, invalid, isRecord } from '../../core/validate';
import { Label, type LabelOptions } from '../../scene/label';
import type { MarkupOptions } from '../../text/api/markup';
import type { Graphics } from '../../graphics/graphics';
import type { Font } from '../../text/api/font';
import { TextBlock } from '../../text/api/text-block';
import { HALF_CAPITAL } from '../../text/font/typeface';

const NO_NAMES: MarkupOptions = {};

export const STARTS_RIGHT_TO_LEFT =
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
  private markup: MarkupOptions | undefined;
  /** Kept, as asking the block for its lines makes garbage. */
  private line: TextBlock['lines'][number] | undefined;
  private color: Rgba | undefined;

  /** With `markup`, the text has tags. */
  set(text: string, font: Font, markup?: MarkupOptions): this {
    if (text === this.text && font === this.font && markup === this.markup) return this;
    const rich = markup && new TextBlock({ font, wrap: false }).writeMarkup(text, markup);
    this.width = Math.ceil(rich ? rich.contentWidth : font.measure(text).width);
    this.rtl = STARTS_RIGHT_TO_LEFT.test(rich ? rich.text : text);
    this.markup = markup;
    this.text = text;
    this.font = font;
    reloadHook.observer?.made(this);
    this.color = undefined;
    return this;
  }

  /** Draws it at the side of a span where a layout starts, which is the right if it is `mirrored`. */
  drawAtStart(
    g: Graphics,
    x: number,
    middle: number,
    room: number,
    color: Rgba,
    mirrored: boolean,
  ): void {
    const width = Math.min(room, this.width + 1);
    this.draw(g, mirrored || this.rtl ? x + room - width : x, middle, width, color);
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
      this.line = undefined;
      block.font = font;
      block.color = this.color = color;
      if (this.markup) block.clear().writeMarkup(text, this.markup);
      else block.text = text;
    }
    const width = Math.min(room, this.width + 1);
    if (block.width !== width) {
      block.width = width;
      this.line = undefined;
    }
    const spare = room - width;
    const line = (this.line ??= block.lines[0]);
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

/** What the option `captionMarkup` comes to: `undefined` for plain text. */
export function markupOptionsOf(
  option: boolean | MarkupOptions | undefined,
): MarkupOptions | undefined {
  if (option === undefined || typeof option === 'boolean') return option ? NO_NAMES : undefined;
  if (isRecord(option)) return option;
  throw invalid('captionMarkup', 'true, false, or an object such as { icons }', option);
}

/** Refuses bad markup when it is given, and not when it is drawn. */
export function checkCaption(text: string, markup: MarkupOptions | undefined): string {
  if (markup) new TextBlock().writeMarkup(text, markup);
  return text;
}

export function checkCaptions(name: string, texts: readonly string[]): readonly string[] {
  if (!Array.isArray(texts)) throw invalid(name, 'an array of strings', texts);
  return texts.map((text: string, index) => checkString(`${name}[${index}]`, text));
}

/** A label for a widget's text that wraps. */
export function labelFor(markup: MarkupOptions | undefined, options?: LabelOptions): Label {
  return new Label({ ...markup, markup: markup !== undefined, ...options });
}
