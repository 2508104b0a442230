import type { OpenTypeFace } from '../font/opentype-face';
import { LayoutTable } from './layout-table';

/** Features that shaping applies only on request. The fraction ones also follow U+2044. */
const OPTIONAL =
  /^(ss\d\d|cv\d\d|[adhns]alt|[dh]lig|[lopt]num|[sp]m?ca?p|c2[sp]c|su[bp]s|a?fra?c|numr|dnom|sinf|ordn|case|zero|c?swsh?|titl|hist|unic|ornm|v(ert|rt2|krn|pal|hal)|[fhpqt]wid|ruby)$/;

/** Scripts whose OpenType tag is their code in lower case. For others, every script's rules count. */
const ONE_TAG = /^(Zyyy|Latn|Cyrl|Grek|Hani|Kana|Hang|Arab|Hebr|Thai)$/;
const FALLBACK_SCRIPTS = ['DFLT', 'dflt', 'latn'];

const TYPES = {
  GSUB: ['', 'replace', 'local', 'local', 'ligature', 'context', 'chain', 'extension', 'reverse'],
  GPOS: ['', 'move', 'pair', 'cursive', 'local', 'local', 'local', 'context', 'chain', 'extension'],
} as const;
const IGNORE_BASES = 2;
export const BASE_GLYPH = 1;
const MARK_GLYPH = 3;

export type Matcher = (glyph: number) => boolean;

/** What one rule of a font looks for. Both contexts are listed outwards from the input. */
export interface Rule {
  /** `local` rules see one glyph, or a mark and its own base. A `pair` only adds to positions. */
  readonly kind: 'local' | 'pair' | 'sequence';
  readonly before: readonly Matcher[];
  readonly input: readonly Matcher[];
  readonly after: readonly Matcher[];
  /** The glyph that it puts in place of another, if it swaps one for one. */
  readonly replace?: (glyph: number) => number;
  /** A pair that adjusts its second glyph keeps that glyph from starting the next pair. */
  readonly consumesSecond?: boolean;
  /** A ligature of a glyph and the mark after it. */
  readonly takesMark?: boolean;
}

export interface Lookup {
  readonly rules: readonly Rule[];
  /** Whether its rules look past letters and spaces. */
  readonly skipsBases: boolean;
  /** Whether it runs only where another lookup's rule has matched. */
  readonly nested: boolean;
}

/**
 * The lookups that may apply to a script, in order, for judging which shortcuts are exact. It throws
 * a RangeError, also from a matcher, where the tables are damaged or no shortcut can be exact.
 */
export function activeLookups(
  face: OpenTypeFace,
  script: string,
  enabled: readonly string[],
): Lookup[] {
  return (['GSUB', 'GPOS'] as const).flatMap((name) => {
    const data = face.tables.get(name);
    return data ? new LookupReader(face, new LayoutTable(data), name).read(script, enabled) : [];
  });
}

/** Whether the face's GPOS table has a feature, such as `kern` or `mark`. */
export function hasGposFeature(face: OpenTypeFace, feature: string): boolean {
  const data = face.tables.get('GPOS');
  try {
    return !!data && new LayoutTable(data).features().some(({ tag }) => tag === feature);
  } catch {
    return false;
  }
}

const is =
  (wanted: number): Matcher =>
  (glyph) =>
    glyph === wanted;

class LookupReader {
  private readonly pending = new Set<number>();

  constructor(
    private readonly face: OpenTypeFace,
    private readonly table: LayoutTable,
    private readonly name: 'GSUB' | 'GPOS',
  ) {}

  read(script: string, enabled: readonly string[]): Lookup[] {
    const { table, pending } = this;
    const addresses = table.lookups();
    const scripts = table.scripts();
    const own = scripts.has(script.toLowerCase()) ? [script.toLowerCase()] : FALLBACK_SCRIPTS;
    const tags = ONE_TAG.test(script) ? own : [...scripts.keys()];
    const offered = new Set(tags.flatMap((tag) => scripts.get(tag)?.offered ?? []));
    const required = new Set(tags.flatMap((tag) => scripts.get(tag)?.required ?? []));
    const active = table.features().flatMap(({ tag, lookups }, i) => {
      if (tag === 'rand') throw new RangeError('Random alternates follow the whole run');
      const on = offered.has(i) && (!OPTIONAL.test(tag) || enabled.includes(tag));
      return on || required.has(i) ? lookups : [];
    });
    const direct = new Set(table.hasFeatureVariations() ? addresses.keys() : active);
    for (const index of [...direct].sort((a, b) => a - b)) pending.add(index);

    const lookups: Lookup[] = [];
    // Iterating a Set also visits the nested lookups that are added on the way.
    for (const index of pending) {
      const at = addresses[index];
      if (!at) continue;
      const rules = table
        .offsets(at, at + 4)
        .flatMap((subtable) => this.rules(table.u16(at), subtable));
      lookups.push({
        rules,
        skipsBases: (table.u16(at + 2) & IGNORE_BASES) !== 0,
        nested: !direct.has(index),
      });
    }
    return lookups;
  }

