import { invalid } from '../core/validate';
import { Font, type FontOptions } from '../text/api/font';
import type { FontFileOptions } from '../text/font/face-sources';
import type { FontStream } from '../text/font/font-stream';
import type { CustomFontCreator, StreamData } from './callbacks';
import { attempt, Failure, status } from './calls';
import { type ContextObject, contextOf } from './context-object';
import { checkCallback, checkFlags, checkInt32, fromEnum } from './conversions';
import {
  type AntiAliasing,
  ErrorCode,
  type FontCreatorType,
  ObjectType,
  StreamOrigin,
} from './enums';
import { FontStyle } from './flags';
import { FontObject } from './font-object';
import type { ContextHandle, FontCreatorHandle, FontHandle } from './handles';
import { Owned, resolver } from './objects';
import type { AnsiString } from './structures';

class CreatorObject extends Owned<ObjectType.ObjTypeFontCreator> {
  constructor(
    readonly context: ContextObject,
    readonly custom: CustomFontCreator | undefined,
  ) {
    super(ObjectType.ObjTypeFontCreator, context);
  }

  load(
    size: number,
    style: number,
    antiAliasing: AntiAliasing,
    open: (options: FontOptions & FontFileOptions) => Font,
    name?: string,
  ): FontHandle {
    checkFlags('FontStyle', style, 4);
    const font = open({
      size: checkInt32('The size of a font', size, 1),
      // Without the flag, a face that is bold or italic by itself stays so.
      bold: style & FontStyle.FontStyleBold ? true : undefined,
      italic: style & FontStyle.FontStyleItalic ? true : undefined,
      underline: Boolean(style & FontStyle.FontStyleUnderline),
      strikeout: Boolean(style & FontStyle.FontStyleStrikeout),
      antialias: fromEnum('AntiAliasing', antiAliasing, [false, true]),
      systemFallback: false,
      creator: this.custom,
    });
    return new FontObject(this.context, font, style, antiAliasing, name ?? font.names.family)
      .handle;
  }

  openByName(name: string, options: FontOptions): Font {
    if (!this.custom) return Font.fromName(name, options);
    if (!this.custom.openByName)
      throw new Failure(
        ErrorCode.ErrInvalidOperation,
        'The custom font creator has no openByName.',
      );
    const typeface = this.custom.openByName(name);
    if (!typeface) throw invalid('The name of a font', 'one that the font creator knows', name);
    return Font.fromTypeface(typeface, options);
  }
}

const creatorOf = resolver(CreatorObject, 'font creator', ErrorCode.ErrInvalidFontCreatorHandle);

function fromStream<Args>(stream: StreamData<Args>): FontStream {
  checkCallback('StreamRead', stream?.StreamRead);
  checkCallback('StreamSeek', stream.StreamSeek);
  const args = stream.UserArgs as Args;
  return {
    read: (buffer) => stream.StreamRead(args, buffer, buffer.length),
    seek: (position) => stream.StreamSeek(args, StreamOrigin.StreamOriginBegin, position),
  };
}

/** A font creator. Only `FontCreatorCustom` takes `custom`. */
export function ltsFontCreatorCreate(
  context: ContextHandle | null,
  type: FontCreatorType,
  custom?: CustomFontCreator,
): FontCreatorHandle | null {
  return attempt(null, () => {
    const owner = contextOf(context);
    const isCustom = fromEnum('FontCreatorType', type, [undefined, false, false, true]);
    if (isCustom) checkCallback('open of a custom font creator', custom?.open);
    return new CreatorObject(owner, isCustom ? custom : undefined).handle;
  });
}

/** Loads an installed font. `size` is in pixels per em, and `style` a mask of `FontStyle`. */
export function ltsFontCreatorGetFontByName(
  creator: FontCreatorHandle | null,
  fontname: AnsiString,
  size: number,
  style: number,
  antiAliasing: AntiAliasing,
): FontHandle | null {
  return attempt(null, () => {
    const object = creatorOf(creator);
    const name = object.context.decode(fontname);
    return object.load(
      size,
      style,
      antiAliasing,
      ({ creator: _, ...options }) => object.openByName(name, options),
      name,
    );
  });
}

/** Loads a font file. */
export function ltsFontCreatorGetFontByFile(
  creator: FontCreatorHandle | null,
  filename: AnsiString,
  size: number,
  style: number,
  antiAliasing: AntiAliasing,
): FontHandle | null {
  return attempt(null, () => {
    const object = creatorOf(creator);
    const path = object.context.decode(filename);
    return object.load(size, style, antiAliasing, (options) => Font.fromFile(path, options));
  });
}

/** Rewinds a stream and reads a font from it. The stream is not needed afterwards. */
export function ltsFontCreatorGetFontByStream<Args>(
  creator: FontCreatorHandle | null,
  stream: StreamData<Args>,
  size: number,
  style: number,
  antiAliasing: AntiAliasing,
): FontHandle | null {
  return attempt(null, () =>
    creatorOf(creator).load(size, style, antiAliasing, (options) =>
      Font.fromStream(fromStream(stream), options),
    ),
  );
}

/** Destroys a font creator. Its fonts stay usable. */
export function ltsFontCreatorDestroy(creator: FontCreatorHandle | null): ErrorCode {
  return status(() => creatorOf(creator).destroy());
}
