import { PACKED_WHITE, packColor, type Rgba } from '../../core/color';
import type { Position } from '../../core/geometry';
import { rampBits } from '../../gpu/field-shading';
import { Kind, Word } from '../../gpu/quad-record';
import type { Texture } from '../../gpu/texture';
import { Image } from '../../image/image';
import type {
  Char,
  CustomRenderer,
  FieldQuad,
  GlyphPose,
  GlyphRun,
} from '../../text/render/custom-renderer';
import { quadFloats, quadInts } from '../batch/batch';
import { Need } from '../batch/batch-shader';
import { type AtlasEntry, type GlyphAtlas, MARGIN } from './glyph-atlas';
import type { Quad } from '../batch/quad';

const floats = quadFloats;
const ints = quadInts;

/** A glyph image in the atlas. Its numbers are all integers, which V8 stores in the object itself. */
export interface AtlasGlyph {
  readonly texture: Texture;
  /** From the pen to the image's top left. */
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
  /** The image's top left in `texture`. */
  readonly u: number;
  readonly v: number;
  /** The edges in `texture`, from 0 to 1, as the bits that a record holds. */
  readonly u0: number;
  readonly v0: number;
  readonly u1: number;
  readonly v1: number;
  readonly entry: AtlasEntry;
}

const scratchFloat = new Float32Array(1);
const scratchInt = new Int32Array(scratchFloat.buffer);

function floatBits(value: number): number {
  scratchFloat[0] = value;
  return scratchInt[0];
}

/** A `lum8` glyph is light on black. Drawn opaque, its box would cover its neighbours. */
function asCoverage(image: Image): Image {
  const coverage = new Image(image.width, image.height, { format: 'alpha8' });
  coverage.data.set(image.data);
  return coverage;
}

/** The built-in text renderer: glyphs from an atlas, as quads of the batch, on either context. */
export class AtlasTextRenderer implements CustomRenderer<AtlasGlyph> {
  /** How many glyphs have left the atlas. */
  freedGlyphs = 0;
  private x = 0;
  private y = 0;
  private color = PACKED_WHITE;
  /** Whether the protocol's pixels are the screen's, so that nothing is filtered. */
  private snapped = true;

  constructor(
    private readonly atlas: GlyphAtlas,
    private readonly quad: Quad,
  ) {}

  beginRender(): void {
    this.snapped = this.quad.transform.isIdentity;
  }

  /** The quads stay in the batch, to share a draw call with whatever comes next. */
  endRender(): void {}

  getDrawPos(): Position {
    return { x: this.x, y: this.y };
  }

  setDrawPos({ x, y }: Position): void {
    this.x = x;
    this.y = y;
  }

  moveDrawPos({ x, y }: Position): void {
    this.x += x;
    this.y += y;
  }

  setColor(color: Rgba): void {
    this.color = packColor(color);
  }

  createRef({ metric: { glyphOrigin, glyphRect } }: Char, image: Image): AtlasGlyph {
    const entry = this.atlas.add(image.format === 'lum8' ? asCoverage(image) : image, glyphRect);
    const { texture } = entry.page;
    return {
      texture,
      left: glyphOrigin.x | 0,
      top: -glyphOrigin.y | 0,
      width: glyphRect.width | 0,
      height: glyphRect.height | 0,
      u: entry.x | 0,
      v: entry.y | 0,
      u0: floatBits(entry.x / texture.width),
      v0: floatBits(entry.y / texture.height),
      u1: floatBits((entry.x + glyphRect.width) / texture.width),
      v1: floatBits((entry.y + glyphRect.height) / texture.height),
      entry,
    };
  }

  freeRef(glyph: AtlasGlyph): void {
    this.freedGlyphs++;
    this.atlas.remove(glyph.entry);
  }

  render(glyph: AtlasGlyph, forcedWidth: number): void {
    this.draw(glyph, this.x, this.y, forcedWidth, this.color, undefined);
  }

  renderRun(run: GlyphRun<AtlasGlyph>): void {
    const { count, refs, slots, x, y, forcedWidths, colors, poses } = run;
    for (let i = 0; i < count;) {
      const pose = poses?.[i];
      if (this.snapped && forcedWidths[i] === 0 && !pose) {
        let end = poses ? i + 1 : count;
        while (end < count && !poses?.[end]) end++;
        do i = this.drawSnapped(run, i, end);
        while (i < end && forcedWidths[i] === 0);
        // Searching again after each piece of an underline would take quadratic time.
        for (; poses && i < end; i++)
          this.draw(refs[slots[i]], x[i], y[i], forcedWidths[i], colors[i], undefined);
      } else {
        this.draw(refs[slots[i]], x[i], y[i], forcedWidths[i], colors[i], pose);
        i++;
      }
    }
  }