  private rules(typeNumber: number, at: number): Rule[] {
    const { table } = this;
    const type = TYPES[this.name][typeNumber];
    if (type === 'extension') {
      if (table.u16(at + 2) === typeNumber) throw new RangeError('An extension of an extension');
      return this.rules(table.u16(at + 2), at + table.u32(at + 4));
    }
    if (type === 'context' || type === 'chain') return this.contextual(at, type === 'chain');
    const coverage = table.follow(at, at + 2);
    const first = this.covering(coverage);
    const rule: Rule = { kind: 'local', before: [], input: [first], after: [] };
    switch (type) {
      case 'move':
        return [];
      case 'replace': {
        const byDelta = table.u16(at) === 1;
        const replace = (glyph: number): number =>
          byDelta
            ? (glyph + table.u16(at + 4)) & 0xffff
            : table.u16(at + 6 + 2 * table.coverageIndex(coverage, glyph));
        return [{ ...rule, replace }];
      }
      case 'pair':
        return [{ ...rule, kind: 'pair', consumesSecond: table.u16(at + 6) !== 0 }];
      case 'cursive':
        return [{ ...rule, kind: 'sequence', input: [first, first] }];
      case 'reverse': {
        const before = table.offsets(at, at + 4).map(this.covering);
        const after = table.offsets(at, at + 6 + 2 * before.length).map(this.covering);
        return [{ ...rule, kind: 'sequence', before, after }];
      }
      case 'ligature':
        return this.bySet(at, at + 4, (address, set) => {
          const rest = table.numbers(address + 4, table.u16(address + 2) - 1);
          const takesMark =
            rest.length > 0 && this.face.harfbuzz.glyphClass(rest[0]) === MARK_GLYPH;
          const starts: Matcher = (glyph) => table.coverageIndex(coverage, glyph) === set;
          return { ...rule, kind: 'sequence', input: [starts, ...rest.map(is)], takesMark };
        });
      default:
        return [rule];
    }
  }

  /** The rules of a subtable that groups them in sets by their first glyph. */
  private bySet(at: number, list: number, read: (address: number, set: number) => Rule): Rule[] {
    const { table } = this;
    return table
      .offsets(at, list)
      .flatMap((set, i) => (set ? table.offsets(set, set).map((address) => read(address, i)) : []));
  }

  private contextual(at: number, chained: boolean): Rule[] {
    const { table } = this;
    const format = table.u16(at);
    if (format === 3) {
      const byCoverage = (offset: number): Matcher => this.covering(at + offset);
      return [this.sequence(at + 2, chained, [], [byCoverage, byCoverage, byCoverage])];
    }
    const coverage = table.follow(at, at + 2);
    const byClass = (part: number): ((value: number) => Matcher) => {
      const classes = table.follow(at, at + 4 + (chained ? 2 * part : 0));
      return (value) => (glyph) => table.classOf(classes, glyph) === value;
    };
    const parts = format === 1 ? [is, is, is] : [0, 1, 2].map(byClass);
    const classTables = format === 1 ? 0 : chained ? 3 : 1;
    return this.bySet(at, at + 4 + 2 * classTables, (address, set) => {
      const starts: Matcher = (glyph) => {
        const index = table.coverageIndex(coverage, glyph);
        return format === 1 ? index === set : index >= 0 && parts[1](set)(glyph);
      };
      return this.sequence(address, chained, [starts], parts);
    });
  }

  /** Reads a contextual rule, whose data leaves out the `implied` start of its input. */
  private sequence(
    start: number,
    chained: boolean,
    implied: Matcher[],
    parts: ((value: number) => Matcher)[],
  ): Rule {
    const { table } = this;
    let at = start;
    const count = (): number => table.u16((at += 2) - 2);
    const matchers = (length: number, part: number): Matcher[] =>
      table.numbers((at += 2 * length) - 2 * length, length).map(parts[part]);

    const before = chained ? matchers(count(), 0) : [];
    const inputs = Math.max(0, count() - implied.length);
    let actions = chained ? 0 : count();
    const input = [...implied, ...matchers(inputs, 1)];
    const after = chained ? matchers(count(), 2) : [];
    if (chained) actions = count();
    for (let i = 0; i < actions; i++) this.pending.add(table.u16(at + 4 * i + 2));
    if (input.length === 0) throw new RangeError('A rule with no input');
    return { kind: 'sequence', before, input, after };
  }

  private readonly covering =
    (coverage: number): Matcher =>
    (glyph) =>
      this.table.coverageIndex(coverage, glyph) >= 0;
}
