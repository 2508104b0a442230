import type { Position } from 'inkframe';
import type { Obstacle, World } from 'inkframe/physics';
import { Boat } from './boat';
import { type Circle, distance, ISLANDS } from './chart';
import { Embers } from './embers';
import { Waters } from './waters';

export const HOLD = 8;
export const COMBO_TIME = 2.6;
const MAX_COMBO = 9;
const DAWN_TIME = 4;
const SMASH_SPEED = 300;
const HARD_HIT = 190;

export type Happening =
  'ember' | 'dash' | 'bump' | 'crash' | 'smash' | 'light' | 'dawn' | 'dusk' | 'out';

export interface Lighthouse extends Circle {
  /** Seconds since it was lit, or -1 while it is dark. */
  litFor: number;
}

/** How near a boat must come to light it. */
export function ringOf(lighthouse: Circle): number {
  return lighthouse.radius * 1.25 + 62;
}

/** The rules of one game. It draws nothing and plays nothing: it tells what happens. */
export class Voyage {
  readonly waters: Waters;
  readonly boat: Boat;
  readonly embers = new Embers();
  lighthouses: Lighthouse[] = [];
  night = 0;
  score = 0;
  /** Lighthouses lit, over all nights. */
  lit = 0;
  /** From 1 down to 0, which ends the game. */
  oil = 1;
  cargo = 0;
  combo = 0;
  comboLeft = 0;
  /** Seconds left of the rest between two nights. */
  dawn = 0;
  /** The boat's speed before a step: a collision has slowed it by the time it is reported. */
  private approach = 0;

  constructor(
    world: World,
    private readonly tell: (what: Happening, where: Position, points?: number) => void,
  ) {
    this.waters = new Waters(world);
    this.boat = new Boat(world);
    this.beginNight();
    world.on('beginContact', this.boat.hull, (contact) => {
      this.collide(contact.b, contact, contact.impulse / this.boat.hull.mass);
    });
  }

  /** The embers that a lighthouse takes. */
  get price(): number {
    return Math.min(HOLD, 4 + this.night);
  }

  get daylight(): number {
    return Math.sin((this.dawn / DAWN_TIME) * Math.PI);
  }

  /** The nearest dark lighthouse. */
  get goal(): Lighthouse | undefined {
    const { hull } = this.boat;
    let goal: Lighthouse | undefined;
    for (const each of this.lighthouses) {
      if (each.litFor < 0 && (!goal || distance(each, hull) < distance(goal, hull))) goal = each;
    }
    return goal;
  }

  dash(): void {
    if (this.oil > 0 && this.boat.dash()) this.tell('dash', this.boat.hull);
  }

  step(step: number, helm: Position): void {
    const { boat, night } = this;
    if (this.oil > 0) boat.steer(helm, step);
    this.approach = boat.speed;
    this.waters.step(step, boat.hull, 170 + 70 * night);
    for (const each of this.lighthouses) if (each.litFor >= 0) each.litFor += step;
    if (this.oil <= 0) return;
    this.embers.update(step, boat.hull, Math.max(14, 22 - night), this.gather);
    if ((this.comboLeft -= step) <= 0) this.combo = 0;
    if (this.dawn > 0) return this.passDawn(step);
    const { goal } = this;
    if (goal && this.cargo >= this.price && distance(goal, boat.hull) < ringOf(goal))
      this.light(goal);
    this.oil = Math.max(0, this.oil - (0.014 + 0.008 * night) * step);
    if (this.oil === 0) this.tell('out', boat.hull);
  }

  private readonly gather = (ember: Position): void => {
    this.combo = Math.min(MAX_COMBO, this.combo + 1);
    this.comboLeft = COMBO_TIME;
    this.cargo = Math.min(HOLD, this.cargo + 1);
    this.oil = Math.min(1, this.oil + 0.03);
    this.award('ember', ember, 10 * this.combo);
  };

  private light(lighthouse: Lighthouse): void {
    lighthouse.litFor = 0;
    this.lit++;
    this.cargo -= this.price;
    this.oil = Math.min(1, this.oil + 0.25);
    this.comboLeft = COMBO_TIME;
    this.award('light', lighthouse, 100 * this.night * Math.max(1, this.combo));
    if (this.goal) return;
    this.dawn = DAWN_TIME;
    this.award('dawn', this.boat.hull, Math.round(this.oil * 50) * 10 * this.night);
  }

  private collide(other: Obstacle, where: Position, jolt: number): void {
    if (this.oil <= 0) return;
    if (other.name === 'crate' && this.approach > SMASH_SPEED) {
      this.embers.spill(other, 3);
      this.waters.smash(other);
      this.award('smash', other, 25);
    } else if (other.name === 'shore' && jolt > HARD_HIT) {
      // A crash never ends the game outright: there is always a moment to find an ember.
      this.oil = Math.max(Math.min(this.oil, 0.03), this.oil - 0.07);
      this.combo = 0;
      this.tell('crash', where);
    } else if (jolt > 20) this.tell('bump', where);
  }

  private award(what: Happening, where: Position, points: number): void {
    this.score += points;
    this.tell(what, where, points);
  }

  private passDawn(step: number): void {
    this.dawn = Math.max(0, this.dawn - step);
    if (this.dawn > 0) return;
    this.beginNight();
    this.tell('dusk', this.boat.hull);
  }

  private beginNight(): void {
    this.night++;
    this.oil = 1;
    this.lighthouses = ISLANDS.slice(0, 2 + this.night).map((island) => ({
      ...island,
      litFor: -1,
    }));
    this.waters.restock(this.boat.hull);
  }
}
