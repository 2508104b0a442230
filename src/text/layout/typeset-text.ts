import { upperBound } from '../../core/typed-arrays';
import { checkNumber } from '../../core/validate';
import { splitGraphemes } from '../unicode/graphemes';
import { showLines } from './alignment';
import { clipGlyphs } from './clipping';
import { Frame } from './frame';
import { Layout } from './layout';
import { HAS_ANIMATION, type TextAnimation, type TextLink } from './marks';
import { findPages } from './pages';
import { StyledText } from './styled-text';
import { typeset } from './typesetter';

/** Past this many glyphs of room, a layout is not reused for a text that needs far less. */
const KEPT_GLYPHS = 1 << 17;

export function checkReveal(clusters: number): number {
  return clusters === Infinity ? clusters : checkNumber('reveal', clusters, 0);
}

/** The clusters that a typewriter is easing in. */
export interface Entrance {
  readonly animate: TextAnimation;
  readonly seconds: number;
  /** The typewriter's clock, and what it read as each cluster appeared. */
  readonly now: number;
  readonly shownAt: Float64Array;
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
  /** The time that animations show, in place of the view's. */
  time: number | undefined = undefined;
  hoveredLink: TextLink | undefined = undefined;
  entrance: Entrance | undefined = undefined;
  private shownPage: number | undefined = undefined;
  private pageLines: number[] | undefined;
  private graphemeStarts: number[] | undefined;
  private result = new Layout();
  private stale = true;

  /** Call after changing the content or the frame. */
  invalidate(): void {
    this.revision++;
    this.stale = true;
    this.graphemeStarts = this.pageLines = undefined;
  }

  /** Whether its glyphs move or change colour with time. */
  get isAnimated(): boolean {
    return (this.content.landmarks.kinds & HAS_ANIMATION) !== 0 || this.entrance !== undefined;
  }

  /** The one page that is drawn, if any. A page past the last shows the last. */
  get page(): number | undefined {
    return this.shownPage;
  }
  set page(page: number | undefined) {
    if (page === this.shownPage) return;
    this.shownPage = page;
    if (!this.stale) this.showPage();
  }

  /** The first line of each page. */
  get pages(): readonly number[] {
    return this.pagesOf(this.layout);
  }

  /** The number of the grapheme cluster that holds an offset; at the end of the text, their count. */
  clusterAt(offset: number): number {
    const { graphemes } = this;
    return offset >= this.content.text.length
      ? graphemes.length
      : upperBound(graphemes, graphemes.length, offset) - 1;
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
    this.showPage();
    this.stale = false;
    return this.result;
  }

  private pagesOf(layout: Layout): readonly number[] {
    return (this.pageLines ??= findPages(layout, this.frame, this.content.landmarks.pageStarts));
  }

  private showPage(): void {
    const { result: layout, frame } = this;
    if (this.shownPage === undefined) showLines(layout, frame, 0, layout.lines.count);
    else {
      const pages = this.pagesOf(layout);
      const page = Math.min(this.shownPage, pages.length - 1);
      showLines(layout, frame, pages[page], pages[page + 1] ?? layout.lines.count);
    }
    if (frame.clip !== 'none') clipGlyphs(layout, frame, this.content.text);
  }
}
