import type { Color, Rgba } from '../../core/color';
import type { Strike } from '../font/strike';
import type { Align } from './frame';

/** The kinds of mark that a text has, so that a stage can skip what none of it needs. */
export const HAS_RISE = 1;
export const HAS_BACKGROUND = 1 << 1;
export const HAS_LINK = 1 << 2;
export const HAS_ANIMATION = 1 << 3;
export const HAS_PARAGRAPH_STYLE = 1 << 4;
export const HAS_RUBY = 1 << 5;
export const HAS_TIMING = 1 << 6;

/** A range of a block that was written as `[link=id]…[/link]`. */
export interface TextLink {
  readonly id: string;
  /** UTF-16 offsets into the block's text. */
  readonly start: number;
  readonly end: number;
}

/** How links look. */
export interface LinkStyle {
  color?: Color;
  background?: Color;
  underline?: boolean;
}

/** A grapheme cluster on its way to the screen. The object is reused: keep nothing of it. */
export interface AnimatedCluster {
  /** Its number among the clusters inside the tag, from 0. */
  readonly index: number;
  /** How many clusters the tag holds. */
  readonly count: number;
  /** The middle of its place in the layout, from the block's top left corner. */
  readonly x: number;
  readonly y: number;
  /** The size of its font. */
  readonly size: number;
  /** Seconds on the block's clock. */
  readonly time: number;
  /** How far a typewriter has eased it in, from 0 to 1. Without one, 1. */
  readonly progress: number;
  /** What follows `=` in the tag, or `''`. */
  readonly value: string;
  /** In logical pixels. Add to these, so that nested tags combine. */
  offsetX: number;
  offsetY: number;
  /** About its middle, from 0 to 16. */
  scale: number;
  /** About its middle, clockwise in radians. */
  rotation: number;
  /** Takes the place of the text's colour. */
  color: Color | undefined;
  /** Fades it with its effects. */
  opacity: number;
}

/**
 * Moves or colours one cluster, each time that it is drawn. Let it depend on the cluster alone, and
 * replays and screenshots will repeat it.
 *
 * @example
 * const hop: TextAnimation = (c) => void (c.offsetY -= 6 * Math.abs(Math.sin(5 * c.time - c.index)));
 * block.writeMarkup('[hop]Hooray![/hop]', { animations: { hop } });
 */
export type TextAnimation = (cluster: AnimatedCluster) => void;

/** UTF-16 offsets into the whole text. */
export interface Range {
  readonly start: number;
  end: number;
}

export interface AnimationRange extends Range {
  readonly name: string;
  readonly value: string;
  readonly animate: TextAnimation;
}

/** A {@link LinkStyle}, checked. */
export interface LinkLook {
  readonly color: Rgba | undefined;
  readonly background: Rgba | undefined;
  readonly underline: boolean;
}

export interface LinkMark {
  readonly range: TextLink;
  readonly look: LinkLook;
  readonly hoverLook: LinkLook;
  readonly box: InlineBox;
}

/** What sets the height of a background: the font and the rise where its tag was opened. */
export interface InlineBox {
  readonly font: Strike;
  readonly rise: number;
}

export interface ParagraphStyle {
  readonly align: Align | undefined;
  readonly indent: number;
  /** Added to `indent` on the first line. */
  readonly firstIndent: number;
}

/** An annotation above the range. */
export interface Ruby extends Range {
  readonly text: string;
  readonly font: Strike;
}

/** What a typewriter does when it reaches an offset. */
export type Cue =
  | { readonly kind: 'pause'; readonly offset: number; readonly seconds: number }
  | { readonly kind: 'event'; readonly offset: number; readonly name: string };

/** All that tags say of a span, beside its font and colour. Spans that agree share the object. */
export interface Marks {
  /** How far its baseline is above the line's. */
  readonly rise: number;
  readonly background: { readonly color: Rgba; readonly box: InlineBox } | undefined;
  readonly link: LinkMark | undefined;
  /** From the outermost tag inwards. */
  readonly animations: readonly AnimationRange[];
  readonly paragraph: ParagraphStyle | undefined;
  /** Multiplies a typewriter's speed. */
  readonly speed: number;
}

export const NO_MARKS: Marks = {
  rise: 0,
  background: undefined,
  link: undefined,
  animations: [],
  paragraph: undefined,
  speed: 1,
};

/** The marks that have a range or a place of their own. Each list is in the order of the text. */
export class Landmarks {
  /** `HAS_` flags. */
  kinds = 0;
  readonly links: TextLink[] = [];
  readonly rubies: Ruby[] = [];
  readonly cues: Cue[] = [];
  /** The offsets at which a page must start. */
  readonly pageStarts: number[] = [];

  append({ kinds, links, rubies, cues, pageStarts }: Landmarks): void {
    this.kinds |= kinds;
    for (const link of links) this.links.push(link);
    for (const ruby of rubies) this.rubies.push(ruby);
    for (const cue of cues) this.cues.push(cue);
    for (const start of pageStarts) this.pageStarts.push(start);
  }
}

/** The index of the first of some ordered, separate ranges that ends after `offset`. */
export function firstEndingAfter(ranges: readonly Readonly<Range>[], offset: number): number {
  let low = 0;
  for (let high = ranges.length; low < high;) {
    const middle = (low + high) >>> 1;
    if (ranges[middle].end > offset) high = middle;
    else low = middle + 1;
  }
  return low;
}
