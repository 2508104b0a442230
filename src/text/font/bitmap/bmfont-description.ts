/** One `char` of a BMFont, under the format's own names. */
export interface BMFontChar {
  id: number;
  x: number;
  y: number;
  width: number;
  height: number;
  xoffset: number;
  yoffset: number;
  xadvance: number;
  page: number;
  /** In a packed font: 1 for blue, 2 for green, 4 for red, 8 for alpha, or 15 for all. */
  chnl: number;
}

/** What a BMFont file says, whichever of the three formats it is in. */
export interface BMFontDescription {
  face: string;
  /** Negative where it gives the height of the characters and not of the cell. */
  size: number;
  bold: boolean;
  italic: boolean;
  /** The Windows character set of the ids, by name or by number. Empty for Unicode. */
  charset: string;
  lineHeight: number;
  base: number;
  packed: boolean;
  /** Whether a packed channel holds both the glyph and its outline. */
  outlineEncoded: boolean;
  pages: Map<number, string>;
  chars: BMFontChar[];
  /** How many characters a text or XML file says that it has. */
  statedCount?: number;
  kernings: { first: number; second: number; amount: number }[];
  /** What is wrong with each character or kerning pair that was left out. */
  flaws: string[];
}

/** The value of `alphaChnl` for a channel that holds both a glyph and its outline. */
export const GLYPH_AND_OUTLINE = 2;

export function emptyDescription(): BMFontDescription {
  return {
    face: '',
    size: 0,
    bold: false,
    italic: false,
    charset: '',
    lineHeight: 0,
    base: 0,
    packed: false,
    outlineEncoded: false,
    pages: new Map(),
    chars: [],
    kernings: [],
    flaws: [],
  };
}
