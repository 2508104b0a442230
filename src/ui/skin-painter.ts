import { type Rgba, WHITE } from '../core/color';
import { Texture } from '../gpu/texture';
import type { Graphics } from '../graphics/graphics';
import type { NineSliceOptions } from '../graphics/sprites/nine-slice';
import type { SpriteOptions } from '../graphics/sprites/sprite';
import type { SpriteFrame } from '../graphics/sprites/sprite-sheet';
import { BOX } from '../scene/hidden-keys';
import type { SceneNode } from '../scene/scene-node';
import { SHOWS_FOCUS, SKIN } from './hidden-keys';
import { strokeBox, type WidgetState } from './look';
import { borderOf, type SkinPartName } from './skin';
import type { Theme } from './theme';

/** What a skin needs of a widget. */
interface Wearer extends SceneNode {
  readonly theme: Theme;
  readonly state: WidgetState;
  readonly focusVisible: boolean;
  [SHOWS_FOCUS]: boolean;
}

const RING_WIDTH = 2;
const RING_REACH = 3;
const DARKENED: Rgba = [0.55, 0.55, 0.55, 1];

// Reused, so that drawing makes no garbage.
const slices: NineSliceOptions = { border: 0, scale: 1, color: WHITE };
const sprite: SpriteOptions = { width: 0, height: 0, color: WHITE };

/** Draws a part over all of a widget. Returns false if the skin lacks it. */
export function paintWhole(g: Graphics, widget: Wearer, name: SkinPartName): boolean {
  return paintPart(g, widget, name, 0, 0, widget.width, widget.height);
}

/** Draws a part over a box. Returns false if the skin lacks it. */
export function paintPart(
  g: Graphics,
  widget: Wearer,
  name: SkinPartName,
  x: number,
  y: number,
  width: number,
  height: number,
  state = widget.state,
  focused = widget.focusVisible,
): boolean {
  const part = widget.theme[SKIN].parts.get(name);
  if (!part) return false;
  const own = state === 'normal' ? undefined : part[state];
  const forFocus = focused ? part.focused : undefined;
  const picture = (state === 'pressed' ? own : undefined) ?? forFocus ?? own ?? part.normal;
  if (forFocus) widget[SHOWS_FOCUS] = true;
  if (width <= 0 || height <= 0) return true;
  slices.border = borderOf(part, picture);
  slices.scale = artScaleOf(widget, picture);
  slices.color = state === 'disabled' && !own ? DARKENED : WHITE;
  g.nineSlice(picture, x, y, width, height, slices);
  return true;
}

/** Draws a part at its own size, around a point. Returns false if the skin lacks it. */
export function paintMark(
  g: Graphics,
  widget: Wearer,
  name: SkinPartName,
  centreX: number,
  centreY: number,
): boolean {
  const picture = widget.theme[SKIN].parts.get(name)?.normal;
  if (!picture) return false;
  const scale = artScaleOf(widget, picture);
  const width = picture.width * scale;
  const height = picture.height * scale;
  const x = snap(widget, centreX - width / 2);
  return paintPart(g, widget, name, x, snap(widget, centreY - height / 2), width, height);
}

/** Draws the focus ring around a box of a widget. */
export function paintRing(
  g: Graphics,
  widget: Wearer,
  x: number,
  y: number,
  width: number,
  height: number,
): void {
  const { theme } = widget;
  const skinned = theme[SKIN].parts.has('focusRing');
  const reach = skinned ? Math.min(rimOf(theme, 'focusRing'), 2 * theme[SKIN].scale) : RING_REACH;
  const outerWidth = width + 2 * reach;
  const outerHeight = height + 2 * reach;
  if (paintPart(g, widget, 'focusRing', x - reach, y - reach, outerWidth, outerHeight)) return;
  const radius = theme.radius && theme.radius + reach;
  strokeBox(g, x - reach, y - reach, outerWidth, outerHeight, radius, theme.focus, RING_WIDTH);
}

/** Draws an icon around a point, at the skin's scale or as much smaller as fits a square of `room`. */
export function paintIcon(
  g: Graphics,
  widget: Wearer,
  icon: Texture | SpriteFrame,
  centreX: number,
  centreY: number,
  room: number,
): void {
  const most = room / Math.max(icon.width, icon.height);
  if (!(most > 0)) return;
  let scale = artScaleOf(widget, icon);
  if (scale > most) {
    const pixels = pixelsPerUnit(widget);
    scale = (isPixelArt(icon) && Math.floor(most * pixels) / pixels) || most;
  }
  const width = (sprite.width = icon.width * scale);
  const height = (sprite.height = icon.height * scale);
  sprite.color = widget.state === 'disabled' ? DARKENED : WHITE;
  g.sprite(icon, snap(widget, centreX - width / 2), snap(widget, centreY - height / 2), sprite);
}

/** The colour of a caption on a part. */
export function textColorOn(widget: Wearer, name: SkinPartName, otherwise: Rgba): Rgba {
  if (widget.state === 'disabled') return otherwise;
  return widget.theme[SKIN].parts.get(name)?.text ?? otherwise;
}

/** The size of a part's picture in logical pixels, or 0 if the skin lacks it. */
export function partSize(theme: Theme, name: SkinPartName, axis: 'width' | 'height'): number {
  const { parts, scale } = theme[SKIN];
  return (parts.get(name)?.normal[axis] ?? 0) * scale;
}

/** The widest side of a part's rim in logical pixels, which content keeps clear of. */
export function rimOf(theme: Theme, name: SkinPartName): number {
  const { parts, scale } = theme[SKIN];
  const part = parts.get(name);
  if (!part) return 0;
  const rim = borderOf(part, part.normal);
  return scale * (typeof rim === 'number' ? rim : Math.max(rim[0], rim[1], rim[2], rim[3]));
}

/** Pixel art gets a whole number of device pixels for each of its own, so that none is wider. */
function artScaleOf(widget: Wearer, picture: Texture | SpriteFrame): number {
  const { scale } = widget.theme[SKIN];
  const pixels = pixelsPerUnit(widget);
  return isPixelArt(picture) ? Math.max(1, Math.round(scale * pixels)) / pixels : scale;
}

function isPixelArt(picture: Texture | SpriteFrame): boolean {
  return (picture instanceof Texture ? picture : picture.texture).filter === 'nearest';
}

function pixelsPerUnit(node: SceneNode): number {
  return node[BOX].arrangedScale || 1;
}

function snap(node: SceneNode, place: number): number {
  const pixels = pixelsPerUnit(node);
  return Math.round(place * pixels) / pixels;
}
