import { describeValue } from '../core/validate';
import { Failure, isBusy, use } from './calls';
import { ErrorCode, type ObjectType } from './enums';
import type { Handle } from './handles';

const living = new WeakMap<Handle, Owned>();

/** An object with a handle, which is destroyed with its owner at the latest. */
export abstract class Owned<Kind extends ObjectType = ObjectType> {
  readonly handle = Object.freeze({}) as Handle<Kind>;
  private owned: Set<Owned> | undefined;

  constructor(
    readonly kind: Kind,
    private readonly owner: Owned | undefined,
  ) {
    living.set(this.handle, this);
    if (owner) (owner.owned ??= new Set()).add(this);
  }

  get alive(): boolean {
    return living.has(this.handle);
  }

  /** Refuses a callback that would change this object under the call that it came from. */
  idle(): this {
    if (isBusy(this)) {
      const message =
        'Cannot do that from a callback of a call that uses the object. Wait until that call returns.';
      throw new Failure(ErrorCode.ErrInvalidOperation, message);
    }
    return this;
  }

  /** Destroys at a user's request: all that it owns too, or nothing if some of that is busy. */
  destroy(): void {
    this.checkAllIdle();
    this.discard();
  }

  checkAllIdle(): void {
    this.idle();
    for (const object of this.owned ?? []) object.checkAllIdle();
  }

  discard(): void {
    if (!living.delete(this.handle)) return;
    this.owner?.owned?.delete(this);
    // Renderers go first, so that their FreeRef can still use images and fonts.
    const owned = [...(this.owned ?? [])].sort((a, b) => a.kind - b.kind);
    try {
      forAll(owned, (object) => object.discard());
    } finally {
      this.release();
    }
  }

  /** Frees what the object holds in the engine. */
  protected release(): void {}
}

/** Goes through every item even if a user's callback throws, and then throws the first error. */
export function forAll<T>(items: Iterable<T>, action: (item: T) => void): void {
  const errors: unknown[] = [];
  for (const item of items) {
    try {
      action(item);
    } catch (error) {
      errors.push(error);
    }
  }
  if (errors.length > 0) throw errors[0];
}

/** The function that finds the object behind one kind of handle, or fails with that kind's code. */
export function resolver<T extends Owned>(
  type: abstract new (...args: never[]) => T,
  noun: string,
  code: ErrorCode,
): (handle: T['handle'] | null) => T {
  return (handle) => {
    const object = handle ? living.get(handle) : undefined;
    if (object instanceof type) {
      use(object);
      return object;
    }
    let fault = `it is ${describeValue(handle)}`;
    if (object) fault = 'it stands for another kind of object';
    else if (handle && typeof handle === 'object') fault = 'it was destroyed, or is no handle';
    throw new Failure(code, `The ${noun} handle is not valid: ${fault}.`);
  };
}
