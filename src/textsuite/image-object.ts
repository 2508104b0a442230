import { Image } from '../image/image';
import { Failure } from './calls';
import type { ContextObject } from './context-object';
import { ErrorCode, ObjectType } from './enums';
import { Owned, resolver } from './objects';

export class ImageObject extends Owned<ObjectType.ObjTypeImage> {
  /** Whether it belongs to a post-processor's callback, which must leave it alive. */
  lent = false;

  /** Without `pixels`, its format is `FormatEmpty`. */
  constructor(
    context: ContextObject,
    public pixels?: Image,
  ) {
    super(ObjectType.ObjTypeImage, context);
  }

  /** The pixels to read, of which there may be none. */
  get readable(): Image {
    return this.pixels ?? new Image(0, 0);
  }

  /** The pixels to change. */
  get writable(): Image {
    const { pixels } = this.idle();
    if (pixels) return pixels;
    throw new Failure(
      ErrorCode.ErrInvalidOperation,
      'The image has no format. Call ltsImageCreateEmpty first.',
    );
  }

  override destroy(): void {
    if (this.lent)
      throw new Failure(
        ErrorCode.ErrInvalidOperation,
        "A post-processor cannot destroy its glyph's image.",
      );
    super.destroy();
  }
}

export const imageOf = resolver(ImageObject, 'image', ErrorCode.ErrInvalidImageHandle);
