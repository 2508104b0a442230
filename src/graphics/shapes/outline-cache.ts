const MAX_POINTS = 1 << 15;
/** Outlines are compared in parts of a pixel that are finer than a rasteriser's. */
const STEPS_PER_PIXEL = 4096;

interface Entry<T> {
  readonly key: Float64Array;
  readonly value: T;
}

/**
 * What was worked out for recent concave outlines, wherever they lay. Cutting one up is slow and makes
 * garbage, and most are drawn again in the next frame.
 */
export class OutlineCache<T> {
  private readonly entries = new Map<number, Entry<T>>();
  private held = 0;
  private key = new Float64Array(64);
  private length = 0;
  private hash = 0;

  /** Looks up the outline whose points lie `stride` apart in `xy`, with rings that stop at `ends`. */
  find(xy: Float64Array, stride: number, ends: number[], rings: number): T | undefined {
    const count = ends[rings - 1];
    const length = (this.length = 1 + rings + 2 * count);
    if (this.key.length < length) this.key = new Float64Array(2 * length);
    const { key } = this;
    let at = 0;
    key[at++] = rings;
    for (let ring = 0; ring < rings; ring++) key[at++] = ends[ring];
    for (let from = 0; at < length; from += stride) {
      key[at++] = Math.round((xy[from] - xy[0]) * STEPS_PER_PIXEL);
      key[at++] = Math.round((xy[from + 1] - xy[1]) * STEPS_PER_PIXEL);
    }
    let hash = 0;
    for (let i = 0; i < length; i++) hash = Math.imul(hash ^ (hash >>> 15) ^ key[i], 0x9e3779b1);
    const entry = this.entries.get((this.hash = hash >> 2));
    if (entry?.key.length !== length) return undefined;
    for (let i = 0; i < length; i++) if (entry.key[i] !== key[i]) return undefined;
    return entry.value;
  }

  /** Keeps a value for the outline that `find` last missed. It may hold `extraPoints` of its own. */
  keep(value: T, extraPoints = 0): T {
    const points = (this.length >> 1) + extraPoints;
    if (points > MAX_POINTS) return value;
    if ((this.held += points) > MAX_POINTS) {
      this.entries.clear();
      this.held = points;
    }
    this.entries.set(this.hash, { key: this.key.slice(0, this.length), value });
    return value;
  }
}
