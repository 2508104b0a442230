/** The mixer's sample rate. */
export const RATE = 48_000;

/** Frames that are mixed at a time. Every gain moves in a straight line across a block. */
export const BLOCK = 128;
