/** Cuts the bell where it is half height at half way, and lowers it to end at zero. */
const STEEPNESS = 2.5;
const FOOT = Math.exp(-STEEPNESS);

/**
 * The weight at `distance` within `radius`: 1 over the part that `strength` makes solid, then a
 * bell down to 0. The last pixel is never solid, so an edge is always smooth.
 */
export function falloff(distance: number, radius: number, strength: number): number {
  const soft = Math.max(1, radius * (1 - strength));
  const left = (radius - distance) / soft;
  if (left <= 0) return 0;
  if (left >= 1) return 1;
  // Over a single pixel, a straight ramp is the area that is covered.
  if (soft === 1) return left;
  return (Math.exp(-STEEPNESS * (1 - left) ** 2) - FOOT) / (1 - FOOT);
}
