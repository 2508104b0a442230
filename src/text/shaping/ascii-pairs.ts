import { RECORD, shaped } from '../../../platform/fonts/harfbuzz';
import type { OpenTypeFace } from '../font/opentype-face';
import { propertiesOf } from '../unicode/properties';
import { type GlyphBuffer, LEVEL_SHIFT, spaceFlags, UNSAFE } from './glyph-buffer';
import { BASE_GLYPH, type Lookup, type Matcher } from './layout-rules';
import type { ShapeRun } from './shaper';

const SPACE = 0x20;
const LAST = 0x7e;
/** Stands after the last character of a run. */
const END = 0;
/**
 * Marks a pair to which nothing but kerning happens. Its entry in the table holds the advance of
 * the first glyph shifted left by two, this bit, and the `UNSAFE` flag of the second glyph.
 */
const KERNING_ONLY = 2;
/** The entry of a pair that HarfBuzz has not been asked about. */
const UNKNOWN = 0;
/** The entry of a pair that needs HarfBuzz every time, such as one that forms a ligature. */
const COMPLEX = 1;

export const MAX_PLAIN_LINE = 256;
/** The glyphs of the last plain line, one for each character, and their pen positions in pixels. */
export const plainIds = new Int32Array(MAX_PLAIN_LINE);
export const plainPens = new Float64Array(MAX_PLAIN_LINE);

/** What a font's rules can do to ASCII, beyond kerning. */
export interface AsciiRules {
  /** The glyph of each character, or 0 if some rule changes it wherever it stands. */
  readonly ids: Int32Array;
  /** For each rule about a sequence, the neighbours that it needs. Text without them cannot match it. */
  readonly triggers: readonly (readonly [Set<number>, Set<number>])[];
}

export function readAsciiRules(face: OpenTypeFace, lookups: readonly Lookup[]): AsciiRules {
  const ids = new Int32Array(128);
  const triggers: [Set<number>, Set<number>][] = [];
  const units = Array.from({ length: LAST + 1 - SPACE }, (_, i) => SPACE + i);
  for (const unit of units) {
    const id = face.glyphId(unit);
    ids[unit] = face.harfbuzz.glyphClass(id) > BASE_GLYPH ? 0 : id;
  }
  const matching = (matches: Matcher): number[] =>
    units.filter((unit) => ids[unit] !== 0 && matches(ids[unit]));
  for (const { rules, skipsBases, nested } of lookups) {
    if (nested) continue;
    for (const { kind, before, input, after, consumesSecond } of rules) {
      if (kind === 'pair' && !consumesSecond && !skipsBases) continue;
      const own = matching(input[0]);
      if (own.length === 0) continue;
      const next = input[1] ?? after[0];
      if (kind !== 'sequence' || skipsBases || !(next ?? before[0]))
        for (const unit of own) ids[unit] = 0;
      else if (next) triggers.push([new Set(own), new Set(matching(next))]);
      else triggers.push([new Set(matching(before[0])), new Set(own)]);
    }
  }
  return { ids, triggers };
}

/**
 * Shapes ASCII from a table of pairs, where the font's rules show that nothing but kerning can
 * happen. Numbers that change every frame would miss a cache of words, and here need no HarfBuzz.
 */
export class AsciiPairs {
  private readonly pairs = new Int32Array(128 * 128);
  private readonly ids: Int32Array;
  private readonly triggers: AsciiRules['triggers'];
  private readonly flags = new Int32Array(128);

  /** `shapeUnits` leaves the glyphs of a text in `shaped`. */
  constructor(
    rules: AsciiRules,
    private readonly shapeUnits: (units: Uint16Array) => void,
  ) {
    this.ids = rules.ids;
    this.triggers = rules.triggers;
    for (let unit = SPACE; unit <= LAST; unit++) this.flags[unit] = spaceFlags(propertiesOf(unit));
  }

