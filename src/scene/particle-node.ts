import { OptionNames } from '../core/option-names';
import { invalid } from '../core/validate';
import type { Graphics } from '../graphics/graphics';
import type { ParticleOptions } from '../graphics/particles/particle-options';
import { ParticleSystem } from '../graphics/particles/particle-system';
import { OPTION_NAMES, UPDATE_LAYOUT, WRITE_TRANSFORM } from './hidden-keys';
import { NODE_OPTIONS, SceneNode, type SceneNodeOptions } from './scene-node';

/** Options of a `ParticleNode`. */
export interface ParticleNodeOptions extends SceneNodeOptions {
  /** A system that nothing else updates, or the options of a new one. */
  particles: ParticleSystem | ParticleOptions;
  trail?: boolean;
}

const PARTICLE_NODE_OPTIONS = new OptionNames<ParticleNodeOptions>('new ParticleNode()', {
  ...NODE_OPTIONS.names,
  particles: true,
  trail: true,
});

const step = new Float64Array(6);
/** From the node at hand to the world of its scene, as `[a, b, c, d, e, f]`. */
const world = new Float64Array(6);

/**
 * Updates and draws a particle system.
 *
 * @example
 * ship.add(new ParticleNode({ trail: true, particles: { sprite, rate: 60, speed: 20 } }));
 */
export class ParticleNode extends SceneNode {
  /** @internal */
  static override readonly [OPTION_NAMES] = PARTICLE_NODE_OPTIONS;

  /**
   * Whether particles stay where they are in the scene when the node moves. Their sizes, speeds and
   * directions are then the scene's, and the node sets the emitter's `x` and `y`. Default: false.
   */
  trail: boolean;
  #particles!: ParticleSystem;

  constructor(options: ParticleNodeOptions) {
    super(options);
    this.particles = options?.particles;
    this.trail = options.trail ?? false;
  }

  get particles(): ParticleSystem {
    return this.#particles;
  }
  set particles(particles: ParticleSystem | ParticleOptions) {
    if (typeof particles !== 'object' || particles === null) {
      throw invalid("A particle node's particles", 'a ParticleSystem, or its options', particles);
    }
    this.#particles =
      particles instanceof ParticleSystem ? particles : new ParticleSystem(particles);
  }

  /** A burst from where the node is at this moment. */
  emit(count: number): void {
    this.#placeEmitter();
    this.#particles.emit(count);
  }

  override update(dt: number): void {
    this.#placeEmitter();
    this.#particles.update(dt);
  }

  override paint(g: Graphics): void {
    if (!this.trail) return g.particles(this.#particles);
    writeWorld(this);
    const determinant = world[0] * world[3] - world[1] * world[2];
    if (!Number.isFinite(1 / determinant)) return;
    step[0] = world[3] / determinant;
    step[1] = -world[1] / determinant;
    step[2] = -world[2] / determinant;
    step[3] = world[0] / determinant;
    step[4] = -step[0] * world[4] - step[2] * world[5];
    step[5] = -step[1] * world[4] - step[3] * world[5];
    g.push();
    try {
      g.applyMatrix(step);
      g.particles(this.#particles);
    } finally {
      g.pop();
    }
  }

  #placeEmitter(): void {
    if (!this.trail) return;
    this[UPDATE_LAYOUT]();
    writeWorld(this);
    this.#particles.x = world[4];
    this.#particles.y = world[5];
  }
}

function writeWorld(start: SceneNode): void {
  world.fill(0);
  world[0] = world[3] = 1;
  for (let node = start; node.parent; node = node.parent) {
    node[WRITE_TRANSFORM](step);
    for (let at = 0; at < 6; at += 2) {
      const x = world[at];
      world[at] = step[0] * x + step[2] * world[at + 1];
      world[at + 1] = step[1] * x + step[3] * world[at + 1];
    }
    world[4] += step[4];
    world[5] += step[5];
  }
}
