import type { CursorPixels } from '../../platform/sdl/input-devices';
import { checkInteger, checkSize, invalid } from '../core/validate';
import { Image } from '../image/image';

/** @internal A symbol keys this member, so that a subclass can give its own any name. */
export const PIXELS = Symbol('pixels');

const MAX_SIDE = 256;

/** A picture for `mouse.cursor`, which the system shows with no lag. */
export class Cursor {
  /** @internal */
  readonly [PIXELS]: CursorPixels;

  /** Copies an image of at most 256×256. (`hotX`, `hotY`) is the pixel that points. */
  constructor(image: Image, hotX = 0, hotY = 0) {
    if (!(image instanceof Image)) throw invalid("A cursor's picture", 'an Image', image);
    const width = checkSize("A cursor's width", image.width, MAX_SIDE);
    const height = checkSize("A cursor's height", image.height, MAX_SIDE);
    this[PIXELS] = {
      width,
      height,
      data: Uint8Array.from(image.convert('rgba8').data),
      hotX: checkInteger("A cursor's hotX", hotX, 0, width - 1),
      hotY: checkInteger("A cursor's hotY", hotY, 0, height - 1),
    };
  }
}
