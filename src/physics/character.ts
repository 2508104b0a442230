import { OptionNames } from '../core/option-names';
import { checkNumber } from '../core/validate';
import type { Box2dEngine } from './box2d/box2d-engine';
import { CharacterBody, type Gait } from './box2d/character-body';
import { bodyIn, Obstacle, type WorldState } from './obstacle';
import type { ObstacleProperties } from './obstacle-options';
import { MIN_LENGTH } from './outline';
import { checkObject, checkQuantity } from './units';
import type { World } from './world';

/** Options of `world.addCharacter`. `x` and `y` are the middle of its box. */
export interface CharacterOptions extends Pick<
  ObstacleProperties,
  | 'name'
  | 'x'
  | 'y'
  | 'velocityX'
  | 'velocityY'
  | 'density'
  | 'gravityScale'
  | 'category'
  | 'mask'
  | 'group'
> {
  width: number;
  height: number;
  /** The steepest slope that it walks up and stands on, in radians. 50° by default. */
  maxSlope?: number;
  /** The highest step that it walks up or down, in pixels. A quarter of its height by default. */
  stepHeight?: number;
  /** In pixels a second. There is no limit by default. */
  maxFallSpeed?: number;
  /** How hard it pushes dynamic obstacles, in kg·px/s². Five times its weight by default. */
  pushForce?: number;
  /** The seconds after walking off an edge in which `jump` still works. 0.1 by default. */
  coyoteTime?: number;
  /** The seconds for which a `jump` in the air waits for the ground. 0.1 by default. */
  jumpBuffer?: number;
}

const CHARACTER_OPTIONS = new OptionNames<CharacterOptions>('world.addCharacter()', {
  name: true,
  x: true,
  y: true,
  velocityX: true,
  velocityY: true,
  density: true,
  gravityScale: true,
  category: true,
  mask: true,
  group: true,
  width: true,
  height: true,
  maxSlope: true,
  stepHeight: true,
  maxFallSpeed: true,
  pushForce: true,
  coyoteTime: true,
  jumpBuffer: true,
});

const MAX_SIZE = 1000;
const MAX_SLOPE = (85 * Math.PI) / 180;

function readGait(options: CharacterOptions, { scale, gravity }: Box2dEngine): Gait {
  const size = (name: string, pixels: number, least: number): number =>
    checkNumber(`A character's ${name}`, pixels, least * scale, MAX_SIZE * scale) / scale;
  const width = size('width', options.width, MIN_LENGTH);
  const height = size('height', options.height, MIN_LENGTH);
  const mass =
    checkNumber("A character's density", options.density ?? 1, 1e-6, 1e9) * width * height;
  const { maxSlope = (50 * Math.PI) / 180, maxFallSpeed = Infinity, pushForce } = options;
  return {
    halfWidth: width / 2,
    halfHeight: height / 2,
    mass,
    maxSlope: checkNumber("A character's maxSlope, in radians,", maxSlope, 0, MAX_SLOPE),
    stepHeight: size('stepHeight', options.stepHeight ?? options.height / 4, 0),
    maxFallSpeed:
      maxFallSpeed === Infinity
        ? Infinity
        : checkQuantity("A character's maxFallSpeed", maxFallSpeed, 0) / scale,
    pushForce:
      pushForce === undefined
        ? 5 * mass * Math.max(9.8, gravity.y)
        : checkQuantity("A character's pushForce", pushForce, 0) / scale,
    coyoteTime: checkQuantity("A character's coyoteTime", options.coyoteTime ?? 0.1, 0),
    jumpBuffer: checkQuantity("A character's jumpBuffer", options.jumpBuffer ?? 0.1, 0),
  };
}

/** Drops the error of the conversion from metres, so that a whole pixel reads as one. */
const tidy = (pixels: number): number => Math.round(pixels * 2 ** 20) / 2 ** 20 + 0;

/**
 * An upright box for a player or an enemy, made by `world.addCharacter`. Give it a velocity, and each
 * `world.step` pulls it down and moves it along whatever is in the way.
 *
 * @example
 * hero.velocityX = keyboard.isDown('right') ? 90 : 0;
 * if (keyboard.wasPressed('space')) hero.jump(48);
 * world.step(step);
 */
export class Character extends Obstacle {
  readonly width: number;
  readonly height: number;
  readonly #body: CharacterBody;

  /** @internal */
  constructor(world: World, state: WorldState, engine: Box2dEngine, options: CharacterOptions) {
    CHARACTER_OPTIONS.check(checkObject("A character's options", options));
    const gait = readGait(options, engine);
    const { name, x, y, velocityX, velocityY, gravityScale, category, mask, group } = options;
    const { width, height } = options;
    const own = { name, x, y, velocityX, velocityY, gravityScale, category, mask, group };
    super(
      world,
      state,
      { ...own, shape: 'box', type: 'kinematic', width, height, friction: 0 },
      (owner, definition) => new CharacterBody(engine, owner, definition, gait),
    );
    this.width = width;
    this.height = height;
    this.#body = this.engineBody as CharacterBody;
  }

  override get x(): number {
    return tidy(super.x);
  }
  override set x(x: number) {
    super.x = x;
  }

  override get y(): number {
    return tidy(super.y);
  }
  override set y(y: number) {
    super.y = y;
  }

  /** Whether it stands on something. This and what follows are as of the last step. */
  get onGround(): boolean {
    return this.#body.walker.ground !== undefined;
  }

  /** What it stands on. */
  get ground(): Obstacle | undefined {
    return this.#body.walker.ground?.body.owner;
  }

  /** The angle of the ground, in radians clockwise, so positive where it falls to the right. */
  get slope(): number {
    const { ground, groundX, groundY } = this.#body.walker;
    return ground ? Math.atan2(groundX, -groundY) + 0 : 0;
  }

  /** What it touches at its side that is too steep to walk up. */
  get wall(): Obstacle | undefined {
    return this.#body.wall?.owner;
  }

  /** -1 if that wall is on its left, 1 if on its right, and 0 if there is none. */
  get wallSide(): -1 | 0 | 1 {
    return this.#body.wallSide;
  }

  /** What its head touches. */
  get ceiling(): Obstacle | undefined {
    return this.#body.ceiling?.owner;
  }

  /** The seconds since it last stood on something. */
  get airTime(): number {
    return this.#body.airTime;
  }

  /** Whether a `jump` took off in the last step. */
  get jumped(): boolean {
    return this.#body.jumped;
  }

  /** How fast it fell, in pixels a second, if it landed in the last step. Otherwise 0. */
  get landingSpeed(): number {
    return this.#body.landingSpeed * this.world.pixelsPerMeter;
  }

  /** Whether something has moved into it and left it no way out. */
  get crushed(): boolean {
    return this.#body.crushed;
  }

  /**
   * Jumps `height` pixels up in the next step, if it is on the ground, has only just left it, or is
   * about to land. To jump in the air or off a wall, set its velocity.
   *
   * @example
   * if (keyboard.wasPressed('space')) hero.jump(48);
   */
  jump(height: number): void {
    bodyIn(this.world, 'The character', this);
    this.#body.jump(checkQuantity("A jump's height", height, 0) / this.world.pixelsPerMeter);
  }

  /**
   * Falls through the one-way platform that it stands on. Returns false if it stands on none.
   *
   * @example
   * if (keyboard.wasPressed('down')) hero.dropThrough();
   */
  dropThrough(): boolean {
    bodyIn(this.world, 'The character', this);
    return this.#body.dropThrough();
  }
}
