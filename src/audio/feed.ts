/** The frames of one voice in playing order, so a loop has no seam. */
export interface Feed {
  readonly sampleRate: number;
  /** Frames in one pass: `Infinity` until the end of a stream has been seen. */
  readonly length: number;
  /** Whether nothing more will come. */
  readonly ended: boolean;
  /** Copies up to `count` frames to index `at`, and returns how many there were. */
  read(left: Float32Array, right: Float32Array, at: number, count: number): number;
  close(): void;
}
