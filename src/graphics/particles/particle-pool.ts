import type { Random } from '../../core/random';
import { FILL } from '../../core/random';
import type { ParticleRecipe } from './particle-recipe';

/** Where each number of a particle is, among its `Words`. */
export enum Field {
  X,
  Y,
  SpeedX,
  SpeedY,
  Age,
  Lifetime,
  Rotation,
  Spin,
  SpinChange,
  Size,
  CenterX,
  CenterY,
  AccelerationX,
  AccelerationY,
  Radial,
  Tangential,
  Damping,
  Words,
}

/** The random numbers of one birth. Each takes them all, so that one setting never shifts another. */
const dice = new Float64Array(16);

/**
 * The living particles, packed in order of birth. Inputs are fields and not arguments because V8
 * allocates for each fraction that is passed to a function it does not inline.
 */
export class ParticlePool {
  readonly data: Float64Array;
  count = 0;
  /** The emitter, for `add`. */
  x = 0;
  y = 0;
  direction = 0;
  /** The seconds that `advance` moves on by, and that a particle has lived when `add` returns. */
  time = 0;

  constructor(readonly capacity: number) {
    // The spare place holds a particle while two change places.
    this.data = new Float64Array((capacity + 1) * Field.Words);
  }

  /** Moves every particle, and closes the gaps that the dead leave. */
  advance(): void {
    const { data } = this;
    const end = this.count * Field.Words;
    let to = 0;
    for (let at = 0; at < end; at += Field.Words) {
      if (!this.move(at)) continue;
      if (to !== at)
        for (let word = 0; word < Field.Words; word++) data[to + word] = data[at + word];
      to += Field.Words;
    }
    this.count = to / Field.Words;
  }

  /** Adds a particle, for which there must be room. */
  add(recipe: ParticleRecipe, random: Random): void {
    const { data } = this;
    const { area, speed, lifetime, rotation, spin, endSpin, damping } = recipe;
    const { accelerationX, accelerationY } = recipe;
    const { radialAcceleration: radial, tangentialAcceleration: tangential } = recipe;
    const at = this.count * Field.Words;
    random[FILL](dice);

    this.scatter(at, area);
    let direction = this.direction + (dice[2] - 0.5) * recipe.spread;
    if (area.outward) direction += Math.atan2(data[at + Field.Y], data[at + Field.X]);
    const pace = speed.min + speed.span * dice[3];
    data[at + Field.X] += data[at + Field.CenterX] = this.x;
    data[at + Field.Y] += data[at + Field.CenterY] = this.y;
    data[at + Field.SpeedX] = Math.cos(direction) * pace;
    data[at + Field.SpeedY] = Math.sin(direction) * pace;
    data[at + Field.Age] = 0;
    data[at + Field.Lifetime] = lifetime.min + lifetime.span * dice[4];
    data[at + Field.Rotation] = rotation.min + rotation.span * dice[5];
    data[at + Field.Spin] = spin.min + spin.span * dice[6];
    data[at + Field.SpinChange] = endSpin
      ? (endSpin.min + endSpin.span * dice[7] - data[at + Field.Spin]) / data[at + Field.Lifetime]
      : 0;
    data[at + Field.Size] = 1 - recipe.sizeVariation * dice[8];
    data[at + Field.AccelerationX] = accelerationX.min + accelerationX.span * dice[9];
    data[at + Field.AccelerationY] = accelerationY.min + accelerationY.span * dice[10];
    data[at + Field.Radial] = radial.min + radial.span * dice[11];
    data[at + Field.Tangential] = tangential.min + tangential.span * dice[12];
    data[at + Field.Damping] = damping.min + damping.span * dice[13];
    if (!this.move(at)) return;

    this.count++;
    if (recipe.insert === 'random') {
      const other = Math.floor(dice[14] * this.count) * Field.Words;
      const spare = this.capacity * Field.Words;
      data.copyWithin(spare, other, other + Field.Words);
      data.copyWithin(other, at, at + Field.Words);
      data.copyWithin(at, spare);
    }
  }

  /** Puts a particle in the area, measured from its centre. */
  private scatter(at: number, area: ParticleRecipe['area']): void {
    const { shape, width, height } = area;
    let x = dice[0] * 2 - 1;
    let y = dice[1] * 2 - 1;
    if (shape === 'rectangle-edge') {
      const side = y < 0 ? -1 : 1;
      if (dice[15] * (width + height) < width) y = side;
      else {
        y = x;
        x = side;
      }
    } else if (shape !== 'rectangle') {
      let radius = 1;
      if (shape === 'ellipse') radius = Math.sqrt(dice[1]);
      if (shape === 'normal') radius = Math.sqrt(-2 * Math.log(1 - dice[1]));
      y = Math.sin(x * Math.PI) * radius;
      x = Math.cos(x * Math.PI) * radius;
    }
    const cos = Math.cos(area.rotation) / 2;
    const sin = Math.sin(area.rotation) / 2;
    this.data[at + Field.X] = x * width * cos - y * height * sin;
    this.data[at + Field.Y] = x * width * sin + y * height * cos;
  }

  /** Returns whether the particle still lives. */
  private move(at: number): boolean {
    const { data, time } = this;
    if ((data[at + Field.Age] += time) >= data[at + Field.Lifetime]) return false;

    let pushX = data[at + Field.AccelerationX];
    let pushY = data[at + Field.AccelerationY];
    const radial = data[at + Field.Radial];
    const tangential = data[at + Field.Tangential];
    if (radial !== 0 || tangential !== 0) {
      const x = data[at + Field.X] - data[at + Field.CenterX];
      const y = data[at + Field.Y] - data[at + Field.CenterY];
      const distance = Math.sqrt(x * x + y * y) || 1;
      pushX += (x * radial - y * tangential) / distance;
      pushY += (y * radial + x * tangential) / distance;
    }

    // The exact path under a steady push and drag, so that it is the same at any frame rate.
    // `glide` is the integral of the decay over the step, and `drift` the integral of that.
    const damping = data[at + Field.Damping];
    let glide = time;
    let drift = (time * time) / 2;
    if (damping > 1e-6) {
      glide = -Math.expm1(-damping * time) / damping;
      drift = (time - glide) / damping;
    }
    const speedX = data[at + Field.SpeedX];
    const speedY = data[at + Field.SpeedY];
    data[at + Field.X] += speedX * glide + pushX * drift;
    data[at + Field.Y] += speedY * glide + pushY * drift;
    data[at + Field.SpeedX] += (pushX - damping * speedX) * glide;
    data[at + Field.SpeedY] += (pushY - damping * speedY) * glide;

    const spinChange = data[at + Field.SpinChange] * time;
    data[at + Field.Rotation] += (data[at + Field.Spin] + spinChange / 2) * time;
    data[at + Field.Spin] += spinChange;
    return true;
  }
}
