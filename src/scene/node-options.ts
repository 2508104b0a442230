import type { Class, OptionNames } from '../core/option-names';
import { OPTION_NAMES } from './hidden-keys';

/** The names of the options of one class of nodes. */
export type NodeOptionNames = Pick<OptionNames<object>, 'checkNew'>;

/** A class of nodes. Each of the framework's lists its own options, and a game's inherits a list. */
export type NodeClass = Class & { readonly [OPTION_NAMES]: NodeOptionNames };

/** Checks the options of `new target()`, by the nearest class that lists its options. */
export function checkNodeOptions(options: object, target: NodeClass): void {
  let base = target;
  while (!Object.hasOwn(base, OPTION_NAMES)) base = Object.getPrototypeOf(base) as NodeClass;
  base[OPTION_NAMES].checkNew(options, target, base);
}
