import { RECORD, shaped, type ShapeRequest } from '../../../platform/fonts/harfbuzz';
import { tag } from '../../../platform/fonts/harfbuzz-wasm';
import type { OpenTypeFace } from '../font/opentype-face';
import { FRACTION, isAsciiLetter, JOINS, propertiesOf } from '../unicode/properties';
import { COMMON_SCRIPT, LATIN_SCRIPT, SCRIPTS } from '../unicode/scripts';
import { AsciiPairs } from './ascii-pairs';
import {
  DISPLACED,
  type GlyphBuffer,
  HIDDEN,
  LEVEL_SHIFT,
  spaceFlags,
  UNSAFE,
} from './glyph-buffer';
import { hasGposFeature } from './layout-rules';
import { placeMarks } from './mark-placement';
import { applyPairKerning } from './pair-kerning';
import { emptyRun, type Shaper, type ShapeRun } from './shaper';
import { shortcutsOf } from './shortcuts';
import { MAX_WORD, wordCache } from './word-cache';

const SPACE = 0x20;
const LAST_ASCII = 0x7f;
const EM_SPACE = 0x2003;
const IDEOGRAPHIC_SPACE = 0x3000;
const MISSING_SPACE = 0.25;
/** `shapePiece` packs a glyph's flags into this many low bits of its record's cluster field. */
const FLAG_BITS = 5;
const FLAG_MASK = (1 << FLAG_BITS) - 1;
/** HarfBuzz looks no further than this for the neighbours that a letter joins. */
const CONTEXT = 10;
const MAX_CACHED_PAIRS = 65_536;
const { id: ID, cluster: CLUSTER, advance: ADVANCE, dx: DX, dy: DY, size: SIZE } = RECORD;

let nextOwner = 1;

/**
 * Shapes with HarfBuzz, through the word cache. A piece of text is a word and the space after it,
 * shaped together with the space before it; what that does to the earlier space is added to it.
 */
export class OpenTypeShaper implements Shaper {
  private readonly request: ShapeRequest;
  private readonly enabled: readonly string[];
  private readonly legacyKerning: ((left: number, right: number) => number) | undefined;
  /** Whether the font leaves the placing of marks to us. */
  private readonly hasLooseMarks: boolean;
  private readonly plans = new Map<number, Plan>();
  private lastPlan: Plan | undefined;
  /** For left-to-right text, by script: common, then Latin. */
  private readonly asciiPlans: (Plan | undefined)[] = [undefined, undefined];

  constructor(
    private readonly face: OpenTypeFace,
    features: Readonly<Record<string, boolean | number>>,
    language: string,
  ) {
    const entries = Object.entries(features);
    this.request = {
      units: new Uint16Array(0),
      start: 0,
      end: 0,
      contextStart: 0,
      contextEnd: 0,
      rtl: false,
      script: 0,
      language,
      features: entries.flatMap(([name, value]) => [tag(name), Number(value)]),
    };
    this.enabled = entries.filter(([, value]) => value).map(([name]) => name);
    // This build of HarfBuzz leaves the old table out.
    const legacy =
      (features.kern ?? true) && face.tables.has('kern') && !hasGposFeature(face, 'kern');
    this.legacyKerning = legacy ? memoizePairs(face) : undefined;
    this.hasLooseMarks = !face.colored && !hasGposFeature(face, 'mark');
  }

  shape(run: ShapeRun, out: GlyphBuffer): void {
    const from = out.count;
    const plan = this.planFor(run);
    // Reading a large font's rules takes long, and only spaces and ASCII have a use for them.
    if (!plan.studied && canUseShortcuts(run)) this.study(plan, { ...run });
    const byWord = plan.byWord && !(run.properties & FRACTION);
    for (let start = run.start; start < run.end;) {
      if (plan.ascii) start = plan.ascii.append(run, start, byWord, out);
      if (start < run.end) start = this.appendPiece(run, start, plan, byWord, out);
      if (start >= 0) continue;
      out.count = from;
      start = this.appendPiece(run, run.start, plan, false, out);
    }
    if (this.legacyKerning) applyPairKerning(this.legacyKerning, run, out, from);
  }

