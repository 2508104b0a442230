import { checkNumber } from '../../core/validate';
import { splitGraphemes } from '../unicode/graphemes';
import { Frame } from './frame';
import { Layout } from './layout';
import { StyledText } from './styled-text';
import { typeset } from './typesetter';

/** Past this many glyphs of room, a layout is not reused for a text that needs far less. */
const KEPT_GLYPHS = 1 << 17;

export function checkReveal(clusters: number): number {
  return clusters === Infinity ? clusters : checkNumber('reveal', clusters, 0);
}

/** A text with its frame and place, laid out on demand: all that drawing needs of a block. */
export class TypesetText {
  readonly content = new StyledText();
  readonly frame = new Frame();
  x = 0;
  y = 0;
  /** How many grapheme clusters are drawn. */
  reveal = Infinity;
  /** Counts the changes of content and frame. */
  revision = 0;
  private graphemeStarts: number[] | undefined;
  private result = new Layout();
  private stale = true;

  /** Call after changing the content or the frame. */
  invalidate(): void {
    this.revision++;
    this.stale = true;
    this.graphemeStarts = undefined;
  }

  /** Clusters from this offset on are laid out but not drawn. */
  get revealEnd(): number {
    return this.reveal === Infinity
      ? Infinity
      : (this.graphemes[Math.floor(this.reveal)] ?? Infinity);
  }

  /** The offset of each grapheme cluster. */
  get graphemes(): readonly number[] {
    let end = 0;
    return (this.graphemeStarts ??= Array.from(
      splitGraphemes(this.content.text),
      ({ length }) => (end += length) - length,
    ));
  }

  get layout(): Layout {
    if (!this.stale) {
      this.result.fonts.checkLive();
      return this.result;
    }
    const room = this.result.glyphs.ids.length + this.result.lines.starts.length;
    if (room > KEPT_GLYPHS && room > this.content.text.length * 4) this.result = new Layout();
    typeset(this.content, this.frame, this.result);
    this.stale = false;
    return this.result;
  }
}
