import type { Graphics } from '../graphics/graphics';
import { Font } from '../text/api/font';
import { TextBlock } from '../text/api/text-block';
import { INK } from './error-page';

const MARGIN = 12;
const RULE = 3;
const MAX_LINES = 8;
const MAX_LENGTH = 4000;

/** The errors of broken edits, across the top of a game that goes on running. */
export class ReloadBanner {
  private readonly messages = new Map<unknown, string>();
  private block: TextBlock | undefined;

  /** Shows a subject's message, or with none, takes it away. */
  set(subject: unknown, message?: string): void {
    if (message === undefined) this.messages.delete(subject);
    else this.messages.set(subject, message);
    this.block ??= new TextBlock({
      font: Font.default({ size: 14 }),
      color: INK.bright,
      x: MARGIN,
      y: MARGIN,
      maxLines: MAX_LINES,
    });
    this.block.text = [...new Set(this.messages.values())].join('\n').slice(0, MAX_LENGTH);
  }

  draw(g: Graphics): void {
    const { block } = this;
    if (!block || this.messages.size === 0) return;
    g.resetState();
    block.width = Math.max(MARGIN, g.width - 2 * MARGIN);
    const height = Math.ceil(block.contentHeight) + 2 * MARGIN;
    g.rect(0, 0, g.width, height, { color: INK.paper });
    g.rect(0, 0, g.width, RULE, { color: INK.accent });
    g.textBlock(block);
  }
}
