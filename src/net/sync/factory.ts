import type { ObstacleOptions } from '../../physics/obstacle-options';
import type { EventType } from '../codec/catalog';
import type { DataOf, Fields } from '../codec/field';

/** How every player makes the same obstacle from a few values. */
export interface Factory<F extends Fields = Fields> extends EventType<F> {
  /** Must give the same result on every machine: put anything random in the data. */
  create(data: DataOf<F>): ObstacleOptions;
}

/** A game's factories, by name. */
export type Factories = Readonly<Record<string, Factory>>;

/** Which factory made an obstacle, and from what. Testing `type` narrows `data`. */
export type Origin<F extends Factories> = {
  [K in keyof F & string]: { readonly type: K; readonly data: DataOf<F[K]['fields']> };
}[keyof F & string];

/** Returns `factory` as it is, and lets TypeScript infer the data of `create` from the fields. */
export function defineFactory<F extends Fields>(factory: Factory<F>): Factory<F> {
  return factory;
}
