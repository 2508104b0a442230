import { mergeStyle } from '../text/font/font-settings';
import { answer, attempt, status } from './calls';
import { checkInt32, whole } from './conversions';
import type { ErrorCode } from './enums';
import { type FontObject, fontOf } from './font-object';
import type { FontHandle, PostProcessorHandle } from './handles';
import { processorOf } from './post-processor-object';
import type { FontMetric, Out } from './structures';

function setSpacing(
  font: FontHandle | null,
  name: keyof FontObject['spacing'],
  value: number,
): void {
  const { spacing } = fontOf(font);
  // The engine's own limits, applied now instead of at the next write.
  mergeStyle({}, { [name]: checkInt32(name, value) });
  spacing[name] = value;
}

/** The font's post-processor. `null` with no error if it has none. */
export function ltsFontGetPostProcessor(font: FontHandle | null): PostProcessorHandle | null {
  return attempt(null, () => {
    const { processor } = fontOf(font);
    return processor?.alive ? processor.handle : null;
  });
}

/** Gives the distance between tab stops, in ems. */
export function ltsFontGetTabWidth(font: FontHandle | null, out: Out<number>): ErrorCode {
  return answer(out, () => fontOf(font).spacing.tabWidth);
}

/** Gives the pixels added between characters. */
export function ltsFontGetCharSpacing(font: FontHandle | null, out: Out<number>): ErrorCode {
  return answer(out, () => fontOf(font).spacing.letterSpacing);
}

/** Gives the pixels added between lines. */
export function ltsFontGetLineSpacing(font: FontHandle | null, out: Out<number>): ErrorCode {
  return answer(out, () => fontOf(font).spacing.lineSpacing);
}

/** The font's measures, rounded to whole pixels. */
export function ltsFontGetMetric(font: FontHandle | null, out: Out<FontMetric>): ErrorCode {
  return answer(out, () => {
    const { base, style, antiAliasing, context } = fontOf(font);
    const { metrics } = base;
    return {
      Size: base.size,
      Style: style,
      AntiAliasing: antiAliasing,
      DefaultChar: context.defaultChar.codePointAt(0) as number,
      __reserved: 0,
      Ascent: whole(metrics.ascent),
      Descent: whole(metrics.descent),
      ExternalLeading: whole(metrics.lineGap),
      BaseLineOffset: 0,
      UnderlinePos: whole(-metrics.underlineOffset),
      UnderlineSize: Math.max(1, whole(metrics.underlineThickness)),
      StrikeoutPos: whole(-metrics.strikeoutOffset),
      StrikeoutSize: Math.max(1, whole(metrics.strikeoutThickness)),
    };
  });
}

/** The name that the font was asked for by, or else its family. */
export function ltsFontGetFontname(font: FontHandle | null): string | null {
  return attempt(null, () => fontOf(font).name);
}

/** The family, such as `DejaVu Sans`. */
export function ltsFontGetFacename(font: FontHandle | null): string | null {
  return attempt(null, () => fontOf(font).base.names.family);
}

/** The style of the face, such as `Bold`. */
export function ltsFontGetStylename(font: FontHandle | null): string | null {
  return attempt(null, () => fontOf(font).base.names.style);
}

/** The family and style in one name. */
export function ltsFontGetFullname(font: FontHandle | null): string | null {
  return attempt(null, () => fontOf(font).base.names.fullName);
}

/** The font's copyright notice. */
export function ltsFontGetCopyright(font: FontHandle | null): string | null {
  return attempt(null, () => fontOf(font).base.names.copyright);
}

/** Sets the post-processor of text written from now on. `null` removes it. */
export function ltsFontSetPostProcessor(
  font: FontHandle | null,
  processor: PostProcessorHandle | null,
): ErrorCode {
  return status(() => {
    const object = fontOf(font);
    object.processor = processor === null ? undefined : processorOf(processor);
  });
}

/** Sets the distance between tab stops, in ems, for text written from now on. */
export function ltsFontSetTabWidth(font: FontHandle | null, value: number): ErrorCode {
  return status(() => setSpacing(font, 'tabWidth', value));
}

/** Sets the pixels added between characters, for text written from now on. */
export function ltsFontSetCharSpacing(font: FontHandle | null, value: number): ErrorCode {
  return status(() => setSpacing(font, 'letterSpacing', value));
}

/** Sets the pixels added between lines, for text written from now on. */
export function ltsFontSetLineSpacing(font: FontHandle | null, value: number): ErrorCode {
  return status(() => setSpacing(font, 'lineSpacing', value));
}

/** Destroys a font. Text that open blocks have in it is still drawn. */
export function ltsFontDestroy(font: FontHandle | null): ErrorCode {
  return status(() => fontOf(font).destroy());
}
