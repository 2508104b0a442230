import type { TextPosition } from '../../text/layout/carets';
import type { Cell } from '../../text/layout/line-cells';
import { isWordCharacter, type TextRange, wordAt } from './boundaries';
import type { FieldLayout, FieldLine } from './field-layout';

/** Left or right, or up or down. */
export type Step = -1 | 1;

/** One move on screen: over a cluster, or with no cell over the end of a paragraph. */
interface Crossing {
  readonly cell?: Cell;
  readonly to: TextPosition;
}

function edgeOf({ start, end, rtl }: Cell, side: number): TextPosition {
  return side > 0 === rtl
    ? { offset: start, affinity: 'after' }
    : { offset: end, affinity: 'before' };
}

function sideOf({ cells, start }: FieldLine, side: number): TextPosition {
  const cell = cells.at(side > 0 ? -1 : 0);
  return cell ? edgeOf(cell, side) : { offset: start, affinity: 'after' };
}

/** The places that a caret passes when an arrow key is held, up to an end of the text. */
function* crossings(layout: FieldLayout, from: TextPosition, arrow: Step): Generator<Crossing> {
  let line = layout.lineAt(from);
  const onward = line.rtl === arrow < 0 ? 1 : -1;
  const { x } = layout.caretAt(from);
  let side: number = arrow;
  let ahead = line.cells.filter(({ left, right }) => ((left + right) / 2 - x) * side > 0);
  for (;;) {
    if (side < 0) ahead.reverse();
    const next = layout.lineBeside(line, onward);
    const nextSide = next?.rtl ? -onward : onward;
    const entry = next && sideOf(next, -nextSide);
    for (const cell of ahead) {
      const to = edgeOf(cell, side);
      // Where a line wraps, its end and the start of the next are one stop, shown on the next.
      const wraps = onward > 0 && cell === ahead.at(-1) && entry?.offset === to.offset;
      yield { cell, to: wraps ? entry : to };
    }
    if (!next || !entry) return;
    if (next.paragraph !== line.paragraph) yield { to: entry };
    [line, side, ahead] = [next, nextSide, [...next.cells]];
  }
}

/** The place one grapheme cluster to the left or right on screen. */
export function besideGrapheme(layout: FieldLayout, from: TextPosition, arrow: Step): TextPosition {
  for (const { to } of crossings(layout, from, arrow)) return to;
  return from;
}

/** The far edge of the next word to the left or right on screen. */
export function besideWord(layout: FieldLayout, from: TextPosition, arrow: Step): TextPosition {
  let word: TextRange | undefined;
  let place = from;
  for (const { cell, to } of crossings(layout, from, arrow)) {
    if (word && !(cell && cell.start >= word.start && cell.end <= word.end)) break;
    if (cell && isWordCharacter(layout.text, cell.start)) word ??= wordAt(layout.text, cell.start);
    place = to;
  }
  return place;
}

/** The start or the end of the line on screen. */
export function lineEdge(layout: FieldLayout, from: TextPosition, step: Step): TextPosition {
  const { start, end } = layout.lineAt(from);
  return step < 0 ? { offset: start, affinity: 'after' } : { offset: end, affinity: 'before' };
}

/** The place at `x` on the next line, or `distance` away if that is further. */
export function aboveOrBelow(
  layout: FieldLayout,
  from: TextPosition,
  step: Step,
  x: number,
  distance: number,
): TextPosition {
  const { y, height } = layout.caretAt(from);
  const target =
    y + height / 2 + step * Math.max(distance, height / 2 + Math.abs(layout.spacing) + 0.5);
  if (target < 0) return { offset: 0, affinity: 'after' };
  if (target > layout.height) return { offset: layout.text.length, affinity: 'before' };
  return layout.hitTest(x, target);
}
