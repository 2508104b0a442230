import { InkframeError } from '../../core/errors';

/** The error for asking a world on Box2D for one of planck's objects. */
export function planckOnly(property: string): InkframeError {
  return new InkframeError(
    'invalid-state',
    `There is no ${property}: a world from World.create() runs on Box2D, and not on planck. Use the world's own methods, or new World().`,
  );
}
