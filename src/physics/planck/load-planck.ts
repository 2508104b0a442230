import type * as Planck from 'planck';

let loaded: typeof Planck | undefined;

/** A game that uses only `World.create` never loads it. */
export function planck(): typeof Planck {
  return (loaded ??= require('planck') as typeof Planck);
}
