import type { Rect, Size } from '../core/geometry';
import { OptionNames } from '../core/option-names';
import { invalid } from '../core/validate';
import { Texture } from '../gpu/texture';
import type { Graphics } from '../graphics/graphics';
import { AtlasFrame } from '../graphics/sprites/atlas-frame';
import type { NineSliceOptions } from '../graphics/sprites/nine-slice';
import type { SpriteFrame } from '../graphics/sprites/sprite-sheet';
import { BOX, OPTION_NAMES } from './hidden-keys';
import { NODE_OPTIONS, SceneNode, type SceneNodeOptions } from './scene-node';
import { isPicture } from './sprite-node';

/** Options of a `NineSliceNode`. */
export interface NineSliceNodeOptions extends SceneNodeOptions {
  texture: Texture | SpriteFrame;
  /** Default: that of the frame, if its atlas gives one. */
  border?: NineSliceOptions['border'];
  borderScale?: number;
  source?: Rect;
}

const NINE_SLICE_NODE_OPTIONS = new OptionNames<NineSliceNodeOptions>('new NineSliceNode()', {
  ...NODE_OPTIONS.names,
  texture: true,
  border: true,
  borderScale: true,
  source: true,
});

/** A frame that fills the node's box, while its corners keep their size. */
export class NineSliceNode extends SceneNode {
  /** @internal */
  static override readonly [OPTION_NAMES] = NINE_SLICE_NODE_OPTIONS;

  /** The part of the texture to slice, in its pixels. Default: all of it. */
  source: Rect | undefined;
  #picture!: Texture | SpriteFrame;
  #border: NineSliceOptions['border'] | undefined;
  readonly #slices: NineSliceOptions & { scale: number };

  constructor(options: NineSliceNodeOptions) {
    super(options);
    this.texture = options?.texture;
    this.source = options.source;
    this.#slices = { border: 0, scale: options.borderScale ?? 1, source: undefined };
    this.border = options.border;
  }

  /** It may be set to a frame, and then reads as the texture that the frame is on. */
  get texture(): Texture {
    return this.#picture instanceof Texture ? this.#picture : this.#picture.texture;
  }
  set texture(picture: Texture | SpriteFrame) {
    if (!isPicture(picture))
      throw invalid("A nine-slice node's texture", 'a Texture or a frame', picture);
    this.#picture = picture;
    this.invalidateLayout();
  }

  /** The rim that keeps its size, in the texture's pixels: one width, or one for each side. */
  get border(): NineSliceOptions['border'] {
    return this.#border ?? this.#frameBorder() ?? 0;
  }
  set border(border: NineSliceOptions['border'] | undefined) {
    const sides =
      typeof border === 'number'
        ? [border, border, border, border]
        : (border ?? this.#frameBorder());
    if (!Array.isArray(sides) || sides.length !== 4 || !sides.every((side) => side >= 0)) {
      const expected = 'a number of 0 or more, or [top, right, bottom, left]';
      throw invalid("A nine-slice node's border", expected, border);
    }
    this.#border = border;
    this.invalidateLayout();
  }

  /** Enlarges the rim. Default: 1. */
  get borderScale(): number {
    return this.#slices.scale;
  }
  set borderScale(scale: number) {
    this.#slices.scale = scale;
    this.invalidateLayout();
  }

  /** Asks for enough room for the rim, which may lie in the padding. */
  override measure(): Size {
    const { border } = this;
    const { scale } = this.#slices;
    const width = typeof border === 'number' ? 2 * border : border[1] + border[3];
    const height = typeof border === 'number' ? 2 * border : border[0] + border[2];
    return {
      width: Math.max(0, width * scale - this[BOX].style.x.paddings),
      height: Math.max(0, height * scale - this[BOX].style.y.paddings),
    };
  }

  override paint(g: Graphics): void {
    this.#slices.source = this.source;
    this.#slices.border = this.border;
    g.nineSlice(
      this.#picture,
      0,
      0,
      this[BOX].x.snappedSize,
      this[BOX].y.snappedSize,
      this.#slices,
    );
  }

  #frameBorder(): NineSliceOptions['border'] | undefined {
    return this.#picture instanceof AtlasFrame ? this.#picture.border : undefined;
  }
}
