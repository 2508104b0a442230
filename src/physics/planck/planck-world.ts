import type { Body, World } from 'planck';
import { InkframeError } from '../../core/errors';

/** What queries and drawing need of a world. */
export interface PlanckWorld {
  readonly planck: World;
  readonly pixelsPerMeter: number;
}

const grounds = new WeakMap<World, Body>();

/** The body that a joint with one obstacle holds on to. */
export function groundOf({ planck }: PlanckWorld): Body {
  let ground = grounds.get(planck);
  if (!ground) grounds.set(planck, (ground = planck.createBody()));
  return ground;
}

/** planck ignores changes during its own callbacks, without a word. */
export function checkUnlocked({ planck }: PlanckWorld): void {
  if (!planck.isLocked()) return;
  throw new InkframeError(
    'invalid-state',
    "Cannot change a world inside one of planck's own callbacks. Use world.on('beginContact', …).",
  );
}