  shapePlainLine(text: string, font: { readonly unit: number }): boolean {
    let script = COMMON_SCRIPT;
    for (let i = 0; i < text.length && script === COMMON_SCRIPT; i++) {
      if (isAsciiLetter(text.charCodeAt(i))) script = LATIN_SCRIPT;
    }
    const { ascii } = (this.asciiPlans[script] ??= this.studiedPlan(emptyRun(SCRIPTS[script])));
    return !this.legacyKerning && ascii !== undefined && ascii.shapePlainLine(text, font);
  }

  /**
   * Appends one word, or the whole run unless `byWord`, and returns where it ends. It returns −1 if
   * the word formed a cluster with the space before it, in which case the run must be shaped whole.
   */
  private appendPiece(
    run: ShapeRun,
    start: number,
    plan: Plan,
    byWord: boolean,
    out: GlyphBuffer,
  ): number {
    const { units } = run;
    const joins = (run.properties & JOINS) !== 0;
    const lead = start > run.start ? 1 : 0;
    const owner = plan.owner + lead;
    let hash = owner;
    let end = start;
    for (const last = run.end; end < last;) {
      const unit = units[end++];
      hash = Math.imul(hash ^ unit, 0x01000193);
      if (unit === SPACE && byWord && !(joins && propertiesOf(units[end]) & JOINS)) break;
    }
    const cacheable =
      end - start <= MAX_WORD && !(run.script.cursive && touchesLetter(run, start, end));
    const entry = cacheable ? wordCache.find(owner, hash, units, start, end) : 0;
    if (entry !== 0) {
      append(
        wordCache.arena,
        wordCache.records(entry),
        wordCache.glyphCount(entry),
        start,
        lead,
        run,
        out,
      );
      return end;
    }
    this.shapePiece(run, start - lead, end, lead ? plan : undefined);
    const { records, count } = shaped;
    if (lead && (count < 2 || records[SIZE + CLUSTER] >> FLAG_BITS !== 0)) return -1;
    if (cacheable)
      wordCache.add(owner, hash, units.subarray(start, end), records.subarray(0, count * SIZE));
    append(records, 0, count, start, lead, run, out);
    return end;
  }

  private planFor(run: ShapeRun): Plan {
    const key = (run.script.tag & 0x3fffffff) ^ ((run.level & 1) << 7);
    if (this.lastPlan?.key === key) return this.lastPlan;
    let plan = this.plans.get(key);
    if (!plan) {
      plan = {
        key,
        owner: (nextOwner += 2),
        studied: false,
        spaceAdvance: 0,
        byWord: false,
        ascii: undefined,
      };
      this.plans.set(key, plan);
    }
    return (this.lastPlan = plan);
  }

  private studiedPlan(run: ShapeRun): Plan {
    const plan = this.planFor(run);
    if (!plan.studied) this.study(plan, run);
    return plan;
  }

  /** Sets up the shortcuts that are exact for a plan. */
  private study(plan: Plan, run: ShapeRun): void {
    const { face } = this;
    const shapeUnits = (units: Uint16Array): void =>
      this.shapePiece({ ...run, units, length: units.length }, 0, units.length, undefined);
    shapeUnits(Uint16Array.of(SPACE));
    plan.spaceAdvance = shaped.records[ADVANCE];
    plan.studied = true;
    // Against a script's own direction, HarfBuzz decides by the whole run how to shape it.
    const { code, rtl } = run.script;
    if (rtl !== ((run.level & 1) === 1) && code !== 'Zyyy') return;
    const { byWord, ascii } = shortcutsOf(face, code, this.enabled, isLatin(run));
    plan.byWord = byWord;
    plan.ascii = ascii && new AsciiPairs(ascii, shapeUnits);
  }

