const MAX_KEPT = 1 << 16;

/** Working memory that small jobs reuse: for a glyph, allocating it costs as much as the work. */
export class Scratch {
  private kept: Float32Array | undefined;

  /** At least `length` numbers of any value, which are the caller's until the next call. */
  take(length: number): Float32Array {
    if (length > MAX_KEPT) return new Float32Array(length);
    return (this.kept ??= new Float32Array(MAX_KEPT));
  }
}
