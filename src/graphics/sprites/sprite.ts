import { type Color, PACKED_WHITE, packColor } from '../../core/color';
import type { Rect } from '../../core/geometry';
import { checkNumber, invalid } from '../../core/validate';
import { Texture } from '../../gpu/texture';
import type { Quad } from '../batch/quad';
import { AtlasFrame } from './atlas-frame';
import { drawAtlasFrame, selectFrame } from './frame-quad';
import type { SpriteFrame } from './sprite-sheet';

/** Options of `Graphics.sprite`. */
export interface SpriteOptions {
  /** Clockwise about the origin, in radians. */
  rotation?: number;
  /** About the origin: one factor, or one for each axis. A negative one mirrors. */
  scale?: number | readonly [x: number, y: number];
  /**
   * The point of the sprite's box, before scaling, that is put at (x, y). `'pivot'` is the point that
   * an atlas gives the frame, and flips with it. Default: the top left, as for a frame with no pivot.
   */
  origin?: readonly [x: number, y: number] | 'center' | 'pivot';
  /** Mirrors the picture from left to right, within its box. */
  flipX?: boolean;
  /** Mirrors the picture from top to bottom, within its box. */
  flipY?: boolean;
  /** Multiplies the texture. Default: white. */
  color?: Color;
  /** The width to stretch to, before scaling. Default: that of the source. */
  width?: number;
  /** The height to stretch to, before scaling. Default: that of the source. */
  height?: number;
  /** The part of the texture to draw, in its pixels. Default: all of it. Not for a frame. */
  source?: Rect;
}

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
  } else if (origin === 'center') {
    originX = width / 2;
    originY = height / 2;
  } else if (origin !== undefined && origin !== 'pivot') refuse(quad, options);
  const sum = quad.x + quad.y + rotation + width + height + scaleX + scaleY + originX + originY;
  if (!Number.isFinite(sum)) refuse(quad, options);

  quad.rotation = rotation;
  quad.left = -originX * scaleX;
  quad.top = -originY * scaleY;
  quad.right = (width - originX) * scaleX;
  quad.bottom = (height - originY) * scaleY;
  quad.color = color === undefined ? PACKED_WHITE : packColor(color);
  if (origin === 'pivot') moveToPivot(quad, sprite, options);
  if (options.flipX || options.flipY) flip(quad, options);
  if (!whole && sprite instanceof AtlasFrame) return drawAtlasFrame(quad, sprite);
  if (source) selectFrame(quad, texture, source);
  else {
    quad.u0 = quad.v0 = 0;
    quad.u1 = quad.v1 = 1;
  }
  quad.draw(texture);
}

/** Moves a quad whose top left is at its origin. */
function moveToPivot(
  quad: Quad,
  frame: Texture | SpriteFrame,
  { flipX, flipY }: SpriteOptions,
): void {
  if (!(frame instanceof AtlasFrame) || !frame.pivot) return;
  const shareX = frame.pivot[0] / frame.width;
  const shareY = frame.pivot[1] / frame.height;
  quad.left = -quad.right * (flipX ? 1 - shareX : shareX);
  quad.top = -quad.bottom * (flipY ? 1 - shareY : shareY);
  quad.right += quad.left;
  quad.bottom += quad.top;
}

function flip(quad: Quad, { flipX, flipY }: SpriteOptions): void {
  const { left, top, right, bottom } = quad;
  quad.left = flipX ? right : left;
  quad.right = flipX ? left : right;
  quad.top = flipY ? bottom : top;
  quad.bottom = flipY ? top : bottom;
}

function textureOf(frame: SpriteFrame, { source }: SpriteOptions): Texture {
  if (!(frame?.texture instanceof Texture)) {
    const expected =
      'a Texture from createTexture(image), or a frame of a SpriteSheet or a SpriteAtlas';
    throw invalid("A sprite's texture", expected, frame);
  }
  if (source) throw invalid("A sprite's source", 'left out when a frame is drawn', source);
  return frame.texture;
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
  if (origin !== 'center' && origin !== 'pivot' && !isPair(origin)) {
    throw invalid("A sprite's origin", "[x, y] or 'center', or else 'pivot'", origin);
  }
  throw invalid("A sprite's scale", 'a finite number or [x, y]', scale);
}
