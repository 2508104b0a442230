import { Random } from '../../core/random';

const mathRandom = new Random(0);
const nextFloat = (): number => mathRandom.float();
let systemRandom: (() => number) | undefined;

/** The states of `Random.shared` and of the generator behind `Math.random`. */
export type RandomStates = readonly [shared: readonly number[], math: readonly number[]];

/** Makes `Random.shared` and `Math.random` repeatable. Each has a sequence of its own. */
export function seedRandom(seed: number): void {
  Random.shared.reseed(seed);
  mathRandom.reseed(~seed);
  systemRandom ??= Math.random;
  Math.random = nextFloat;
}

/** Gives `Math.random` back to the system. */
export function unseedRandom(): void {
  if (systemRandom && Math.random === nextFloat) Math.random = systemRandom;
  systemRandom = undefined;
}

export function getRandomStates(): RandomStates {
  return [Random.shared.state, mathRandom.state];
}

export function setRandomStates(states: RandomStates): void {
  [Random.shared.state, mathRandom.state] = states;
}
