// The members of widgets that only the framework uses. They are keyed by symbols, so that a subclass
// can give its own members any name.

export const CAPTION = Symbol('caption');
export const NOTIFY_FOCUS = Symbol('notifyFocus');
export const NOTIFY_DRAG = Symbol('notifyDrag');
export const SCROLL_TO_SHOW = Symbol('scrollToShow');
export const CAPTION_MARKUP = Symbol('captionMarkup');
export const NOTIFY_SECONDARY_PRESS = Symbol('notifySecondaryPress');
export const ON_BUTTON = Symbol('onButton');
export const SCROLLER = Symbol('scroller');
export const SHOWS_FOCUS = Symbol('showsFocus');
export const SKIN_PART = Symbol('skinPart');
/** These are of a `Theme`. */
export const FOLLOW = Symbol('follow');
export const RELOADABLE = Symbol('reloadable');
export const SKIN = Symbol('skin');
export const SOUNDS = Symbol('sounds');
