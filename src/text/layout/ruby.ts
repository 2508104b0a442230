import { WHITE } from '../../core/color';
import { upperBound } from '../../core/typed-arrays';
import type { Strike } from '../font/strike';
import { type GlyphBuffer, HANGING, RTL, UNSAFE } from '../shaping/glyph-buffer';
import { splitGraphemes } from '../unicode/graphemes';
import { codePointAt, propertiesOf, UNSPACED } from '../unicode/properties';
import { displace } from './displace';
import { OBJECT_REPLACEMENT } from './inline-image';
import { Layout } from './layout';
import { firstEndingAfter, type Ruby } from './marks';
import type { Paragraph } from './paragraph';
import { StyledText } from './styled-text';

/** The part of an ideograph's square that is above the baseline. */
const EM_ASCENT = 0.88;

/** Ruby with no more clusters than these in its base and its annotation wraps whole, as in Chromium. */
const MAX_WHOLE_BASE = 4;
const MAX_WHOLE_ANNOTATION = 8;
/** These kana are read together with the one before them. */
const ENDS_SYLLABLE = /^[ぁぃぅぇぉっゃゅょゎァィゥェォッャュョヮー]/;

/** The part of a ruby that is on one line. Offsets count from the start of the paragraph. */
interface Piece {
  readonly ruby: Ruby;
  readonly start: number;
  readonly end: number;
}

const NO_PIECES: readonly Piece[] = [];

function isUnspaced(codePoint: number): boolean {
  return (propertiesOf(codePoint) & UNSPACED) !== 0;
}

function isUnspacedText(text: string): boolean {
  return Array.from(text).every((character) => isUnspaced(character.codePointAt(0) as number));
}

/** Whether a text has more than `most` grapheme clusters. */
function isLonger(text: string, most: number): boolean {
  // No real cluster has so many units, so a long base need not be read at every line.
  return text.length > most * 32 || Array.from(splitGraphemes(text)).length > most;
}

/**
 * Sets ruby. While a stretch is shaped, it widens each base to hold its annotation. Once a line is
 * placed, it puts the annotations above it. A base that is split takes its share of the annotation.
 */
export class RubySetter {
  private content = new StyledText();
  private fontScale = 1;
  private readonly annotation = new StyledText();
  private readonly annotationLayout = new Layout();
  /** How far the annotation of each widened piece may hang over a neighbour, by its offsets. */
  private readonly overhangs = new Map<string, number>();

  constructor(
    private readonly paragraph: Paragraph,
    /** Lays a text out on one line. */
    private readonly setLine: (content: StyledText, fontScale: number, layout: Layout) => void,
  ) {}

  /** Call when the paragraph has changed. */
  reset(content: StyledText, fontScale: number): void {
    this.content = content;
    this.fontScale = fontScale;
    this.overhangs.clear();
  }

  /** Whether a break at `at` would split a base. */
  splits(at: number): boolean {
    return this.rubyAround(at) !== undefined;
  }

  /** Whether a break at `at` would split ruby that should stay whole: it is short, or its annotation is one word. */
  splitsShort(at: number): boolean {
    const ruby = this.rubyAround(at);
    if (!ruby) return false;
    const { text, start, end } = ruby;
    const canBeCut = text.trim().includes(' ') || isUnspacedText(text);
    const base = this.content.text.slice(start, end);
    return !(canBeCut && (isLonger(base, MAX_WHOLE_BASE) || isLonger(text, MAX_WHOLE_ANNOTATION)));
  }

  /** The pieces within `[start, end)`. */
  piecesIn(start: number, end: number): readonly Piece[] {
    const { rubies } = this.content.landmarks;
    const { offset } = this.paragraph;
    let pieces: Piece[] | undefined;
    for (let i = firstEndingAfter(rubies, offset + start); rubies[i]?.start < offset + end; i++) {
      const ruby = rubies[i];
      const from = Math.max(start, this.boundaryFrom(ruby.start));
      const to = Math.min(end, this.boundaryFrom(ruby.end));
      if (from < to) (pieces ??= []).push({ ruby, start: from, end: to });
    }
    return pieces ?? NO_PIECES;
  }