  renderField({ texture, height, u, v }: AtlasGlyph, field: FieldQuad): void {
    const { quad } = this;
    const { batch } = quad;
    quad.x = quad.y = quad.rotation = 0;
    quad.left = field.x;
    quad.top = field.y;
    quad.right = field.x + field.width;
    quad.bottom = field.y + field.height;
    quad.u0 = (u + field.sourceX) / texture.width;
    quad.u1 = (u + field.sourceX + field.sourceWidth) / texture.width;
    quad.v0 = v / texture.height;
    quad.v1 = (v + height) / texture.height;
    quad.color = field.color;
    this.drawQuad(texture, field.pose);
    ints[batch.end - Word.Count + Word.Info] |= rampBits(field);
    batch.needs |= Need.Fields;
  }

  /**
   * The loop that nearly all text goes through. Writes glyphs of `[start, end)`, while they share a
   * page, have their own width and fit the batch, and returns the first that it left.
   */
  private drawSnapped(run: GlyphRun<AtlasGlyph>, start: number, end: number): number {
    const { refs, slots, x, y, forcedWidths, colors } = run;
    const { batch } = this.quad;
    const { texture } = refs[slots[start]];
    const info = Kind.Box | batch.reserve(texture);
    // The mask changes nothing, but tells the optimiser that no sum below can overflow.
    let at = batch.end & 0xffffff;
    const stop = Math.min(end, start + (floats.length - at) / Word.Count) | 0;
    let i = start;
    for (; i < stop; i++, at = (at + Word.Count) & 0xffffff) {
      const glyph = refs[slots[i]];
      if (glyph.texture !== texture || forcedWidths[i] !== 0) break;
      const left = (x[i] + glyph.left) | 0;
      const top = (y[i] + glyph.top) | 0;
      floats[at + Word.Diagonal] = left;
      floats[at + Word.Diagonal + 1] = top;
      floats[at + Word.Diagonal + 2] = (left + glyph.width) | 0;
      floats[at + Word.Diagonal + 3] = (top + glyph.height) | 0;
      ints[at + Word.Uv] = glyph.u0;
      ints[at + Word.Uv + 1] = glyph.v0;
      ints[at + Word.Uv + 2] = glyph.u1;
      ints[at + Word.Uv + 3] = glyph.v1;
      ints[at + Word.Color] = colors[i];
      ints[at + Word.Info] = info;
    }
    batch.end = at;
    return i;
  }

  private draw(
    glyph: AtlasGlyph,
    x: number,
    y: number,
    forcedWidth: number,
    color: number,
    pose: GlyphPose | undefined,
  ): void {
    const { quad } = this;
    const { texture, width, height, u, v } = glyph;
    // A filtered image spreads into its margin, and would look cut off without it.
    const spread = this.snapped && !pose ? 0 : MARGIN / 2;
    quad.x = x + glyph.left;
    quad.y = y + glyph.top;
    quad.rotation = 0;
    quad.color = color;
    quad.top = -spread;
    quad.bottom = height + spread;
    quad.v0 = (v - spread) / texture.height;
    quad.v1 = (v + height + spread) / texture.height;
    if (forcedWidth > 0) return this.stretch(glyph, forcedWidth, pose);
    quad.left = -spread;
    quad.right = width + spread;
    quad.u0 = (u - spread) / texture.width;
    quad.u1 = (u + width + spread) / texture.width;
    this.drawQuad(texture, pose);
  }

  /** Draws the quad in a pose. Its place, top and bottom stay as they were, for the next column. */
  private drawQuad(texture: Texture, pose: GlyphPose | undefined): void {
    const { quad } = this;
    if (!pose) return quad.draw(texture);
    const { x, y, top, bottom } = quad;
    quad.left = (x + quad.left - pose.x) * pose.scale;
    quad.right = (x + quad.right - pose.x) * pose.scale;
    quad.top = (y + top - pose.y) * pose.scale;
    quad.bottom = (y + bottom - pose.y) * pose.scale;
    quad.x = pose.x;
    quad.y = pose.y;
    quad.rotation = pose.rotation;
    quad.draw(texture);
    quad.x = x;
    quad.y = y;
    quad.top = top;
    quad.bottom = bottom;
  }

  /** Draws each column as a quad that reads only its middle: the ends cannot fade into the margin. */
  private stretch(
    { texture, width, u }: AtlasGlyph,
    forcedWidth: number,
    pose: GlyphPose | undefined,
  ): void {
    const { quad } = this;
    for (let column = 0, left = 0; column < width; column++) {
      const right = Math.ceil(((column + 1) * forcedWidth) / width - 0.5);
      if (right <= left) continue;
      quad.left = left;
      quad.right = left = right;
      quad.u0 = quad.u1 = (u + column + 0.5) / texture.width;
      this.drawQuad(texture, pose);
    }
  }
}
