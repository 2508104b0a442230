import { describe, expect, it } from 'vitest';
import { HEAP_SCENES, playHeap } from '../../../tools/bench/shared-heaps';
import { ENGINES } from '../../physics/engines';

describe.each(ENGINES)('on %s', (engine, create) => {
  // Concave heaps never rest on planck, even in one world.
  const scenes = Object.keys(HEAP_SCENES).filter(
    (name) => engine !== 'planck' || name !== 'concave',
  );

  it.each(scenes)(
    '%s of several owners come to rest in the same place for all',
    async (name) => {
      for (let seed = 1; seed <= 3; seed++) {
        const { rested, metres } = await playHeap(HEAP_SCENES[name], seed, create);
        expect([rested, metres < 0.01]).toEqual([true, true]);
      }
    },
    60_000,
  );
});
