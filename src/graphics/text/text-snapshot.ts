import { TYPESET } from '../../text/api/hidden-members';
import type { TextBlock } from '../../text/api/text-block';
import type { TextLink } from '../../text/layout/marks';
import type { Tint } from '../tint';
import type { TextPlacement } from './text-placement';

/** All that decides the vertices of a block, as it was in one draw. */
export class TextSnapshot {
  /** After a match, how far the block has moved since, in whole device pixels. */
  offsetX = 0;
  offsetY = 0;
  private revision = -1;
  private revealEnd = 0;
  private page: number | undefined;
  private hoveredLink: TextLink | undefined;
  private scale = 0;
  private x = 0;
  private y = 0;
  private targetWidth = 0;
  private targetHeight = 0;
  /** Whether no part was left out for lying outside the target. */
  private isWhole = false;
  private readonly tint = new Float64Array(4);

  take(block: TextBlock, view: TextPlacement, tint: Tint): void {
    const typeset = block[TYPESET];
    this.revision = typeset.revision;
    this.revealEnd = typeset.revealEnd;
    this.page = typeset.page;
    this.hoveredLink = typeset.hoveredLink;
    this.scale = view.scale;
    this.x = typeset.x * view.scale + view.x;
    this.y = typeset.y * view.scale + view.y;
    this.targetWidth = view.visible.width;
    this.targetHeight = view.visible.height;
    this.tint.set(tint.channels);
    this.isWhole = this.liesInTarget(block);
  }

  /** Whether drawing the block now would give the same vertices, but for the offset. */
  matches({ [TYPESET]: typeset }: TextBlock, view: TextPlacement, { channels }: Tint): boolean {
    const { scale, visible } = view;
    if (typeset.revision !== this.revision || typeset.revealEnd !== this.revealEnd) return false;
    if (typeset.page !== this.page || typeset.hoveredLink !== this.hoveredLink) return false;
    if (scale !== this.scale) return false;
    for (let i = 0; i < 4; i++) if (channels[i] !== this.tint[i]) return false;

    const x = (this.offsetX = typeset.x * scale + view.x - this.x);
    const y = (this.offsetY = typeset.y * scale + view.y - this.y);
    if (Math.abs(x) > this.targetWidth || Math.abs(y) > this.targetHeight) return false;
    // A move by part of a pixel gives the glyphs other images.
    if (this.isWhole) return Number.isInteger(x) && Number.isInteger(y);
    const sameTarget = visible.width === this.targetWidth && visible.height === this.targetHeight;
    return sameTarget && x === 0 && y === 0;
  }

  private liesInTarget({ [TYPESET]: typeset }: TextBlock): boolean {
    const { lines, top, height } = typeset.layout;
    const { scale, x, y, targetWidth, targetHeight } = this;
    if (y + top * scale < 0 || y + (top + height) * scale > targetHeight) return false;
    for (let line = 0; line < lines.count; line++) {
      const left = x + lines.x[line] * scale;
      if (left < 0 || left + lines.widths[line] * scale > targetWidth) return false;
    }
    return true;
  }
}
