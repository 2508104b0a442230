// A game that was written before nodes had a property may have a member of its own by that name.
// So the framework keeps such a value under a symbol, and leaves a subclass's member alone.

/**
 * Gives a prototype a property for each symbol. The class `declare`s them as fields, since
 * TypeScript refuses a subclass whose field hides an accessor.
 */
export function defineShadowable(prototype: object, keys: Record<string, symbol>): void {
  for (const [name, key] of Object.entries(keys)) {
    Object.defineProperty(prototype, name, {
      configurable: true,
      get(this: Record<symbol, unknown>) {
        return this[key];
      },
      set(this: Record<symbol, unknown>, value: unknown) {
        this[key] = value;
      },
    });
  }
}

/** Whether a subclass has its own field, accessor or method in place of such a property. */
export function isShadowed(node: object, name: string): boolean {
  let owner = node;
  while (!Object.hasOwn(owner, name)) owner = Object.getPrototypeOf(owner) as object;
  return name in Object.getPrototypeOf(owner);
}

/** Whether the framework acts on the flag `name`, whose hidden value is `value`. */
export function isOn(node: object, name: string, value: unknown): boolean {
  return value === true && !isShadowed(node, name);
}
