// The members of cameras, particle systems and tile maps that only the framework uses. They are
// keyed by symbols, so that a subclass can give its own members any name.

export const APPLY_TO = Symbol('applyTo');
export const CELLS = Symbol('cells');
/** Of `Graphics`. */
export const LOOK_THROUGH = Symbol('lookThrough');
export const PAGES = Symbol('pages');
export const POOL = Symbol('pool');
export const RECIPE = Symbol('recipe');
