/** The data of a class of the model, which is what a reader gives its constructor. */
export type Fields<T, Derived extends keyof T = never> = Omit<
  { [Key in keyof T as T[Key] extends (...args: never[]) => unknown ? never : Key]: T[Key] },
  Derived
>;