  /** Widens the bases among the glyphs from `from` on, which are those of `[start, end)`. */
  widen(
    start: number,
    end: number,
    glyphs: GlyphBuffer,
    from: number,
    strikes: readonly Strike[],
  ): void {
    const { clusters, flags, advances } = glyphs;
    let to = from;
    for (const piece of this.piecesIn(start, end)) {
      let first = to;
      while (first < glyphs.count && clusters[first] < piece.start) first++;
      let width = 0;
      for (to = first; to < glyphs.count && clusters[to] < piece.end; to++) {
        width += advances[to];
        if (to > first) flags[to] |= UNSAFE;
      }
      const spare = this.setAnnotation(piece).width - width;
      if (spare <= 0 || to === first) continue;

      const starts = clusterStarts(glyphs, first, to);
      const count = starts.length - 1;
      const spreads = starts.every(
        (i) => i === to || isUnspaced(codePointAt(this.paragraph.units, clusters[i])),
      );
      const edge = spreads ? spare / count / 2 : spare / 2;
      const overhang = Math.min(edge, (piece.ruby.font.size * this.fontScale) / 2);
      this.overhangs.set(`${piece.start} ${piece.end}`, overhang);
      const lead = edge - (this.mayHangOver(piece, piece.start - 1, start, end) ? overhang : 0);
      const trail = edge - (this.mayHangOver(piece, piece.end, start, end) ? overhang : 0);
      const inner = spreads ? edge : 0;
      for (let n = 0; n < count; n++) {
        const font = strikes[glyphs.fonts[starts[n]]];
        const before = font.snap(n === 0 ? lead : inner);
        const after = font.snap(n === count - 1 ? trail : inner);
        pad(glyphs, starts[n], starts[n + 1], before, after);
      }
      // A line that ends here leaves the annotation no neighbour to hang over.
      flags[first] |= UNSAFE;
      if (to < glyphs.count) flags[to] |= UNSAFE;
    }
  }

  /**
   * Adds the annotations of the line `[start, end)`, whose glyphs are the layout's from `first` on.
   * Returns how far they reach above its baseline.
   */
  place(start: number, end: number, first: number, layout: Layout): number {
    const { glyphs, annotations } = layout;
    const { offset } = this.paragraph;
    const pieces = this.piecesIn(start, end);
    const boxes = pieces.map(() => ({ left: Infinity, right: -Infinity, top: 0, rtl: false }));
    for (let i = first; i < glyphs.count && pieces.length > 0; i++) {
      const at = glyphs.clusters[i] - offset;
      const n = firstEndingAfter(pieces, at);
      if (!(pieces[n]?.start <= at) || glyphs.flags[i] & HANGING) continue;
      const box = boxes[n];
      const font = layout.fonts.strikes[glyphs.fonts[i]];
      const rise = this.content.marks[this.content.spanAt(offset + at)].rise * this.fontScale;
      const isImage = this.content.text[offset + at] === OBJECT_REPLACEMENT;
      box.left = Math.min(box.left, glyphs.x[i]);
      box.right = Math.max(box.right, glyphs.x[i] + glyphs.advances[i]);
      box.top = Math.max(box.top, rise + (isImage ? font.ascent : font.size * EM_ASCENT));
      box.rtl = (glyphs.flags[i] & RTL) !== 0;
    }
    let ascent = 0;
    for (const [n, piece] of pieces.entries()) {
      const box = boxes[n];
      if (box.left > box.right) continue;
      const overhang = this.overhangs.get(`${piece.start} ${piece.end}`) ?? 0;
      const before = this.mayHangOver(piece, piece.start - 1, start, end) ? overhang : 0;
      const after = this.mayHangOver(piece, piece.end, start, end) ? overhang : 0;
      const font = piece.ruby.font.scaled(this.fontScale);
      const rise = font.snap(box.top + font.size * (1 - EM_ASCENT));
      const left = box.left - (box.rtl ? after : before);
      this.addAnnotation(piece, left, box.right + (box.rtl ? before : after), rise, layout);
      ascent = Math.max(ascent, Math.ceil(box.top + font.size));
    }
    annotations.lineEnds.push(annotations.count);
    return ascent;
  }

