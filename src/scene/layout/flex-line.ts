import type { Box, Span } from './box';
import type { Style } from './style';

/** Sums of fractions may pass a size that they should equal by this much. */
const TOLERANCE = 1e-6;

export function along(style: Style, child: Box): Span {
  return style.isRow ? child.x : child.y;
}

export function across(style: Style, child: Box): Span {
  return style.isRow ? child.y : child.x;
}

/** The index after the last child of the line that starts at `from`. */
export function lineEnd({ style, children }: Box, from: number, room: number): number {
  if (!style.wrap) return children.length;
  let used = -style.gap;
  let empty = true;
  for (let i = from; i < children.length; i++) {
    const child = children[i];
    if (!child.inFlow) continue;
    const span = along(style, child);
    used += style.gap + span.clamp(child.basis, room) + span.style.margins;
    if (!empty && used > room + TOLERANCE) return i;
    empty = false;
  }
  return children.length;
}

/** What a line leaves of the room. With `byBasis`, children that still flex count as their basis. */
function spareRoom(box: Box, from: number, to: number, room: number, byBasis: boolean): number {
  const { style, children } = box;
  let spare = room + style.gap;
  for (let i = from; i < to; i++) {
    const child = children[i];
    if (!child.inFlow) continue;
    const span = along(style, child);
    spare -= (byBasis && !child.frozen ? child.basis : span.size) + span.style.margins + style.gap;
  }
  return spare;
}

/** Grows or shrinks a line from its bases, as CSS resolves flexible lengths. */
export function flexLine(box: Box, from: number, to: number, room: number): void {
  const { style, children } = box;
  for (let i = from; i < to; i++) {
    const child = children[i];
    if (child.inFlow) along(style, child).size = along(style, child).clamp(child.basis, room);
  }
  const growing = spareRoom(box, from, to, room, false) > 0;
  for (let i = from; i < to; i++) {
    const child = children[i];
    const { size } = along(style, child);
    const pastLimit = growing ? child.basis > size : child.basis < size;
    child.frozen = !child.inFlow || pastLimit || weightOf(child, growing) === 0;
  }
  const initialSpare = spareRoom(box, from, to, room, true);
  // Each round freezes the children that met a limit, and shares the room out among the others.
  for (;;) {
    let factors = 0;
    let weights = 0;
    for (let i = from; i < to; i++) {
      const child = children[i];
      if (child.frozen) continue;
      factors += growing ? child.style.grow : child.style.shrink;
      weights += weightOf(child, growing);
    }
    if (weights === 0) return;
    let spare = spareRoom(box, from, to, room, true);
    if (factors < 1 && Math.abs(initialSpare * factors) < Math.abs(spare)) {
      spare = initialSpare * factors;
    }
    let violation = 0;
    for (let i = from; i < to; i++) {
      const child = children[i];
      if (child.frozen) continue;
      const span = along(style, child);
      const target = child.basis + (spare * weightOf(child, growing)) / weights;
      span.size = span.clamp(target, room);
      violation += child.violation = span.size - target;
    }
    if (!(Math.abs(violation) > TOLERANCE)) return;
    for (let i = from; i < to; i++) {
      if (children[i].violation * violation > 0) children[i].frozen = true;
    }
  }
}

function weightOf(child: Box, growing: boolean): number {
  return growing ? child.style.grow : child.style.shrink * child.basis;
}

/** Places the children of a line along it. */
export function justifyLine(box: Box, from: number, to: number, room: number): void {
  const { style, children } = box;
  const spare = spareRoom(box, from, to, room, false);
  let count = 0;
  for (let i = from; i < to; i++) if (children[i].inFlow) count++;
  let at = 0;
  let between = 0;
  if (style.justify === 'center') at = spare / 2;
  else if (style.justify === 'end') at = spare;
  else if (spare > 0) {
    if (style.justify === 'space-between') between = spare / Math.max(1, count - 1);
    else if (style.justify === 'space-around') at = (between = spare / count) / 2;
    else if (style.justify === 'space-evenly') at = between = spare / (count + 1);
  }
  const { paddingStart } = along(style, box).style;
  for (let i = from; i < to; i++) {
    if (!children[i].inFlow) continue;
    const span = along(style, children[i]);
    const outer = span.size + span.style.margins;
    span.start = paddingStart + (style.reversed ? room - at - outer : at) + span.style.marginStart;
    at += outer + style.gap + between;
  }
}

/** The size across a line of its largest child. */
export function lineThickness({ style, children }: Box, from: number, to: number): number {
  let thickness = 0;
  for (let i = from; i < to; i++) {
    if (!children[i].inFlow) continue;
    const span = across(style, children[i]);
    thickness = Math.max(thickness, span.size + span.style.margins);
  }
  return thickness;
}

export function stretches(style: Style, child: Box, room: number): boolean {
  const align = child.style.alignSelf ?? style.align;
  return align === 'stretch' && Number.isNaN(across(style, child).fixed(room));
}

/** Places a child across a line that starts at `at`. */
export function alignChild(
  style: Style,
  child: Box,
  at: number,
  thickness: number,
  room: number,
): void {
  const span = across(style, child);
  const inner = thickness - span.style.margins;
  if (stretches(style, child, room)) span.size = span.clamp(inner, room);
  const align = child.style.alignSelf ?? style.align;
  const share = align === 'center' ? 0.5 : align === 'end' ? 1 : 0;
  span.start = at + span.style.marginStart + (inner - span.size) * share;
}
