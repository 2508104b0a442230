import { OptionNames } from '../../core/option-names';
import { Random } from '../../core/random';
import { checkInteger, checkNumber, checkSize, invalid } from '../../core/validate';
import { POOL, RECIPE } from '../hidden-keys';
import type { ParticleOptions, ParticleSettings } from './particle-options';
import { ParticlePool } from './particle-pool';
import { type ParticleRecipe, readSettings } from './particle-recipe';

const MAX_CAPACITY = 2 ** 20;
/** Sixty steps of 1/60 s may add up to a hair less than a second. */
const SLACK = 1e-9;

const EMITTER_ADVICE = 'It is a property of the system: assign to it.';
const SETTINGS = new OptionNames<Partial<ParticleSettings>>(
  'particles.configure()',
  {
    sprite: true,
    duration: true,
    lifetime: true,
    area: true,
    spread: true,
    speed: true,
    accelerationX: true,
    accelerationY: true,
    radialAcceleration: true,
    tangentialAcceleration: true,
    damping: true,
    rotation: true,
    spin: true,
    endSpin: true,
    alignToMotion: true,
    sizes: true,
    sizeVariation: true,
    colors: true,
    origin: true,
    insert: true,
  },
  { x: EMITTER_ADVICE, y: EMITTER_ADVICE, rate: EMITTER_ADVICE, direction: EMITTER_ADVICE },
);
const SYSTEM_OPTIONS = new OptionNames<ParticleOptions>('new ParticleSystem()', {
  ...SETTINGS.names,
  capacity: true,
  seed: true,
  x: true,
  y: true,
  rate: true,
  direction: true,
});

/**
 * An emitter and its particles, which stay where they are when it moves.
 *
 * @example
 * const sparks = new ParticleSystem({ sprite, rate: 200, speed: [40, 90], spread: Math.PI * 2 });
 * sparks.update(dt);
 * g.particles(sparks);
 */
export class ParticleSystem {
  /** The emitter. An `update` spreads its births along the way from where the last one left it. */
  x: number;
  y: number;
  /** Particles a second. */
  rate: number;
  /** Where particles head, clockwise from the right. */
  direction: number;
  /** @internal */
  readonly [POOL]: ParticlePool;
  /** @internal */
  [RECIPE]: ParticleRecipe;

  #settings: ParticleSettings;
  readonly #seed: number;
  readonly #random: Random;
  #running = true;
  #elapsed = 0;
  /** The part of the next birth that time has paid for. */
  #owed = 0;
  #lastX = NaN;
  #lastY = NaN;

  constructor(options: ParticleOptions) {
    if (!options) throw invalid('Particle options', 'an object such as { sprite, rate }', options);
    SYSTEM_OPTIONS.checkNew(options, new.target, ParticleSystem);
    const { capacity = 1000, seed, x = 0, y = 0, rate = 0, direction = 0, ...settings } = options;
    this.x = x;
    this.y = y;
    this.rate = rate;
    this.direction = direction;
    this.#checkEmitter();
    this[RECIPE] = readSettings(settings);
    this.#settings = settings;
    checkInteger('capacity', capacity);
    this[POOL] = new ParticlePool(checkSize('capacity', capacity, MAX_CAPACITY));
    this.#seed = seed ?? Random.shared.integer(0, 2 ** 32 - 1);
    this.#random = new Random(this.#seed);
  }

  /** How many particles live. */
  get count(): number {
    return this[POOL].count;
  }

  get capacity(): number {
    return this[POOL].capacity;
  }

  /** Whether the emitter runs: from the start, until `pause()`, `stop()` or the end of `duration`. */
  get emitting(): boolean {
    return this.#running;
  }

  /** Changes some settings. Those of looks reach living particles too; the rest only new ones. */
  configure(changes: Partial<ParticleSettings>): void {
    SETTINGS.check(changes);
    const settings = { ...this.#settings, ...changes };
    this[RECIPE] = readSettings(settings);
    this.#settings = settings;
  }

  /** An empty system like this one, with a seed of its own unless `changes` gives one. */
  clone(changes?: Partial<ParticleOptions>): ParticleSystem {
    const { capacity, x, y, rate, direction } = this;
    return new ParticleSystem({ ...this.#settings, capacity, x, y, rate, direction, ...changes });
  }

  start(): void {
    this.#running = true;
  }

  /** Halts the emitter, keeping what is left of `duration`. Living particles go on. */
  pause(): void {
    this.#running = false;
  }

  /** Halts the emitter and rewinds `duration`. Living particles go on. */
  stop(): void {
    this.#running = false;
    this.#elapsed = this.#owed = 0;
  }

  /** Removes every particle, and starts again from the same seed. */
  reset(): void {
    this[POOL].count = this.#elapsed = this.#owed = 0;
    this.#lastX = this.#lastY = NaN;
    this.#running = true;
    this.#random.reseed(this.#seed);
  }

  /** Moves the emitter and leaves no trail on the way. */
  teleport(x: number, y: number): void {
    this.x = this.#lastX = checkNumber("An emitter's x", x);
    this.y = this.#lastY = checkNumber("An emitter's y", y);
  }

  /** A burst of as many of `count` as there is room for, whether or not the emitter runs. */
  emit(count: number): void {
    const pool = this[POOL];
    const births = Math.min(
      checkInteger('The count to emit', count, 0),
      pool.capacity - pool.count,
    );
    this.#checkEmitter();
    pool.x = this.x;
    pool.y = this.y;
    pool.direction = this.direction;
    pool.time = 0;
    for (let i = 0; i < births; i++) pool.add(this[RECIPE], this.#random);
  }

  /** Moves on by `dt` seconds. However long that is, the cost is bounded by `capacity`. */
  update(dt: number): void {
    this.#checkEmitter();
    this[POOL].time = checkNumber('dt', dt, 0);
    this[POOL].advance();
    if (this.#running && dt > 0) this.#runEmitter(dt);
    this.#lastX = this.x;
    this.#lastY = this.y;
  }

  /** Gives each birth its own moment and place within the step, so that none clump. */
  #runEmitter(dt: number): void {
    const { rate, x, y } = this;
    const pool = this[POOL];
    const recipe = this[RECIPE];
    const active = Math.max(0, Math.min(dt, recipe.duration - this.#elapsed));
    const owed = this.#owed + rate * active;
    const due = rate > 0 ? Math.floor(owed + SLACK) : 0;
    const rest = (this.#owed = Math.max(0, owed - due));
    const backX = this.#lastX - x || 0;
    const backY = this.#lastY - y || 0;
    pool.direction = this.direction;
    for (let later = Math.min(due, pool.capacity - pool.count) - 1; later >= 0; later--) {
      pool.time = dt - active + (rest + later) / rate;
      pool.x = x + (backX * pool.time) / dt;
      pool.y = y + (backY * pool.time) / dt;
      pool.add(recipe, this.#random);
    }
    if ((this.#elapsed += dt) + SLACK >= recipe.duration) this.stop();
  }

  #checkEmitter(): void {
    if (Number.isFinite(this.x + this.y + this.direction + this.rate) && this.rate >= 0) return;
    checkNumber("An emitter's x", this.x);
    checkNumber("An emitter's y", this.y);
    checkNumber("An emitter's direction", this.direction);
    checkNumber("An emitter's rate", this.rate, 0);
  }
}
