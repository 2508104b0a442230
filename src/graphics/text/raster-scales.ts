/** A scale that has lasted this many frames is at rest. */
const SETTLING_FRAMES = 8;
const MAX_EXACT_SCALES = 16;
const STEPS_PER_DOUBLING = 4;

/**
 * Chooses the scale at which to rasterise text. A scale at rest is used as it is, for sharp text.
 * While scales keep changing they are rounded up to a few steps, or a zoom would rasterise every
 * glyph again in every frame.
 */
export class RasterScales {
  private readonly scales = new Float64Array(MAX_EXACT_SCALES);
  private readonly lastUsed = new Float64Array(MAX_EXACT_SCALES).fill(-Infinity);
  private readonly exactFrom = new Float64Array(MAX_EXACT_SCALES);
  private frame = 0;
  private lastChange = -Infinity;
  private changing = false;

  nextFrame(): void {
    this.changing = ++this.frame - this.lastChange <= SETTLING_FRAMES;
  }

  /** The steps are counted from `base`, the window's own scale. */
  choose(scale: number, base: number): number {
    // Whole scales are few, and pixel art must be exact from its first frame at one.
    if (this.isAtRest(scale) || Number.isInteger(scale)) return scale;
    const steps = Math.ceil(Math.log2(scale / base) * STEPS_PER_DOUBLING - 1e-9);
    return base * 2 ** (steps / STEPS_PER_DOUBLING);
  }

  private isAtRest(scale: number): boolean {
    const { scales, lastUsed, exactFrom, frame } = this;
    let vacant = -1;
    for (let i = 0; i < MAX_EXACT_SCALES; i++) {
      if (lastUsed[i] < frame - 1) vacant = i;
      else if (scales[i] === scale) {
        lastUsed[i] = frame;
        return frame >= exactFrom[i];
      }
    }
    this.lastChange = frame;
    if (vacant < 0) return false;
    scales[vacant] = scale;
    lastUsed[vacant] = frame;
    exactFrom[vacant] = this.changing ? frame + SETTLING_FRAMES : frame;
    return !this.changing;
  }
}
