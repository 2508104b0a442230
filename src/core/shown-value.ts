/** The key of the method of a {@link ShowsValues}. */
export const SHOWN_VALUE = Symbol('shownValue');

/** An object with properties whose values, such as `undefined` or `Infinity`, stand for others. */
export interface ShowsValues {
  /**
   * What a property amounts to on the screen, for a tween to start from, or `undefined` if that is
   * its own value. `other` is the far end of the tween.
   */
  [SHOWN_VALUE](name: string, other: unknown): unknown;
}
