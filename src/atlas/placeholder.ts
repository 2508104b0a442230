import { Image } from '../image/image';
import type { FrameData } from './atlas-data';

const SIDE = 256;
const SQUARE = 8;

/** The magenta and black chequers that stand in for a page whose picture is missing. */
export function placeholderPage(): Image {
  const page = new Image(SIDE, SIDE);
  const pixels = new Uint32Array(page.data.buffer);
  for (let at = 0; at < pixels.length; at++) {
    pixels[at] = ((at % SIDE) ^ Math.floor(at / SIDE)) & SQUARE ? 0xff000000 : 0xffff00ff;
  }
  return page;
}

/** A frame of the same size that shows the chequers, in its middle if it is larger than they are. */
export function onPlaceholder(frame: FrameData): FrameData {
  const width = Math.min(frame.width, SIDE);
  const height = Math.min(frame.height, SIDE);
  const trim = { x: (frame.width - width) >> 1, y: (frame.height - height) >> 1, width, height };
  return { ...frame, x: 0, y: 0, trim, rotated: false };
}
