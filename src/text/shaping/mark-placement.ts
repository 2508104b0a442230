import { RECORD, shaped } from '../../../platform/fonts/harfbuzz';
import type { OpenTypeFace } from '../font/opentype-face';
import { stringOf } from '../unicode/properties';
import type { ShapeRun } from './shaper';

const { id: ID, cluster: CLUSTER, advance: ADVANCE, dx: DX, dy: DY, size: SIZE } = RECORD;

/** The scripts whose marks simply stack on their letters. Others have rules of their own. */
const STACKING_SCRIPT = /^(Zyyy|Latn|Cyrl|Grek|Armn|Geor|Hebr|Arab)$/;
const MARKS = /(?!\p{Default_Ignorable_Code_Point})[\p{Mn}\p{Me}]/gu;
const AT_LEFT = /[\u05b9\u05ba\u05c2]/;
const AT_RIGHT = /[\u0315\u031a\u031b\u0358\u05c1]/;
/** These span two letters, so their middle is at the end of the first. */
const DOUBLE = /[\u035c-\u0362]/;
/** Hooks, the horn, the cedilla and the ogonek touch their letter. */
const ATTACHED = /[\u031b\u0321\u0322\u0327\u0328]/;
/** In ems: the space between a letter and a mark, and the heights between which a mark is an overlay. */
const GAP = 1 / 16;
const [BELOW_UNDER, ABOVE_OVER] = [0.15, 0.45];

/** The marks of a text, by their glyphs. */
function marksOf(face: OpenTypeFace, text: string): Map<number, string> {
  const marks = new Set((text + text.normalize('NFD')).match(MARKS));
  return new Map([...marks].map((mark) => [face.glyphId(mark.codePointAt(0) as number), mark]));
}

/**
 * Places the marks in `shaped` by their extents, for a font that has no rules for them: in the middle
 * of their letter, and clear of it and of each other. This build of HarfBuzz leaves that out.
 */
export function placeMarks(face: OpenTypeFace, run: ShapeRun, start: number, end: number): void {
  const { records, count } = shaped;
  const em = face.unitsPerEm;
  const rtl = (run.level & 1) === 1;
  let marks: Map<number, string> | undefined;
  let base = 0;
  let stack: { top: number; bottom: number } | undefined;
  for (let at = SIZE; at < count * SIZE; at += SIZE) {
    const id = records[at + ID];
    if (id === 0) continue;
    const follows = records[at + CLUSTER] >> 1 === records[base + CLUSTER] >> 1;
    if (follows && !STACKING_SCRIPT.test(run.script.code)) return;
    const mark = follows && (marks ??= marksOf(face, stringOf(run.units, start, end))).get(id);
    if (!mark) {
      base = at;
      stack = undefined;
      continue;
    }
    stack ??= face.extents(records[base + ID]);
    const { left, right, top, bottom } = face.extents(id);
    const advance = records[base + ADVANCE];
    let x = ((DOUBLE.test(mark) ? (rtl ? 0 : 2 * advance) : advance) - left - right) / 2;
    if (AT_LEFT.test(mark)) x = -left;
    else if (AT_RIGHT.test(mark)) x = advance - right;

    const gap = ATTACHED.test(mark) ? 0 : em * GAP;
    const middle = (top + bottom) / 2 / em;
    let y = 0;
    if (middle > ABOVE_OVER) {
      y = stack.top + gap - bottom;
      // A mark that was drawn for capitals comes only half way down to a small letter.
      if (y < 0) y /= 2;
      stack.top = top + y;
    } else if (middle < BELOW_UNDER) {
      y = Math.min(0, stack.bottom - gap - top);
      stack.bottom = bottom + y;
    }
    records[at + ADVANCE] = 0;
    // From left to right, the pen has passed the letter by the time that it draws the mark.
    records[at + DX] = records[base + DX] + x - (rtl ? 0 : advance);
    records[at + DY] = records[base + DY] + y;
  }
}
