import type { Rgba } from '../../core/color';
import type { Position } from '../../core/geometry';
import type { Image } from '../../image/image';
import type { Char, GlyphMetric } from '../font/char';

export type { Char, GlyphMetric };

/**
 * How an animation scales and turns an image, once it is in its place. A renderer may ignore it, and
 * still shows the animation's offsets and colours. The object is reused.
 */
export interface GlyphPose {
  /** The point that stays where it is, in device pixels. */
  x: number;
  y: number;
  scale: number;
  /** Clockwise, in radians. */
  rotation: number;
}

/**
 * One layer of a distance field: the glyph, a border or a shadow. Filter the image linearly; the
 * coverage of a pixel is `smoothstep(low, high, texel[channel])`. The object is reused.
 */
export interface FieldQuad {
  /** Where to draw, in fractions of a device pixel. */
  x: number;
  y: number;
  width: number;
  height: number;
  /** The columns of the image to stretch over the quad. All of its rows are used. */
  sourceX: number;
  sourceWidth: number;
  /** 0 is red, 1 is green and 2 is blue. */
  channel: number;
  /** The values of the channel, from 0 to 1, at which coverage starts and is full. */
  low: number;
  high: number;
  /** Packed like the `colors` of a {@link GlyphRun}. */
  color: number;
  /** Set where an animation scales or turns the quad. */
  pose?: GlyphPose;
}

/**
 * Many images to draw, in order. The arrays are reused and may be longer than `count`: read them
 * during the call, and keep none.
 */
export interface GlyphRun<Ref> {
  readonly count: number;
  /** The table that `slots` points into: image `i` is `refs[slots[i]]`. */
  readonly refs: readonly Ref[];
  readonly slots: Int32Array;
  /** Pen positions on the baseline, in whole device pixels. */
  readonly x: Int32Array;
  readonly y: Int32Array;
  /** As the second argument of `render`. */
  readonly forcedWidths: Int32Array;
  /** Straight-alpha colours, a byte a channel: red in the low byte, alpha in the high. */
  readonly colors: Int32Array;
  /** Set where an animation scales or turns some of the images. */
  readonly poses?: readonly (GlyphPose | undefined)[];
}

/**
 * The callbacks that put text on a surface. `Ref` is whatever the renderer needs to draw one glyph
 * image: a texture, a place in an atlas, an SVG id. Positions are whole device pixels.
 */
export interface CustomRenderer<Ref> {
  /** Starts a draw. */
  beginRender(): void;
  /** Ends a draw, also when another callback has thrown. */
  endRender(): void;
  /** The pen's position, on the baseline. */
  getDrawPos(): Position;
  /** Puts the pen somewhere. Each line starts with this. */
  setDrawPos(position: Position): void;
  /** Moves the pen. */
  moveDrawPos(offset: Position): void;
  /** Sets the colour to multiply images by. Comes before the first `render`, and at each change. */
  setColor(color: Rgba): void;
  /**
   * Prepares a glyph image, once, before its first `render`. The image is in the renderer's format,
   * has straight alpha, is never empty, and is the callee's to keep.
   */
  createRef(char: Char, image: Image): Ref;
  /** Releases a ref: exactly once, and never between `beginRender` and `endRender`. */
  freeRef(ref: Ref): void;
  /** Draws an image at the pen: at its own width if `forcedWidth` is 0, else stretched to that. */
  render(ref: Ref, forcedWidth: number): void;
  /** Optional fast path. It replaces the calls to `render` and to the position and colour callbacks. */
  renderRun?(run: GlyphRun<Ref>): void;
  /** Optional. Without it, fonts with `distanceField` arrive as ordinary images. */
  renderField?(ref: Ref, quad: FieldQuad): void;
}
