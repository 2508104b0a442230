import type { Size } from '../core/geometry';
import { OptionNames } from '../core/option-names';
import { invalid } from '../core/validate';
import { Texture } from '../gpu/texture';
import type { Graphics } from '../graphics/graphics';
import { AtlasFrame } from '../graphics/sprites/atlas-frame';
import { SpriteAnimation } from '../graphics/sprites/sprite-animation';
import type { SpriteFrame } from '../graphics/sprites/sprite-sheet';
import { BOX, FLIP_X, FLIP_Y, OPTION_NAMES, USE_PIVOT, WRITE_TRANSFORM } from './hidden-keys';
import type { NodeOptionNames } from './node-options';
import { NODE_OPTIONS, SceneNode, type SceneNodeOptions } from './scene-node';
import { defineShadowable, isOn } from './shadowable';

/** Options of a `SpriteNode`. */
export interface SpriteNodeOptions extends SceneNodeOptions {
  texture?: Texture | SpriteFrame;
  animation?: SpriteAnimation;
  flipX?: boolean;
  flipY?: boolean;
  usePivot?: boolean;
}

/** @internal */
export const SPRITE_NODE_OPTIONS = new OptionNames<SpriteNodeOptions>('new SpriteNode()', {
  ...NODE_OPTIONS.names,
  texture: true,
  animation: true,
  flipX: true,
  flipY: true,
  usePivot: true,
});

/** A picture, stretched over the node's box. It has its own size, or keeps its shape at a given width. */
export class SpriteNode extends SceneNode {
  /** @internal */
  static override readonly [OPTION_NAMES]: NodeOptionNames = SPRITE_NODE_OPTIONS;

  static {
    defineShadowable(this.prototype, { flipX: FLIP_X, flipY: FLIP_Y, usePivot: USE_PIVOT });
  }

  /** Mirrors the picture within the box, and not the children. */
  declare flipX: boolean;
  declare flipY: boolean;
  /** Whether `anchor` follows the pivot of each frame that has one, flipped with the picture. */
  declare usePivot: boolean;
  /** @internal */
  [FLIP_X]: boolean;
  /** @internal */
  [FLIP_Y]: boolean;
  /** @internal */
  [USE_PIVOT]: boolean;

  #texture: Texture | SpriteFrame | undefined;
  #animation: SpriteAnimation | undefined;
  readonly #look = { width: 0, height: 0, flipX: false, flipY: false };
  #pivot: [x: number, y: number] | undefined;

  constructor(options: SpriteNodeOptions = {}) {
    super(options);
    this[FLIP_X] = options.flipX ?? false;
    this[FLIP_Y] = options.flipY ?? false;
    this[USE_PIVOT] = options.usePivot ?? false;
    this.texture = options.texture;
    this.animation = options.animation;
  }

  /** A texture, or a frame of a sheet or an atlas. */
  get texture(): Texture | SpriteFrame | undefined {
    return this.#texture;
  }
  set texture(texture: Texture | SpriteFrame | undefined) {
    const old = this.#texture;
    if (texture !== undefined && !isPicture(texture)) {
      throw invalid(
        "A sprite node's texture",
        'a Texture or a frame of a SpriteSheet or a SpriteAtlas',
        texture,
      );
    }
    this.#texture = texture;
    if (texture?.width !== old?.width || texture?.height !== old?.height) this.invalidateLayout();
  }

  /** An animation that the node plays, by setting `texture` in every frame. */
  get animation(): SpriteAnimation | undefined {
    return this.#animation;
  }
  set animation(animation: SpriteAnimation | undefined) {
    if (animation !== undefined && !(animation instanceof SpriteAnimation)) {
      throw invalid("A sprite node's animation", 'a SpriteAnimation', animation);
    }
    this.#animation = animation;
    if (animation) this.texture = animation.frame;
  }

  override update(dt: number): void {
    this.#animation?.update(dt);
    if (this.#animation) this.texture = this.#animation.frame;
  }

  override measure(availableWidth: number): Size {
    const { width = 0, height = 0 } = this.#texture ?? {};
    if (width === 0 || height === 0) return { width, height };
    if (availableWidth < Infinity) return { width, height: (availableWidth * height) / width };
    const wantedHeight = this[BOX].y.fixed(NaN);
    return { width: wantedHeight >= 0 ? (wantedHeight * width) / height : width, height };
  }

  override paint(g: Graphics): void {
    if (!this.#texture) return;
    const look = this.#look;
    look.width = this[BOX].x.snappedSize;
    look.height = this[BOX].y.snappedSize;
    look.flipX = isOn(this, 'flipX', this[FLIP_X]);
    look.flipY = isOn(this, 'flipY', this[FLIP_Y]);
    g.sprite(this.#texture, 0, 0, look);
  }

  /** @internal */
  override [WRITE_TRANSFORM](matrix: Float64Array): void {
    const frame = this.#texture;
    if (isOn(this, 'usePivot', this[USE_PIVOT]) && frame instanceof AtlasFrame && frame.pivot) {
      const anchor = (this.anchor = this.#pivot ??= [0, 0]);
      const x = frame.pivot[0] / frame.width || 0;
      const y = frame.pivot[1] / frame.height || 0;
      anchor[0] = isOn(this, 'flipX', this[FLIP_X]) ? 1 - x : x;
      anchor[1] = isOn(this, 'flipY', this[FLIP_Y]) ? 1 - y : y;
    }
    super[WRITE_TRANSFORM](matrix);
  }
}

/** @internal */
export function isPicture(picture: Texture | SpriteFrame): boolean {
  return picture instanceof Texture || picture?.texture instanceof Texture;
}
