import { type Color, packColor } from '../../core/color';
import type { Rect } from '../../core/geometry';
import { OptionNames } from '../../core/option-names';
import { checkNumber, checkSize } from '../../core/validate';
import { Image } from '../../image/image';
import { inkOf, paintText } from '../render/software-renderer';
import { TYPESET } from './hidden-members';
import type { TextBlock } from './text-block';
import { checkBlock } from './text-renderer';

/** Options of {@link renderToImage}. */
export interface RenderToImageOptions {
  /** Image pixels for each logical pixel. Default: 1. */
  scale?: number;
  /** Default: transparent. */
  background?: Color;
  /** The part to render, in the block's coordinates. Default: the block and all of its ink. */
  area?: Rect;
}

const OPTIONS = new OptionNames<RenderToImageOptions>('renderToImage()', { scale: true, background: true, area: true });

const MAX_SCALE = 256;

/**
 * Draws a block into a new RGBA image with straight alpha. It needs no window and no GL.
 *
 * @example
 * renderToImage(new TextBlock().write('Hello'), { background: 'navy' }).save('hello.png');
 */
export function renderToImage(block: TextBlock, options: RenderToImageOptions = {}): Image {
  OPTIONS.check(options);
  const typeset = checkBlock(block)[TYPESET];
  const scale = checkSize('scale', options.scale ?? 1, MAX_SCALE);
  const area = options.area ?? {
    x: block.x,
    y: block.y,
    width: typeset.frame.width === Infinity ? block.contentWidth : typeset.frame.width,
    height: typeset.frame.height === Infinity ? block.contentHeight : typeset.frame.height,
  };
  let left = Math.floor(checkNumber("The area's x", area.x) * scale);
  let top = Math.floor(checkNumber("The area's y", area.y) * scale);
  let right = Math.ceil((area.x + checkNumber("The area's width", area.width, 0)) * scale);
  let bottom = Math.ceil((area.y + checkNumber("The area's height", area.height, 0)) * scale);
  const ink = options.area ? undefined : inkOf(typeset, scale);
  if (ink) {
    left = Math.min(left, ink.x);
    top = Math.min(top, ink.y);
    right = Math.max(right, ink.x + ink.width);
    bottom = Math.max(bottom, ink.y + ink.height);
  }

  const image = new Image(Math.max(1, right - left), Math.max(1, bottom - top));
  // Filling with nothing is no waste: fresh memory that is first read faults twice, and written once.
  new Int32Array(image.data.buffer).fill(packColor(options.background ?? 'transparent'));
  paintText(typeset, image, { x: left, y: top }, scale);
  return image;
}
