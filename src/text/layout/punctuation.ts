import { Strike } from '../font/strike';
import { DISPLACED, GlyphBuffer, HIDDEN, UNSAFE } from '../shaping/glyph-buffer';
import type { Shaper, ShapeRun } from '../shaping/shaper';
import { shaperOf } from '../shaping/shapers';
import { propertiesOf, TRIMMABLE } from '../unicode/properties';
import type { Script } from '../unicode/scripts';
import { displace } from './displace';

// Where the blank half of a full-width mark lies decides how it meets its neighbours.
const OTHER = 0;
const OPENING = 1;
const CLOSING = 2;
const CENTRED = 3;
const NARROW_OPENING = 4;
const NARROW_CLOSING = 5;

const OPENS = /[\p{Ps}‘“]/u;
const CLOSES = /[\p{Pe}’”]/u;
const IS_CENTRED = /[·‧\u3000・]/u;

/** What a font's `halt` feature does to a glyph, in ems. */
interface HalfWidth {
  readonly kind: number;
  readonly advance: number;
  readonly dx: number;
}

/** By glyph. There is one for each mark that a font has, so the maps stay small. */
const halfWidths = new WeakMap<Shaper, Map<number, HalfWidth>>();

function isKanaOrHan(unit: number): boolean {
  return unit >= 0x3041 && unit < 0xa000 && unit !== 0x30fb;
}

/** Whether a character may lose its blank half to fit at the end of a line. */
export function closesBracket(unit: number): boolean {
  return (propertiesOf(unit) & TRIMMABLE) !== 0 && CLOSES.test(String.fromCharCode(unit));
}

/**
 * Closes up the holes between adjacent full-width punctuation, as CSS's `text-spacing-trim: normal`
 * does. The half-width forms come from the font's `halt` feature, so a font without it is left alone.
 */
export class PunctuationTrimmer {
  private readonly scratch = new GlyphBuffer();

  constructor(
    /** Holds the paragraph. */
    private readonly run: ShapeRun,
    private readonly scriptAt: (offset: number) => Script,
  ) {}

  /** Trims among the glyphs from `from` on, which are in logical order. */
  trimPairs(glyphs: GlyphBuffer, from: number, strikes: readonly Strike[]): void {
    const { units } = this.run;
    const { clusters, flags } = glyphs;
    for (let i = from + 1, count = glyphs.count; i < count; i++) {
      const unit = units[clusters[i]];
      // A letter is in no pair, so the next glyph has nothing to meet either.
      if (isKanaOrHan(unit)) {
        i++;
        continue;
      }
      const previous = units[clusters[i - 1]];
      if (isKanaOrHan(previous) || !((propertiesOf(previous) | propertiesOf(unit)) & TRIMMABLE))
        continue;
      if (clusters[i] !== clusters[i - 1] + 1) continue;
      const before = this.kindOf(glyphs, i - 1, strikes);
      const after = before === OTHER ? OTHER : this.kindOf(glyphs, i, strikes);
      if (after === OPENING && before !== NARROW_CLOSING) this.trim(glyphs, i, strikes);
      else if (before === CLOSING && after !== OTHER && after !== NARROW_OPENING)
        this.trim(glyphs, i - 1, strikes);
      else continue;
      flags[i] |= UNSAFE;
    }
  }

  /** Trims the last glyph if it is a full-width closing mark, and says whether it was. */
  trimEnd(glyphs: GlyphBuffer, strikes: readonly Strike[]): boolean {
    const last = glyphs.count - 1;
    if (last < 0 || this.kindOf(glyphs, last, strikes) !== CLOSING) return false;
    this.trim(glyphs, last, strikes);
    return true;
  }

  private kindOf(glyphs: GlyphBuffer, i: number, strikes: readonly Strike[]): number {
    const unit = this.run.units[glyphs.clusters[i]];
    const character = String.fromCharCode(unit);
    if (IS_CENTRED.test(character)) return CENTRED;
    if (propertiesOf(unit) & TRIMMABLE && !(glyphs.flags[i] & HIDDEN)) {
      const { kind } = this.halfWidthOf(glyphs, i, strikes);
      if (kind !== OTHER) return kind;
    }
    if (OPENS.test(character)) return NARROW_OPENING;
    return CLOSES.test(character) ? NARROW_CLOSING : OTHER;
  }

  private trim(glyphs: GlyphBuffer, i: number, strikes: readonly Strike[]): void {
    const font = strikes[glyphs.fonts[i]];
    const { advance, dx } = this.halfWidthOf(glyphs, i, strikes);
    glyphs.advances[i] += font.snap(advance * font.size);
    if (dx !== 0) displace(glyphs, i, font.snap(dx * font.size), 0);
  }

  private halfWidthOf(glyphs: GlyphBuffer, i: number, strikes: readonly Strike[]): HalfWidth {
    const font = strikes[glyphs.fonts[i]];
    let known = halfWidths.get(shaperOf(font));
    if (!known) halfWidths.set(shaperOf(font), (known = new Map<number, HalfWidth>()));
    let half = known.get(glyphs.ids[i]);
    if (!half) known.set(glyphs.ids[i], (half = this.measure(font, glyphs.clusters[i])));
    return half;
  }

  private measure(font: Strike, offset: number): HalfWidth {
    const { features = {} } = font.style;
    // With these features the font does the spacing itself, and `halt: false` asks for none.
    if (features.palt || features.pwid || features.chws || 'halt' in features)
      return { kind: OTHER, advance: 0, dx: 0 };
    const halved = font.relative(
      'half width',
      () => new Strike(font.select, { ...font.style, features: { ...features, halt: true } }, []),
    );
    const [full, half] = [font, halved].map((strike) => this.shapeAlone(strike, offset));
    const advance = half.advance - full.advance;
    const dx = half.dx - full.dx;
    if (advance > -0.1) return { kind: OTHER, advance: 0, dx: 0 };
    const share = dx / advance;
    return { kind: share < 0.25 ? CLOSING : share > 0.75 ? OPENING : CENTRED, advance, dx };
  }

  private shapeAlone(font: Strike, offset: number): { advance: number; dx: number } {
    const { scratch } = this;
    const unit = 1 / font.face.typeface.unitsPerEm;
    const script = this.scriptAt(offset);
    scratch.count = 0;
    scratch.reserve(1);
    shaperOf(font).shape(
      { ...this.run, start: offset, end: offset + 1, level: 0, script, unit },
      scratch,
    );
    return { advance: scratch.advances[0], dx: scratch.flags[0] & DISPLACED ? scratch.dx[0] : 0 };
  }
}
