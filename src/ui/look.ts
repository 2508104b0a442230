import type { Rgba } from '../core/color';
import type { Graphics } from '../graphics/graphics';
import type { RectOptions } from '../graphics/rect';
import type { PolylineOptions } from '../graphics/shapes/options';
import { SKIN } from './hidden-keys';
import type { WornSkin } from './skin';
import { mix, type Theme } from './theme';

/** How a widget should look at this moment. */
export type WidgetState = 'normal' | 'hovered' | 'pressed' | 'disabled';

type Shades = Readonly<Record<WidgetState, Rgba>>;

/** A theme's colours in each state. */
export type Look = Readonly<
  Record<
    'control' | 'accent' | 'field' | 'border' | 'edge' | 'text' | 'accentText' | 'knob',
    Shades
  > &
    Record<'rowHover' | 'thumb' | 'shadow', Rgba>
>;

interface PlacedMark {
  x: number;
  y: number;
  size: number;
  readonly points: number[];
  readonly pen: PolylineOptions;
}

const WHITE: Rgba = [1, 1, 1, 1];
const BLACK: Rgba = [0, 0, 0, 1];
const SHADOW_LAYERS = 6;
/** By the theme's skin, which is its own and is replaced when the theme is reloaded. */
const looks = new WeakMap<WornSkin, Look>();

// Reused, so that drawing makes no garbage.
const fill: RectOptions = { color: BLACK, radius: 0 };
const outline: RectOptions = { stroke: BLACK, strokeWidth: 1, radius: 0 };
/** Each shape as it was last drawn, since working out fractions makes garbage in cold code. */
const marks = new WeakMap<readonly number[], PlacedMark>();

export function lookOf(theme: Theme): Look {
  let look = looks.get(theme[SKIN]);
  if (!look) looks.set(theme[SKIN], (look = workOutLook(theme)));
  return look;
}

function workOutLook(theme: Theme): Look {
  const { text, panel, accentText } = theme;
  const shades = (normal: Rgba, hovered = normal, pressed = hovered): Shades => {
    return { normal, hovered, pressed, disabled: mix(normal, panel, 0.6) };
  };
  const faded = ([r, g, b, a]: Rgba, share: number): Rgba => [r, g, b, a * share];
  const edge = mix(theme.border, text, 0.25);
  return {
    control: shades(theme.control, mix(theme.control, text, 0.09), mix(theme.control, BLACK, 0.2)),
    accent: shades(theme.accent, mix(theme.accent, WHITE, 0.14), mix(theme.accent, BLACK, 0.18)),
    field: shades(theme.field, mix(theme.field, text, 0.05), mix(theme.field, text, 0.12)),
    border: shades(theme.border, edge),
    edge: shades(edge, mix(edge, text, 0.4)),
    text: shades(text),
    accentText: { ...shades(accentText), disabled: faded(accentText, 0.5) },
    knob: shades(mix(WHITE, theme.accent, 0.08), WHITE, mix(WHITE, theme.accent, 0.25)),
    rowHover: faded(text, 0.08),
    thumb: faded(theme.mutedText, 0.5),
    shadow: faded(theme.shadow, 1 / SHADOW_LAYERS),
  };
}

/** The height of a control with one line of text. */
export function controlHeightOf(theme: Theme): number {
  return Math.max(theme.controlHeight, Math.ceil(theme.font.size * 1.7));
}

/** The side of a checkbox's box and of a slider's knob. */
export function markSizeOf(theme: Theme): number {
  return 2 * Math.round(theme.font.size * 0.62);
}

export function fillBox(
  g: Graphics,
  x: number,
  y: number,
  width: number,
  height: number,
  radius: number,
  color: Rgba,
): void {
  if (width <= 0 || height <= 0) return;
  fill.color = color;
  fill.radius = Math.max(0, radius);
  g.rect(x, y, width, height, fill);
}

/** Draws a line just inside a box, where it falls on whole pixels. */
export function strokeBox(
  g: Graphics,
  x: number,
  y: number,
  width: number,
  height: number,
  radius: number,
  color: Rgba,
  thickness: number,
): void {
  if (thickness <= 0 || width <= thickness || height <= thickness) return;
  const half = thickness / 2;
  outline.stroke = color;
  outline.strokeWidth = thickness;
  outline.radius = Math.max(0, radius - half);
  g.rect(x + half, y + half, width - thickness, height - thickness, outline);
}

/** Draws a soft shadow under a box at (0, 0). */
export function drawShadow(g: Graphics, theme: Theme, width: number, height: number): void {
  if (theme.shadow[3] === 0) return;
  const { shadow } = lookOf(theme);
  for (let out = 2; out <= 2 * SHADOW_LAYERS; out += 2) {
    fillBox(
      g,
      2 - out,
      6 - out,
      width + 2 * out - 4,
      height + 2 * out - 4,
      theme.radius + out,
      shadow,
    );
  }
}

/** Draws a tick or a chevron: three points of `shape`, in units of `size` from (x, y). */
export function drawMark(
  g: Graphics,
  shape: readonly number[],
  x: number,
  y: number,
  size: number,
  color: Rgba,
): void {
  let mark = marks.get(shape);
  if (!mark) {
    const pen: PolylineOptions = { color, width: 2, cap: 'round', join: 'round' };
    marks.set(shape, (mark = { x, y, size: -1, points: [...shape], pen }));
  }
  const { points, pen } = mark;
  if (mark.x !== x || mark.y !== y || mark.size !== size) {
    mark.x = x;
    mark.y = y;
    mark.size = size;
    for (let at = 0; at < 6; at++) points[at] = (at % 2 ? y : x) + shape[at] * size;
    pen.width = Math.max(1.5, size / 9);
  }
  pen.color = color;
  g.polyline(points, pen);
}
