import { type Color, PACKED_WHITE, packColor } from '../../core/color';
import type { Rect } from '../../core/geometry';
import { checkNumber, invalid } from '../../core/validate';
import { Texture } from '../../gpu/texture';
import type { Quad } from '../batch/quad';
import type { SpriteFrame } from './sprite-sheet';

/** Options of `Graphics.sprite`. */
export interface SpriteOptions {
  /** Clockwise about the origin, in radians. */
  rotation?: number;
  /** About the origin: one factor, or one for each axis. A negative one mirrors. */
  scale?: number | readonly [x: number, y: number];
  /** The point of the sprite, before scaling, that is put at (x, y). Default: the top left. */
  origin?: readonly [x: number, y: number] | 'center';
  /** Multiplies the texture. Default: white. */
  color?: Color;
  /** The width to stretch to, before scaling. Default: that of the source. */
  width?: number;
  /** The height to stretch to, before scaling. Default: that of the source. */
  height?: number;
  /** The part of the texture to draw, in its pixels. Default: all of it. Not for a frame. */
  source?: Rect;
}

/** Keeps a sample that falls right on the edge of a frame on the inner side, in texture pixels. */
const NEAREST_INSET = 1 / 256;

/** Draws a sprite whose position is in `quad` already. */
export function drawSprite(
  quad: Quad,
  sprite: Texture | SpriteFrame,
  options: SpriteOptions,
): void {
  const { rotation = 0, scale = 1, origin, color } = options;
  const whole = sprite instanceof Texture;
  const texture = whole ? sprite : textureOf(sprite, options);
  const source = whole ? options.source : sprite;
  const width = options.width ?? (source ?? texture).width;
  const height = options.height ?? (source ?? texture).height;
  let scaleX, scaleY;
  if (typeof scale === 'number') scaleX = scaleY = scale;
  else {
    scaleX = scale?.[0];
    scaleY = scale?.[1];
  }
  let originX = 0;
  let originY = 0;
  if (typeof origin === 'object' && origin !== null) {
    originX = origin[0];
    originY = origin[1];
  } else if (origin !== undefined) {
    if (origin !== 'center') refuse(quad, options);
    originX = width / 2;
    originY = height / 2;
  }
  const sum = quad.x + quad.y + rotation + width + height + scaleX + scaleY + originX + originY;
  if (!Number.isFinite(sum)) refuse(quad, options);

  quad.rotation = rotation;
  quad.left = -originX * scaleX;
  quad.top = -originY * scaleY;
  quad.right = (width - originX) * scaleX;
  quad.bottom = (height - originY) * scaleY;
  quad.color = color === undefined ? PACKED_WHITE : packColor(color);
  if (source) selectFrame(quad, texture, source);
  else {
    quad.u0 = quad.v0 = 0;
    quad.u1 = quad.v1 = 1;
  }
  quad.draw(texture);
}

function textureOf(frame: SpriteFrame, { source }: SpriteOptions): Texture {
  if (!(frame?.texture instanceof Texture)) {
    const expected = 'a Texture from createTexture(image), or a frame of a SpriteSheet';
    throw invalid("A sprite's texture", expected, frame);
  }
  if (source) throw invalid("A sprite's source", 'left out when a frame is drawn', source);
  return frame.texture;
}

/** Points the quad at a part of the texture, in such a way that its neighbours never bleed in. */
export function selectFrame(quad: Quad, texture: Texture, source: Rect): void {
  const { x, y, width, height } = source;
  const inside = x >= 0 && y >= 0 && x + width <= texture.width && y + height <= texture.height;
  if (!(inside && width >= 0 && height >= 0)) refuseSource(texture, source);

  let insetX = NEAREST_INSET;
  let insetY = NEAREST_INSET;
  if (texture.filter === 'linear') {
    // Along an axis where pixels meet pixels the filter blends nothing, and an inset would blur.
    const { a, b, c, d, e, f } = quad.transform;
    const straight = quad.rotation === 0 && b === 0 && c === 0;
    const sharpX = Math.abs((quad.right - quad.left) * a) === width;
    const sharpY = Math.abs((quad.bottom - quad.top) * d) === height;
    const alignedX = straight && sharpX && Number.isInteger((quad.x + quad.left) * a + e);
    const alignedY = straight && sharpY && Number.isInteger((quad.y + quad.top) * d + f);
    insetX = alignedX ? 0 : Math.min(0.5, width / 2);
    insetY = alignedY ? 0 : Math.min(0.5, height / 2);
  }
  // The texture's own edges have no neighbours, unless it repeats.
  const open = texture.wrap !== 'repeat';
  quad.u0 = open && x === 0 ? 0 : (x + insetX) / texture.width;
  quad.v0 = open && y === 0 ? 0 : (y + insetY) / texture.height;
  quad.u1 = open && x + width === texture.width ? 1 : (x + width - insetX) / texture.width;
  quad.v1 = open && y + height === texture.height ? 1 : (y + height - insetY) / texture.height;
}

function refuseSource(texture: Texture, { x, y, width, height }: Rect): never {
  const expected = `an { x, y, width, height } inside its ${texture.width}×${texture.height} texture`;
  throw invalid("A sprite's source", expected, [x, y, width, height]);
}

function isPair(value: unknown): boolean {
  return Array.isArray(value) && Number.isFinite(value[0]) && Number.isFinite(value[1]);
}

/** Finds which number spoiled the sum. */
function refuse(quad: Quad, options: SpriteOptions): never {
  const { rotation = 0, scale = 1, origin = 'center', source } = options;
  checkNumber("A sprite's x", quad.x);
  checkNumber("A sprite's y", quad.y);
  checkNumber("A sprite's rotation", rotation);
  checkNumber("A sprite's width", options.width ?? (source ? source.width : 0));
  checkNumber("A sprite's height", options.height ?? (source ? source.height : 0));
  if (origin !== 'center' && !isPair(origin)) {
    throw invalid("A sprite's origin", "[x, y] or 'center'", origin);
  }
  throw invalid("A sprite's scale", 'a finite number or [x, y]', scale);
}
