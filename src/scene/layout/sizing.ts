// Widths are settled before heights, and both are cached. So a box is asked for its height at one
// width only, however deep it lies, and the whole layout takes linear time.
import type { Box } from './box';
import {
  along,
  alignChild,
  flexLine,
  justifyLine,
  lineEnd,
  lineThickness,
  stretches,
} from './flex-line';

/** The width of a box's content and padding, when nothing wraps. */
function naturalWidth(box: Box): number {
  if (!Number.isNaN(box.naturalWidth)) return box.naturalWidth;
  const { style, children } = box;
  let sum = -style.gap;
  let widest = box.measure(Infinity).width;
  for (let i = 0; style.isFlex && i < children.length; i++) {
    const child = children[i];
    if (!child.inFlow) continue;
    const width = widthOf(child, NaN, Infinity);
    const basis = style.isRow ? child.style.basis.of(NaN) : NaN;
    // A child that grows from a small basis still asks for room for its content.
    const keepsBasis = child.style.grow > 0 ? basis > width : basis >= 0;
    const outer = (keepsBasis ? child.x.clamp(basis, NaN) : width) + child.style.x.margins;
    sum += outer + style.gap;
    widest = Math.max(widest, outer);
  }
  return (box.naturalWidth = Math.max(widest, style.isRow ? sum : 0) + style.x.paddings);
}

/** The height of a box's content and padding, at a width. */
function naturalHeight(box: Box): number {
  const { style } = box;
  if (box.naturalHeightAt === box.x.size) return box.naturalHeight;
  const room = Math.max(0, box.x.size - style.x.paddings);
  const own = box.measure(room).height;
  const children = style.isFlex ? flow(box, room, NaN) : 0;
  box.naturalHeightAt = box.x.size;
  return (box.naturalHeight = Math.max(own, children) + style.y.paddings);
}

/** The width that a box takes by itself. Content wraps to stay within `available`. */
export function widthOf(box: Box, room: number, available: number): number {
  const fixed = box.x.fixed(room);
  return box.x.clamp(Number.isNaN(fixed) ? Math.min(naturalWidth(box), available) : fixed, room);
}

/** The height that a box takes by itself, once its width is settled. */
export function heightOf(box: Box, room: number): number {
  const fixed = box.y.fixed(room);
  return box.y.clamp(Number.isNaN(fixed) ? naturalHeight(box) : fixed, room);
}

function findBases({ style, children }: Box, width: number, height: number): void {
  const room = style.isRow ? width : height;
  for (let i = 0; i < children.length; i++) {
    const child = children[i];
    if (!child.inFlow) continue;
    if (!style.isRow) {
      const available = width - child.style.x.margins;
      const fills = !style.wrap && stretches(style, child, width);
      child.x.size = fills ? child.x.clamp(available, width) : widthOf(child, width, available);
    }
    const span = along(style, child);
    // As in a row, a child that grows counts with its content while the room is not known.
    let basis = Number.isNaN(room) && child.style.grow > 0 ? NaN : child.style.basis.of(room);
    if (Number.isNaN(basis)) basis = span.fixed(room);
    if (Number.isNaN(basis)) basis = style.isRow ? naturalWidth(child) : naturalHeight(child);
    if (Number.isNaN(room) && child.style.basis.of(room) > basis)
      basis = child.style.basis.of(room);
    child.basis = Math.max(basis, span.style.paddings);
  }
}

function stackedHeight({ style, children }: Box): number {
  let height = -style.gap;
  for (let i = 0; i < children.length; i++) {
    const child = children[i];
    if (child.inFlow) height += child.y.clamp(child.basis, NaN) + child.style.y.margins + style.gap;
  }
  return height;
}

/**
 * Sizes and places the children of a flexbox in the room inside its padding. Given NaN for the
 * height, it returns the height that they need.
 */
export function flow(box: Box, width: number, height: number): number {
  const { style, children } = box;
  const measuring = Number.isNaN(height);
  findBases(box, width, height);
  if (measuring && !style.isRow) return stackedHeight(box);
  const length = style.isRow ? width : height;
  const breadth = style.isRow ? height : width;
  const { paddingStart } = style.isRow ? style.y : style.x;
  let at = 0;
  for (let from = 0, to; from < children.length; from = to) {
    to = lineEnd(box, from, length);
    flexLine(box, from, to, length);
    for (let i = from; style.isRow && i < to; i++) {
      if (children[i].inFlow) children[i].y.size = heightOf(children[i], height);
    }
    const thickness = style.wrap || measuring ? lineThickness(box, from, to) : breadth;
    if (!measuring) {
      justifyLine(box, from, to, length);
      for (let i = from; i < to; i++) {
        if (children[i].inFlow)
          alignChild(style, children[i], paddingStart + at, thickness, breadth);
      }
    }
    at += thickness + style.gap;
  }
  return at - style.gap;
}
