import { checkInteger, checkString } from '../core/validate';
import { Border } from '../text/effects/border';
import type { CharRange } from '../text/effects/char-filter';
import { FillColor } from '../text/effects/fill-color';
import { FillPattern } from '../text/effects/fill-pattern';
import { Shadow } from '../text/effects/shadow';
import type { CustomPostProcessorData } from './callbacks';
import { attempt, status } from './calls';
import { charOf } from './char-object';
import { contextOf } from './context-object';
import { checkWideChar, fromColor, fromEnum, fromFill, fromPosition } from './conversions';
import { customStep } from './custom-step';
import type { ErrorCode, RangeUsage } from './enums';
import type { CharHandle, ContextHandle, ImageHandle, PostProcessorHandle } from './handles';
import { imageOf } from './image-object';
import { ProcessorObject, processorOf } from './post-processor-object';
import type { Color, ImageModes, Position, WideChar, WideString } from './structures';

const USAGES = ['include', 'exclude'] as const;

function add(object: ProcessorObject, usage: RangeUsage, range: CharRange): void {
  object.ranges[fromEnum('RangeUsage', usage, USAGES)].push(range);
  object.changed();
}

/** Paints the given `ColorChannels` of each glyph in a colour. */
export function ltsPostProcessorFillColorCreate(
  context: ContextHandle | null,
  color: Color,
  modes: ImageModes,
  channels: number,
): PostProcessorHandle | null {
  return attempt(
    null,
    () =>
      new ProcessorObject(
        contextOf(context),
        new FillColor({ color: fromColor(color), ...fromFill(channels, modes) }),
      ).handle,
  );
}

/** Paints each glyph with tiles of a copy of `pattern`. `position` counts from the glyph's pen. */
export function ltsPostProcessorFillPatternCreate(
  context: ContextHandle | null,
  pattern: ImageHandle | null,
  ownsPattern: boolean,
  position: Position,
  modes: ImageModes,
  channels: number,
): PostProcessorHandle | null {
  return attempt(null, () => {
    const owner = contextOf(context);
    const image = imageOf(pattern);
    const step = new FillPattern({
      pattern: image.readable,
      offset: fromPosition(position),
      ...fromFill(channels, modes),
    });
    const object = new ProcessorObject(owner, step);
    if (ownsPattern) object.ownedPattern = image;
    return object.handle;
  });
}

/** Puts an outline under each glyph. Without `keepSize`, advances grow by it. */
export function ltsPostProcessorBorderCreate(
  context: ContextHandle | null,
  width: number,
  strength: number,
  color: Color,
  keepSize: boolean,
): PostProcessorHandle | null {
  return attempt(
    null,
    () =>
      new ProcessorObject(
        contextOf(context),
        new Border({ width, strength, color: fromColor(color), keepSize }),
      ).handle,
  );
}

/** Puts a shadow under each glyph, blurred by `width`. */
export function ltsPostProcessorShadowCreate(
  context: ContextHandle | null,
  width: number,
  strength: number,
  offset: Position,
  color: Color,
): PostProcessorHandle | null {
  return attempt(
    null,
    () =>
      new ProcessorObject(
        contextOf(context),
        new Shadow({
          radius: width,
          strength,
          offset: fromPosition(offset),
          color: fromColor(color),
        }),
      ).handle,
  );
}

/** Runs your callback on each glyph. It can chain others with `ltsPostProcessorExecute`. */
export function ltsPostProcessorCustomCreate<Args>(
  context: ContextHandle | null,
  data: CustomPostProcessorData<Args>,
): PostProcessorHandle | null {
  return attempt(null, () => {
    const owner = contextOf(context);
    return new ProcessorObject(owner, customStep(owner, data), true).handle;
  });
}

/** Includes or excludes the characters from `start` to `stop`. Excluding wins. */
export function ltsPostProcessorAddRange(
  processor: PostProcessorHandle | null,
  usage: RangeUsage,
  start: WideChar,
  stop: WideChar,
): ErrorCode {
  return status(() => {
    const object = processorOf(processor);
    checkInteger('Stop', stop, checkWideChar('Start', start), 0x10ffff);
    add(object, usage, [start, stop]);
  });
}

/** Includes or excludes each character of a string. */
export function ltsPostProcessorAddChars(
  processor: PostProcessorHandle | null,
  usage: RangeUsage,
  chars: WideString,
): ErrorCode {
  return status(() => add(processorOf(processor), usage, checkString('Chars', chars)));
}

/** Makes the post-processor apply to every character again. */
export function ltsPostProcessorClearRanges(processor: PostProcessorHandle | null): ErrorCode {
  return status(() => {
    const object = processorOf(processor);
    object.ranges.include = [];
    object.ranges.exclude = [];
    object.changed();
  });
}

/** Applies a post-processor to a char and an image, which keeps its format. Failure changes neither. */
export function ltsPostProcessorExecute(
  processor: PostProcessorHandle | null,
  char: CharHandle | null,
  image: ImageHandle | null,
): ErrorCode {
  return status(() => {
    const object = processorOf(processor);
    const glyph = charOf(char);
    const target = imageOf(image);
    const pixels = target.writable;
    const art = glyph.toArt(pixels);
    object.executed = true;
    object.effect.process(art);
    target.pixels = art.image.convert(pixels.format);
    glyph.glyph = art;
    glyph.part = undefined;
  });
}

/** Destroys a post-processor, and a pattern that it owns. Its fonts go on without it. */
export function ltsPostProcessorDestroy(processor: PostProcessorHandle | null): ErrorCode {
  return status(() => processorOf(processor).destroy());
}
