/** Of one atlas, over all of its pages. */
export const MAX_FRAMES = 65536;
export const MAX_PAGES = 256;
/** Of all the slices of one atlas together. */
export const MAX_SLICE_KEYS = 262144;
/** Of an Aseprite file. */
export const MAX_LAYERS = 4096;
export const MAX_GROUP_DEPTH = 32;
/** The pixels that are unpacked and blended for all frames. A linked cel counts each time. */
export const MAX_BLENDED_PIXELS = 1 << 30;
