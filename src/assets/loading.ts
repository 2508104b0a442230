/** Work that a loader waits for. Each form gives the same result; one is enough. */
export interface Work<T> {
  /** Does the work off the main thread. */
  async?: () => Promise<T>;
  /** Does it on the spot. Without this, the asset cannot be loaded synchronously. */
  sync?: () => T;
}

/**
 * A load in steps, written as a generator so that one function serves both `load` and `loadSync`.
 * `yield*` the calls of `LoadContext`. A bare `yield` lets a frame be drawn if one is due.
 */
export type Loading<T> = Generator<unknown, T, unknown>;
