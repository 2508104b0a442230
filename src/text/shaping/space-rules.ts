import type { OpenTypeFace } from '../font/opentype-face';
import { LayoutTable } from './layout-table';

/** Features that shaping applies only on request. The fraction ones also follow U+2044. */
const OPTIONAL =
  /^(ss\d\d|cv\d\d|[adhns]alt|[dh]lig|[lopt]num|[sp]m?ca?p|c2[sp]c|su[bp]s|a?fra?c|numr|dnom|sinf|ordn|case|zero|c?swsh?|titl|hist|unic|ornm|v(ert|rt2|krn|pal|hal)|[fhpqt]wid|ruby)$/;

/** Scripts whose OpenType tag is their code in lower case. For others, every script's rules count. */
const ONE_TAG = /^(Zyyy|Latn|Cyrl|Grek|Hani|Kana|Hang|Arab|Hebr|Thai)$/;
const FALLBACK_SCRIPTS = ['DFLT', 'dflt', 'latn'];

const GSUB = { single: 1, ligature: 4, context: 5, chain: 6, extension: 7, reverse: 8 };
const GPOS = { single: 1, pair: 2, cursive: 3, context: 7, chain: 8, extension: 9 };
/** Lookups that see one glyph, or a mark and its own base, whatever their flags say. */
const LOCAL_TYPES = { GSUB: [1, 2, 3], GPOS: [1, 4, 5, 6] };
const IGNORE_BASES = 2;
const BASE_GLYPH = 1;

/** A contextual rule: for each position, whether a space can stand there. */
interface Rule {
  before: boolean[];
  input: boolean[];
  after: boolean[];
}

type Matcher = (value: number) => boolean;

/**
 * Decides whether a face may be shaped a word at a time, by reading its rules. A word is shaped
 * with the space on either side of it, which is exact unless some rule can see across a space or
 * change one because of its neighbours. Kerning against a space only adds up, so it is allowed.
 */
export function wordsAreIndependent(
  face: OpenTypeFace,
  script: string,
  enabled: readonly string[],
): boolean {
  const space = face.glyphId(0x20);
  const spaceClass = face.harfbuzz.glyphClass(space);
  if (space === 0 || spaceClass > BASE_GLYPH) return false;
  const spaces = [space];
  try {
    return (['GSUB', 'GPOS'] as const).every((name) => {
      const data = face.tables.get(name);
      if (!data) return true;
      const scan = new SpaceScan(new LayoutTable(data), name, spaces, spaceClass === BASE_GLYPH);
      return !scan.crossesSpaces(script, enabled);
    });
  } catch (error) {
    // HarfBuzz has its own way with a damaged table, and shaping whole runs is always right.
    if (error instanceof RangeError) return false;
    throw error;
  }
}

class SpaceScan {
  private readonly pending = new Set<number>();

  constructor(
    private readonly table: LayoutTable,
    private readonly name: 'GSUB' | 'GPOS',
    /** The space glyph, and all that it may be replaced with. */
    private readonly spaces: number[],
    private readonly spaceIsBase: boolean,
  ) {}

  crossesSpaces(script: string, enabled: readonly string[]): boolean {
    const { table, pending } = this;
    const lookups = table.lookups();
    const scripts = table.scripts();
    const own = scripts.has(script.toLowerCase()) ? [script.toLowerCase()] : FALLBACK_SCRIPTS;
    const tags = ONE_TAG.test(script) ? own : [...scripts.keys()];
    const offered = new Set(tags.flatMap((tag) => scripts.get(tag)?.offered ?? []));
    const required = new Set(tags.flatMap((tag) => scripts.get(tag)?.required ?? []));
    const active: number[] = [];
    for (const [i, feature] of table.features().entries()) {
      // Random alternates follow one sequence through the whole run.
      if (feature.tag === 'rand') return true;
      const on = !OPTIONAL.test(feature.tag) || enabled.includes(feature.tag);
      if ((on && offered.has(i)) || required.has(i)) active.push(...feature.lookups);
    }
    const all = table.hasFeatureVariations() ? [...lookups.keys()] : active;
    for (const index of all.sort((a, b) => a - b)) pending.add(index);
    // Iterating a Set also visits the nested lookups that are added on the way.
    for (const index of pending) if (lookups[index] && this.lookup(lookups[index])) return true;
    return false;
  }

  private lookup(at: number): boolean {
    const { table } = this;
    const skipsSpaces = this.spaceIsBase && (table.u16(at + 2) & IGNORE_BASES) !== 0;
    let kernsAfterSpace = false;
    let consumesSecond = false;
    for (let subtable of table.offsets(at, at + 4)) {
      let type = table.u16(at);
      if (type === (this.name === 'GSUB' ? GSUB : GPOS).extension) {
        type = table.u16(subtable + 2);
        subtable += table.u32(subtable + 4);
      }
      if (skipsSpaces && !LOCAL_TYPES[this.name].includes(type)) return true;
      if (this.name === 'GSUB') {
        if (this.substitution(type, subtable)) return true;
      } else if (type === GPOS.pair) {
        kernsAfterSpace ||= this.covered(subtable);
        consumesSecond ||= table.u16(subtable + 6) !== 0;
      } else if (this.positioning(type, subtable)) return true;
    }
    // A pair that adjusts its second glyph keeps that glyph from starting the next pair.
    return kernsAfterSpace && consumesSecond;
  }

