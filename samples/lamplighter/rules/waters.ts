import { type Position, Random } from 'inkframe';
import type { Obstacle, World } from 'inkframe/physics';
import { distance, EDDIES, LAND, openWater, outlineOf, SEA, TAU } from './chart';

const CRATES = 16;

/** The physical world: shores, floating crates and currents. */
export class Waters {
  readonly crates: Obstacle[] = [];

  constructor(readonly world: World) {
    world.clear();
    const { width, height } = SEA;
    this.world.add({
      shape: 'chain',
      closed: true,
      points: [0, 0, width, 0, width, height, 0, height],
    });
    for (const land of LAND) {
      const { x, y } = land;
      this.world.add({
        shape: 'chain',
        closed: true,
        name: 'shore',
        x,
        y,
        points: outlineOf(land),
      });
    }
  }

  restock(boat: Position): void {
    while (this.crates.length < CRATES) {
      const place = { ...openWater(boat, 160, 1100), rotation: Random.shared.range(0, TAU) };
      const feel = { linearDamping: 1.1, angularDamping: 0.8, restitution: 0.3 };
      const crate = this.world.add({
        shape: 'box',
        width: 28,
        height: 28,
        name: 'crate',
        ...place,
        ...feel,
      });
      crate.node = place;
      this.crates.push(crate);
    }
  }

  smash(crate: Obstacle): void {
    this.crates.splice(this.crates.indexOf(crate), 1);
    crate.remove();
  }

  step(step: number, hull: Obstacle, current: number): void {
    carry(hull, current);
    for (const crate of this.crates) carry(crate, current / 2);
    this.world.step(step);
  }
}

function carry(afloat: Obstacle, current: number): void {
  for (const eddy of EDDIES) {
    const gap = distance(eddy, afloat);
    if (gap > eddy.radius || gap < 1) continue;
    const force = (Math.sin((gap / eddy.radius) * Math.PI) * current * afloat.mass) / gap;
    const x = eddy.x - afloat.x;
    const y = eddy.y - afloat.y;
    afloat.applyForce((y + x * 0.5) * force, (y * 0.5 - x) * force);
  }
}