  /** Centres an annotation between two places, and spreads it out if it is kana or the like. */
  private addAnnotation(
    piece: Piece,
    left: number,
    right: number,
    rise: number,
    layout: Layout,
  ): void {
    const { annotations } = layout;
    const { offset } = this.paragraph;
    const { glyphs, fonts, width } = this.setAnnotation(piece);
    const { text } = this.annotation;
    const starts = clusterStarts(glyphs, 0, glyphs.count);
    const count = starts.length - 1;
    const spare = right - left - width;
    const spreads = spare > 0 && count > 1 && isUnspacedText(text);
    const edge = spreads ? Math.min(spare / count / 2, fonts.strikes[0].size) : spare / 2;
    const gap = spreads ? (spare - 2 * edge) / (count - 1) : 0;
    annotations.reserve(glyphs.count);
    for (let n = 0; n < count; n++) {
      // Each glyph belongs to the cluster under it, and is revealed and coloured with that.
      const share = glyphs.clusters[starts[n]] / text.length;
      const under = piece.start + Math.floor(share * (piece.end - piece.start));
      const cluster = offset + this.paragraph.previousBoundary(under + 1);
      for (let i = starts[n]; i < starts[n + 1]; i++) {
        const at = annotations.count;
        annotations.copy(glyphs, i, cluster, glyphs.flags[i]);
        annotations.fonts[at] = layout.fonts.indexOf(fonts.strikes[glyphs.fonts[i]]);
        annotations.x[at] = left + edge + n * gap + glyphs.x[i];
        annotations.sources[at] = annotations.text.length + glyphs.clusters[i];
        displace(annotations, at, 0, -rise);
      }
    }
    annotations.text += text;
  }

  /** Lays out the piece's share of its annotation. The result holds until the next call. */
  private setAnnotation({ ruby, start, end }: Piece): Layout {
    const { offset } = this.paragraph;
    let { text } = ruby;
    if (offset + start > ruby.start || offset + end < ruby.end) {
      const cuts = cutsOf(text);
      const cutAt = (at: number): number => {
        if (at <= this.boundaryFrom(ruby.start) && offset <= ruby.start) return 0;
        const share = Math.min(1, (offset + at - ruby.start) / (ruby.end - ruby.start));
        return cuts[upperBound(cuts, cuts.length, share * text.length + 0.5) - 1];
      };
      text = text.slice(cutAt(start), cutAt(end));
    }
    this.annotation.clear();
    this.annotation.append(text, ruby.font, WHITE);
    this.setLine(this.annotation, this.fontScale, this.annotationLayout);
    return this.annotationLayout;
  }

  /** Whether the character at `at` is in `[start, end)`, and leaves the room above it free. */
  private mayHangOver(piece: Piece, at: number, start: number, end: number): boolean {
    if (at < start || at >= end || this.piecesIn(at, at + 1).length > 0) return false;
    const { content } = this;
    const { offset } = this.paragraph;
    const span = content.spanAt(offset + at);
    const base = content.fonts[content.spanAt(offset + piece.start)];
    if (content.fonts[span].size > base.size || content.marks[span].rise > 0) return false;
    return content.text[offset + at] !== OBJECT_REPLACEMENT;
  }

  /** The ruby whose base has characters on both sides of `at`. */
  private rubyAround(at: number): Ruby | undefined {
    const { rubies } = this.content.landmarks;
    const ruby: Ruby | undefined = rubies[firstEndingAfter(rubies, this.paragraph.offset + at)];
    return ruby && this.boundaryFrom(ruby.start) < at ? ruby : undefined;
  }

  /** The first boundary of the paragraph at or after an offset into the whole text. */
  private boundaryFrom(offset: number): number {
    const { paragraph } = this;
    const at = Math.max(0, Math.min(paragraph.length, offset - paragraph.offset));
    return paragraph.isBoundary(at) ? at : paragraph.nextBoundary(at);
  }
}

/** Where an annotation may be split: between its words if it has several, or else between syllables. */
function cutsOf(text: string): number[] {
  const cuts = [0];
  const parts = text.includes(' ') ? text.split(/(?<= )(?! )/) : splitGraphemes(text);
  for (const part of parts) {
    const end = cuts[cuts.length - 1] + part.length;
    if (cuts.length > 1 && ENDS_SYLLABLE.test(part)) cuts.pop();
    cuts.push(end);
  }
  return cuts;
}

/** The first glyph of each cluster in `[from, to)`, and then `to`. */
function clusterStarts({ clusters }: GlyphBuffer, from: number, to: number): number[] {
  const starts: number[] = [];
  for (let i = from; i < to; i++) if (i === from || clusters[i] !== clusters[i - 1]) starts.push(i);
  return [...starts, to];
}

/** Adds room before and after the cluster whose glyphs are `[from, to)`, in logical order. */
function pad(glyphs: GlyphBuffer, from: number, to: number, before: number, after: number): void {
  const rtl = glyphs.flags[from] & RTL;
  const left = rtl ? after : before;
  if (left !== 0) for (let i = from; i < to; i++) displace(glyphs, i, left, 0);
  glyphs.advances[rtl ? from : to - 1] += before + after;
}
