import type { Box, Span } from './box';
import { flow, heightOf, widthOf } from './sizing';
import type { AxisStyle } from './style';

/** Lays out a tree, but for the parts that have not changed. `scale` is device pixels to a unit. */
export function layOut(root: Box, scale: number): void {
  root.placed = false;
  root.x.size = widthOf(root, NaN, Infinity);
  root.y.size = heightOf(root, NaN);
  keepExact(root.x);
  keepExact(root.y);
  arrange(root, scale, false);
}

function arrange(box: Box, scale: number, inMirror: boolean): void {
  const { x, y, style, children } = box;
  const mirrored = style.mirrored ?? inMirror;
  const alike = box.arrangedScale === scale && box.mirrored === mirrored;
  if (!box.dirty && alike && isArranged(x) && isArranged(y)) return;
  const width = Math.max(0, x.size - style.x.paddings);
  const height = Math.max(0, y.size - style.y.paddings);
  if (style.isFlex) flow(box, width, height);
  for (let i = 0; i < children.length; i++) {
    const child = children[i];
    if (!child.visible) continue;
    child.placed = style.isFlex || child.style.anchored;
    if (child.covers) cover(child, box);
    else if (!(style.isFlex && child.inFlow)) anchor(child, box, width, height);
    if (child.placed) {
      if (mirrored) child.x.start = x.size - child.x.start - child.x.size;
      snap(child.x, x, scale);
      snap(child.y, y, scale);
    } else {
      keepExact(child.x);
      keepExact(child.y);
    }
    arrange(child, scale, mirrored);
  }
  box.dirty = false;
  box.revision++;
  box.arrangedScale = scale;
  box.mirrored = mirrored;
  x.arrangedSize = x.size;
  y.arrangedSize = y.size;
  x.arrangedError = x.error;
  y.arrangedError = y.error;
}

function isArranged(span: Span): boolean {
  return span.size === span.arrangedSize && span.error === span.arrangedError;
}

function cover({ x, y }: Box, parent: Box): void {
  x.start = y.start = 0;
  x.size = parent.x.size;
  y.size = parent.y.size;
}

function anchor(child: Box, parent: Box, width: number, height: number): void {
  const { x, y } = child;
  const available = child.placed ? between(x.style, width) : Infinity;
  x.size = isStretched(x, width) ? x.clamp(available, width) : widthOf(child, width, available);
  y.size = isStretched(y, height)
    ? y.clamp(between(y.style, height), height)
    : heightOf(child, height);
  x.start = parent.style.x.paddingStart + anchoredStart(x, width);
  y.start = parent.style.y.paddingStart + anchoredStart(y, height);
}

function isStretched(span: Span, room: number): boolean {
  return span.style.start.isSet && span.style.end.isSet && Number.isNaN(span.fixed(room));
}

/** The room that the anchors and margins leave. */
function between({ start, end, margins }: AxisStyle, room: number): number {
  return room - (start.of(room) || 0) - (end.of(room) || 0) - margins;
}

function anchoredStart({ style, size }: Span, room: number): number {
  const spare = room - size - style.margins;
  if (style.center.isSet) return style.marginStart + spare / 2 + style.center.of(room);
  if (style.start.isSet) return style.marginStart + style.start.of(room);
  return style.marginStart + (style.end.isSet ? spare - style.end.of(room) : 0);
}

/** Rounds edges, not sizes, so that boxes that touch still do. */
function snap(span: Span, parent: Span, scale: number): void {
  const start = parent.error + span.start;
  span.snappedStart = toPixel(start, scale);
  span.snappedSize = toPixel(start + span.size, scale) - span.snappedStart;
  span.error = start - span.snappedStart;
}

/** The nudge sends both sides of an edge at half a pixel the same way, whatever their rounding errors. */
function toPixel(value: number, scale: number): number {
  return Math.floor(value * scale + 0.500001) / scale;
}

function keepExact(span: Span): void {
  span.snappedStart = span.error = 0;
  span.snappedSize = span.size;
}