  private substitution(type: number, at: number): boolean {
    const { table } = this;
    switch (type) {
      case GSUB.single:
        this.addReplacements(at);
        return false;
      case GSUB.ligature:
        return (
          this.covered(at) ||
          table
            .offsets(at, at + 4)
            .flatMap((set) => table.offsets(set, set))
            .some((rule) => table.numbers(rule + 4, table.u16(rule + 2) - 1).some(this.isSpace))
        );
      case GSUB.context:
      case GSUB.chain:
        return this.contextual(at, type === GSUB.chain);
      case GSUB.reverse: {
        const before = table.offsets(at, at + 4).map(this.inCoverage);
        const after = table.offsets(at, at + 6 + 2 * before.length).map(this.inCoverage);
        return crosses({ before, input: [this.covered(at)], after });
      }
      default:
        return this.covered(at);
    }
  }

  private positioning(type: number, at: number): boolean {
    if (type === GPOS.context || type === GPOS.chain)
      return this.contextual(at, type === GPOS.chain);
    // The other types join glyphs or attach marks: the space must be neither a link nor a mark.
    return type !== GPOS.single && this.covered(at);
  }

  private addReplacements(at: number): void {
    const { table, spaces } = this;
    for (const space of [...spaces]) {
      const index = table.coverageIndex(table.follow(at, at + 2), space);
      if (index < 0) continue;
      const byDelta = table.u16(at) === 1;
      const glyph = byDelta ? (space + table.u16(at + 4)) & 0xffff : table.u16(at + 6 + 2 * index);
      if (!spaces.includes(glyph)) spaces.push(glyph);
    }
  }

  private contextual(at: number, chained: boolean): boolean {
    const { table } = this;
    const format = table.u16(at);
    if (format === 3) {
      const matches: Matcher = (offset) => this.inCoverage(at + offset);
      return crosses(this.rule(at + 2, chained, 0, [matches, matches, matches]));
    }
    if (this.covered(at)) return true;
    const classTables = format === 1 ? 0 : chained ? 3 : 1;
    const matchers = [0, 1, 2].map((part): Matcher => {
      if (format === 1) return this.isSpace;
      const classes = table.follow(at, at + 4 + (chained ? 2 * part : 0));
      const spaceClasses = this.spaces.map((space) => table.classOf(classes, space));
      return (value) => spaceClasses.includes(value);
    });
    return table
      .offsets(at, at + 4 + 2 * classTables)
      .flatMap((set) => (set ? table.offsets(set, set) : []))
      .some((rule) => crosses(this.rule(rule, chained, 1, matchers)));
  }

  /** Reads a rule whose input leaves out its first `implied` positions. */
  private rule(start: number, chained: boolean, implied: number, matchers: Matcher[]): Rule {
    const { table } = this;
    let at = start;
    const count = (): number => table.u16((at += 2) - 2);
    const sequence = (length: number, matches: Matcher): boolean[] =>
      table.numbers((at += 2 * length) - 2 * length, length).map(matches);

    const before = chained ? sequence(count(), matchers[0]) : [];
    const inputs = Math.max(0, count() - implied);
    let actions = chained ? 0 : count();
    const input = sequence(inputs, matchers[1]);
    const after = chained ? sequence(count(), matchers[2]) : [];
    if (chained) actions = count();
    for (let i = 0; i < actions; i++) this.pending.add(table.u16(at + 4 * i + 2));
    return { before, input, after };
  }

  private readonly isSpace: Matcher = (glyph) => this.spaces.includes(glyph);

  private readonly inCoverage: Matcher = (coverage) =>
    this.spaces.some((space) => this.table.coverageIndex(coverage, space) >= 0);

  /** Whether the coverage that opens a subtable has a space. */
  private covered(subtable: number): boolean {
    return this.inCoverage(this.table.follow(subtable, subtable + 2));
  }
}

/** Both contexts are listed outwards from the input, so only their last position is harmless. */
function crosses({ before, input, after }: Rule): boolean {
  return [...before.slice(0, -1), ...input, ...after.slice(0, -1)].includes(true);
}

/** Whether the face kerns through GPOS, which makes its old `kern` table obsolete. */
export function hasGposKerning(face: OpenTypeFace): boolean {
  const data = face.tables.get('GPOS');
  try {
    return !!data && new LayoutTable(data).features().some(({ tag }) => tag === 'kern');
  } catch {
    return false;
  }
}
