// The batch writes one record for each quad, and a vertex shader makes its four corners from it.
// The corners are numbered clockwise from the top left, and form the triangles 0-1-2 and 0-2-3.
import type { VertexAttribute } from './vertex-layout';

/** Positions are in device pixels, and colours have straight alpha. */
export const QUAD_LAYOUT: readonly VertexAttribute[] = [
  { name: 'inkDiagonal', size: 4, type: 'float32' },
  { name: 'inkSides', size: 4, type: 'float32' },
  { name: 'uv', size: 4, type: 'float32' },
  { name: 'color', size: 4, type: 'unorm8' },
  { name: 'inkInfo', size: 4, type: 'uint8' },
];

/** The attributes of a program that draws records. The first tells which corner a vertex is. */
export const QUAD_ATTRIBUTES = ['position', ...QUAD_LAYOUT.map(({ name }) => name)];

/** The places of a record's parts, in words of 32 bits. */
export enum Word {
  /** x and y of corner 0, and then of corner 2. */
  Diagonal = 0,
  /** x and y of corner 1, and then of corner 3. */
  Sides = 4,
  /** u and v of corner 0, and then of corner 2. */
  Uv = 8,
  Color = 12,
  /** The low byte is a {@link Kind} plus the texture's slot, or 0 for none. The rest is a triangle's or a distance field's. */
  Info = 13,
  Count = 14,
}

/** The word that holds the x of each corner. Its y follows. */
export const PLACES = Int32Array.of(Word.Diagonal, Word.Sides, Word.Diagonal + 2, Word.Sides + 2);

/** What a record's words mean. A writer may leave those that its kind does not read as they are. */
export enum Kind {
  /** An upright rectangle, which does not read `Sides`. */
  Box = 0x10,
  /** Any four corners. */
  Corners = 0x20,
  /** Four corners with no texture, and the coverage of each in `Uv`. */
  Faded = 0x30,
  /**
   * A triangle, with u and v of each corner in the six words after its positions, and the coverage
   * of each in the rest of `Info`.
   */
  Triangle = 0x40,
  /**
   * A box with round corners. `Diagonal` is its centre and the direction of its width. `Sides` is half
   * its width, half its height, the radius, and how far the paint reaches in from the edge.
   */
  Rounded = 0x50,
  /** `Diagonal` is measured from a pivot. `Sides` is the pivot, an angle within half a turn, and a scale. */
  Turned = 0x60,
}

const SLOTS = 0x10;

export const QUAD_DECLARATIONS = `
attribute vec2 position;
${QUAD_LAYOUT.map(({ name }) => `attribute vec4 ${name};`).join('\n')}`;

/** Vertex code that finds a corner's `place` and `paint`, and sets `source` to its u, v and slot. */
export const EXPAND_QUAD = `
  float kind = floor(inkInfo.x / ${SLOTS}.0) * ${SLOTS}.0;
  bool right = position.x > 0.5;
  bool low = position.y > 0.5;
  vec2 corner = vec2(right ? inkDiagonal.z : inkDiagonal.x, low ? inkDiagonal.w : inkDiagonal.y);
  vec2 place = corner;
  if (kind != ${Kind.Box}.0 && right != low) place = right ? inkSides.xy : inkSides.zw;
  source = vec3(right ? uv.z : uv.x, low ? uv.w : uv.y, inkInfo.x - kind);
  vec4 paint = color;
  if (kind == ${Kind.Turned}.0) {
    vec2 axis = vec2(cos(inkSides.z), sin(inkSides.z)) * inkSides.w;
    place = inkSides.xy + axis * corner.x + vec2(-axis.y, axis.x) * corner.y;
  } else if (kind == ${Kind.Faded}.0) {
    source.xy = vec2(0.0);
    paint.a *= low ? (right ? uv.z : uv.w) : (right ? uv.y : uv.x);
  } else if (kind == ${Kind.Triangle}.0) {
    if (low) place = inkDiagonal.zw;
    source.xy = low ? uv.zw : (right ? uv.xy : inkSides.zw);
    paint.a *= (low ? inkInfo.w : (right ? inkInfo.z : inkInfo.y)) / 255.0;
  }`;

/** The box that the corners' centres span, the radius and half a pixel, and the paint's reach. */
export const ROUNDED_VARYING = 'varying vec4 rounded;';

/** Vertex code that follows `EXPAND_QUAD`. The quad reaches half a pixel past the shape. */
export const EXPAND_ROUNDED = `
  rounded = vec4(0.0);
  if (kind == ${Kind.Rounded}.0) {
    source.xy = (position * 2.0 - 1.0) * (inkSides.xy + 0.5);
    place = inkDiagonal.xy + inkDiagonal.zw * source.x + vec2(-inkDiagonal.w, inkDiagonal.z) * source.y;
    rounded = vec4(inkSides.xy - inkSides.z, inkSides.z + 0.5, inkSides.w);
  }`;

/** Fragment code that makes the `texel` of a rounded box its coverage, from the distance to its edge. */
export const SHADE_ROUNDED = `
  if (rounded.z > 0.5) {
    vec2 past = abs(source.xy) - rounded.xy;
    float depth = rounded.z - length(max(past, 0.0)) - min(max(past.x, past.y), 0.0);
    texel = vec4(clamp(depth, 0.0, 1.0) - clamp(depth - rounded.w, 0.0, 1.0));
  }`;
