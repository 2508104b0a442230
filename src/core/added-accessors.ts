import { InkframeError } from './errors';

/**
 * Lets older programs keep using the names of accessors that a class gained after its release.
 * An assignment that cannot be meant for the accessor gives the object a field of that name, as it
 * used to: any assignment to a read-only accessor, and in a subclass any value that is refused.
 */
export function shareAddedAccessors(prototype: object, names: readonly string[]): void {
  for (const name of names) {
    const accessor: { set?: (this: object, value: unknown) => void } | undefined =
      Object.getOwnPropertyDescriptor(prototype, name);
    const set = accessor?.set;
    Object.defineProperty(prototype, name, {
      set(this: object, value: unknown) {
        try {
          if (set) return set.call(this, value);
        } catch (error) {
          const isSubclass = Object.getPrototypeOf(this) !== prototype;
          if (!isSubclass || !(error instanceof InkframeError)) throw error;
        }
        const field = { value, writable: true, enumerable: true, configurable: true };
        Object.defineProperty(this, name, field);
      },
    });
  }
}
