/** Keeps the mix that a test is to hear. Frames bring it in whole, so some may be left over. */
export class Tape {
  #runs: Float32Array[] = [];
  #frames = 0;

  /** How many frames it holds. */
  get frames(): number {
    return this.#frames;
  }

  /** Adds a copy of some interleaved stereo. */
  readonly add = (samples: Float32Array): void => {
    this.#runs.push(samples.slice());
    this.#frames += samples.length / 2;
  };

  /** Removes the first frames. Any that it lacks are silent. */
  take(frames: number): [left: Float32Array, right: Float32Array] {
    const [left, right] = [new Float32Array(frames), new Float32Array(frames)];
    const runs = this.#runs;
    this.clear();
    let done = 0;
    for (const run of runs) {
      let at = 0;
      for (; at < run.length && done < frames; at += 2, done++) {
        left[done] = run[at];
        right[done] = run[at + 1];
      }
      if (at < run.length) this.add(run.subarray(at));
    }
    return [left, right];
  }

  clear(): void {
    this.#runs = [];
    this.#frames = 0;
  }
}
