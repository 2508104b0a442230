// The members of a palette that only the framework uses. They are keyed by symbols, so that a
// subclass can give its own members any name.

export const DATA = Symbol('data');
export const REVISION = Symbol('revision');
