import type { Size } from '../core/geometry';
import { OptionNames } from '../core/option-names';
import { invalid } from '../core/validate';
import { Texture } from '../gpu/texture';
import type { Graphics } from '../graphics/graphics';
import { SpriteAnimation } from '../graphics/sprites/sprite-animation';
import type { SpriteFrame } from '../graphics/sprites/sprite-sheet';
import { BOX, OPTION_NAMES } from './hidden-keys';
import { NODE_OPTIONS, SceneNode, type SceneNodeOptions } from './scene-node';

/** Options of a `SpriteNode`. */
export interface SpriteNodeOptions extends SceneNodeOptions {
  texture?: Texture | SpriteFrame;
  animation?: SpriteAnimation;
}

const SPRITE_NODE_OPTIONS = new OptionNames<SpriteNodeOptions>('new SpriteNode()', {
  ...NODE_OPTIONS.names,
  texture: true,
  animation: true,
});

/** A picture, stretched over the node's box. It has its own size, or keeps its shape at a given width. */
export class SpriteNode extends SceneNode {
  /** @internal */
  static override readonly [OPTION_NAMES] = SPRITE_NODE_OPTIONS;

  #texture: Texture | SpriteFrame | undefined;
  #animation: SpriteAnimation | undefined;
  readonly #size = { width: 0, height: 0 };

  constructor(options: SpriteNodeOptions = {}) {
    super(options);
    this.texture = options.texture;
    this.animation = options.animation;
  }

  /** A texture, or a frame of a sheet. */
  get texture(): Texture | SpriteFrame | undefined {
    return this.#texture;
  }
  set texture(texture: Texture | SpriteFrame | undefined) {
    const old = this.#texture;
    if (texture !== undefined && !isPicture(texture)) {
      throw invalid("A sprite node's texture", 'a Texture or a frame of a SpriteSheet', texture);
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
    this.#size.width = this[BOX].x.snappedSize;
    this.#size.height = this[BOX].y.snappedSize;
    g.sprite(this.#texture, 0, 0, this.#size);
  }
}

function isPicture(picture: Texture | SpriteFrame): boolean {
  return picture instanceof Texture || picture?.texture instanceof Texture;
}
