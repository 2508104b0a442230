// The members of widgets that only the framework uses. They are keyed by symbols, so that a subclass
// can give its own members any name.

export const CAPTION = Symbol('caption');
export const NOTIFY_FOCUS = Symbol('notifyFocus');
export const SCROLL_TO_SHOW = Symbol('scrollToShow');
