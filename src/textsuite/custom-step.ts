import type { PostProcessor } from '../text/effects/post-processor';
import type { CustomPostProcessorData } from './callbacks';
import { Failure } from './calls';
import { CharObject } from './char-object';
import type { ContextObject } from './context-object';
import { checkCallback } from './conversions';
import { ErrorCode } from './enums';
import { ImageObject } from './image-object';

/** Puts a user's `Execute` behind the engine's post-processor interface. */
export function customStep<Args>(
  context: ContextObject,
  data: CustomPostProcessorData<Args>,
): PostProcessor {
  checkCallback('Execute', data?.Execute);
  const args = data.UserArgs as Args;
  let running = false;
  return {
    process(glyph) {
      if (running)
        throw new Failure(ErrorCode.ErrInvalidOperation, 'A post-processor cannot run itself.');
      const image = new ImageObject(context, glyph.image.convert('rgba8'));
      const char = new CharObject(context, { ...glyph }, image);
      running = image.lent = true;
      try {
        data.Execute(char.handle, image.handle, args);
        Object.assign(glyph, char.toArt(image.readable));
      } finally {
        running = false;
        char.discard();
        image.discard();
      }
    },
  };
}
