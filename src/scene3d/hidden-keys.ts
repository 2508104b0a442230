// The members of a camera that only the framework uses. They are keyed by symbols, so that a
// subclass can give its own members any name.

export const HEIGHT_AT = Symbol('heightAt');
export const LAST_TARGET = Symbol('lastTarget');
