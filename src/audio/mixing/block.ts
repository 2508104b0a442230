/** The mixer's sample rate. */
export const RATE = 48_000;

/** Frames that are mixed at a time. Every gain moves in a straight line across a block. */
export const BLOCK = 128;

/** The largest sample of a block, or NaN if one is not finite. */
export function peakOf(block: Float32Array): number {
  let peak = 0;
  let sum = 0;
  for (let i = 0; i < block.length; i++) {
    const size = Math.abs(block[i]);
    if (size > peak) peak = size;
    sum += size;
  }
  return sum < Infinity ? peak : NaN;
}
