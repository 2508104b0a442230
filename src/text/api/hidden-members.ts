// These key the members that the engine shares and the published types hide, so that a subclass
// can give its own members any name.

export const DRAW_LINE = Symbol('drawLine');
export const PRELOAD_SCALE = Symbol('preloadScale');
/** Of a `Label`. */
export const TEXT_BLOCK = Symbol('textBlock');
export const TYPESET = Symbol('typeset');
