/** Logical pixels, or a share of the room inside the parent's padding, such as `'50%'`. */
export type Length = number | `${number}%`;

/** One width for all sides, or two or four as in CSS. */
export type Insets =
  | number
  | readonly [vertical: number, horizontal: number]
  | readonly [top: number, right: number, bottom: number, left: number];

export const DIRECTIONS = ['row', 'column', 'row-reverse', 'column-reverse'] as const;
export const ALIGNMENTS = ['start', 'center', 'end', 'stretch'] as const;
export const JUSTIFICATIONS = [
  'start',
  'center',
  'end',
  'space-between',
  'space-around',
  'space-evenly',
] as const;

/** How a node is sized and placed, and how it arranges its children. */
export interface LayoutOptions {
  /** Makes the node a flexbox, which lines its children up. */
  readonly direction?: (typeof DIRECTIONS)[number];
  /** Whether children that do not fit start a new line. */
  readonly wrap?: boolean;
  /** Swaps left and right for all that is inside, as Arabic and Hebrew need. Default: inherited. */
  readonly mirrored?: boolean;
  /** Between children, and between lines. */
  readonly gap?: number;
  readonly padding?: Insets;
  /** Where spare room goes, along the direction. Default: `'start'`. */
  readonly justify?: (typeof JUSTIFICATIONS)[number];
  /** Where children go, across the direction. Default: `'stretch'`. */
  readonly align?: (typeof ALIGNMENTS)[number];

  /** Its share of the spare room in a flexbox. Default: 0. */
  readonly grow?: number;
  /** Its share of the room that a flexbox lacks, weighted by its basis. Default: 0. */
  readonly shrink?: number;
  /** Its size before growing and shrinking. Default: its own size. */
  readonly basis?: Length;
  /** Overrides the parent's `align`. */
  readonly alignSelf?: (typeof ALIGNMENTS)[number];
  readonly margin?: Insets;

  /** Overrides the node's own `width`. Sizes include the padding. */
  readonly width?: Length;
  readonly height?: Length;
  readonly minWidth?: Length;
  readonly maxWidth?: Length;
  readonly minHeight?: Length;
  readonly maxHeight?: Length;

  /** The distance from the parent's left edge. Any anchor takes a node out of a flexbox's flow. */
  readonly left?: Length;
  /** With `left`, it stretches a node that has no width. */
  readonly right?: Length;
  readonly top?: Length;
  readonly bottom?: Length;
  /** The offset of its centre from the parent's: 0 centres it. */
  readonly centerX?: Length;
  readonly centerY?: Length;
}
