import { LruCache } from '../../core/lru-cache';
import type { Face } from '../font/face';
import type { FontStyle } from '../font/font-settings';
import { OpenTypeFace } from '../font/opentype-face';
import type { Strike } from '../font/strike';
import { OpenTypeShaper } from './opentype-shaper';
import type { Shaper } from './shaper';
import { SimpleShaper } from './simple-shaper';

const MAX_SHAPERS_PER_FACE = 64;

const shapers = new WeakMap<Face, LruCache<string, Shaper>>();

/** The shaper of a font. */
export function shaperOf(font: Strike): Shaper {
  return (font.cachedShaper ??= shaperFor(font.face, font.style)) as Shaper;
}

/** Fonts that differ only in size or looks share one shaper. */
function shaperFor(face: Face, style: FontStyle): Shaper {
  const { typeface } = face;
  const features = {
    ...(style.kerning === false && { kern: false }),
    // A ligature cannot be spaced out, and would stand out from the letters around it.
    ...(!!style.letterSpacing && { liga: false, clig: false }),
    ...style.features,
  };
  if (!(typeface instanceof OpenTypeFace)) return new SimpleShaper(typeface, features.kern ?? true);
  const language = style.language ?? '';
  let shared = shapers.get(face);
  if (!shared) shapers.set(face, (shared = new LruCache(MAX_SHAPERS_PER_FACE)));
  const key = language + JSON.stringify(features);
  return shared.obtain(key, () => new OpenTypeShaper(typeface, features, language));
}
