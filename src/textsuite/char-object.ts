import type { Rect } from '../core/geometry';
import type { Image } from '../image/image';
import type { GlyphArt } from '../text/effects/post-processor';
import type { ContextObject } from './context-object';
import { ErrorCode, ObjectType } from './enums';
import type { ImageObject } from './image-object';
import { Owned, resolver } from './objects';

export class CharObject extends Owned<ObjectType.ObjTypeChar> {
  /** The part of the image to draw. Until a user chooses one it is all, whatever the size. */
  part: Rect | undefined;

  constructor(
    context: ContextObject,
    public glyph: Omit<GlyphArt, 'image' | 'layers'>,
    readonly image: ImageObject,
  ) {
    super(ObjectType.ObjTypeChar, context);
  }

  /** The glyph as the engine takes it, with a copy of the chosen part of `pixels`. */
  toArt(pixels: Image): GlyphArt {
    const { glyph, part } = this;
    const image = pixels.clone();
    if (part) image.resize(part.width, part.height, -part.x, -part.y);
    return { ...glyph, origin: { ...glyph.origin }, image, layers: [] };
  }
}

/** Chars have no error code of their own. */
export const charOf = resolver(CharObject, 'char', ErrorCode.ErrInvalidValue);
