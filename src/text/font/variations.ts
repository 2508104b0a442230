import { InkframeError } from '../../core/errors';
import { LruCache } from '../../core/lru-cache';
import { Face, type FaceStyle } from './face';
import { DEFAULT_SIZE } from './font-settings';
import { nameKey } from './name-table';
import { OpenTypeFace } from './opentype-face';
import type { Coordinates, FontInstance, Variations } from './variation-table';

/** The slant in degrees that stands for italic, as in CSS. Negative leans right. */
const OBLIQUE = -14;
const MAX_SHARED_VARIATIONS = 64;
const NONE: Variations = { axes: [], instances: [] };

const varied = new WeakMap<Face, LruCache<string, { face?: WeakRef<Face> }>>();

export function variationsOf({ typeface }: Face): Variations {
  return typeface instanceof OpenTypeFace ? typeface.variations : NONE;
}

function lacks(face: Face, what: string, offered: readonly string[]): InkframeError {
  const remedy = offered.length > 0 ? `It has: ${offered.join(', ')}.` : 'It has none.';
  const { family } = face.typeface.names;
  return new InkframeError('not-found', `The font "${family}" has no ${what}. ${remedy}`);
}

function instanceNamed(face: Face, wanted: string): FontInstance | undefined {
  const { instances } = variationsOf(face);
  // A family's italic file calls "Bold" "Bold Italic", and "Regular" just "Italic".
  const upright = (name: string): string => nameKey(name).replace(/italic|regular/g, '');
  return (
    instances.find(({ name }) => nameKey(name) === nameKey(wanted)) ??
    instances.find(({ name }) => face.typeface.italic && upright(name) === upright(wanted))
  );
}

function findInstance(face: Face, wanted: string): FontInstance {
  const found = instanceNamed(face, wanted);
  if (found) return found;
  const names = variationsOf(face).instances.map(({ name }) => name);
  throw lacks(face, `instance ${JSON.stringify(wanted)}`, names);
}

/** A style without the instance and the axes that a face lacks. */
export function applicableStyle(face: Face, style: FaceStyle): FaceStyle {
  const tags = variationsOf(face).axes.map(({ tag }) => tag);
  const axes = Object.entries(style.axes ?? {}).filter(([tag]) => tags.includes(tag));
  const instance = style.instance && instanceNamed(face, style.instance)?.name;
  return { ...style, instance, axes: Object.fromEntries(axes) };
}

/** Later ones win: the font's defaults, the instance, weight, italic and size, then single axes. */
function coordinatesFor(face: Face, style: FaceStyle): Coordinates {
  const { axes } = variationsOf(face);
  const tags = axes.map(({ tag }) => tag);
  const unknown = Object.keys(style.axes ?? {}).find((tag) => !tags.includes(tag));
  if (unknown) throw lacks(face, `axis "${unknown}"`, tags);

  // Many files default to their thinnest weight, which nobody expects to see.
  const wanted: Record<string, number> = style.instance
    ? { ...findInstance(face, style.instance).axes }
    : { wght: 400 };
  if (style.weight !== undefined) wanted.wght = style.weight;
  if (style.italic && tags.includes('ital')) wanted.ital = 1;
  else if (style.italic) wanted.slnt ||= OBLIQUE;
  else if (style.italic === false && style.instance) wanted.ital = wanted.slnt = 0;
  if (style.opticalSizing) wanted.opsz = style.size ?? DEFAULT_SIZE;
  Object.assign(wanted, style.axes);
  return Object.fromEntries(
    axes.map(({ tag, min, max, default: usual }) => [
      tag,
      Math.min(max, Math.max(min, wanted[tag] ?? usual)),
    ]),
  );
}

/** A variable face with its axes set for a style. Any other face is returned as it is. */
export function vary(face: Face, style: FaceStyle): Face {
  const coordinates = coordinatesFor(face, style);
  const { typeface } = face;
  if (!(typeface instanceof OpenTypeFace) || typeface.variations.axes.length === 0) return face;
  let shared = varied.get(face);
  if (!shared) varied.set(face, (shared = new LruCache(MAX_SHARED_VARIATIONS)));
  const entry = shared.obtain(Object.values(coordinates).join(), () => ({}));
  let result = entry.face?.deref();
  if (!result || result.closed) {
    result = Face.of(new OpenTypeFace(typeface, coordinates));
    entry.face = new WeakRef(result);
    origins.set(result, face);
  }
  return result;
}

/** Keeps a file's face alive while a variation is, so that later fonts find both again. */
const origins = new WeakMap<Face, Face>();