  /**
   * Appends the glyphs from `start` on for as long as the table will do, and returns where it
   * stopped. `byWord` says that it may stop after any space; otherwise it does all or nothing.
   */
  append(run: ShapeRun, start: number, byWord: boolean, out: GlyphBuffer): number {
    const { units, end } = run;
    const lead = start > run.start ? this.entry(SPACE, units[start]) : KERNING_ONLY;
    if (lead === COMPLEX) return start;
    out.reserve(end - start);
    const first = out.count;
    let stop = this.fill(run, start, out);
    while (
      stop < end &&
      this.entry(units[stop], stop + 1 < end ? units[stop + 1] : END) !== COMPLEX
    ) {
      const from = stop;
      stop = this.fill(run, from, out);
      if (from > start)
        out.flags[first + from - start] |= this.entry(units[from - 1], units[from]) & UNSAFE;
    }
    if (stop < end) {
      while (stop > start && !(byWord && units[stop - 1] === SPACE)) stop--;
      out.count = first + stop - start;
      // The word that follows will bring its own kerning with this space.
      if (stop > start) out.advances[out.count - 1] = (this.entry(SPACE, END) >> 2) * run.unit;
    }
    if (stop > start && start > run.start) {
      out.advances[first - 1] += ((lead >> 2) - (this.entry(SPACE, END) >> 2)) * run.unit;
      out.flags[first] |= lead & UNSAFE;
    }
    return stop;
  }

  /** Shapes a whole short text into `plainIds` and `plainPens`, if the table will do. */
  shapePlainLine(text: string, { unit }: { readonly unit: number }): boolean {
    const { pairs, ids } = this;
    const { length } = text;
    let pen = 0;
    for (let i = 0, left = text.charCodeAt(0) | 0; i < length; i++) {
      const right = i + 1 < length ? text.charCodeAt(i + 1) : END;
      let entry = (left | right) > 127 ? COMPLEX : pairs[(left << 7) | right];
      if (entry === UNKNOWN) entry = this.entry(left, right);
      if (entry === COMPLEX) return false;
      plainIds[i] = ids[left];
      plainPens[i] = pen;
      pen += (entry >> 2) * unit;
      left = right;
    }
    return true;
  }

  /** The loop that most Latin text goes through. It stops at a pair that is unknown or complex. */
  private fill(
    { units, end, unit, font, level }: ShapeRun,
    start: number,
    out: GlyphBuffer,
  ): number {
    const { pairs, ids, flags } = this;
    const { ids: outIds, clusters, flags: outFlags, fonts, advances } = out;
    const levelFlags = level << LEVEL_SHIFT;
    let to = out.count;
    let i = start;
    for (let left = units[i], unsafe = 0; i < end; i++, to++) {
      const right = i + 1 < end ? units[i + 1] : END;
      if ((left | right) > 127) break;
      const entry = pairs[(left << 7) | right];
      if ((entry & KERNING_ONLY) === 0) break;
      outIds[to] = ids[left];
      clusters[to] = i;
      outFlags[to] = flags[left] | unsafe | levelFlags;
      advances[to] = (entry >> 2) * unit;
      unsafe = entry & UNSAFE;
      left = right;
    }
    fonts.fill(font, out.count, to);
    out.count = to;
    return i;
  }

  private entry(left: number, right: number): number {
    if ((left | right) > 127) return COMPLEX;
    const index = (left << 7) | right;
    return this.pairs[index] === UNKNOWN
      ? (this.pairs[index] = this.learn(left, right))
      : this.pairs[index];
  }

  /** Asks HarfBuzz, and takes the answer if it only changes the first glyph's advance. */
  private learn(left: number, right: number): number {
    const text = right === END ? [left] : [left, right];
    if (text.some((unit) => this.ids[unit] === 0)) return COMPLEX;
    if (this.triggers.some(([lefts, rights]) => lefts.has(left) && rights.has(right)))
      return COMPLEX;
    const alone = right === END ? KERNING_ONLY : this.entry(right, END);
    this.shapeUnits(Uint16Array.from(text));
    const { records, count } = shaped;
    const unchanged = (unit: number, i: number): boolean => {
      const at = i * RECORD.size;
      return (
        records[at + RECORD.id] === this.ids[unit] &&
        records[at + RECORD.dx] === 0 &&
        records[at + RECORD.dy] === 0
      );
    };
    if (alone === COMPLEX || count !== text.length || !text.every(unchanged)) return COMPLEX;
    const entry = (records[RECORD.advance] << 2) | KERNING_ONLY;
    if (right === END) return entry;
    const second = RECORD.size;
    return records[second + RECORD.advance] === alone >> 2
      ? entry | (records[second + RECORD.cluster] & UNSAFE)
      : COMPLEX;
  }
}
