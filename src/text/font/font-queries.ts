import type { Rgba } from '../../core/color';
import type { Rect } from '../../core/geometry';
import { checkString, invalid } from '../../core/validate';
import { splitGraphemes } from '../unicode/graphemes';
import { coversCluster, isBlank } from './cluster-coverage';
import { chooseFont } from './fallback';
import { OpenTypeFace } from './opentype-face';
import { isShipped } from './shipped-fonts';
import type { Strike } from './strike';

/** The measures of one glyph, in pixels. */
export interface GlyphMeasures {
  readonly glyphId: number;
  /** How far the pen moves, without kerning or letter spacing. */
  readonly advance: number;
  /** The pixels that it touches before effects, from the pen on the baseline, y down. */
  readonly bounds: Rect;
}

/** The code point of a character that a user gave as a string or as a number. */
export function codePointOf(character: string | number): number {
  if (typeof character === 'string' && /^.$/su.test(character)) {
    return character.codePointAt(0) as number;
  }
  const number = character as number;
  if (Number.isInteger(number) && number >= 0 && number <= 0x10ffff) return number;
  throw invalid('The character', 'a string of one code point, or its number', character);
}

/** The font itself, or the file of its family, that has a glyph for a code point. */
export function partWithGlyph(font: Strike, codePoint: number): Strike | undefined {
  if (font.face.covers(codePoint)) return font;
  const part = font.partFor(String.fromCodePoint(codePoint));
  return part?.face.covers(codePoint) ? part : undefined;
}

export function glyphMeasures(family: Strike, codePoint: number): GlyphMeasures | undefined {
  const font = partWithGlyph(family, codePoint);
  if (!font) return undefined;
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
  for (const cluster of new Set(splitGraphemes(text))) {
    if (isBlank(cluster)) continue;
    const chosen = chooseFont(font, cluster);
    if (!chosen || !coversCluster(chosen.face, cluster)) return false;
  }
  return true;
}

/** The different clusters of some texts that only an installed font could draw, if any. */
export function missingCharacters(font: Strike, texts: string | Iterable<string>): string[] {
  if (typeof texts?.[Symbol.iterator] !== 'function')
    throw invalid('The text', 'a string or a list of strings', texts);
  const clusters = new Set<string>();
  for (const text of typeof texts === 'string' ? [texts] : texts) {
    for (const cluster of splitGraphemes(checkString('The text', text))) clusters.add(cluster);
  }
  return [...clusters].filter((cluster) => !isShipped(font, cluster));
}

export function palettesOf({ face: { typeface } }: Strike): Rgba[][] {
  return typeface instanceof OpenTypeFace ? typeface.harfbuzz.palettes() : [];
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
