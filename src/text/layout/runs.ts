import { nextCapacity, resized, upperBound } from '../../core/typed-arrays';
import { fontForCluster, fontForSpace } from '../font/fallback';
import type { Strike } from '../font/strike';
import {
  codePointAt,
  CONTROL,
  EMOJI,
  FIXED_SPACE,
  IGNORABLE,
  JOINS,
  propertiesOf,
  SCRIPT_MASK,
  SPACE,
  stringOf,
} from '../unicode/properties';
import { COMMON_SCRIPT, LATIN_SCRIPT } from '../unicode/scripts';
import type { Layout } from './layout';
import type { Paragraph } from './paragraph';
import type { StyledText } from './styled-text';

/** What a run holds: text to shape, control characters, or clusters that no font has. */
export const RUN_TEXT = 0;
export const RUN_CONTROL = 1;
export const RUN_MISSING = 2;

/**
 * Cuts a paragraph into runs of one font, script and bidi level, never inside a grapheme cluster.
 * Colours play no part, so they cannot change shaping.
 */
export class Runs {
  count = 0;
  /** One longer than the others: a run ends where the next starts. */
  starts = new Int32Array(1);
  fonts = new Uint16Array(0);
  scripts = new Uint8Array(0);
  levels = new Uint8Array(0);
  kinds = new Uint8Array(0);

  /** The run that holds `offset`. */
  runAt(offset: number): number {
    return upperBound(this.starts, this.count, offset) - 1;
  }

  itemize(paragraph: Paragraph, content: StyledText, layout: Layout): void {
    const { units, length, levels, offset } = paragraph;
    const joins = (paragraph.properties & JOINS) !== 0;
    this.count = 0;
    if (this.isOneRun(paragraph, content, layout)) return;
    let script = COMMON_SCRIPT;
    let level = -1;
    let font = -1;
    let kind = RUN_TEXT;

    for (let i = 0; i < length;) {
      const span = content.spanAt(offset + i);
      const spanEnd = Math.min(length, content.spanEnd(span) - offset);
      const base = content.fonts[span].scaled(layout.fontScale);
      const baseIndex = layout.fonts.indexOf(base);
      const { face } = base;
      for (let next; i < spanEnd; i = next) {
        next = joins ? paragraph.nextBoundary(i) : i + 1;
        const codePoint = codePointAt(units, i);
        const properties = propertiesOf(codePoint);
        let newFont = baseIndex;
        let newKind = RUN_TEXT;
        if (properties & CONTROL) newKind = RUN_CONTROL;
        else if (properties & IGNORABLE && next === i + 1) {
          // It stays with the text before it, whose shaping it is there to steer.
          if (font >= 0 && kind === RUN_TEXT) newFont = font;
        } else if (next > i + 1 || properties & EMOJI || !face.covers(codePoint)) {
          const chosen = choose(base, units, i, next);
          if (chosen) newFont = layout.fonts.indexOf(chosen);
          else newKind = RUN_MISSING;
        }

        const newLevel = levels ? levels[i] : 0;
        let newScript = properties & SCRIPT_MASK;
        if (newLevel === level) {
          if (newScript === COMMON_SCRIPT) newScript = script;
          else if (script === COMMON_SCRIPT) this.resolveCommon((script = newScript), level);
        }
        if (newFont === font && newScript === script && newLevel === level && newKind === kind)
          continue;
        this.add(i, (font = newFont), (script = newScript), (level = newLevel), (kind = newKind));
      }
    }
    this.starts[this.count] = length;
  }

  /** Most text is Latin in one font that has all of it, and needs no look at each character. */
  private isOneRun(
    { units, length, levels, offset, properties, unitBits }: Paragraph,
    content: StyledText,
    layout: Layout,
  ): boolean {
    const script = properties & SCRIPT_MASK;
    if (
      levels ||
      length === 0 ||
      script > LATIN_SCRIPT ||
      properties & (JOINS | CONTROL | IGNORABLE | EMOJI)
    )
      return false;
    const span = content.spanAt(offset);
    const font = content.fonts[span].scaled(layout.fontScale);
    if (content.spanEnd(span) < offset + length) return false;
    const { face } = font;
    if (!(unitBits < 128 && face.coversAscii) && face.coveredUpTo(units, 0, length) < length)
      return false;
    this.add(0, layout.fonts.indexOf(font), script, 0, RUN_TEXT);
    this.starts[1] = length;
    return true;
  }

  /** Digits and punctuation that came before the first letter take that letter's script. */
  private resolveCommon(script: number, level: number): void {
    const { scripts, levels } = this;
    for (let run = this.count - 1; run >= 0; run--) {
      if (scripts[run] !== COMMON_SCRIPT || levels[run] !== level) return;
      scripts[run] = script;
    }
  }

  private add(start: number, font: number, script: number, level: number, kind: number): void {
    const run = this.count++;
    if (run === this.fonts.length) {
      const capacity = nextCapacity(run, run + 1);
      this.starts = resized(this.starts, capacity + 1);
      this.fonts = resized(this.fonts, capacity);
      this.scripts = resized(this.scripts, capacity);
      this.levels = resized(this.levels, capacity);
      this.kinds = resized(this.kinds, capacity);
    }
    this.starts[run] = start;
    this.fonts[run] = font;
    this.scripts[run] = script;
    this.levels[run] = level;
    this.kinds[run] = kind;
  }
}

function choose(base: Strike, units: Uint16Array, start: number, end: number): Strike | null {
  const codePoint = codePointAt(units, start);
  const properties = propertiesOf(codePoint);
  const single = end - start === (codePoint > 0xffff ? 2 : 1);
  // Shapers hide what is ignorable.
  if (single && properties & IGNORABLE) return base;
  if (single && properties & (SPACE | FIXED_SPACE)) return fontForSpace(base, codePoint);
  return fontForCluster(base, single ? codePoint : stringOf(units, start, end));
}
