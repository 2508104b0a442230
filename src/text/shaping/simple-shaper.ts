import { checkInteger, checkNumber } from '../../core/validate';
import type { Typeface } from '../font/typeface';
import { mirrorOf } from '../unicode/bidi';
import { codePointAt, IGNORABLE, JOINS, propertiesOf, stringOf } from '../unicode/properties';
import { type GlyphBuffer, HIDDEN, LEVEL_SHIFT, spaceFlags } from './glyph-buffer';
import { applyPairKerning } from './pair-kerning';
import type { Shaper, ShapeRun } from './shaper';

const MAX_GLYPH_ID = 0xffffff;
/** The width of a space, in ems, in a font that has none. */
const MISSING_SPACE = 0.5;
const MARK = /^\p{M}/u;
/** No precomposed letter has more parts than this. */
const MAX_COMPOSED = 4;

/** One glyph for each character: for bitmap fonts and users' typefaces, which have no OpenType rules. */
export class SimpleShaper implements Shaper {
  private readonly kerning: ((left: number, right: number) => number) | undefined;

  constructor(
    private readonly typeface: Typeface,
    kerned: boolean,
  ) {
    this.kerning = kerned ? typeface.kerning?.bind(typeface) : undefined;
  }

  shape(run: ShapeRun, out: GlyphBuffer): void {
    const { units, end } = run;
    const from = out.count;
    for (let i = run.start; i < end;) {
      const codePoint = codePointAt(units, i);
      let next = i + (codePoint > 0xffff ? 2 : 1);
      const single = next;
      while (next < end && next - i < MAX_COMPOSED && isMark(units[next])) next++;
      if (next === single && this.typeface.glyphId(codePoint) > 0) this.add(codePoint, i, run, out);
      else {
        for (const part of this.bestForm(stringOf(units, i, next))) this.add(part, i, run, out);
      }
      i = next;
    }
    if (this.kerning) applyPairKerning(this.kerning, run, out, from);
  }

  /** The code points of an accented letter, composed or not as the typeface has them. */
  private bestForm(letter: string): number[] {
    const forms = [letter.normalize('NFC'), letter, letter.normalize('NFD')].map((form) =>
      Array.from(form, (character) => character.codePointAt(0) as number),
    );
    return forms.find((form) => form.every((part) => this.typeface.glyphId(part) > 0)) ?? forms[1];
  }

  private add(codePoint: number, cluster: number, run: ShapeRun, out: GlyphBuffer): void {
    const { typeface } = this;
    const properties = propertiesOf(codePoint);
    const flags = (run.level << LEVEL_SHIFT) | spaceFlags(properties);
    const id =
      (run.level & 1 && typeface.glyphId(mirrorOf(codePoint))) || typeface.glyphId(codePoint);
    if (id > 0 && !(properties & IGNORABLE)) {
      checkInteger("A typeface's glyph id", id, 1, MAX_GLYPH_ID);
      const advance = checkNumber("A glyph's advance", typeface.advance(id));
      out.push(id, cluster, flags, run.font, advance * run.unit);
      return;
    }
    const space = typeface.glyphId(0x20);
    const width = space > 0 ? typeface.advance(space) : typeface.unitsPerEm * MISSING_SPACE;
    out.push(
      space,
      cluster,
      flags | HIDDEN,
      run.font,
      spaceFlags(properties) ? width * run.unit : 0,
    );
  }
}

function isMark(unit: number): boolean {
  return (propertiesOf(unit) & JOINS) !== 0 && MARK.test(String.fromCharCode(unit));
}
