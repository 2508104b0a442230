/** An allowance that refills steadily up to its capacity. */
export class TokenBucket {
  private tokens: number;
  private filledAt = performance.now();

  constructor(
    private readonly perSecond: number,
    private readonly capacity: number,
  ) {
    this.tokens = capacity;
  }

  get available(): number {
    const now = performance.now();
    const earned = ((now - this.filledAt) / 1000) * this.perSecond;
    this.tokens = Math.min(this.capacity, this.tokens + earned);
    this.filledAt = now;
    return this.tokens;
  }

  /** Spends `count` if there is that much. */
  take(count: number): boolean {
    if (this.available < count) return false;
    this.tokens -= count;
    return true;
  }
}
