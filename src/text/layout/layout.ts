import { nextCapacity, resized, upperBound } from '../../core/typed-arrays';
import { GlyphBuffer } from '../shaping/glyph-buffer';
import { FontTable } from './font-table';
import type { Align } from './frame';

/** The line belongs to a right-to-left paragraph. */
export const LINE_RTL = 1;
/** The line ends where it was wrapped, so the next one starts at the same offset. */
export const LINE_WRAPPED = 2;
/** All of its glyphs are in one font, and none is hidden or displaced. */
export const LINE_UNIFORM = 4;

/** Glyphs line by line and left to right. Clusters are offsets into the whole text. */
export class PlacedGlyphs extends GlyphBuffer {
  /** The pen's distance from the left end of its line. */
  x = new Float64Array(0);

  protected override resize(capacity: number): void {
    super.resize(capacity);
    this.x = resized(this.x, capacity);
  }
}

/** The glyphs of ruby, line by line. The cluster of each is that of the base under it. */
export class Annotations extends PlacedGlyphs {
  /** All the annotations, one after another, and each glyph's offset in them. */
  text = '';
  readonly sources: number[] = [];
  /** Where the glyphs of each line end. It is empty for a text without ruby. */
  readonly lineEnds: number[] = [];

  startOf(line: number): number {
    return line === 0 ? 0 : this.lineEnds[line - 1];
  }

  clear(): void {
    this.count = this.sources.length = this.lineEnds.length = 0;
    this.text = '';
  }
}

/** Lines as parallel arrays. Positions are measured from the top left corner of the text. */
export class LineTable {
  count = 0;
  starts = new Int32Array(0);
  /** After trailing spaces, and before a hard break. */
  ends = new Int32Array(0);
  /** One longer than the others: a line's glyphs end where the next one's start. */
  glyphStarts = new Int32Array(1);
  flags = new Uint8Array(0);
  x = new Float64Array(0);
  widths = new Float64Array(0);
  tops = new Float64Array(0);
  baselines = new Float64Array(0);
  bottoms = new Float64Array(0);

  /** Makes room for a line, and returns its index. */
  add(): number {
    if (this.count === this.starts.length) {
      const capacity = nextCapacity(this.count, this.count + 1);
      this.starts = resized(this.starts, capacity);
      this.ends = resized(this.ends, capacity);
      this.glyphStarts = resized(this.glyphStarts, capacity + 1);
      this.flags = resized(this.flags, capacity);
      this.x = resized(this.x, capacity);
      this.widths = resized(this.widths, capacity);
      this.tops = resized(this.tops, capacity);
      this.baselines = resized(this.baselines, capacity);
      this.bottoms = resized(this.bottoms, capacity);
    }
    return this.count++;
  }

  /** The line at height `y`; above or below the text, the nearest. */
  lineAt(y: number): number {
    return Math.max(0, upperBound(this.tops, this.count, y) - 1);
  }
}

/** The result of laying out a text. It keeps its arrays for the next text. */
export class Layout {
  readonly glyphs = new PlacedGlyphs();
  readonly lines = new LineTable();
  readonly fonts = new FontTable();
  readonly annotations = new Annotations();
  /** For each line, where some paragraph has a style of its own. Otherwise it is empty. */
  readonly lineStyles: { readonly align: Align; readonly indent: number }[] = [];
  /** The lines that are drawn: all, or those of one page. */
  firstLine = 0;
  endLine = 0;
  /** The width of the widest line, without its trailing spaces. */
  width = 0;
  /** The width of the widest line, with its trailing spaces. */
  fullWidth = 0;
  height = 0;
  /** From the top of the block to the top of the text. */
  top = 0;
  /** Where the next line would start. */
  nextTop = 0;
  /** What every font's size was multiplied by. */
  fontScale = 1;
  /** Whether some text is left out. */
  truncated = false;
  /** Whether a word had to be split for being wider than the block. */
  splitsWord = false;

  reset(fontScale: number): void {
    this.glyphs.count = this.lines.count = 0;
    this.fonts.clear();
    if (this.annotations.lineEnds.length > 0) this.annotations.clear();
    if (this.lineStyles.length > 0) this.lineStyles.length = 0;
    this.width = this.fullWidth = this.height = this.top = this.nextTop = 0;
    this.fontScale = fontScale;
    this.truncated = this.splitsWord = false;
  }
}
