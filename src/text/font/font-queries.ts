import type { Rect } from '../../core/geometry';
import { invalid } from '../../core/validate';
import { splitGraphemes } from '../unicode/graphemes';
import {
  CONTROL,
  FIXED_SPACE,
  HARD_BREAK,
  IGNORABLE,
  propertiesOf,
  SPACE,
} from '../unicode/properties';
import { coversCluster, fontForCluster } from './fallback';
import type { Strike } from './strike';

/** The measures of one glyph, in pixels. */
export interface GlyphMeasures {
  readonly glyphId: number;
  /** How far the pen moves, without kerning or letter spacing. */
  readonly advance: number;
  /** The pixels that it touches before effects, from the pen on the baseline, y down. */
  readonly bounds: Rect;
}

const NEEDS_NO_GLYPH = CONTROL | HARD_BREAK | IGNORABLE | SPACE | FIXED_SPACE;

/** The code point of a character that a user gave as a string or as a number. */
export function codePointOf(character: string | number): number {
  if (typeof character === 'string' && /^.$/su.test(character)) {
    return character.codePointAt(0) as number;
  }
  const number = character as number;
  if (Number.isInteger(number) && number >= 0 && number <= 0x10ffff) return number;
  throw invalid('The character', 'a string of one code point, or its number', character);
}

export function glyphMeasures(font: Strike, codePoint: number): GlyphMeasures | undefined {
  if (!font.face.covers(codePoint)) return undefined;
  const { typeface } = font.face;
  const glyphId = typeface.glyphId(codePoint);
  const nominal = typeface.advance(glyphId) * font.unit;
  const advance = font.adjustsAdvances ? font.adjustAdvance(glyphId, codePoint, nominal) : nominal;
  const bitmap = typeface.rasterize(glyphId, { ...font.painter.style, shift: 0 });
  if (!bitmap) return { glyphId, advance, bounds: { x: 0, y: 0, width: 0, height: 0 } };
  const { width, height } = bitmap.image;
  return { glyphId, advance, bounds: { x: bitmap.left, y: 0 - bitmap.top, width, height } };
}

export function canRender(font: Strike, text: string): boolean {
  const isBlank = (character: string): boolean =>
    (propertiesOf(character.codePointAt(0) as number) & NEEDS_NO_GLYPH) !== 0;
  for (const cluster of splitGraphemes(text)) {
    if ([...cluster].every(isBlank)) continue;
    const chosen = fontForCluster(font, cluster);
    if (!chosen || !coversCluster(chosen.face, cluster)) return false;
  }
  return true;
}

/** Goes by the advances of ASCII, because the flag that fonts have for this is often wrong. */
export function isFixedWidth({ face }: Strike): boolean {
  const advances = new Set<number>();
  for (let codePoint = 0x21; codePoint < 0x7f; codePoint++) {
    if (face.covers(codePoint))
      advances.add(face.typeface.advance(face.typeface.glyphId(codePoint)));
  }
  advances.delete(0);
  return advances.size === 1;
}
