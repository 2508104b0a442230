import { type AtlasAnimationOptions, SpriteAtlas } from '../atlas/sprite-atlas';
import { OptionNames } from '../core/option-names';
import { checkNumber, invalid } from '../core/validate';
import { OPTION_NAMES } from './hidden-keys';
import { SPRITE_NODE_OPTIONS, SpriteNode, type SpriteNodeOptions } from './sprite-node';

/** Options of an `AnimationNode`. */
export interface AnimationNodeOptions extends Omit<SpriteNodeOptions, 'texture' | 'animation'> {
  atlas: SpriteAtlas;
  /** The animation to start with. Default: none, which shows the first frame. */
  playing?: string;
  speed?: number;
}

const ANIMATION_NODE_OPTIONS = new OptionNames<SpriteNodeOptions & AnimationNodeOptions>(
  'new AnimationNode()',
  { ...SPRITE_NODE_OPTIONS.names, atlas: true, playing: true, speed: true },
);

/**
 * A sprite that plays the animations of an atlas by name.
 *
 * @example
 * const hero = scene.add(new AnimationNode({ atlas, playing: 'idle' }));
 * hero.play(moving ? 'walk' : 'idle');
 */
export class AnimationNode extends SpriteNode {
  /** @internal */
  static override readonly [OPTION_NAMES] = ANIMATION_NODE_OPTIONS;

  /** Multiplies time, whichever animation plays: 0 or more. */
  speed: number;
  readonly #atlas: SpriteAtlas;
  #playing: string | undefined;

  constructor(options: AnimationNodeOptions) {
    super(options);
    if (!(options?.atlas instanceof SpriteAtlas)) {
      throw invalid("An animation node's atlas", 'a SpriteAtlas', options?.atlas);
    }
    this.#atlas = options.atlas;
    this.speed = checkNumber("An animation node's speed", options.speed ?? 1, 0);
    this.texture ??= options.atlas.frames[0];
    if (options.playing !== undefined) this.#start(options.playing);
  }

  get atlas(): SpriteAtlas {
    return this.#atlas;
  }

  /** The name of the animation. Setting it is `play`, and `undefined` stops on the present frame. */
  get playing(): string | undefined {
    return this.#playing;
  }
  set playing(name: string | undefined) {
    if (name === undefined) this.animation = this.#playing = undefined;
    else this.play(name);
  }

  /**
   * Changes to an animation. Naming the present one does nothing, even if it has ended, so this may
   * be called in every frame. `animation.restart()` plays it again.
   */
  play(name: string, options?: AtlasAnimationOptions): void {
    if (name !== this.#playing || !this.animation) this.#start(name, options);
  }

  override update(dt: number): void {
    super.update(dt * checkNumber("An animation node's speed", this.speed, 0));
  }

  #start(name: string, options?: AtlasAnimationOptions): void {
    this.animation = this.#atlas.animation(name, options);
    this.#playing = name;
  }
}
