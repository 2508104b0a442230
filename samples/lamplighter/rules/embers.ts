import { type Position, Random } from 'inkframe';
import { distance, isOpenWater, openWater, TAU } from './chart';

const PULL = 85;
const REACH = 24;
const FORGOTTEN = 900;

export interface Ember extends Position {
  heading: number;
  age: number;
}

/** Embers come in curved strings, which reward a good line, and drift to a boat that is near. */
export class Embers {
  readonly all: Ember[] = [];

  /** Throws some out from a point. */
  spill({ x, y }: Position, count: number): void {
    for (let i = 0; i < count; i++) {
      const heading = Random.shared.range(0, TAU);
      this.all.push({
        x: x + Math.cos(heading) * 45,
        y: y + Math.sin(heading) * 45,
        heading,
        age: 0,
      });
    }
  }

  update(step: number, boat: Position, wanted: number, caught: (ember: Ember) => void): void {
    const { all } = this;
    if (all.length < wanted) this.addString(openWater(boat, 190, 700));
    for (let i = all.length - 1; i >= 0; i--) {
      const ember = all[i];
      const gap = distance(ember, boat);
      ember.age += step;
      ember.heading += 0.5 * step;
      ember.x += Math.cos(ember.heading) * 8 * step;
      ember.y += Math.sin(ember.heading) * 8 * step;
      if (gap > FORGOTTEN) all.splice(i, 1);
      else if (gap > PULL || ember.age < 0.3) continue;
      else if (gap < REACH) caught(all.splice(i, 1)[0]);
      else {
        const share = ((PULL - gap + 12) * 9 * step) / gap;
        ember.x += (boat.x - ember.x) * share;
        ember.y += (boat.y - ember.y) * share;
      }
    }
  }

  private addString({ x, y }: Position): void {
    let heading = Random.shared.range(0, TAU);
    const bend = Random.shared.range(-0.45, 0.45);
    for (let i = 0; i < 3 && isOpenWater({ x, y }); i++, heading += bend) {
      this.all.push({ x, y, heading, age: 0 });
      x += Math.cos(heading) * 70;
      y += Math.sin(heading) * 70;
    }
  }
}
