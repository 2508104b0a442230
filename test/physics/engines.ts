import { World, type WorldOptions } from '../../src/physics';

/** For `describe.each`: the name of each engine, and how to make a world on it. */
export const ENGINES: [string, (options?: WorldOptions) => Promise<World>][] = [
  ['planck', async (options) => new World(options)],
  ['Box2D', (options) => World.create(options)],
];

export function runSteps(world: World, steps: number, each?: () => void): void {
  for (let i = 0; i < steps; i++) {
    each?.();
    world.step(1 / 60);
  }
}
