import type { Rect as Area } from '../core/geometry';
import { checkInteger, invalid } from '../core/validate';
import { MAX_GLYPH_SIDE } from '../text/limits';
import { answer, status } from './calls';
import { charOf } from './char-object';
import { checkInt32, fromPosition, toRect, whole } from './conversions';
import type { ErrorCode } from './enums';
import type { CharHandle } from './handles';
import type { GlyphMetric, Out, RectCorners, RectEdges, WideChar } from './structures';

function fromRect(rect: RectEdges | RectCorners): Area {
  if (typeof rect !== 'object' || rect === null) throw invalid('GlyphRect', 'a Rect', rect);
  const edges = 'Left' in rect;
  const [x, y] = fromPosition(edges ? { X: rect.Left, Y: rect.Top } : rect.TopLeft);
  const [right, bottom] = fromPosition(
    edges ? { X: rect.Right, Y: rect.Bottom } : rect.BottomRight,
  );
  const width = checkInteger('The width of GlyphRect', right - x, 0, MAX_GLYPH_SIDE);
  const height = checkInteger('The height of GlyphRect', bottom - y, 0, MAX_GLYPH_SIDE);
  return { x, y, width, height };
}

/** The code point that the glyph stands for: for a ligature, the first. */
export function ltsCharGetCharCode(char: CharHandle | null, out: Out<WideChar>): ErrorCode {
  return answer(out, () => charOf(char).glyph.charCode);
}

/** Where the glyph goes, and how far it moves the pen. */
export function ltsCharGetGlyphMetric(char: CharHandle | null, out: Out<GlyphMetric>): ErrorCode {
  return answer(out, () => {
    const { glyph, part, image } = charOf(char);
    const { x, y } = part ?? { x: 0, y: 0 };
    const { width, height } = part ?? image.readable;
    return {
      GlyphOrigin: { X: whole(glyph.origin.x), Y: whole(glyph.origin.y) },
      GlyphRect: toRect(x, y, x + width, y + height),
      Advance: whole(glyph.advance),
    };
  });
}

/** Moves, crops or widens a glyph. Layout honours what a post-processor sets. */
export function ltsCharSetGlyphMetric(
  char: CharHandle | null,
  value: GlyphMetric<RectEdges | RectCorners>,
): ErrorCode {
  return status(() => {
    const object = charOf(char);
    const [x, y] = fromPosition(value?.GlyphOrigin);
    const part = fromRect(value.GlyphRect);
    const { glyph } = object;
    // The fraction of a pixel, which an int32 cannot show, stays.
    const advance = glyph.advance + (checkInt32('Advance', value.Advance) - whole(glyph.advance));
    const { width, height } = object.image.readable;
    const all = part.x === 0 && part.y === 0 && part.width === width && part.height === height;
    object.glyph = { ...glyph, origin: { x, y }, advance };
    object.part = all ? undefined : part;
  });
}