  /**
   * Shapes a piece with HarfBuzz, and leaves its records in `shaped` with their flags packed in.
   * With a `leadPlan`, the piece starts with the space before a word, and the first record holds
   * only how much the word changes the advance of that space.
   */
  private shapePiece(run: ShapeRun, start: number, end: number, leadPlan: Plan | undefined): void {
    const { request } = this;
    const context = run.script.cursive ? CONTEXT : 0;
    request.units = run.units;
    request.start = start;
    request.end = end;
    request.contextStart = Math.max(0, start - context);
    request.contextEnd = Math.min(run.length, end + context);
    request.rtl = (run.level & 1) === 1;
    request.script = run.script.tag;
    this.face.harfbuzz.shape(request);
    if (this.hasLooseMarks) placeMarks(this.face, run, start, end);

    const { records, count } = shaped;
    for (let at = 0, previous = -1; at < count * SIZE; at += SIZE) {
      const cluster = records[at + CLUSTER] >> 1;
      const next = at + SIZE < count * SIZE ? records[at + SIZE + CLUSTER] >> 1 : end - start;
      let flags = records[at + CLUSTER] & UNSAFE;
      if (cluster !== previous && next === cluster + 1) {
        flags |= spaceFlags(propertiesOf(run.units[start + cluster]));
      }
      // Fonts are chosen by what they cover, so this is a missing space or a stray mark.
      if (records[at + ID] === 0) {
        flags |= HIDDEN;
        const ems = cluster === previous ? 0 : widthWithoutGlyph(run.units[start + cluster]);
        records[at + ADVANCE] = ems * this.face.unitsPerEm;
      }
      if (records[at + DX] !== 0 || records[at + DY] !== 0) flags |= DISPLACED;
      records[at + CLUSTER] = ((cluster - (leadPlan ? 1 : 0)) << FLAG_BITS) | flags;
      previous = cluster;
    }
    // A space draws nothing, so only its advance matters.
    if (leadPlan) records[ADVANCE] -= leadPlan.spaceAdvance;
  }
}

/** How one script is shaped in one direction. */
interface Plan {
  readonly key: number;
  /** The word cache files pieces that start a run under this number, and all others under the next. */
  readonly owner: number;
  /** Whether the fields below have been set. */
  studied: boolean;
  /** The advance of a space on its own. */
  spaceAdvance: number;
  /** Whether shaping a word at a time gives the same result as shaping the whole run. */
  byWord: boolean;
  ascii: AsciiPairs | undefined;
}

/** The width in ems of a character that no font has a glyph for. */
function widthWithoutGlyph(unit: number): number {
  if (unit === IDEOGRAPHIC_SPACE || unit === EM_SPACE) return 1;
  return spaceFlags(propertiesOf(unit)) ? MISSING_SPACE : 0;
}

function isLatin({ script, level }: ShapeRun): boolean {
  return (
    (level & 1) === 0 && (script === SCRIPTS[LATIN_SCRIPT] || script === SCRIPTS[COMMON_SCRIPT])
  );
}

function canUseShortcuts(run: ShapeRun): boolean {
  const { units, start, end } = run;
  const last = isLatin(run) ? LAST_ASCII : SPACE;
  for (let i = start; i < end; i++) if (units[i] <= last) return true;
  return false;
}

/** Whether a piece's letters may join a neighbour outside it, which the cache's key lacks. */
function touchesLetter({ units, length }: ShapeRun, start: number, end: number): boolean {
  const before = start > 0 && units[start - 1] !== SPACE;
  return before || (end < length && units[end - 1] !== SPACE && units[end] !== SPACE);
}

function append(
  records: Int32Array,
  first: number,
  count: number,
  start: number,
  lead: number,
  run: ShapeRun,
  out: GlyphBuffer,
): void {
  out.reserve(count);
  const { ids, clusters, flags, fonts, advances } = out;
  const { unit, font } = run;
  const level = run.level << LEVEL_SHIFT;
  let to = out.count;
  if (lead) advances[to - 1] += records[first + ADVANCE] * unit;
  for (let at = first + lead * SIZE, end = first + count * SIZE; at < end; at += SIZE, to++) {
    const packed = records[at + CLUSTER];
    ids[to] = records[at + ID];
    clusters[to] = start + (packed >> FLAG_BITS);
    flags[to] = (packed & FLAG_MASK) | level;
    fonts[to] = font;
    advances[to] = records[at + ADVANCE] * unit;
    if (packed & DISPLACED) {
      out.dx[to] = records[at + DX] * unit;
      out.dy[to] = -records[at + DY] * unit;
    }
  }
  out.count = to;
}

function memoizePairs(face: OpenTypeFace): (left: number, right: number) => number {
  const pairs = new Map<number, number>();
  return (left, right) => {
    const key = (left << 16) | right;
    let amount = pairs.get(key);
    if (amount === undefined) {
      if (pairs.size >= MAX_CACHED_PAIRS) pairs.clear();
      pairs.set(key, (amount = face.kerning(left, right)));
    }
    return amount;
  };
}
