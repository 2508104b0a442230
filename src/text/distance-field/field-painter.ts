import { Image } from '../../image/image';
import type { Char } from '../font/char';
import type { BarKind, GlyphPainter } from '../font/glyph-painter';
import { type FieldLayer, fieldLayers, reachOf } from './field-layers';
import { type Mask, OVERSAMPLING, signedDistances } from './signed-distances';

/** The resolution of every field, whatever the size of the font. */
const TEXELS_PER_EM = 96;
/** Texels around the effects, for the smooth edge of text that is drawn small. */
const EDGE_ROOM = 10;
const SPACE = 0x20;

/**
 * A byte cannot hold a distance both far and finely. So red holds this many texels either side of
 * the glyph's edge, green as many around its border's edge, and blue the whole reach.
 */
export const FINE_RANGE = 2;

/** How to draw from a field image. It outlives the image, which belongs to the renderer. */
export interface Field {
  /** Logical pixels for each texel. */
  readonly texel: number;
  /** From the pen to the top left corner, in texels, y down. */
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
  /** The texels around the shape, which is also the range of the blue channel. */
  readonly padding: number;
  /** How far outside the shape the green channel is centred, in logical pixels. */
  readonly borderEdge: number;
  readonly layers: readonly FieldLayer[];
}

/** A field with what `createRef` needs. */
export interface FieldImage {
  readonly field: Field;
  readonly char: Char;
  readonly image: Image;
}

/** What a glyph is, if not a field: nothing to draw, or something that needs ordinary images. */
export type NoField = 'blank' | 'ordinary';

/** Draws the field of a glyph. */
export function paintField(
  painter: GlyphPainter,
  glyphId: number,
  charCode: number,
): FieldImage | NoField {
  const { style } = painter;
  const size = TEXELS_PER_EM * OVERSAMPLING;
  const bitmap = painter.face.typeface.rasterize(glyphId, {
    size,
    shift: 0,
    embolden: (style.embolden * size) / style.size,
    slant: style.slant,
    hinting: 'none',
    antialias: true,
  });
  if (!bitmap) return 'blank';
  const { image, left, top, colored } = bitmap;
  if (colored || !(image instanceof Image) || image.format !== 'alpha8') return 'ordinary';
  const placed = { left: left / OVERSAMPLING, top: -top / OVERSAMPLING };
  return encode(painter, glyphId, charCode, image, placed);
}

/** Draws the field of an underline or strikeout, long enough that its middle is free of its ends. */
export function paintBarField(painter: GlyphPainter, kind: BarKind): FieldImage | NoField {
  const { typeface } = painter.face;
  const unit = TEXELS_PER_EM / typeface.unitsPerEm;
  const thickness = Math.min(TEXELS_PER_EM, typeface.metrics[`${kind}Thickness`] * unit);
  const width = TEXELS_PER_EM * OVERSAMPLING;
  const height = Math.round(Math.max(1, thickness) * OVERSAMPLING);
  const mask = { width, height, data: new Uint8Array(width * height).fill(255) };
  const placed = { left: 0, top: typeface.metrics[`${kind}Offset`] * unit };
  return encode(painter, typeface.glyphId(SPACE), SPACE, mask, placed);
}

function encode(
  painter: GlyphPainter,
  glyphId: number,
  charCode: number,
  mask: Mask,
  placed: { left: number; top: number },
): FieldImage | NoField {
  const layers = fieldLayers(painter.style, charCode);
  if (!layers) return 'ordinary';
  const texel = painter.style.size / TEXELS_PER_EM;
  const padding = Math.ceil(reachOf(layers) / texel) + EDGE_ROOM;
  const width = Math.ceil(mask.width / OVERSAMPLING) + 2 * padding;
  const height = Math.ceil(mask.height / OVERSAMPLING) + 2 * padding;
  const borderEdge = layers.find(({ edge }) => edge > 0)?.edge ?? 0;

  const distances = signedDistances(mask, padding, width, height);
  const image = new Image(width, height);
  const bytes = new Uint8ClampedArray(image.data.buffer);
  for (let i = 0; i < distances.length; i++) {
    bytes[i * 4] = 255 * levelOf(distances[i], FINE_RANGE);
    bytes[i * 4 + 1] = 255 * levelOf(distances[i] + borderEdge / texel, FINE_RANGE);
    bytes[i * 4 + 2] = 255 * levelOf(distances[i], padding);
    bytes[i * 4 + 3] = 255;
  }

  const left = placed.left - padding;
  const top = placed.top - padding;
  const metric = {
    glyphOrigin: { x: Math.round(left), y: Math.round(-top) },
    glyphRect: { x: 0, y: 0, width, height },
    advance: Math.round(painter.bareAdvance(glyphId) / texel),
  };
  return {
    field: { texel, left, top, width, height, padding, borderEdge, layers },
    char: { charCode, glyphId, metric, colored: false, distanceField: true },
    image,
  };
}

/** The value, from 0 to 1, that stands for a distance in a channel that holds ±`range`. */
export function levelOf(distance: number, range: number): number {
  return 0.5 + distance / (2 * range);
}
