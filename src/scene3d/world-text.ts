import { type Color, packColor, WHITE } from '../core/color';
import type { Texture } from '../gpu/texture';
import type { Graphics } from '../graphics/graphics';
import type { Font } from '../text/api/font';
import type { Align } from '../text/layout/frame';
import { TextBlock } from '../text/api/text-block';
import { createTextMesh } from '../text/mesh/text-mesh';
import { ModelPart } from './model-part';
import { meshOfText } from './part-meshes';

/** The options of text in the world that decide its glyphs. */
export interface WorldTextStyle {
  /** Default: `Font.default()`. */
  font?: Font;
  /** Default: white. */
  color?: Color;
  /** Wraps the text, in the font's pixels. */
  width?: number;
  /** How lines line up with each other. Default: `'center'`. */
  align?: Align;
  /** Reads tags in the text, as `TextBlock.writeMarkup` does. Default: false. */
  markup?: boolean;
}

/** Past this many pixels to the em, glyphs are stretched. */
const MAX_EM = 512;
const MIN_EM = 6;
/** What a raster costs beside its pixels, so that tiny ones are bounded too. */
const OVERHEAD_BYTES = 32 << 10;

/** A string laid out in a style, and its triangles for the sizes at which it is seen. */
export class WorldText {
  readonly block: TextBlock;
  readonly width: number;
  readonly height: number;
  bytes = OVERHEAD_BYTES;
  /** The number of the last render that drew it. */
  lastUsed = 0;
  private readonly style: WorldTextStyle;
  private readonly color: number;
  private readonly rasters = new Map<number, ModelPart[]>();
  private readonly textures: Texture[] = [];

  constructor(text: string, { font, color = WHITE, width, align, markup }: WorldTextStyle) {
    this.style = { font, width, align, markup };
    this.color = packColor(color);
    const block = (this.block = new TextBlock({ font, color, width, align: align ?? 'center' }));
    if (markup) block.writeMarkup(text);
    else block.write(text);
    if (width === undefined) block.configure({ width: block.contentWidth, wrap: false });
    this.width = block.width ?? 0;
    this.height = block.contentHeight;
  }

  hasStyle({ font, color = WHITE, width, align, markup }: WorldTextStyle): boolean {
    const { style } = this;
    const sameFrame = width === style.width && align === style.align && markup === style.markup;
    return sameFrame && font === style.font && packColor(color) === this.color;
  }

  /** The parts to draw where an em covers that many device pixels. Units are the font's pixels. */
  partsAt(g: Graphics, em: number): readonly ModelPart[] {
    // Half octaves, rounded up: never magnified, and seldom rasterised again as the camera moves.
    const step = Math.ceil(2 * Math.log2(Math.min(MAX_EM, Math.max(MIN_EM, em || 0))) - 0.01);
    let parts = this.rasters.get(step);
    if (!parts) this.rasters.set(step, (parts = this.rasterize(g, 2 ** (step / 2))));
    return parts;
  }

  dispose(): void {
    for (const parts of this.rasters.values()) for (const part of parts) part.vertexArray.dispose();
    for (const texture of this.textures) texture.dispose();
  }

  private rasterize(g: Graphics, em: number): ModelPart[] {
    const scale = Math.min(256, em / this.block.font.size);
    const text = createTextMesh(this.block, { scale });
    const textures = text.pages.map((page) => g.createOwnedTexture(page));
    this.textures.push(...textures);
    this.bytes += text.pages.reduce((sum, { data }) => sum + data.length, OVERHEAD_BYTES);
    const mesh = meshOfText(text);
    return text.parts.map(({ page, first, count }) => {
      const material = { texture: textures[page], unlit: true, transparent: true, twoSided: true };
      return new ModelPart(g, '', mesh.slice(first, first + count), material, true);
    });
  }
}
