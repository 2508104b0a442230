// The members of nodes that only the framework uses. They are keyed by symbols, so that a subclass
// can give its own members any name.

export const BOX = Symbol('box');
export const DESCRIPTION = Symbol('description');
export const DRAW_ORDER = Symbol('drawOrder');
export const INVALIDATE_INHERITED = Symbol('invalidateInherited');
export const LAYOUT_SCALE = Symbol('layoutScale');
export const ON_INHERITED_CHANGE = Symbol('onInheritedChange');
/** Of a class of nodes, and not of one node. */
export const OPTION_NAMES = Symbol('optionNames');
export const UPDATE_LAYOUT = Symbol('updateLayout');
export const WRITE_TRANSFORM = Symbol('writeTransform');
/** These two are of a `Label`. */
export const FOLLOW_LINK = Symbol('followLink');
export const HOVER_LINK = Symbol('hoverLink');
/** The values of properties that a subclass may shadow. */
export const FLIP_X = Symbol('flipX');
export const FLIP_Y = Symbol('flipY');
export const IGNORE_CAMERA = Symbol('ignoreCamera');
export const SORT_BY_Y = Symbol('sortByY');
export const USE_PIVOT = Symbol('usePivot');
export const WORLD_CAMERA = Symbol('worldCamera');
/** Of a `SceneStack`. */
export const WINDOW = Symbol('window');
